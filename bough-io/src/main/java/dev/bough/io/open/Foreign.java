package dev.bough.io.open;

import dev.bough.io.text.BadInput;
import java.util.List;
import java.util.regex.Pattern;

/** Well-known formats that have no reader, each with a way to convert it. */
final class Foreign {
  private static final String SAVE_AS_CSV = "save the sheet as CSV";

  /** The start of a file, a byte a character; its name; and the mend. */
  private static final String[][] STARTS = {
    {"\u00d0\u00cf\u0011\u00e0", "an Excel workbook (xls)", SAVE_AS_CSV},
    {"&\u00fc\u008f\u0088", "bigWig", "convert it with: bigWigToBedGraph in.bw out.bedGraph"},
    {"\u0088\u008f\u00fc&", "bigWig", "convert it with: bigWigToBedGraph in.bw out.bedGraph"},
    {"\u00eb\u00f2\u0089\u0087", "bigBed", "convert it with bigBedToBed, and keep four columns"},
    {"PAR1\u0015", "Parquet", "convert it with: duckdb -csv -c \"from 'in.parquet'\" > out.csv"},
    {"(\u00b5/\u00fd", "a zstd archive", "unpack it on the way in: zstd -dc FILE | bough ..."},
    {"BAM\u0001", "BAM", "make a coverage track with: bedtools genomecov -bga -ibam in.bam"},
    {"C'A\u001a", "2bit", "convert it with: twoBitToFa in.2bit out.fa"},
    {"\u0089HDF", "HDF5", "export the edges or values as CSV"},
    {"SQLite format", "an SQLite or GeoPackage database", "export the table as CSV"},
    {"%PDF", "PDF", "export the table as CSV"},
    {"LOCUS  ", "GenBank", "export the sequence as FASTA"},
    {"##fileformat=VCF", "VCF", "export the values as bedGraph"},
    {"##gff", "GFF", "export the scores as bedGraph"},
    {"{\"", "JSON", "export the edges as CSV or GraphML"},
    {"{\n", "JSON", "export the edges as CSV or GraphML"},
    {"{\r", "JSON", "export the edges as CSV or GraphML"},
    {"[{", "JSON", "export the edges as CSV or GraphML"},
    {"graph [", "GML", "convert it to GraphML, for example with NetworkX"},
    {"digraph ", "Graphviz DOT", "convert it to GraphML, for example with NetworkX"},
    {"version https://git-lfs", "a Git LFS pointer", "fetch the real file with: git lfs pull"},
  };

  /** What a text holds near its start. */
  private static final String[][] HOLDS = {
    {
      "<phyloxml",
      "phyloXML",
      "convert it with Biopython: Phylo.convert('in.xml', 'phyloxml', 'out.nwk', 'newick')"
    },
    {"<nex:nexml", "NeXML", "convert it to Newick or NEXUS, for example with DendroPy"},
    {"<gexf", "GEXF", "export the graph as GraphML"},
    {"\nfixedStep ", "WIG", "convert it with wigToBigWig and then bigWigToBedGraph"},
    {"\nvariableStep ", "WIG", "convert it with wigToBigWig and then bigWigToBedGraph"},
    {"\nfixedStep\t", "WIG", "convert it with wigToBigWig and then bigWigToBedGraph"},
    {"\nvariableStep\t", "WIG", "convert it with wigToBigWig and then bigWigToBedGraph"},
  };

  private Foreign() {}

  /** Throws if the start of a file shows one of these formats, or is not text at all. */
  static void refuse(String head) {
    for (String[] format : STARTS) {
      if (head.startsWith(format[0])) {
        throw refusal(format[1], format[2]);
      }
    }
    if (head.startsWith("PK\u0003\u0004")) {
      boolean sheet =
          head.contains("[Content_Types]")
              || head.contains("xl/")
              || head.contains("docProps")
              || head.contains("spreadsheet");
      throw refusal(
          sheet ? "a spreadsheet (xlsx or ods)" : "a zip archive, or an xlsx workbook",
          sheet ? SAVE_AS_CSV : "unpack it, or " + SAVE_AS_CSV);
    }
    if (head.startsWith("ustar", 257)) {
      throw refusal("a tar archive", "unpack it and name the files");
    }
    String lines = "\n" + head.replace('\r', '\n');
    for (String[] format : HOLDS) {
      if (lines.contains(format[0])
          && (format[0].startsWith("\n") || head.stripLeading().startsWith("<"))) {
        throw refusal(format[1], format[2]);
      }
    }
    if (head.contains(" {'")
        && Pattern.compile("(?m)^\\S+ \\S+ \\{'\\w+': ").matcher(head).find()) {
      throw refusal(
          "a NetworkX edge list with dictionaries",
          "write it with write_weighted_edgelist or write_graphml");
    }
    if (head.startsWith("@") && isFastq(head.lines().limit(3).toList())) {
      throw refusal("FASTQ", "convert it with: seqtk seq -A in.fq > out.fa");
    }
    if (head.contains("\0\0") || head.substring(0, Math.min(8, head.length())).contains("\0")) {
      throw new BadInput(
          "this is binary data, not text; export it as a table, Newick, NEXUS, SWC, GraphML, FASTA"
              + " or bedGraph");
    }
  }

  /** A long read may fill the head before its '+' line comes. */
  private static boolean isFastq(List<String> lines) {
    return lines.size() > 1
        && lines.get(1).chars().allMatch(Character::isLetter)
        && (lines.size() == 2 || lines.get(2).startsWith("+"));
  }

  private static BadInput refusal(String format, String mend) {
    return new BadInput("this is " + format + ", which Bough does not read; " + mend);
  }
}
