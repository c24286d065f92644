package dev.bough.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bough.cli.run.Console;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.util.List;

/**
 * Runs the commonest commands on small inputs. The launcher has the JVM archive the classes that
 * this loads, so that real runs need not read them from the jar.
 */
public final class TrainingRun {
  private static final String TABLE = "source,target,weight\n1,2,0.5\n2,3,1\n2,4,9999\n";

  /** An input and then a command. */
  private static final String[][] RUNS = {
    {TABLE, "longest --max-sum 3 --format json"},
    {TABLE, "heaviest --top 2 --format tsv"},
    {TABLE, "longest --min-sum 0.1 --max-sum 0.2 --format json"},
    {TABLE, "info"},
    {TABLE, "lightest --each --among tips"},
    {TABLE, "summary --format tsv"},
    {TABLE, "histogram"},
    {largeTable(), "heaviest --each --format tsv --threads 2"},
    {TABLE, "clusters --max-sum 1"},
    {largeTable(), "longest --min-sum 1 --max-sum 1 --threads 2"},
    {"1 1 0 0 0 1 -1\n2 3 1.5 2 0 1 1\n", "heaviest"},
    {"<graphml><graph><edge source='a' target='b'/></graph></graphml>", "count"},
    {"a b 1\nb c 2\n", "count --max-length 2"},
    {
      "id,from,to,km,loss\nL1,substation,north side,2,4\nL2,north side,farm,1.5,3\n",
      "heaviest --weight loss"
    },
    {"day,rain\n1,0.5\n2,0\n", "densest --series rain"},
    {"((a:1,b:2):1,c:3);\n", "heaviest --among tips"},
    {"[{\"from\":\"a\",\"to\":\"b\",\"weight\":1}]", "lightest"},
    {">a\nGATC\n", "longest --min-mean 0.5"},
  };

  private TrainingRun() {}

  /** Enough rows for the reader and the search to call in their helpers. */
  private static String largeTable() {
    StringBuilder table = new StringBuilder("source,target,weight\n");
    for (int node = 1; node < 12_000; node++) {
      table.append(node / 2).append(',').append(node).append(',').append(node % 9 - 4).append('\n');
    }
    return table.toString();
  }

  public static void main(String[] arguments) {
    int status = 0;
    for (String[] run : RUNS) {
      OutputStream nowhere = OutputStream.nullOutputStream();
      Console console =
          new Console(new ByteArrayInputStream(run[0].getBytes(UTF_8)), nowhere, nowhere);
      status |= Main.run(List.of(run[1].split(" ", -1)), console);
    }
    System.exit(status | Main.run(List.of("--version"), Console.ofProcess()));
  }
}
