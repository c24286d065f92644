package dev.bough.io.foreign;

import dev.bough.io.InputException;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.io.File;
import java.util.Locale;
import java.util.stream.Stream;

/** Well-known formats that have no reader, each with its signs and a way to convert it. */
public final class ForeignFormat {
  private static final String SAVE_AS_CSV = "save the sheet as xlsx or CSV";

  private static final String TO_NEWICK = "export the tree as Newick";
  static final String VIA_BIOPYTHON = "convert it to FASTA with Biopython's AlignIO.convert";

  /** The start of a file, a byte a character; its name; and the mend. */
  private static final String[][] STARTS = {
    {"\u00d0\u00cf\u0011\u00e0", "an Excel workbook (xls)", SAVE_AS_CSV},
    {"&\u00fc\u008f\u0088", "bigWig", Conversions.BIGWIG},
    {"\u0088\u008f\u00fc&", "bigWig", Conversions.BIGWIG},
    {
      "\u00eb\u00f2\u0089\u0087",
      "bigBed",
      "convert it with bigBedToBed, and keep the value as column 4"
    },
    {"PAR1\u0015", "Parquet", Conversions.PARQUET},
    {"\0\0'\n", "a shapefile", Conversions.SHAPEFILE},
    {"(\u00b5/\u00fd", "a zstd archive", "unpack it on the way in: zstd -dc FILE | bough ..."},
    {"BAM\u0001", "BAM", "make a coverage track with: bedtools genomecov -bga -ibam in.bam"},
    {"C'A\u001a", "2bit", "convert it with: twoBitToFa in.2bit out.fa"},
    {"\u0089HDF", "HDF5", "export the edges or values as CSV"},
    {"SQLite format", "an SQLite or GeoPackage database", Conversions.GEOPACKAGE},
    {"%PDF", "PDF", "export the table as CSV"},
    {"LOCUS  ", "GenBank", "export the sequence as FASTA"},
    {"CLUSTAL W ", "a Clustal alignment", VIA_BIOPYTHON},
    {"CLUSTAL O(", "a Clustal alignment", VIA_BIOPYTHON},
    {"# STOCKHOLM", "a Stockholm alignment", VIA_BIOPYTHON},
    {"##fileformat=VCF", "VCF", "export the values as bedGraph"},
    {"##gff", "GFF", "export the scores as bedGraph"},
    {"%%MatrixMarket", "Matrix Market", "export its entries as rows of source, target and weight"},
    {"%MatrixMarket", "Matrix Market", "export its entries as rows of source, target and weight"},
    {"version https://git-lfs", "a Git LFS pointer", "fetch the real file with: git lfs pull"},
  };

  /** An element near the start of some XML. */
  private static final String[][] ELEMENTS = {
    {"<nex:nexml", "NeXML", "convert it to Newick or NEXUS, for example with DendroPy"},
    {"<gexf", "GEXF", "export the graph as GraphML"},
    {"<gpx", "GPX", "export its points as CSV, for example with gpsbabel -t -o unicsv"},
    {
      "<TrainingCenterDatabase",
      "TCX",
      "export its points as CSV, for example with gpsbabel -t -i gtrnctr -o unicsv"
    },
    {"<recPhylo", "recPhyloXML", TO_NEWICK},
    {"<recGeneTree", "recPhyloXML", TO_NEWICK},
    {"<kml", "KML", "export its features' attributes as CSV"},
  };

  /** The file's name as its user gave it, or a stand-in if the file cannot be opened by that. */
  private final String file;

  private ForeignFormat(String file) {
    this.file = file;
  }

  /** Returns the name of a file in lower case, with a dot after each suffix. */
  public static String suffixes(String file) {
    return new File(file).getName().toLowerCase(Locale.ROOT) + ".";
  }

  /** Throws if the start of a file shows one of these formats, or is not text at all. */
  public static void refuse(String head, String file, Report report) throws InputException {
    ForeignFormat foreign = bySignature(head, file, report);
    ForeignText.refuse(head, suffixes(file), foreign, report);
    refuseUnknownBinary(head);
  }

  /** Does the same, but passes over formats that are told only by the shape of their text. */
  public static void refuseBinary(String head, String file, Report report) throws InputException {
    bySignature(head, file, report);
    refuseUnknownBinary(head);
  }

  private static ForeignFormat bySignature(String head, String file, Report report)
      throws InputException {
    boolean direct =
        report.decided(Setting.COMPRESSION).equals(Setting.NONE) && new File(file).isFile();
    ForeignFormat foreign = new ForeignFormat(direct ? file : "FILE");
    for (String[] format : STARTS) {
      foreign.refuseIf(head.startsWith(format[0]), format[1], format[2]);
    }
    foreign.refuseArchives(head);
    foreign.refuseIf(
        suffixes(file).contains(".dbf.") && head.contains("\0\0"),
        "the table of a shapefile",
        Conversions.SHAPEFILE);
    for (String[] format : ELEMENTS) {
      foreign.refuseIf(
          head.stripLeading().startsWith("<") && head.contains(format[0]), format[1], format[2]);
    }
    return foreign;
  }

  private static void refuseUnknownBinary(String head) throws InputException {
    if (isBinary(head)) {
      throw new InputException(
          "this is binary data, not text; export it as a table, or as another format that"
              + " --input-format lists");
    }
  }

  /** Text may hold a control or two as separators, but not many kinds in one byte of fifty. */
  private static boolean isBinary(String head) {
    int kinds = 0;
    int count = 0;
    for (int at = 0; at < head.length(); at++) {
      char next = head.charAt(at);
      if (next < '\t' || (next > '\r' && next < 0x1b)) {
        kinds |= 1 << next;
        count++;
      }
    }
    return head.contains("\0\0")
        || head.lastIndexOf(0, 7) >= 0
        || (Integer.bitCount(kinds) > 3 && 50 * count > head.length());
  }

  private void refuseArchives(String head) throws InputException {
    if (head.startsWith("PK\u0003\u0004")) {
      refuseIf(head.contains("opendocument.spreadsheet"), "a spreadsheet (ods)", SAVE_AS_CSV);
      refuseIf(
          Stream.of(".shp", ".dbf", ".prj", ".cpg", ".shx").anyMatch(head::contains),
          "a zipped shapefile",
          Conversions.zippedShapefile(head));
      refuseIf(true, "a zip archive", "unpack it, or for a workbook give --input-format xlsx");
    }
    refuseIf(head.startsWith("ustar", 257), "a tar archive", "unpack it and name the files");
  }

  void refuseIf(boolean found, String format, String mend) throws InputException {
    if (found) {
      throw new InputException(
          "this is " + format + ", which Bough does not read; " + Conversions.about(file, mend));
    }
  }
}
