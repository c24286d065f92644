package dev.bough.bench;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Times the whole command on large tracks and series, beside the plainest work on the same data.
 */
final class TrackSuite {
  private static final int DEPTH_ROWS = 100_000_000;
  private static final int INTERVALS = 5_000_000;
  private static final String SUM = "{ sum += $3 } END { printf \"%.0f\\n\", sum }";

  private TrackSuite() {}

  static void run(Path folder) throws Exception {
    Tables.start("Tracks and series", List.of("input", "command", "s", "peak GB"));
    depth(folder.resolve("depth.txt"));
    perBase(folder);
    for (int count : List.of(100_000, 1_000_000)) {
      series(folder.resolve("series.csv"), count);
      periods(folder.resolve("periods.csv"), count);
    }
  }

  private static void depth(Path file) throws Exception {
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int position = 1, depth = 28; position <= DEPTH_ROWS; position++) {
        depth =
            Math.max(
                0,
                depth
                    + random.nextInt(-1, 2)
                    + (random.nextInt(50) == 0 ? Integer.signum(28 - depth) : 0));
        out.write("chr1\t" + position + "\t" + depth + "\n");
      }
    }
    Timed awk = Timed.median(3, () -> Timed.piped(file, "awk", SUM));
    String total =
        Timed.piped(file, "./bough", "heaviest", "--format=bed").output().split("\t", -1)[6];
    Tables.requireSame(awk.output().strip(), total, "the total depth");
    row("10^8 rows of depth, piped", "awk, summing a column", awk);
    row(
        "",
        "longest --min-mean 30",
        Timed.median(3, () -> Timed.piped(file, "./bough", "longest", "--min-mean", "30")));
    Files.delete(file);
  }

  private static void perBase(Path folder) throws Exception {
    Path track = folder.resolve("track.bedgraph");
    SplittableRandom random = new SplittableRandom(1);
    int meanWidth = SequenceSuite.BASES / INTERVALS;
    try (Writer out = Files.newBufferedWriter(track)) {
      for (int interval = 1, start = 0, end; interval <= INTERVALS; interval++, start = end) {
        end = interval * meanWidth - (interval == INTERVALS ? 0 : random.nextInt(meanWidth));
        out.write("chr1\t" + start + "\t" + end + "\t0." + random.nextInt(10, 74) + "\n");
      }
    }
    time(
        "250 megabases of FASTA",
        "longest --min-mean 0.6",
        SequenceSuite.write(folder.resolve("chromosome.fa")));
    time("the same length in 5 million intervals", "longest --min-mean 0.6 --per-base", track);
  }

  /** Three days for each station, and then one day absent. */
  private static void series(Path file, int stations) throws Exception {
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("station,day,rain\n");
      for (int row = 0; row < 3 * stations; row++) {
        out.write("s" + row / 3 + "," + (row + row / 3) + "," + random.nextInt(9) + "\n");
      }
    }
    time(stations + " groups", "longest --max-sum 9 --series rain --group station", file);
    time(stations + " gaps", "longest --max-sum 9 --series rain --time day", file);
  }

  private static void periods(Path file, int days) throws Exception {
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("time,rain\n");
      for (int row = 0; row < 3 * days; row++) {
        out.write(
            LocalDate.EPOCH.atStartOfDay().plusHours(8L * row) + "," + random.nextInt(9) + "\n");
      }
    }
    time(days + " periods", "longest --max-sum 9 --series rain --time time --period day", file);
  }

  private static void time(String input, String command, Path file) throws Exception {
    row(
        input,
        command,
        Timed.median(
            3, () -> Timed.bough("", List.of(command.split(" ", -1)), "--format=tsv", file)));
  }

  private static void row(String input, String command, Timed run) {
    Tables.row(List.of(input, command, run.seconds(), run.peakBytes() / 1e9));
  }
}
