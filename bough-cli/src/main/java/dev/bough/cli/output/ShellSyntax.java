package dev.bough.cli.output;

import java.util.List;
import java.util.stream.Collectors;

/** How words are quoted, so that a user can paste them into a shell. */
public enum ShellSyntax {
  POSIX {
    @Override
    String quote(String word) {
      return word.matches("[\\p{L}\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
  },

  /**
   * To cmd.exe, a single quote is an ordinary character. A program reads backslashes before a
   * double quote as escapes. A doubled quote keeps cmd.exe and the program agreed on what is
   * quoted.
   */
  CMD {
    @Override
    String quote(String word) {
      return word.matches("[\\p{L}\\w+:./\\\\-]+")
          ? word
          : '"' + word.replaceAll("(\\\\+)(?=\"|\\z)", "$1$1").replace("\"", "\"\"") + '"';
    }
  };

  /** Returns that of this system's usual shell. */
  public static ShellSyntax usual() {
    return System.getProperty("os.name").startsWith("Windows") ? CMD : POSIX;
  }

  abstract String quote(String word);

  public String line(List<?> words) {
    return words.stream().map(String::valueOf).map(this::quote).collect(Collectors.joining(" "));
  }
}
