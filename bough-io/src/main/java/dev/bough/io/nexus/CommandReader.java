package dev.bough.io.nexus;

import dev.bough.io.InputException;
import dev.bough.io.bytes.Cursor;
import dev.bough.io.newick.Tokens;
import dev.bough.io.report.Report;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads or skips the rest of a NEXUS command, whose closing semicolon may be missing. */
final class CommandReader {
  private final Tokens tokens;
  private final Cursor cursor;
  private final Report report;

  CommandReader(Tokens tokens, Report report) {
    this.tokens = tokens;
    cursor = tokens.cursor;
    this.report = report;
  }

  /**
   * Skips the rest of a command of no interest: through its semicolon, or up to the next command.
   */
  void skip() throws IOException {
    boolean atWord = true;
    for (int next = cursor.peek(); next != Cursor.END; next = cursor.peek()) {
      if (next == '[') {
        tokens.skipComment();
      } else if (cursor.next() == ';') {
        return;
      } else if (atWord && (next == '\'' || next == '"')) {
        skipQuoted(next);
      } else if ((next == '\n' || next == '\r') && tokens.commandFollows()) {
        noteMissingSemicolon();
        return;
      }
      atWord =
          next <= ' ' || next == '=' || next == '/' || next == ',' || next == '\'' || next == '[';
    }
  }

  private void skipQuoted(int quote) throws IOException {
    long line = cursor.line();
    for (int next = cursor.next(); next != quote; next = cursor.next()) {
      if (next == Cursor.END) {
        throw new InputException(
            line, "a quote opens here and is not closed; add the closing quote");
      }
    }
  }

  /** Reads the rest of a command as words, of which each '=' is one. */
  List<String> words() throws IOException {
    List<String> words = new ArrayList<>();
    for (long line = cursor.line();
        !tokens.take(';') && tokens.peek() != Cursor.END;
        line = cursor.line()) {
      if (cursor.line() > line && tokens.commandFollows()) {
        noteMissingSemicolon();
        break;
      }
      if (!tokens.take(',')) {
        words.add(tokens.take('=') ? "=" : tokens.word());
      }
    }
    return words;
  }

  /** Reads the rest of a command as settings in lower case. One with no value is "yes". */
  Map<String, String> settings() throws IOException {
    List<String> words = words();
    Map<String, String> settings = new HashMap<>();
    for (int at = 0; at < words.size(); at++) {
      String name = words.get(at).toLowerCase(Locale.ROOT);
      boolean valued = at + 2 < words.size() && words.get(at + 1).equals("=");
      at += valued ? 2 : 0;
      settings.put(name, valued ? words.get(at).toLowerCase(Locale.ROOT) : "yes");
    }
    return settings;
  }

  void noteMissingSemicolon() {
    report.note(
        "command",
        "the command above line "
            + cursor.line()
            + " has no closing semicolon, and was ended there");
  }
}
