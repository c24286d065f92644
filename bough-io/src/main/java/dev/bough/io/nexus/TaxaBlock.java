package dev.bough.io.nexus;

import dev.bough.io.bytes.Cursor;
import dev.bough.io.newick.Tokens;
import dev.bough.io.numbers.PlainIntegers;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads the commands of one NEXUS block that can list taxa: by name, or as the rows of a matrix.
 */
final class TaxaBlock {
  private final Tokens tokens;
  private final CommandReader commands;

  /** The settings of the dimensions and format commands, in lower case. A flag is "yes". */
  private final Map<String, String> settings = new HashMap<>();

  String title = "";
  List<String> taxa = List.of();

  TaxaBlock(Tokens tokens, CommandReader commands) {
    this.commands = commands;
    this.tokens = tokens;
  }

  /**
   * Runs a command.
   *
   * @param known whether earlier blocks listed taxa, which a matrix then only repeats
   */
  void run(String command, boolean known) throws IOException {
    switch (command) {
      case "title" -> title = String.join(" ", commands.words());
      case "taxlabels" ->
          taxa = commands.words().stream().filter(word -> !word.equals("=")).toList();
      case "dimensions", "format" -> settings.putAll(commands.settings());
      case "matrix" -> {
        boolean labelled =
            !isSet("transpose") && !isSet("nolabels") && !"no".equals(settings.get("labels"));
        if (taxa.isEmpty() && (!known || isSet("newtaxa")) && labelled) {
          taxa = readRowNames();
        }
        commands.skip();
      }
      default -> commands.skip();
    }
  }

  private boolean isSet(String flag) {
    return "yes".equals(settings.get(flag));
  }

  /** Returns the names of a matrix, or none if its rows do not agree with its dimensions. */
  private List<String> readRowNames() throws IOException {
    int states = PlainIntegers.parse(settings.getOrDefault("nchar", ""));
    boolean byLine = isSet("interleave") || states < 0;
    Set<String> names = new LinkedHashSet<>();
    while (tokens.peek() != ';' && tokens.peek() != Cursor.END) {
      String name = tokens.word();
      names.add(name);
      if (name.isEmpty() || !skipStates(byLine ? Integer.MAX_VALUE : states, byLine)) {
        return List.of();
      }
    }
    int count = PlainIntegers.parse(settings.getOrDefault("ntax", ""));
    return count < 0 || count == names.size() ? List.copyOf(names) : List.of();
  }

  /** Skips one row's states, and returns whether a word ended where they did. */
  private boolean skipStates(int wanted, boolean byLine) throws IOException {
    Cursor cursor = tokens.cursor;
    boolean areWords = isSet("tokens") || "continuous".equals(settings.get("datatype"));
    int depth = 0;
    long line = cursor.line();
    for (int states = 0; states < wanted; ) {
      int next = tokens.peek();
      if (next == ';' || next == Cursor.END || (byLine && cursor.line() > line)) {
        return byLine;
      }
      cursor.next();
      // Brackets hold the alternatives of one state.
      depth += next == '(' || next == '{' ? 1 : next == ')' || next == '}' ? -1 : 0;
      states += depth == 0 && (!areWords || endsWord(cursor.peek())) ? 1 : 0;
    }
    return endsWord(cursor.peek());
  }

  private static boolean endsWord(int next) {
    return next <= ' ' || next == ';' || next == '[';
  }
}
