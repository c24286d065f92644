package dev.bough.io.newick;

import dev.bough.io.model.Dataset;
import dev.bough.io.model.DatasetReader;
import dev.bough.io.model.ParsedTree;
import dev.bough.io.model.Settings;
import dev.bough.io.text.BadInput;
import dev.bough.io.text.Cursor;
import dev.bough.io.text.Report;
import dev.bough.io.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the trees of a NEXUS file one at a time, and skips every command that does not name them.
 */
public final class NexusReader implements DatasetReader {
  private final Tokens tokens;
  private final TreeParser parser;
  private final Report report;
  private String block = "";

  /** Each taxon by its number, which a tree may use in place of its name. */
  private Map<String, String> taxa = Map.of();

  private @Nullable Map<String, String> translation;
  private int count;

  public NexusReader(Cursor cursor, Settings settings, Report report) {
    settings.allowOnly("NEXUS", "--weight none", "--missing-weight");
    this.report = report;
    tokens = new Tokens(cursor, report);
    parser = new TreeParser(tokens, settings, report);
  }

  @Override
  public @Nullable Dataset next() {
    while (tokens.peek() != Cursor.END) {
      if (tokens.peek() == '`') {
        tokens.cursor.skipLine();
        continue;
      }
      long line = tokens.cursor.line();
      String command = Text.trim(tokens.word()).toLowerCase(Locale.ROOT);
      if (block.equals("trees")
          && (command.equals("tree") || command.equals("utree") || command.equals("tree*"))) {
        return readTree();
      }
      if (block.equals("trees") && command.startsWith("(")) {
        throw new BadInput(line, "a tree has no command; put 'tree NAME =' before it");
      }
      run(command);
    }
    if (block.equals("trees")) {
      report.note("end", "the trees block has no closing 'end;', as in a run still in progress");
    }
    return null;
  }

  private void run(String command) {
    switch (command) {
      case "#nexus" -> {}
      case "begin" -> {
        block = tokens.word().toLowerCase(Locale.ROOT);
        translation = null;
        tokens.take(';');
      }
      case "end", "endblock" -> {
        block = "";
        tokens.take(';');
      }
      case "taxlabels" -> readTaxa();
      case "translate" -> readTranslation();
      default -> tokens.skipCommand();
    }
  }

  private void readTaxa() {
    List<String> names = new ArrayList<>();
    while (!tokens.take(';') && tokens.peek() != Cursor.END) {
      if (!tokens.take(',') && !tokens.take('=')) {
        names.add(tokens.word());
      }
    }
    Map<String, String> numbered = new HashMap<>();
    for (int index = 0; index < names.size(); index++) {
      numbered.put(Integer.toString(index + 1), names.get(index));
    }
    names.forEach(numbered::remove);
    taxa = numbered;
  }

  private void readTranslation() {
    Map<String, String> table = new HashMap<>();
    while (!tokens.take(';')) {
      if (tokens.take(',')) {
        continue;
      }
      String key = tokens.word();
      tokens.read(Tokens.ENTRY_STOPS);
      String name = tokens.text();
      int next = tokens.peek();
      if (key.isEmpty() || name.isEmpty() || (next != ',' && next != ';')) {
        throw tokens.cursor.fault(
            "the translate table is cut off or malformed at "
                + Text.quote(key)
                + "; write each entry as KEY NAME, with commas between and ';' after the last");
      }
      String earlier = table.put(key, name);
      if (earlier != null && !earlier.equals(name)) {
        throw tokens.cursor.fault(
            "the translate table gives " + Text.quote(key) + " two names; remove one");
      }
    }
    translation = table;
  }

  private ParsedTree readTree() {
    count++;
    tokens.take('*');
    tokens.read(Tokens.NAME_STOPS);
    String name = tokens.isEmpty() ? Integer.toString(count) : tokens.text();
    if (!tokens.take('=')) {
      throw tokens.cursor.fault(
          "tree " + Text.quote(name) + " is cut off or has no '='; write it as tree NAME = (...);");
    }
    return parser.parse(name, translation == null ? taxa : translation);
  }
}
