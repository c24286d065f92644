package dev.bough.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Calls from Python, in which the wheel must be installed. The variable PYTHON names the
 * interpreter.
 */
final class PackageSuite {
  private PackageSuite() {}

  static void run(Path folder) throws IOException, InterruptedException {
    Path tree = new Phylogeny(1_000_000).writeNewick(folder.resolve("million.nwk"));
    Timed run =
        Timed.command(
            System.getenv().getOrDefault("PYTHON", "python3"),
            "bough-bench/src/main/python/calls.py",
            tree);
    Tables.start("Calls from Python", List.of("call", "ms", "beside it", "ms", "ratio"));
    Tables.say(run.output().strip());
  }
}
