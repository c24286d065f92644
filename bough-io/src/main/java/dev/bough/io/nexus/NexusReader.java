package dev.bough.io.nexus;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.bytes.Cursor;
import dev.bough.io.bytes.Text;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.EntrySink;
import dev.bough.io.newick.Tokens;
import dev.bough.io.newick.TreeParser;
import dev.bough.io.phylogeny.Translation;
import dev.bough.io.report.Report;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the trees of a NEXUS file one at a time. A command means something only in its own block,
 * and those that do not bear on trees or their tips' names are skipped.
 */
final class NexusReader implements EntryReader {
  private static final Set<String> TAXA_BLOCKS =
      Set.of("taxa", "data", "characters", "unaligned", "distances");

  private final Tokens tokens;
  private final CommandReader commands;
  private final TreeParser parser;
  private final Report report;

  /** The blocks so far that listed taxa. */
  private final List<TaxaBlock> taxaBlocks = new ArrayList<>();

  private boolean sawNetworks;
  private int count;

  // The block in hand.
  private String block = "";
  private TaxaBlock taxa;
  private Map<String, String> table = Map.of();
  private @Nullable String link;
  private @Nullable Translation translation;

  NexusReader(Cursor cursor, Report report) {
    this.report = report;
    tokens = new Tokens(cursor, report, true);
    commands = new CommandReader(tokens, report);
    parser = new TreeParser(tokens, report);
    taxa = new TaxaBlock(tokens, commands);
  }

  @Override
  public boolean readNext(EntrySink sink) throws IOException {
    while (tokens.peek() != Cursor.END) {
      if (tokens.peek() == '`') {
        tokens.cursor.skipLine();
        continue;
      }
      long line = tokens.cursor.line();
      tokens.read(Tokens.COMMAND_STOPS);
      String command = Text.trim(tokens.text()).toLowerCase(Locale.ROOT);
      if (block.equals("trees") && (command.equals("tree") || command.equals("utree"))) {
        readTree(sink);
        return true;
      }
      if (block.equals("trees") && command.startsWith("(")) {
        throw new InputException(line, "a tree has no command; put 'tree NAME =' before it");
      }
      run(command);
    }
    if (count == 0 && sawNetworks) {
      throw new InputException(
          "this NEXUS file holds networks, not trees; export a tree from its program");
    }
    if (block.equals("trees")) {
      report.note("end", "the trees block has no closing 'end;', as in a run still in progress");
    }
    return false;
  }

  private void run(String command) throws IOException {
    switch (command) {
      case "#nexus" -> {}
      case "begin" -> enter(tokens.word().toLowerCase(Locale.ROOT));
      case "end", "endblock" -> enter("");
      default -> {
        if (block.equals("trees")) {
          runAmongTrees(command);
        } else if (TAXA_BLOCKS.contains(block)) {
          taxa.run(command, !taxaBlocks.isEmpty());
        } else {
          commands.skip();
        }
      }
    }
  }

  private void enter(String name) throws IOException {
    tokens.take(';');
    if (!taxa.taxa.isEmpty()) {
      taxaBlocks.add(taxa);
    }
    block = name;
    sawNetworks |= name.startsWith("network") || name.equals("splits");
    taxa = new TaxaBlock(tokens, commands);
    table = Map.of();
    link = null;
    translation = null;
  }

  private void runAmongTrees(String command) throws IOException {
    switch (command) {
      case "translate" -> table = readTable();
      case "link" -> link = commands.settings().get("taxa");
      case "taxlabels" -> taxa.run(command, true);
      default -> commands.skip();
    }
    translation = null;
  }

  private Map<String, String> readTable() throws IOException {
    Map<String, String> entries = new LinkedHashMap<>();
    while (!tokens.take(';')) {
      if (tokens.take(',')) {
        continue;
      }
      String key = tokens.word();
      tokens.read(Tokens.ENTRY_STOPS);
      String name = tokens.text();
      int next = tokens.peek();
      boolean last = next != ',' && next != ';' && tokens.commandFollows();
      if (key.isEmpty() || name.isEmpty() || (next != ',' && next != ';' && !last)) {
        throw tokens.cursor.fault(
            "the translate table is cut off or malformed at "
                + Messages.quote(key)
                + "; write each entry as KEY NAME, with commas between and ';' after the last");
      }
      String earlier = entries.put(key, name);
      if (earlier != null && !earlier.equals(name)) {
        throw tokens.cursor.fault(
            "the translate table gives " + Messages.quote(key) + " two names; remove one");
      }
      if (last) {
        commands.noteMissingSemicolon();
        break;
      }
    }
    return entries;
  }

  private void readTree(EntrySink sink) throws IOException {
    count++;
    tokens.take('*');
    tokens.read(Tokens.NAME_STOPS);
    String name = tokens.isEmpty() ? Integer.toString(count) : tokens.text();
    if (!tokens.take('=')) {
      throw tokens.cursor.fault(
          "tree "
              + Messages.quote(name)
              + " is cut off or has no '='; write it as tree NAME = (...);");
    }
    if (translation == null) {
      translation = new Translation(table, taxa.taxa.isEmpty() ? linkedTaxa() : taxa.taxa);
    }
    parser.parse(name, translation, sink);
  }

  /** Returns the taxa of the block that the trees link to, or else of the last one. */
  private List<String> linkedTaxa() {
    if (taxaBlocks.isEmpty()) {
      return List.of();
    }
    List<String> last = taxaBlocks.get(taxaBlocks.size() - 1).taxa;
    boolean differ = false;
    for (TaxaBlock earlier : taxaBlocks) {
      if (link != null
          && earlier.title.replace('_', ' ').equalsIgnoreCase(link.replace('_', ' '))) {
        return earlier.taxa;
      }
      differ |= !earlier.taxa.equals(last);
    }
    if (differ && table.isEmpty()) {
      report.note(
          "link",
          "the trees link to none of several lists of taxa, so numbered tips were named from the"
              + " last; add 'link taxa = TITLE;' to choose another");
    }
    return last;
  }
}
