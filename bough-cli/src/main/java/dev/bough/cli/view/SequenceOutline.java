package dev.bough.cli.view;

import dev.bough.cli.plot.BinnedValues;
import dev.bough.cli.result.Wording;
import dev.bough.cli.service.Message;
import dev.bough.io.SequenceEntry;
import java.util.ArrayList;
import java.util.List;

/**
 * A sequence as the page draws it: in bins of one width, which hold one step each if there are few
 * enough.
 */
final class SequenceOutline {
  private static final int MOST_BINS = 1 << 18;

  /** Fewer letters in a bin would show only noise. */
  private static final int LEAST_LETTERS = 20;

  private SequenceOutline() {}

  static void describe(SequenceEntry data, Message reply) {
    long first = data.position(0);
    long last = data.position(data.size());
    long span = last - first;
    long width =
        Math.max(
            (span - 1) / MOST_BINS + 1,
            data.kind() == SequenceEntry.Kind.LETTERS
                ? Math.max(1, Math.min(LEAST_LETTERS, span / 100))
                : 1);
    int bins = (int) ((span + width - 1) / width);
    BinnedValues binned = new BinnedValues(data);
    double[] values = new double[3 * bins];
    List<String> labels = new ArrayList<>();
    for (int bin = 0; bin < bins; bin++) {
      long from = first + bin * width;
      BinnedValues.BinValues own = binned.between(from, Math.min(last, from + width));
      values[3 * bin] = own.least();
      values[3 * bin + 1] = own.mean();
      values[3 * bin + 2] = own.greatest();
      if (data.hasLabels()) {
        int item = binned.itemAt(from);
        labels.add(data.position(item) == from || width > 1 ? data.label(item).orElseThrow() : "");
      }
    }
    reply
        .with("kind", "sequence")
        .with("letters", data.kind() == SequenceEntry.Kind.LETTERS)
        .with("measured", data.hasLengths())
        .with("first", first)
        .with("last", last)
        .with("width", width)
        .with("step", Wording.extent(data, width))
        .with("values", Buffers.attach(values, reply))
        .with("names", Buffers.attach(labels, reply));
  }
}
