package dev.bough.io;

import dev.bough.io.auspice.AuspiceSyntax;
import dev.bough.io.entries.Syntax;
import dev.bough.io.fasta.FastaSyntax;
import dev.bough.io.graphml.GraphmlSyntax;
import dev.bough.io.json.JsonSyntax;
import dev.bough.io.newick.NewickSyntax;
import dev.bough.io.nexus.NexusSyntax;
import dev.bough.io.phyloxml.PhyloxmlSyntax;
import dev.bough.io.sniff.RowFormat;
import dev.bough.io.tabular.RowSyntax;
import dev.bough.io.usher.UsherSyntax;
import dev.bough.io.xlsx.XlsxSyntax;
import java.util.Locale;

/** A format that Bough reads. Later releases may add more. */
public enum Format {
  /** Delimited text with one edge a row or, with {@link ReadOptions#series}, one item a row. */
  TABLE("CSV and other tables", new RowSyntax(RowFormat.TABLE)),
  /** One or more trees in brackets. */
  NEWICK("Newick", new NewickSyntax()),
  /** The trees of a NEXUS file. */
  NEXUS("NEXUS", new NexusSyntax()),
  /** The points of a neuron skeleton. */
  SWC("SWC", new RowSyntax(RowFormat.SWC)),
  /** Graphs in XML. */
  GRAPHML("GraphML", new GraphmlSyntax()),
  /** Sequences of letters. */
  FASTA("FASTA", new FastaSyntax()),
  /** Values on intervals of chromosomes. */
  BEDGRAPH("bedGraph", new RowSyntax(RowFormat.BEDGRAPH)),
  /** Intervals of chromosomes with more columns, of which {@link ReadOptions#weight} names one. */
  BED("BED", new RowSyntax(RowFormat.BED)),
  /** Values at positions of chromosomes, from 1, as {@code samtools depth} writes them. */
  DEPTH("samtools depth", new RowSyntax(RowFormat.DEPTH)),
  /** A workbook, of which one {@linkplain ReadOptions#sheet sheet} is read as a table. */
  XLSX("Excel workbooks", new XlsxSyntax()),
  /** A table as objects, columns, JSON Lines or GeoJSON; a node-link graph; or a nested tree. */
  JSON("JSON", new JsonSyntax()),
  /** A Nextstrain tree of version 2. */
  AUSPICE("Nextstrain", new AuspiceSyntax()),
  /** Phylogenies in XML. */
  PHYLOXML("phyloXML", new PhyloxmlSyntax()),
  /** A mutation-annotated tree of UShER, in which an edge weighs the number of its mutations. */
  USHER("UShER", new UsherSyntax());

  @SuppressWarnings("ImmutableEnumChecker") // A syntax keeps no state.
  final Syntax syntax;

  private final String title;

  Format(String title, Syntax syntax) {
    this.title = title;
    this.syntax = syntax;
  }

  /** Returns what people call it, for a list of formats. */
  public String title() {
    return title;
  }

  /** Returns the name that the command line uses. */
  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
