package dev.bough.io.fasta;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bough.Sequence;
import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.bytes.Cursor;
import dev.bough.io.bytes.Text;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.EntrySink;
import dev.bough.io.entries.Items;
import dev.bough.io.items.Gaps;
import dev.bough.io.items.UnitPositions;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Objects;

/**
 * Reads FASTA a record at a time, straight into two bits a letter: its weight, and whether it is a
 * gap.
 */
final class FastaReader implements EntryReader {
  private static final String DEFAULT_LETTERS = "GCS";
  private static final int MAX_LETTERS = Integer.MAX_VALUE - (1 << 20);

  // What a byte is. The first two are the bits that a letter leaves.
  private static final byte ONE = 1;
  private static final byte GAP = 2;

  /** N is a gap or an amino acid, which only the whole record shows. It leaves both bits. */
  private static final byte UNSETTLED = ONE | GAP;

  private static final byte NOT_A_LETTER = 4;

  private final Cursor cursor;
  private final Report report;

  private final Alphabet alphabet;
  private final Gaps rule;
  private final byte[] classes = new byte[256];
  private long[] ones = new long[1];
  private long[] gaps = new long[1];
  private int size;
  private int count;

  FastaReader(Cursor cursor, Report report) throws InputException {
    this.cursor = cursor;
    this.report = report;

    String letters =
        Objects.requireNonNullElse(report.given(Setting.LETTERS), DEFAULT_LETTERS)
            .toUpperCase(Locale.ROOT);
    Arrays.fill(classes, NOT_A_LETTER);
    for (char letter : "ABCDEFGHIJKLMNOPQRSTUVWXYZ*-.?".toCharArray()) {
      classes[letter] =
          letters.indexOf(letter) >= 0
              ? ONE
              : letter == 'N' ? UNSETTLED : "X*-.?".indexOf(letter) >= 0 ? GAP : 0;
      classes[Character.toLowerCase(letter)] = classes[letter];
    }
    if (letters.isEmpty()
        || letters.chars().anyMatch(letter -> letter > 0x7f || classes[letter] != ONE)) {
      throw new InputException(
          "--letters "
              + Messages.quote(letters)
              + " is not a list of letters; write them together, as in --letters GC");
    }
    report.decide(Setting.LETTERS, letters);
    alphabet = new Alphabet(letters);
    rule = Gaps.of(report);
  }

  @Override
  public boolean readNext(EntrySink sink) throws IOException {
    size = 0;
    if (count == 0) {
      refuseTextAbove();
    }
    if (cursor.next() == Cursor.END) {
      return false;
    }
    count++;
    String name = readName();
    readLetters();
    settle(name, alphabet.endRecord());
    BitSet gapBits = drain(gaps);
    sink.letters(
        name,
        rule == Gaps.SKIP ? withoutGaps(drain(ones), gapBits) : withGaps(drain(ones), gapBits));
    return true;
  }

  private void refuseTextAbove() throws IOException {
    while (cursor.skipByteOrderMark() || skipBlankOrComment(cursor.peek())) {}
    if (cursor.peek() != '>' && cursor.peek() != Cursor.END) {
      throw new InputException(
          cursor.line(),
          "text comes before the first header of FASTA; remove it, or put a line like >name above"
              + " it if it is a sequence");
    }
  }

  private boolean skipBlankOrComment(int next) throws IOException {
    if (next > 0 && next <= ' ') {
      cursor.next();
      return true;
    }
    boolean comment = cursor.column() == 1 && (next == ';' || next == '#' || next == '`');
    if (comment) {
      cursor.skipLine();
    }
    return comment;
  }

  private void settle(String name, boolean protein) {
    long[] cleared = protein ? gaps : ones;
    for (int word = 0; word <= size >>> 6; word++) {
      long unsettled = ones[word] & gaps[word];
      ones[word] &= ~unsettled;
      cleared[word] &= ~unsettled;
    }
    if (protein && !report.isGiven(Setting.LETTERS) && !report.hasNote("protein")) {
      report.note(
          "protein",
          Messages.quote(name)
              + " was read as a protein, in which N is no gap; G, C and S weigh 1, unless --letters"
              + " names others");
    }
  }

  private Items withGaps(BitSet oneBits, BitSet gapBits) {
    UnitPositions places = new UnitPositions();
    places.add(0, size);
    return new Items(
        rule.apply(Sequence.ofBits(oneBits, size), gapBits),
        gapBits,
        gapBits.cardinality(),
        places);
  }

  private Items withoutGaps(BitSet oneBits, BitSet gapBits) {
    UnitPositions places = new UnitPositions();
    BitSet kept = new BitSet();
    int one = oneBits.nextSetBit(0);
    for (int from = gapBits.nextClearBit(0), to; from < size; from = gapBits.nextClearBit(to)) {
      int gap = gapBits.nextSetBit(from);
      to = gap < 0 ? size : gap;
      for (int skipped = from - (int) places.size();
          one >= 0 && one < to;
          one = oneBits.nextSetBit(one + 1)) {
        kept.set(one - skipped);
      }
      places.add(from, to - from);
    }
    return new Items(
        Sequence.ofBits(kept, (int) places.size()), new BitSet(), size - places.size(), places);
  }

  private BitSet drain(long[] words) {
    int used = (size >>> 6) + 1;
    BitSet bits = BitSet.valueOf(LongBuffer.wrap(words, 0, used));
    Arrays.fill(words, 0, used, 0);
    return bits;
  }

  private String readName() throws IOException {
    while (cursor.peek() == ' ' || cursor.peek() == '\t') {
      cursor.next();
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    while (cursor.peek() > ' '
        && !cursor.atNoBreakSpace()
        && bytes.size() <= Text.MAX_LABEL_BYTES) {
      bytes.write(cursor.next());
    }
    String name = Text.decode(bytes.toByteArray(), 0, bytes.size(), cursor.line(), report);
    if (Text.isTooLong(name)) {
      throw new InputException(cursor.line(), Text.LABEL_TOO_LONG);
    }
    cursor.skipLine();
    return name.isEmpty() ? Integer.toString(count) : name;
  }

  /** Reads up to the next header or the end. */
  private void readLetters() throws IOException {
    for (int next = cursor.peek(); next != Cursor.END; next = cursor.peek()) {
      if (classes[next] != NOT_A_LETTER) {
        readRun();
      } else if (next == '>') {
        return;
      } else if (!skipBlankOrComment(next) && !cursor.skipByteOrderMark()) {
        throw cursor.fault(
            "found "
                + Messages.quote(nextCharacter())
                + " where a letter should be; remove it, or start a header with '>'");
      }
    }
  }

  private String nextCharacter() throws IOException {
    byte[] bytes = cursor.head(4).getBytes(ISO_8859_1);
    return Character.toString(
        Text.decode(bytes, 0, bytes.length, cursor.line(), Report.scratch()).codePointAt(0));
  }

  /** Takes the letters at the cursor, as far as they are buffered. */
  private void readRun() throws InputException {
    byte[] buffer = cursor.buffer();
    int limit = cursor.limit();
    int at = cursor.position();
    makeRoom(limit - at);
    while (at < limit) {
      // Fill the rest of one word at a time.
      int first = at;
      int end = Math.min(limit, at + Long.SIZE - (size & 63));
      long oneBits = 0;
      long gapBits = 0;
      for (; at < end; at++) {
        long kind = classes[buffer[at] & 0xff];
        if (kind == NOT_A_LETTER) {
          limit = at;
          break;
        }
        oneBits |= (kind & ONE) << (at - first);
        gapBits |= (kind >> 1) << (at - first);
      }
      ones[size >>> 6] |= oneBits << size;
      gaps[size >>> 6] |= gapBits << size;
      size += at - first;
    }
    alphabet.see(buffer, cursor.position(), at);
    cursor.moveTo(at);
  }

  private void makeRoom(int letters) throws InputException {
    if (letters > MAX_LETTERS - size) {
      throw cursor.fault("the record has more than 2.1 billion letters; split it in parts");
    }
    int words = ((size + letters) >>> 6) + 1;
    if (words > ones.length) {
      ones = Arrays.copyOf(ones, 2 * words);
      gaps = Arrays.copyOf(gaps, 2 * words);
    }
  }
}
