package dev.bough.cli.help;

import dev.bough.cli.command.Command;
import dev.bough.cli.command.Commands;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Section;
import java.util.ArrayList;
import java.util.List;

/** The man page, in roff. It turns hyphenation off, so that options can be searched for. */
public final class ManPage {
  private final StringBuilder page =
      new StringBuilder(".TH BOUGH 1 \"\" Bough \"User Commands\"\n.nh\n.ad l\n");

  private ManPage() {}

  public static String text() {
    return new ManPage().write();
  }

  private String write() {
    add(".SH NAME", "bough - exact answers about the paths of weighted trees and sequences");
    add(".SH SYNOPSIS", "bough COMMAND [OPTION...] [FILE...]");
    add(
        ".SH DESCRIPTION",
        Help.PURPOSE
            + " A path joins two nodes of a tree. In a sequence, it is a segment of one or more"
            + " items.");
    add(".PP", Help.files());
    page.append(".SH COMMANDS\n");
    for (Command command : Commands.ALL) {
      addEntry(command.name(), command.summary());
      command.examples().forEach(example -> add(".br", example));
    }
    page.append(".SH OPTIONS\n");
    for (Section section : Section.values()) {
      add(".SS", section.title());
      for (Option<?> option : Options.all()) {
        if (option.section() == section) {
          addEntry(
              Help.usage(option),
              Help.summary(option) + " " + option.details() + commandsOf(option));
        }
      }
    }
    add(".SH EXIT STATUS", Help.EXIT_STATUS);
    page.append(".SH ENVIRONMENT\n");
    addEntry("JAVA_HOME", "The Java to run. The default is the one on the path.");
    addEntry("BOUGH_JAVA_OPTS", "More flags for the JVM, such as -Xmx16g.");
    addEntry(
        "BOUGH_CACHE", "The folder for the class-data archive, which makes Bough start sooner.");
    return page.toString();
  }

  /** Names the commands that take an option, or those that do not, whichever are fewer. */
  private static String commandsOf(Option<?> option) {
    List<String> taking = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (Command command : Commands.ALL) {
      (command.takes(option) ? taking : others).add(command.name());
    }
    return others.isEmpty()
        ? ""
        : taking.size() <= others.size()
            ? " Only for " + String.join(", ", taking) + "."
            : " Not for " + String.join(", ", others) + ".";
  }

  private void addEntry(String term, String description) {
    page.append(".TP\n\\fB")
        .append(escape(term))
        .append("\\fR\n")
        .append(escape(description))
        .append('\n');
  }

  private void add(String macro, String text) {
    page.append(macro).append('\n').append(escape(text)).append('\n');
  }

  /** Dashes and quotes must stay as they are typed, and no line may start a request. */
  private static String escape(String text) {
    return (text.startsWith(".") ? "\\&" : "")
        + text.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq");
  }
}
