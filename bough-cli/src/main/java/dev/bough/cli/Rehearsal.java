package dev.bough.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bough.cli.run.Console;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.util.List;

/**
 * Runs the commonest commands on tiny inputs. The launcher has the JVM archive the classes that
 * this loads, so that real runs need not read them from the jar.
 */
public final class Rehearsal {
  private static final String TABLE = "source,target,weight\n1,2,0.5\n2,3,1\n2,4,9999\n";

  /** An input and then a command. */
  private static final String[][] SCENES = {
    {TABLE, "longest --max-sum 3 --format json"},
    {TABLE, "heaviest --top 2 --format tsv"},
    {"a b 1\nb c 2\n", "count --max-length 2"},
    {"day,rain\n1,0.5\n2,0\n", "densest --series rain"},
    {"((a:1,b:2):1,c:3);\n", "heaviest --leaves"},
    {"[{\"from\":\"a\",\"to\":\"b\",\"weight\":1}]", "lightest"},
    {">a\nGATC\n", "longest --min-mean 0.5"},
  };

  private Rehearsal() {}

  public static void main(String[] arguments) {
    int status = 0;
    for (String[] scene : SCENES) {
      OutputStream nowhere = OutputStream.nullOutputStream();
      Console console =
          new Console(
              new ByteArrayInputStream(scene[0].getBytes(UTF_8)),
              nowhere,
              nowhere,
              stream -> false,
              stream -> false);
      status |= Main.run(List.of(scene[1].split(" ", -1)), console);
    }
    System.exit(status | Main.run(List.of("--version"), Console.ofProcess()));
  }
}
