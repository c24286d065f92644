package dev.bough.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times one case in a JVM of its own. */
final class Jmh {
  private static final int WARM_UPS = 2;
  private static final int MEASUREMENTS = 3;
  private static final TimeValue ITERATION = TimeValue.milliseconds(500);

  private final List<String> arguments;

  /** The heap is touched in advance, so that no time includes the system's clearing of pages. */
  Jmh(Flags flags, int heapGigabytes) throws IOException, InterruptedException {
    arguments = new ArrayList<>(flags.words());
    arguments.addAll(
        List.of("-Xms" + heapGigabytes + "g", "-Xmx" + heapGigabytes + "g", "-XX:+AlwaysPreTouch"));
    if (Runtime.version().feature() >= 23) {
      // JMH uses Unsafe, and each fork's warning would land in the middle of a table.
      arguments.add("--sun-misc-unsafe-memory-access=allow");
    }
  }

  /**
   * Returns the median milliseconds of a benchmark class's method, given its parameters as names
   * and values in turn.
   */
  double millis(Class<?> benchmark, Object... parameters) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(benchmark.getName())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MILLISECONDS)
            .forks(1)
            .jvmArgs(arguments.toArray(String[]::new))
            .warmupIterations(WARM_UPS)
            .warmupTime(ITERATION)
            .measurementIterations(MEASUREMENTS)
            .measurementTime(ITERATION)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    for (int at = 0; at < parameters.length; at += 2) {
      options.param(parameters[at].toString(), parameters[at + 1].toString());
    }
    try {
      return new Runner(options.build())
          .runSingle()
          .getPrimaryResult()
          .getStatistics()
          .getPercentile(50);
    } catch (RunnerException failure) {
      throw new IllegalStateException(failure);
    }
  }
}
