package dev.bough.io.foreign;

import dev.bough.io.InputException;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.numbers.PlainIntegers;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/**
 * Formats with no reader and no signature. Each would pass for a table or a tree, and so must be
 * told by its shape.
 */
final class ForeignText {
  private static final String VIA_NETWORKX = "convert it to GraphML, for example with NetworkX";
  private static final String NUMBER = "[-+]?[\\d.]+(?:[eE][-+]?\\d+)?";

  /**
   * A format that a pattern finds.
   *
   * @param cues text in lower case, of which the format holds some; they spare other files the cost
   *     of compiling the pattern
   */
  private record TextShape(List<String> cues, String pattern, String name, String mend) {
    boolean isIn(String head, String lowered) {
      for (String cue : cues) {
        if (lowered.contains(cue)) {
          return Pattern.compile(pattern, Pattern.MULTILINE).matcher(head).find();
        }
      }
      return false;
    }
  }

  private static final List<TextShape> SHAPES =
      List.of(
          new TextShape(
              List.of("fixedstep", "variablestep"),
              "^(fixed|variable)Step[ \\t]",
              "WIG",
              Conversions.WIG),
          new TextShape(
              List.of("graph ", "graph{", "graph\n", "graph\r"),
              "(?i)^\\h*(strict\\h+)?(di)?graph(\\h+([^\\s{\"]+|\"[^\"]*\"))?\\s*\\{",
              "Graphviz DOT",
              VIA_NETWORKX),
          new TextShape(
              List.of("graph [", "graph[", "graph\n", "graph\r"),
              "^\\h*graph\\s*\\[\\s+\\w+\\s",
              "GML",
              VIA_NETWORKX),
          new TextShape(
              List.of("line.", "circuit.", "linecode."),
              "(?i)^\\h*new\\h+(object=)?\"?(line|circuit|linecode)\\.\\S+\\h+\\S+=",
              "an OpenDSS script",
              "export its lines as a table of bus1, bus2 and length"),
          new TextShape(
              List.of("\"total_nodes\"", "\"residue_pos\""),
              "\\A\\{\\s*\"version\"[^\\n]{0,40}\"mutations\"\\s*:\\s*\\[",
              "Taxonium's JSON Lines",
              "give Bough the Newick tree that it was made from"),
          new TextShape(List.of("*vertices"), "(?i)^\\*vertices\\h+\\d", "Pajek", VIA_NETWORKX),
          new TextShape(
              List.of("mpc"),
              "^\\h*(function\\h+mpc\\h*=|mpc\\.(version|baseMVA|bus|branch)\\h*=)",
              "a MATPOWER case",
              "export mpc.branch as CSV, and leave out open branches with --where"),
          new TextShape(
              List.of(
                  "(cellbody)",
                  "(dendrite)",
                  "(axon)",
                  "(apical)",
                  "(color ",
                  "(imagecoords",
                  "(sections"),
              "^[\\h(]*\\((ImageCoords|Sections\\b|Color\\h+(\\w+\\)|RGB)|\\h*"
                  + NUMBER
                  + "(\\h+"
                  + NUMBER
                  + "){3})",
              "Neurolucida ASC",
              "convert it to SWC, for example with MorphIO"),
          new TextShape(
              List.of(" {'"),
              "^\\S+ \\S+ \\{'\\w+': ",
              "a NetworkX edge list with dictionaries",
              "write it with write_weighted_edgelist or write_graphml"));

  private static final TextShape SECTIONS =
      new TextShape(
          List.of("[junctions]", "[pipes]", "[conduits]", "[options]"),
          "(?is)(^\\h*\\[(title|options|junctions|reservoirs|tanks|pipes|conduits|outfalls|raingages|subcatchments|evaporation|end)]\\h*$.*?){2}",
          "an EPANET or SWMM model",
          "export its pipes or conduits as a table, for example with WNTR or swmmio");

  /** Cytoscape's usual kinds of interaction. */
  private static final Set<String> INTERACTIONS =
      Set.of("pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp");

  private static final int LINES = 6;

  /** PHYLIP pads a name to this many columns, and its letters come in blocks of as many. */
  private static final int PHYLIP_FIELD = 10;

  private ForeignText() {}

  static void refuse(String head, String name, ForeignFormat foreign, Report report)
      throws InputException {
    String lowered = head.toLowerCase(Locale.ROOT);
    for (TextShape shape : SHAPES) {
      foreign.refuseIf(shape.isIn(head, lowered), shape.name, shape.mend);
    }
    // With --header, one section of such a file is a table.
    foreign.refuseIf(
        !report.isGiven(Setting.HEADER) && SECTIONS.isIn(head, lowered),
        SECTIONS.name,
        SECTIONS.mend);
    List<List<String>> lines = firstLines(head);
    foreign.refuseIf(
        isFastq(head),
        "FASTQ",
        "if only its letters matter and its qualities may be lost, pipe it in with: seqtk seq -A"
            + " {file} | bough ...");
    foreign.refuseIf(isAlignment(lines), "a PHYLIP alignment", ForeignFormat.VIA_BIOPYTHON);
    foreign.refuseIf(
        isDistanceMatrix(lines),
        "a PHYLIP distance matrix",
        "build a tree from it, for example by neighbour joining");
    boolean namesEnds = report.isGiven(Setting.SOURCE) && report.isGiven(Setting.TARGET);
    foreign.refuseIf(
        !namesEnds && (name.contains(".sif.") || isInteractions(lines)),
        "Cytoscape's SIF",
        "export the network as GraphML");
  }

  /** Returns the words of the first lines that have any. */
  private static List<List<String>> firstLines(String head) {
    List<List<String>> lines = new ArrayList<>();
    StringTokenizer text = new StringTokenizer(head, "\r\n");
    while (text.hasMoreTokens() && lines.size() < LINES) {
      List<String> words = new ArrayList<>();
      for (StringTokenizer line = new StringTokenizer(text.nextToken()); line.hasMoreTokens(); ) {
        words.add(line.nextToken());
      }
      if (!words.isEmpty()) {
        lines.add(words);
      }
    }
    return lines;
  }

  /** A long read may fill the head before its '+' line comes. */
  private static boolean isFastq(String head) {
    return head.startsWith("@") && head.matches("(?s).[^\\r\\n]*\\R\\p{L}*(\\R?|\\R\\+.*)");
  }

  /** The numbers of taxa and sites, and then a name with a good part of so many letters. */
  private static boolean isAlignment(List<List<String>> lines) {
    if (lines.size() < 2 || lines.get(0).size() < 2 || lines.get(0).size() > 3) {
      return false;
    }
    int taxa = PlainIntegers.parse(lines.get(0).get(0));
    int sites = PlainIntegers.parse(lines.get(0).get(1));
    if (taxa < 2
        || sites < 4
        || DecimalParser.isNumber(lines.get(0).get(lines.get(0).size() - 1))
            != (lines.get(0).size() == 2)) {
      return false;
    }
    List<String> row = lines.get(1).size() == 1 && lines.size() > 2 ? lines.get(2) : lines.get(1);
    String letters = String.join("", row.subList(row.size() == 1 ? 0 : 1, row.size()));
    return letters.matches("[A-Za-z?*.-]+")
        && letters.length() >= Math.min(sites, 2 * PHYLIP_FIELD);
  }

  /** The number of taxa, and then a square that starts with 0, or a triangle. */
  private static boolean isDistanceMatrix(List<List<String>> lines) {
    if (lines.size() < 3 || lines.get(0).size() > 1) {
      return false;
    }
    int taxa = PlainIntegers.parse(lines.get(0).get(0));
    List<String> first = lines.get(1);
    List<String> second = lines.get(2);
    if (taxa < 2 || DecimalParser.isNumber(first.get(0)) || second.size() < 2) {
      return false;
    }
    boolean triangle =
        first.size() == 1 && second.size() == 2 && DecimalParser.isNumber(second.get(1));
    boolean square =
        first.size() > 2 && first.get(1).matches("0(\\.0*)?") && first.get(2).equals(second.get(1));
    return triangle || square;
  }

  /** Each row is a node, a kind of interaction and more nodes; or a lone node. */
  private static boolean isInteractions(List<List<String>> lines) {
    int interactions = 0;
    for (List<String> line : lines) {
      boolean interacts =
          line.size() > 2
              && INTERACTIONS.contains(line.get(1))
              && !DecimalParser.isNumber(line.get(2));
      if (!interacts && line.size() > 1) {
        return false;
      }
      interactions += interacts ? 1 : 0;
    }
    return interactions > 0;
  }
}
