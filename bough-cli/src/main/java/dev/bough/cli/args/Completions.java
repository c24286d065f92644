package dev.bough.cli.args;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** The completion scripts for shells, made from the tables of commands and options. */
public final class Completions {
  private Completions() {}

  /** Returns the script for the shell that {@code --completion} names. */
  public static String of(Words words) {
    return words.constant(Option.COMPLETION).equals("BASH") ? bash() : zsh();
  }

  private static String commands() {
    return Arrays.stream(Command.values()).map(Command::word).collect(Collectors.joining(" "));
  }

  private static String bash() {
    StringBuilder cases = new StringBuilder();
    Map<Option.Group, StringJoiner> flags = new EnumMap<>(Option.Group.class);
    for (Option option : Option.values()) {
      if (!option.choices.isEmpty()) {
        cases.append("    " + option.flag() + ") choices='" + option.choices + "' ;;\n");
      }
      flags.computeIfAbsent(option.group, group -> new StringJoiner(" ")).add(option.flag());
    }
    return """
    # Completion for bash, from 'bough --completion bash'. Source it, for example from ~/.bashrc.
    _bough() {
      local word=${COMP_WORDS[COMP_CWORD]} choices
      case ${COMP_WORDS[COMP_CWORD - 1]} in
    %s    *)
          if [[ $word == -* ]]; then
            choices='%s'
          elif ((COMP_CWORD == 1)); then
            choices='%s'
          fi
          ;;
      esac
      # With no match, bash completes file names.
      # shellcheck disable=SC2207 # The choices hold no spaces, and bash 3 has no mapfile.
      COMPREPLY=($(compgen -W "$choices" -- "$word"))
    }
    complete -o default -F _bough bough
    """
        .formatted(
            cases,
            flags.values().stream()
                .map(String::valueOf)
                .collect(Collectors.joining("\n          ")),
            commands());
  }

  private static String zsh() {
    StringBuilder options = new StringBuilder();
    for (Option option : Option.values()) {
      String action =
          !option.choices.isEmpty()
              ? "(" + option.choices + ")"
              : option.valueName.startsWith("FILE") || option.valueName.equals("SET")
                  ? "_files"
                  : " ";
      String rest =
          "["
              + option.summary().replace("'", "")
              + "]"
              + (option.takesValue() ? ":" + option.valueName + ":" + action : "");
      options.append(
          "  '"
              + (option.isRepeatable() ? "*" : "")
              + option.flag()
              + (option.takesValue() ? "=" : "")
              + rest
              + "' \\\n");
      if (!option.shortFlag().isEmpty()) {
        options.append("  '" + option.shortFlag() + rest + "' \\\n");
      }
    }
    return """
    #compdef bough
    # Completion for zsh, from 'bough --completion zsh'. Put its folder on $fpath before compinit runs.

    _arguments -S \\
    %s  '1:command:(%s)' \\
      '*:file:_files'
    """
        .formatted(options, commands());
  }
}
