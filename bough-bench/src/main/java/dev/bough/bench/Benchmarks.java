package dev.bough.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs the named suites, or all of them, from the root of the checkout. */
public final class Benchmarks {
  private static final List<String> SUITES =
      List.of(
          "search",
          "rivals",
          "scaling",
          "questions",
          "race",
          "race5",
          "sizes",
          "huge",
          "startup",
          "reading",
          "sequences",
          "tracks",
          "distances",
          "ape",
          "castor",
          "phylogeny",
          "usher",
          "python",
          "page");

  private Benchmarks() {}

  public static void main(String[] arguments) throws Exception {
    List<String> suites = arguments.length == 0 ? SUITES : List.of(arguments);
    if (!SUITES.containsAll(suites)) {
      System.err.println("the suites are " + String.join(", ", SUITES));
      System.exit(2);
    }
    Tables.say(
        "JDK "
            + Runtime.version()
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " processors");
    Path folder = Files.createTempDirectory("bough-bench");
    try {
      for (String suite : suites) {
        run(suite, folder);
      }
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }

  private static void run(String suite, Path folder) throws Exception {
    ProcessSuites process = new ProcessSuites(folder);
    switch (suite) {
      case "search" -> {
        SearchSuites.compareEngines();
        new SearchSuites(Flags.LAUNCHER, 2).search("the launcher's flags");
        new SearchSuites(Flags.DEFAULT, 2).search("default flags");
      }
      case "rivals" -> new SearchSuites(Flags.LAUNCHER, 2).rivals();
      case "scaling" -> new SearchSuites(Flags.LAUNCHER, 5).scaling();
      case "questions" -> new SearchSuites(Flags.LAUNCHER, 2).questions();
      case "race" -> process.race(1_000_000);
      case "race5" -> process.race(5_000_000);
      case "sizes" -> process.sizes();
      case "huge" -> process.huge();
      case "startup" -> process.startUp();
      case "reading" -> ReadingSuite.run(folder);
      case "sequences" -> SequenceSuite.run(folder);
      case "tracks" -> TrackSuite.run(folder);
      case "distances" -> DistanceSuite.bySize(folder);
      case "ape" -> DistanceSuite.besideApe(folder);
      case "castor" -> PhylogenySuite.besideCastor(folder);
      case "phylogeny" -> PhylogenySuite.commands(folder);
      case "usher" -> PhylogenySuite.usher(folder);
      case "python" -> PackageSuite.run(folder);
      case "page" -> PageSuite.run(folder);
      default -> throw new IllegalArgumentException(suite);
    }
  }
}
