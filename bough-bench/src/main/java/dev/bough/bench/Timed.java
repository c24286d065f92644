package dev.bough.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A whole process, from its start to its exit.
 *
 * @param peakBytes its greatest resident memory, or 0 where the system does not tell
 * @param output the start of what it printed
 * @param lines how many lines it printed
 */
record Timed(double seconds, long peakBytes, String output, long lines) {
  private static final int OUTPUT_KEPT = 4000;
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");
  private static final Pattern LENGTH = Pattern.compile("\"length\":([\\d.]+)");

  /**
   * Runs {@code ./bough} with a limit on its heap, such as "16g", or with the launcher's own for
   * "".
   */
  static Timed bough(String heap, List<String> arguments, Object... more)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("./bough"));
    command.addAll(arguments);
    Arrays.stream(more).map(String::valueOf).forEach(command::add);
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("BOUGH_JAVA_OPTS", heap.isEmpty() ? "" : "-Xmx" + heap);
    return run(builder);
  }

  static Timed longest(String heap, Workload workload, Path file)
      throws IOException, InterruptedException {
    return bough(heap, workload.flags(), "longest", "--format=json", file);
  }

  static Timed command(Object... words) throws IOException, InterruptedException {
    return run(new ProcessBuilder(Arrays.stream(words).map(String::valueOf).toList()));
  }

  /** Runs a command with a file on its standard input, through a pipe. */
  static Timed piped(Path file, String... words) throws IOException, InterruptedException {
    return run(new ProcessBuilder("cat", file.toString()), new ProcessBuilder(words));
  }

  /** Returns the run of median time. */
  static Timed median(int runs, Callable<Timed> run) throws Exception {
    List<Timed> all = new ArrayList<>();
    while (all.size() < runs) {
      all.add(run.call());
    }
    return median(all);
  }

  static Timed median(List<Timed> runs) {
    return runs.stream()
        .sorted(Comparator.comparingDouble(Timed::seconds))
        .toList()
        .get(runs.size() / 2);
  }

  /** Runs a pipeline, and measures its last process. */
  private static Timed run(ProcessBuilder... stages) throws IOException, InterruptedException {
    ProcessBuilder builder = stages[stages.length - 1];
    Path output = Files.createTempFile("bough-bench", ".out");
    Path errors = Files.createTempFile("bough-bench", ".err");
    try {
      long start = System.nanoTime();
      builder.redirectOutput(output.toFile()).redirectError(errors.toFile());
      Process process = ProcessBuilder.startPipeline(List.of(stages)).get(stages.length - 1);
      long peak = 0;
      while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, peakBytes(process));
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      if (process.exitValue() != 0) {
        throw new IOException(builder.command() + " failed: " + Files.readString(errors));
      }
      try (InputStream head = Files.newInputStream(output);
          Stream<String> lines = Files.lines(output)) {
        return new Timed(
            seconds, peak, new String(head.readNBytes(OUTPUT_KEPT), UTF_8), lines.count());
      }
    } finally {
      Files.delete(output);
      Files.delete(errors);
    }
  }

  private static long peakBytes(Process process) {
    try {
      Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
      return peak.find() ? 1024 * Long.parseLong(peak.group(1)) : 0;
    } catch (IOException goneOrNotLinux) {
      return 0;
    }
  }

  /** Returns the length in Bough's JSON, or "none" as the baseline says it. */
  String length() {
    Matcher length = LENGTH.matcher(output);
    return length.find() ? length.group(1) : "none";
  }
}
