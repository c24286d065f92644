package dev.bough.cli.view;

import dev.bough.Distribution;
import dev.bough.cli.output.JsonPrinter;
import dev.bough.cli.output.Printer;
import dev.bough.cli.output.Utf8Writer;
import dev.bough.cli.plot.Svg;
import dev.bough.cli.result.Fields;
import dev.bough.cli.result.PathRow;
import dev.bough.cli.result.ResultRow;
import dev.bough.cli.result.Wording;
import dev.bough.cli.service.Message;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the page shows of some rows: the first of them as JSON Lines, and where they all lie in the
 * picture.
 */
final class PageAnswer {
  private static final int MOST_ROWS = 100;

  /** More paths or segments than this would take too long to find while a slider moves. */
  private static final int MOST_MARKED = 10_000;

  private static final int MOST_SWEEP_POINTS = 2000;

  private final @Nullable TreeOutline tree;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final Utf8Writer out = new Utf8Writer(printed);
  private final Printer printer = new JsonPrinter(out);

  /** For each path, its size and then its places; for each segment, its start and its end. */
  private final DoubleStream.Builder marks = DoubleStream.builder();

  /** For each step, its threshold, its clusters and the size of its largest. */
  private final List<double[]> sweep = new ArrayList<>();

  private double[] clusters = new double[0];
  private long count;
  private String totals = "";

  PageAnswer(@Nullable TreeOutline tree) {
    this.tree = tree;
  }

  /** Takes a row, and returns whether it wants more. */
  boolean add(ResultRow row) throws IOException {
    if (++count <= (row.get(Fields.LOW) == null ? MOST_ROWS : Distribution.MAX_BINS)) {
      printer.print(row);
    }
    Integer member = row.get(Fields.NODE_NUMBER);
    if (row instanceof PathRow found) {
      totals = count == 1 ? Wording.totals(found) : totals;
      mark(found);
      return count < MOST_MARKED;
    } else if (member != null && tree != null) {
      clusters = clusters.length == 0 ? new double[tree.size()] : clusters;
      clusters[tree.placeOf(member)] = row.require(Fields.CLUSTER);
    } else if (row.get(Fields.CLUSTERS) != null) {
      sweep.add(
          new double[] {
            Svg.value(row.require(Fields.MAX_SUM)),
            row.require(Fields.CLUSTERS),
            row.require(Fields.LARGEST)
          });
    }
    return true;
  }

  private void mark(PathRow found) {
    if (tree == null) {
      marks
          .add(found.require(Fields.START).doubleValue())
          .add(found.require(Fields.END).doubleValue());
    } else {
      marks.add(found.path().edgeCount() + 1);
      found.path().nodes().forEach(node -> marks.add(tree.placeOf(node)));
    }
  }

  void describe(Message reply, boolean whole) throws IOException {
    out.flush();
    int stride = sweep.size() / MOST_SWEEP_POINTS + 1;
    double[] steps =
        IntStream.range(0, sweep.size())
            .filter(step -> step % stride == 0 || step == sweep.size() - 1)
            .mapToObj(sweep::get)
            .flatMapToDouble(Arrays::stream)
            .toArray();
    reply
        .with("count", count)
        .with("whole", whole)
        .with("totals", totals)
        .with("rows", reply.attach(ByteBuffer.wrap(printed.toByteArray())))
        .with("marks", Buffers.attach(marks.build().toArray(), reply))
        .with("clusters", Buffers.attach(clusters, reply))
        .with("sweep", Buffers.attach(steps, reply));
  }
}
