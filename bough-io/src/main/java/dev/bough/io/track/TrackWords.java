package dev.bough.io.track;

import dev.bough.io.columns.Vocabulary;
import java.util.Set;
import java.util.regex.Pattern;

/** What the names of a track's columns and chromosomes are like. */
final class TrackWords {
  private static final Set<String> CHROMOSOME_COLUMNS =
      Vocabulary.setOf(
          "chr chrom chromosome chrm chromname chrname contig scaffold seq seqid seqname seqnames"
              + " sequence ref rname reference");

  private TrackWords() {}

  /** Compiled only for files that need it. */
  private static final class Names {
    static final Pattern CHROMOSOME =
        Pattern.compile(
            "(?i:chr(om(osome)?)?[ _.]?(\\d.*|[XYZWMCIV]+|MT|Un.*|Pt|EBV)"
                + "|(.*[_.])?(super)?(scaffold|scaf|contig|ctg|tig|utg|ptg)[_.]?(\\d.*|[A-Z])?"
                + "|(ref(erence)?|seq|genome|plasmid)_?\\d*)"
                + "|NODE_\\d+_length_.*|[A-Z]{2}_[A-Z]*\\d{6,}(\\.\\d+)?|[A-Z]{1,6}\\d{5,}\\.\\d{1,2}");
  }

  static boolean namesChromosomes(String column) {
    return CHROMOSOME_COLUMNS.contains(Vocabulary.key(column))
        || Vocabulary.words(column).stream().anyMatch(word -> word.matches("chr(om(osome)?)?"));
  }

  static boolean namesAPosition(String column) {
    String key = Vocabulary.key(column);
    return key.startsWith("start")
        || key.endsWith("start")
        || key.startsWith("pos")
        || key.endsWith("pos")
        || key.equals("begin")
        || key.equals("locus")
        || key.equals("bp");
  }

  static boolean namesAnEnd(String column) {
    String key = Vocabulary.key(column);
    return key.startsWith("end") || key.endsWith("end") || key.equals("stop");
  }

  static boolean isChromosome(String name) {
    return !name.isEmpty()
        && Character.isLetter(name.charAt(0))
        && Names.CHROMOSOME.matcher(name).matches();
  }
}
