package dev.bough.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Groups, clusters by width, ties and the matrix, as the command gives them. */
class PhylogenyCommandsTest {
  private static final String TREE = "((a:1,b:2)0.9:4,(c:8,d:8,e:0)0.5:16)1;";

  @TempDir private Path folder;
  private Path sites;

  @BeforeEach
  void writeSites() throws IOException {
    sites =
        Files.writeString(
            folder.resolve("sites.csv"),
            "id,site\na,\uff21\nb,\ud83d\ude00\nc,\uff21\nd,B\ne,NA\n");
  }

  private Outcome grouped(String trees, String words) {
    return Outcome.of(trees, words + " --format tsv --metadata", sites);
  }

  @Test
  void groupsComeInTheOrderOfCodePoints() {
    Outcome within = grouped(TREE, "summary --within site");
    assertThat(within.column("group")).containsExactly("B", "\uff21", "\ud83d\ude00");
    assertThat(within.column("count")).containsExactly("0", "1", "0");
    assertThat(within.err()).contains("NA or the like for 1 tip").doesNotContain("inner nodes");
    Outcome between = grouped(TREE, "lightest --between site");
    assertThat(between.column("other_group"))
        .containsExactly("\uff21", "\ud83d\ude00", "\ud83d\ude00");
    assertThat(between.column("path"))
        .containsExactly("c > #4 > d", "b > #1 > #0 > #4 > d", "a > #1 > b");
  }

  @Test
  void eachLooksInAllOtherGroupsAndAHistogramPoolsThem() {
    Outcome nearest = grouped(TREE, "lightest --each --between site");
    assertThat(nearest.column("to")).containsExactly("b", "a", "d", "c");
    assertThat(nearest.column("to_group")).containsExactly("\ud83d\ude00", "\uff21", "B", "\uff21");
    assertThat(grouped(TREE, "histogram --between site --bin-width 20").column("count"))
        .containsExactly("2", "3");
    assertThat(grouped(TREE, "list --within site").column("sum")).containsExactly("29");
  }

  @Test
  void overallAddsUpEachGroupOverAllTrees() {
    String trees = TREE + "(a:1,c:1,d:1);";
    assertThat(grouped(trees, "count --within site --overall").column("count"))
        .containsExactly("0", "2", "0");
    Outcome best = grouped(trees, "lightest --within site --overall");
    assertThat(best.column("sum")).containsExactly("", "2", "");
    assertThat(Outcome.of(trees, "lightest --within site --overall --metadata", sites).answer())
        .contains("none");
  }

  @Test
  void setsIntersectAndAFileWinsOverATest() throws IOException {
    assertThat(Outcome.of(TREE, "count --among name~[a-d] --among name!=a --among tips").answer())
        .isEqualTo("3 paths\n");
    Path file = Files.writeString(folder.resolve("name=a"), "d\ne\n");
    assertThat(Outcome.of(TREE, "heaviest --format tsv --among", file).column("sum"))
        .containsExactly("8");
  }

  @Test
  void supportDecidesWhichCladesAreClusters() {
    String clades = "clusters --among tips --method clade --max-sum 16 --format tsv";
    assertThat(Outcome.of(TREE, clades).column("cluster")).containsExactly("1", "1", "2", "2", "2");
    Outcome supported = Outcome.of(TREE, clades + " --min-support 0.9");
    assertThat(supported.column("cluster")).containsExactly("1", "1", "2", "3", "4");
    assertThat(supported.err()).isEmpty();
    Outcome several =
        Outcome.of("((a:1,b:1)99/70:9,(c:1,d:1):9)5/5;", clades + " --min-support 80");
    assertThat(several.column("cluster")).containsExactly("1", "2", "3", "3");
    assertThat(several.err()).contains("takes the last", "1 inner node with no support");
    assertThat(Outcome.of(TREE, clades + " --min-support 90").err()).contains("their scale");
  }

  @Test
  void tiesAreListedOrTold() {
    String nearest = "lightest --each --among tips --starts name=e";
    assertThat(Outcome.of(TREE, nearest).answer()).contains("left out for 1 node; --ties");
    assertThat(Outcome.of(TREE, nearest + " --top 2").answer()).doesNotContain("--ties");
    assertThat(Outcome.of(TREE, nearest + " --ties --format tsv").column("to"))
        .containsExactly("c", "d");
    assertThat(Outcome.of(TREE, nearest + " --all --format tsv").column("to"))
        .containsExactly("c", "d", "a", "b");
  }

  @Test
  void aSummaryOfEachLeavesOutWhatAStartLacks() {
    assertThat(
            Outcome.of("(a:1,b:2,c:9);", "summary --each --among tips --max-sum 3 --format json")
                .answer())
        .endsWith(
            "\"node\":\"b\",\"count\":1,\"mean\":3,\"min\":3,\"max\":3}\n"
                + "{\"file\":\"-\",\"tree\":\"1\",\"node\":\"c\",\"count\":0}\n");
  }

  @Test
  void theMatrixIsLabelledAndExact() {
    String tree = "('a b':0.50,c:-1.5,d:1e-30);";
    String tiny = "0.500000000000000000000000000001";
    assertThat(Outcome.of(tree, "matrix --starts name~^a --ends tips").answer())
        .isEqualTo("\ta b\tc\td\na b\t0\t-1\t" + tiny + "\n");
    assertThat(Outcome.of(tree, "matrix --among tips --format json").answer())
        .contains("\"node\":\"a b\",\"sums\":[0,-1," + tiny + "]}\n");
    Outcome phylip = Outcome.of("('a b':0.005,c:99.995);", "matrix --among tips --format phylip");
    assertThat(phylip.answer()).isEqualTo("2\na_b        0 100\nc          100 0\n");
    assertThat(phylip.err()).contains("underscores");
    assertThat(Outcome.of(TREE + TREE, "matrix --among tips").err())
        .contains("a matrix of its own");
  }

  @Test
  void aPhylogenyWithNoSetGetsANoteOnItsInnerNodes() {
    for (String words :
        List.of(
            "summary",
            "list",
            "histogram",
            "matrix",
            "clusters --sweep",
            "count --each",
            "lightest --each")) {
      assertThat(Outcome.of(TREE, words).err()).contains("--among tips");
      assertThat(Outcome.of(TREE, words + " --leaves").err()).isEmpty();
      assertThat(Outcome.of("from,to,weight\na,b,1\n", words).err()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "count --within name --between name|cannot be used together",
        "count --within site|no column 'site'",
        "count --among name=z|no node passes",
        "count --among name~(|regular expression",
        "count --metadata absent.csv|no such file",
        "clusters --max-sum 1 --within name|--within means nothing for clusters",
        "clusters --max-sum 1 --min-support 1|--method clade",
        "clusters --sweep --method diameter|--sweep",
        "clusters --max-sum 1 --method clade --min-support 1|no support values",
        "clusters --max-sum 1 --method diameter|negative weight",
        "clusters --max-sum 1 --method clade --max-weight 1|--method single",
        "lightest --ties|--each",
        "summary --each --min-mean 1|--min-mean",
        "matrix --max-sum 1|--max-sum means nothing for matrix",
        "matrix --starts tips --format phylip|square",
        "list --format phylip|matrix"
      })
  void whatHasNoMeaningIsRefusedByName(String words, String message) {
    Outcome.of("(a:-1,b:2);", words).assertRefused(message);
  }
}
