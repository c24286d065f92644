package dev.bough.kim;

/**
 * Gabow and Tarjan's static-tree set union for a tree that is a line: the integers from 0, of which
 * the <em>marked</em> ones name the run that follows them. Zero is always marked.
 *
 * <p>A microset is a word of 64 marks, searched in constant time. Only whole words enter the
 * ordinary union-find, and with 64 times fewer elements than operations its cost is constant too.
 */
final class LineUnion {
  private long[] words = new long[1];

  // The union-find of words. Each set is one word with marks and the empty words after it.
  private int[] parents = new int[1];
  private int[] sizes = new int[1];
  private int[] markedWords = new int[1];

  /** Starts again with the integers from 0 to {@code last}, all marked. */
  void reset(int last) {
    int count = (last >>> 6) + 1;
    if (words.length < count) {
      words = new long[count];
      parents = new int[count];
      sizes = new int[count];
      markedWords = new int[count];
    }
    for (int word = 0; word < count; word++) {
      words[word] = word < count - 1 ? -1L : -1L >>> ~last;
      parents[word] = word;
      sizes[word] = 1;
      markedWords[word] = word;
    }
  }

  /** The paper's UNION: joins the run of a marked, positive integer to the run before it. */
  void unmark(int value) {
    int word = value >>> 6;
    words[word] &= ~(1L << value);
    if (words[word] == 0) {
      int earlier = root(word - 1);
      int later = root(word);
      int larger = sizes[earlier] >= sizes[later] ? earlier : later;
      sizes[larger] = sizes[earlier] + sizes[later];
      markedWords[larger] = markedWords[earlier];
      parents[earlier] = larger;
      parents[later] = larger;
    }
  }

  /** The paper's FIND: returns the greatest marked integer that is at most the given one. */
  int find(int value) {
    int word = value >>> 6;
    long marks = words[word] & (-1L >>> ~value);
    if (marks == 0) {
      word = markedWords[root(word - 1)];
      marks = words[word];
    }
    return (word << 6) + 63 - Long.numberOfLeadingZeros(marks);
  }

  private int root(int start) {
    int word = start;
    while (parents[word] != word) {
      parents[word] = parents[parents[word]];
      word = parents[word];
    }
    return word;
  }
}
