package dev.bough.cli.help;

import dev.bough.cli.command.Command;
import dev.bough.cli.command.Commands;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Section;
import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** The completion scripts for shells, made from the declared commands and options. */
public final class Completions {
  private Completions() {}

  /** Returns the script for the shell that {@code --completion} names. */
  public static String of(String shell) {
    return shell.equals("bash") ? bash() : zsh();
  }

  private static String commands() {
    return Commands.ALL.stream().map(Command::name).collect(Collectors.joining(" "));
  }

  private static String bash() {
    StringBuilder cases = new StringBuilder();
    Map<Section, StringJoiner> flags = new EnumMap<>(Section.class);
    for (Option<?> option : Options.all()) {
      if (!option.type().choices().isEmpty()) {
        cases.append(
            "    "
                + option.flag()
                + ") choices='"
                + String.join(" ", option.type().choices())
                + "' ;;\n");
      }
      flags.computeIfAbsent(option.section(), section -> new StringJoiner(" ")).add(option.flag());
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
    for (Option<?> option : Options.all()) {
      String action =
          !option.type().choices().isEmpty()
              ? "(" + String.join(" ", option.type().choices()) + ")"
              : option.type().mayBeFile() ? "_files" : " ";
      String rest =
          "["
              + option.summary().replace("'", "")
              + "]"
              + (option.takesValue() ? ":" + option.type().placeholder() + ":" + action : "");
      options.append(
          "  '"
              + (option.is(Option.Trait.REPEATABLE) ? "*" : "")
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
