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
import dev.bough.io.xlsx.XlsxSyntax;
import java.util.Locale;

/** A format that Bough reads. Later releases may add more. */
public enum Format {
  /** Delimited text with one edge a row or, with {@link ReadOptions#series}, one item a row. */
  TABLE(new RowSyntax(RowFormat.TABLE)),
  /** One or more trees in brackets. */
  NEWICK(new NewickSyntax()),
  /** The trees of a NEXUS file. */
  NEXUS(new NexusSyntax()),
  /** The points of a neuron skeleton. */
  SWC(new RowSyntax(RowFormat.SWC)),
  /** Graphs in XML. */
  GRAPHML(new GraphmlSyntax()),
  /** Sequences of letters. */
  FASTA(new FastaSyntax()),
  /** Values on intervals of chromosomes. */
  BEDGRAPH(new RowSyntax(RowFormat.BEDGRAPH)),
  /** Intervals of chromosomes with more columns, of which {@link ReadOptions#weight} names one. */
  BED(new RowSyntax(RowFormat.BED)),
  /** Values at positions of chromosomes, from 1, as {@code samtools depth} writes them. */
  DEPTH(new RowSyntax(RowFormat.DEPTH)),
  /** A workbook, of which one {@linkplain ReadOptions#sheet sheet} is read as a table. */
  XLSX(new XlsxSyntax()),
  /** A table as objects, columns, JSON Lines or GeoJSON; a node-link graph; or a nested tree. */
  JSON(new JsonSyntax()),
  /** A Nextstrain tree of version 2. */
  AUSPICE(new AuspiceSyntax()),
  /** Phylogenies in XML. */
  PHYLOXML(new PhyloxmlSyntax());

  @SuppressWarnings("ImmutableEnumChecker") // A syntax keeps no state.
  final Syntax syntax;

  Format(Syntax syntax) {
    this.syntax = syntax;
  }

  /** Returns the name that the command line uses. */
  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
