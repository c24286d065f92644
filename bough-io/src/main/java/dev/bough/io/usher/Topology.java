package dev.bough.io.usher;

import dev.bough.io.InputException;
import dev.bough.io.bytes.Text;
import dev.bough.io.lists.IntList;
import dev.bough.io.lists.NameTable;
import dev.bough.io.report.Report;
import java.io.IOException;

/**
 * The nodes of UShER's Newick, in preorder. UShER neither quotes nor comments, so an apostrophe or
 * a square bracket is part of a name here. Its branch lengths are often stale, and are skipped.
 */
final class Topology {
  final IntList parents = new IntList(64);
  final IntList labelOf = new IntList(64);
  final NameTable labels = new NameTable();

  private final ProtobufInput input;
  private final Report report;
  private final long end;
  private final byte[] label = new byte[Text.MAX_LABEL];

  /** The byte in hand. */
  private int next;

  /** Reads the field in hand. */
  Topology(ProtobufInput input, Report report) throws IOException {
    this.input = input;
    this.report = report;
    end = input.fieldEnd();
    labels.append("");
    advance();
    readNodes();
    if (next != ';' || input.offset() != end) {
      throw malformed();
    }
  }

  private void readNodes() throws IOException {
    for (int open = -1; ; advance()) {
      for (; next == '('; advance()) {
        open = add(open);
      }
      readLabel(add(open));
      for (; open >= 0 && next == ')'; open = parents.get(open)) {
        advance();
        readLabel(open);
      }
      if (open < 0) {
        return;
      }
      if (next != ',') {
        throw malformed();
      }
    }
  }

  private int add(int parent) {
    parents.add(parent);
    labelOf.add(0);
    return parents.size() - 1;
  }

  private void readLabel(int node) throws IOException {
    int length = 0;
    for (; next != ':' && !endsNode(); advance()) {
      if (length == label.length) {
        throw malformed();
      }
      label[length++] = (byte) next;
    }
    if (length > 0) {
      labelOf.set(
          node,
          Text.isAscii(label, 0, length)
              ? labels.append(label, 0, length)
              : labels.append(Text.decode(label, 0, length, 0, report)));
    } else if (node == parents.size() - 1) {
      throw input.damage("a tip has no name");
    }
    while (!endsNode()) {
      advance();
    }
  }

  private boolean endsNode() {
    return next == ',' || next == ')' || next == '(' || (next == ';' && input.offset() == end);
  }

  private void advance() throws IOException {
    next = input.offset() < end ? input.nextByte() : 0;
    if (next < ' ') {
      throw malformed();
    }
  }

  private InputException malformed() {
    return input.damage("its Newick tree is not well formed");
  }

  boolean isTip(int node) {
    return node + 1 == parents.size() || parents.get(node + 1) != node;
  }
}
