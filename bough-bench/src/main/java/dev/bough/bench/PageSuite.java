package dev.bough.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The page in a browser. It needs Chromium, Node.js, and {@code npm install} in bough-cli. */
final class PageSuite {
  private PageSuite() {}

  static void run(Path folder) throws IOException, InterruptedException {
    Path tree = new Phylogeny(50_000).writeNewick(folder.resolve("tips.nwk"));
    Path larger = new Phylogeny(100_000).writeNewick(folder.resolve("more.nwk"));
    Timed run = Timed.command("node", "bough-cli/src/test/page/benchmark.js", tree, larger);
    Tables.start(
        "From a move to the new picture", List.of("move", "median, ms", "slowest tenth, ms"));
    Tables.say(run.output().strip());
  }
}
