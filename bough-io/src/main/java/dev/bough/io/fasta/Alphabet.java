package dev.bough.io.fasta;

/** Tells a protein from nucleotides, by the first letters of a record that are no gaps. */
final class Alphabet {
  private static final int ENOUGH = 100;

  /** A bit for each of A, C, G, T and U, by its place in the alphabet. */
  private static final int BASES = 1 | 1 << 2 | 1 << 6 | 1 << 19 | 1 << 20;

  /** No nucleotide is written so, even an uncertain one. */
  private static final String ONLY_AMINO_ACIDS = "EFIJLOPQZ";

  private final byte[] opening = new byte[ENOUGH];
  private int size;

  /** Whether the letters asked for, or an earlier record, speak for proteins. */
  private boolean expectsProtein;

  Alphabet(String letters) {
    for (int at = 0; at < letters.length(); at++) {
      expectsProtein |= ONLY_AMINO_ACIDS.indexOf(letters.charAt(at)) >= 0;
    }
  }

  /** Looks at more letters of the record in hand, if it needs them. */
  void see(byte[] letters, int from, int to) {
    for (int at = from; at < to && size < ENOUGH; at++) {
      int letter = letters[at] & ~0x20;
      if (letter >= 'A' && letter != 'N' && letter != 'X') {
        opening[size++] = (byte) letter;
      }
    }
  }

  /** Ends the record in hand, and tells whether it was a protein. */
  boolean endRecord() {
    int others = 0;
    int aminoAcids = 0;
    for (int at = 0; at < size; at++) {
      if (!isBase(opening[at])) {
        others++;
        aminoAcids += ONLY_AMINO_ACIDS.indexOf(opening[at]) >= 0 ? 1 : 0;
      }
    }
    boolean protein =
        10 * aminoAcids > size
            || (2 * others > size && size >= 4)
            || (expectsProtein && 5 * others > size);
    expectsProtein |= protein;
    size = 0;
    return protein;
  }

  private static boolean isBase(byte letter) {
    return (BASES >> (letter - 'A') & 1) != 0;
  }
}
