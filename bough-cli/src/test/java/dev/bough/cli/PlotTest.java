package dev.bough.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

/** The pictures of --plot. */
class PlotTest {
  private static final String FIRST_CLUSTER = "#D55E00";
  private static final String CONTEXT = "#8C8C8C";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "histogram, Sums of 3 paths",
    "histogram --overall --bin-width 1, Sums of 4 paths",
    "histogram --min-sum 99, Nothing meets",
    "clusters --sweep, Clusters at 2 thresholds",
    "clusters --max-sum 3, 1 cluster and 1 lone node"
  })
  void picturesOfManyPathsHaveTheirHeadings(String words, String heading) throws Exception {
    assertThat(plotText("(A:1,B:2,C:4);(D:1,E:1);", words + " --among tips").strip())
        .startsWith(heading);
  }

  @Test
  void aTitleReplacesTheCommandLine() throws Exception {
    assertThat(plotText("(A:1,B:2);", "longest --max-sum 9 --title Oaks&<elms>"))
        .contains("Longest path", "Oaks&<elms>")
        .doesNotContain("--max-sum");
    Outcome.of("(A:1,B:2);", "longest --title Oaks").assertRefused("--plot");
  }

  @Test
  void axesBearTheNamesOfTheColumns() throws Exception {
    String pipes = "from,to,drop,km\na,b,1,2\nb,c,4,3\n";
    assertThat(plotText(pipes, "longest --weight drop --length km"))
        .contains("sum of drop", "km from the start");
    assertThat(plotText(pipes, "histogram --weight km")).contains("sum of km");
  }

  @Test
  void aStemAboveAClusterHasNoColour() throws Exception {
    plotText("((A:1,B:1):100,C:101);", "clusters --among tips --max-sum 2");
    List<Double> across = xOfStrokes(FIRST_CLUSTER);
    double whole = width(xOfStrokes(CONTEXT));
    assertThat(width(across)).isPositive().isLessThan(whole / 50);
  }

  @Test
  void aClusterDeepInALargeTreeHasItsColour() throws Exception {
    String tree = "(A:0.1,B:0.1,C:0.1)";
    for (int level = 0; level < 12; level++) {
      tree = "(" + tree + ":1," + balanced(level) + ":1)";
    }
    plotText(tree + ";", "clusters --among tips --max-sum 0.5");
    assertThat(xOfStrokes(FIRST_CLUSTER)).isNotEmpty();
  }

  @Test
  void aSweepStartsAtZeroAndLeavesOutAFarLastMerge() throws Exception {
    String star =
        IntStream.rangeClosed(1, 200)
            .mapToObj(tip -> "t" + tip + ":" + tip)
            .collect(Collectors.joining(",", "(", ",far:99999);"));
    assertThat(plotText(star, "clusters --among tips --sweep"))
        .contains("threshold, as patristic distance; the last merge is at 100")
        .doesNotContainPattern("(?m)^[-−]\\d");
  }

  @Test
  void aSeriesShowsItsBoundAndItsExtremes() throws Exception {
    String rain =
        IntStream.range(0, 24_000)
            .mapToObj(day -> day + "," + (day == 777 ? 900 : day % 2))
            .collect(Collectors.joining("\n", "day,rain\n", "\n"));
    // The mean of the bin with the downpour is under 10.
    assertThat(plotText(rain, "longest --series rain --below 50"))
        .contains("rain, as the mean of each 100 rows", "dashed: --below 50", "\n500\n");
    assertThat(Files.readString(folder.resolve("plot.svg"))).contains("stroke-dasharray");
  }

  @Test
  void aPlotStatesTheAnswerAndEscapesLabels() throws Exception {
    assertThat(plotText("('<b>&\u0001':1,B:2);(C:9,D:9);(E:4);", "lightest --leaves --max-sum 50"))
        .contains(
            "Lightest path: 2 edges, sum 3",
            "--max-sum 50",
            "From <b>&\\u0001 to B",
            "best of 3 results",
            "Along the path: patristic distance");
    assertThat(plotText(">x\nAAGGGAAGGA", "longest --min-mean 1 --all"))
        .contains("3 bases", "all 2 segments");
    assertThat(plotText("1 1 0 0 0 1 -1\n2 3 3 4 0 1 1\n", "longest")).contains("sum 5");
    assertThat(plotText("a,b,9e399\nb,c,-1e-400\n", "longest --min-mean 1e399"))
        .contains("2 edges");
    assertThat(plotText("(A:1);", "longest --min-sum 2")).contains("Nothing meets");
    assertThat(plotText(">x\n", "longest")).contains("Nothing meets");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 200_000})
  void aLargeTreeIsSummarised(int stride) throws Exception {
    String table =
        IntStream.range(1, 200_000)
            .mapToObj(node -> (node - 1) / stride * stride + "," + node + "," + (node % 7 - 3))
            .collect(Collectors.joining("\n"));
    assertThat(plotText(table, "longest")).contains("Longest path");
    assertThat(Files.size(folder.resolve("plot.svg"))).isLessThan(200_000);
  }

  private String plotText(String input, String words) throws Exception {
    Path file = folder.resolve("plot.svg");
    Outcome.of(input, words, "--plot", file).answer();
    assertThat(Files.readString(file)).doesNotContain("NaN", "Infinity");
    Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    return svg.getDocumentElement().getTextContent();
  }

  private static String balanced(int depth) {
    return depth == 0 ? "x" : "(" + balanced(depth - 1) + ":1," + balanced(depth - 1) + ":1)";
  }

  /** Returns the x of each corner of the last picture's lines of one colour. */
  private List<Double> xOfStrokes(String colour) throws IOException {
    return Pattern.compile("<path d=\"([^\"]*)\" fill=\"none\" stroke=\"" + colour)
        .matcher(Files.readString(folder.resolve("plot.svg")))
        .results()
        .flatMap(path -> Pattern.compile("[MLH]([\\d.]+)").matcher(path.group(1)).results())
        .map(corner -> Double.valueOf(corner.group(1)))
        .toList();
  }

  private static double width(List<Double> xs) {
    return Collections.max(xs) - Collections.min(xs);
  }
}
