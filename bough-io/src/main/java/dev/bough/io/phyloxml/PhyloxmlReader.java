package dev.bough.io.phyloxml;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.bytes.Cursor;
import dev.bough.io.bytes.Text;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.EntrySink;
import dev.bough.io.nodes.NodeAttributes;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.phylogeny.Clades;
import dev.bough.io.report.Report;
import dev.bough.io.xml.Xml;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Reads phyloXML as a stream, one phylogeny at a time. */
final class PhyloxmlReader implements EntryReader {
  /** Where a clade's name came from, the weakest first. */
  private enum Naming {
    NONE,
    CODE,
    SCIENTIFIC,
    OWN
  }

  /** What an open clade has had so far. */
  private static final class Clade {
    Naming naming = Naming.NONE;
    @Nullable String length;
    String confidences = "";
  }

  private final Xml xml;
  private final Report report;
  private int count;
  private boolean ended;

  PhyloxmlReader(Cursor cursor, Report report) throws IOException {
    this.report = report;
    xml = new Xml(cursor, report);
    if (!xml.nextChild() || !xml.name().equalsIgnoreCase("phyloxml")) {
      throw new InputException(
          xml.line(),
          "this XML is not phyloXML, whose outer element is <phyloxml>; leave out --input-format");
    }
  }

  @Override
  public boolean readNext(EntrySink sink) throws IOException {
    while (!ended) {
      if (!xml.nextChild()) {
        ended = true;
        // Reading to the end makes the parser refuse whatever follows the outer element.
        xml.nextChild();
      } else if (!xml.name().equals("phylogeny")) {
        xml.skip();
      } else if (readPhylogeny(sink)) {
        return true;
      }
    }
    return false;
  }

  /** Returns false if it has no clade. */
  private boolean readPhylogeny(EntrySink sink) throws IOException {
    Clades clades = new Clades(report);
    String name = "";
    count++;
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "name" -> name = xml.text();
        case "clade" -> readClades(clades);
        case "clade_relation" -> skipRelation();
        default -> xml.skip();
      }
    }
    if (clades.isEmpty()) {
      return false;
    }
    clades.finish(name.isEmpty() ? Integer.toString(count) : name, false, sink);
    return true;
  }

  private void skipRelation() throws IOException {
    report.note(
        "relations",
        "the <clade_relation> on line "
            + xml.line()
            + " links clades outside the tree, and was not read");
    xml.skip();
  }

  private void readClades(Clades clades) throws IOException {
    if (!clades.isEmpty()) {
      throw new InputException(
          xml.line(),
          "the phylogeny has a second root; put each outer <clade> in a <phylogeny> of its own");
    }
    Deque<Clade> open = new ArrayDeque<>();
    open.push(openClade(clades));
    while (!open.isEmpty()) {
      if (!xml.nextChild()) {
        open.pop();
        clades.close();
        continue;
      }
      switch (xml.name()) {
        case "clade" -> open.push(openClade(clades));
        case "name" -> readName(Naming.OWN, open.getFirst(), clades);
        case "branch_length" -> setLength(xml.text(), open.getFirst(), clades);
        case "confidence" -> addConfidence(open.getFirst(), clades);
        case "taxonomy" -> readTaxonomy(open.getFirst(), clades);
        default -> xml.skip();
      }
    }
  }

  private Clade openClade(Clades clades) throws InputException {
    clades.open(xml.line());
    Clade clade = new Clade();
    String length = xml.attribute("branch_length");
    if (length != null) {
      setLength(Text.trim(length), clade, clades);
    }
    return clade;
  }

  private void setLength(String length, Clade clade, Clades clades) throws InputException {
    if (clade.length != null && !areEqual(clade.length, length)) {
      throw new InputException(
          xml.line(),
          "the clade has the branch lengths "
              + Messages.quote(clade.length)
              + " and "
              + Messages.quote(length)
              + "; keep one");
    }
    clade.length = length;
    clades.number(length, xml.line());
  }

  private void addConfidence(Clade clade, Clades clades) throws IOException {
    clade.confidences =
        Text.cutPastLimit(
            clade.confidences + (clade.confidences.isEmpty() ? "" : "/") + xml.text());
    clades.describe(NodeAttributes.CONFIDENCE, clade.confidences);
  }

  private static boolean areEqual(String one, String other) {
    DecimalParser first = new DecimalParser();
    DecimalParser second = new DecimalParser();
    return one.equals(other)
        || (first.parse(one)
            && second.parse(other)
            && first.value().compareTo(second.value()) == 0);
  }

  private void readTaxonomy(Clade clade, Clades clades) throws IOException {
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "scientific_name" -> readName(Naming.SCIENTIFIC, clade, clades);
        case "code" -> readName(Naming.CODE, clade, clades);
        default -> xml.skip();
      }
    }
  }

  private void readName(Naming naming, Clade clade, Clades clades) throws IOException {
    String name = xml.text();
    if (!name.isEmpty() && naming.compareTo(clade.naming) > 0) {
      clade.naming = naming;
      clades.name(name, xml.line());
    }
  }
}
