package dev.bough.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands on many paths, and the sets of nodes that they take. */
class ManyPathsTest {
  /** A to B is 3, A to C is 9, and B to C is 10. */
  private static final String TREE = "((A:1,B:2):3,C:5);";

  private static final String FOREST = TREE + "(D:1,E:30);";

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "names", ".txt"), text);
  }

  private static List<String> json(String words) {
    return Outcome.of(TREE, words + " --among tips --format json")
        .answer()
        .replace("\"file\":\"-\",\"tree\":\"1\",", "")
        .replace("\"", "")
        .lines()
        .toList();
  }

  @Test
  void jsonHasTheDocumentedFields() {
    assertThat(json("lightest --each --max-sum 3"))
        .containsExactly(
            "{node:A,found:true,to:B,length:2,sum:3,mean:1.5,edges:2}",
            "{node:B,found:true,to:A,length:2,sum:3,mean:1.5,edges:2}",
            "{node:C,found:false}");
    assertThat(json("count --each --max-sum 9"))
        .containsExactly("{node:A,count:2}", "{node:B,count:1}", "{node:C,count:1}");
    assertThat(json("list --min-weight 2"))
        .containsExactly("{from:B,to:C,length:3,sum:10,mean:3.3333333333333333,edges:3}");
    assertThat(json("summary --quantiles 1,0.50,0.5"))
        .containsExactly("{count:3,mean:7.3333333333333333,min:3,max:10,quantiles:{0.5:9,1:10}}");
    assertThat(json("summary --min-sum 11")).containsExactly("{count:0}");
    assertThat(json("histogram --bin-width 4"))
        .containsExactly(
            "{low:0,high:4,count:1}", "{low:4,high:8,count:0}", "{low:8,high:12,count:2}");
    assertThat(json("clusters --max-sum 3"))
        .containsExactly(
            "{node:A,cluster:1,size:2}", "{node:B,cluster:1,size:2}", "{node:C,cluster:2,size:1}");
    assertThat(json("clusters --sweep"))
        .containsExactly("{max_sum:3,clusters:2,largest:2}", "{max_sum:9,clusters:1,largest:3}");
  }

  @Test
  void anEmptyAnswerStillSaysSo() {
    assertThat(Outcome.of(TREE, "list --min-sum 99 --format tsv").answer())
        .isEqualTo("file\ttree\tfrom\tto\tlength\tsum\tmean\tedges\n");
    assertThat(Outcome.of(TREE, "summary --min-sum 99").answer()).contains("No path");
    assertThat(Outcome.of(TREE, "heaviest --starts root --among tips").answer())
        .contains("No node");
  }

  @Test
  void histogramsAddUpOverTrees() {
    Outcome total =
        Outcome.of(FOREST, "histogram --among tips --bin-width 10 --overall --format tsv");
    assertThat(total.column("low")).containsExactly("0", "10", "20", "30");
    assertThat(total.column("count")).containsExactly("2", "1", "0", "1");
    Outcome.of("(A:1,B:1);(C:1e6,D:1);", "histogram --leaves --bin-width 1 --overall")
        .assertRefused("10000 bins");
  }

  @Test
  void startsComeInTheOrderOfTheFile() {
    assertThat(Outcome.of("from,to\n3,1\n1,4\n4,2\n", "count --each --format tsv").column("node"))
        .containsExactly("3", "1", "4", "2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"comid,tocomid\n5,6\n6,7\n", "id,parent\n5,6\n6,7\n", "from,to\n7,6\n6,5\n"})
  void anUnbranchedTreeHasTheRootThatItsTableMeans(String table) {
    assertThat(Outcome.of(table, "count --each --starts root --format tsv").column("node"))
        .containsExactly("7");
  }

  @Test
  void aSetIsReadAsItWasSaved() throws IOException {
    Path names =
        Files.writeString(
            folder.resolve("saved.txt"), "# mine\r\n\"C\"\r\n\r\n A \r\n#1\r\nA\r\n", UTF_16);
    assertThat(Outcome.of(FOREST, "count --each --format tsv --starts", names).column("node"))
        .containsExactly("#1", "A", "C");
  }

  @Test
  void aNameOnSeveralNodesPicksThemAll() throws IOException {
    assertThat(
            Outcome.of("((A,A)X,(B,C)X);", "count --format tsv --among", file("A\nX\n"))
                .column("count"))
        .containsExactly("6");
    assertThat(
            Outcome.of("((90,A)90,(B,C)90);", "count --each --format tsv --starts", file("90\n"))
                .column("node"))
        .containsExactly("90");
  }

  @Test
  void aWrongNameIsToldBeforeAnyAnswer() throws IOException {
    String large = "(" + "x:1,".repeat(20_000) + "A:1);";
    for (String tree : List.of(FOREST, large)) {
      Outcome outcome =
          Outcome.of("", "count --each --format json --starts", file("A\nZ\n"), file(tree));
      outcome.assertRefused("line 2", "'Z'");
      assertThat(outcome.out()).isEmpty();
    }
    Outcome.of(TREE, "list --end Z").assertRefused("--end 'Z'");
    Outcome.of(TREE, "list --among", file("\n")).assertRefused("no name");
  }

  @Test
  void pairsComeInTheirOwnOrder() throws IOException {
    Outcome outcome =
        Outcome.of(FOREST, "list --format tsv --pairs", file("sample;other\nC;B\nA;D\nA;B\n"));
    assertThat(outcome.column("from")).containsExactly("C", "A");
    assertThat(outcome.column("sum")).containsExactly("10", "3");
    assertThat(outcome.err()).contains("header", "different trees");
    assertThat(Outcome.of(TREE, "list --format tsv --pairs", file("C\tA\n")).column("sum"))
        .containsExactly("9");
    Outcome titled =
        Outcome.of(TREE, "list --format tsv --pairs", file("Pairs\nfrom,,to\nA,,B\nB,,C\n"));
    assertThat(titled.column("sum")).containsExactly("3", "10");
    assertThat(titled.err()).contains("line 1", "title");
    Outcome.of(TREE, "list --pairs", file("A,Z\nA,B\n")).assertRefused("line 1", "'Z'");
    Outcome.of(TREE, "list --pairs", file("A,B\nA,B,C\n")).assertRefused("line 2", "two names");
  }

  @Test
  void noOutputReplacesAFileOfNames() throws IOException {
    Path names = file("A\nB\n");
    Outcome.of(TREE, "list --among", names, "-o", names).assertRefused("--output");
    assertThat(names).hasContent("A\nB\n");
  }

  @ParameterizedTest
  @CsvSource({
    "densest --each, --each",
    "lightest --each --min-mean 1, --min-mean",
    "lightest --each --all --top 2, --all",
    "list --each, --each",
    "list --directed --reverse, --reverse",
    "list --min-weight 2 --max-weight 1, swap",
    "clusters, --max-sum",
    "clusters --sweep --starts tips, --starts",
    "histogram --overall, --bin-width",
    "histogram --bin-width 0, above 0",
    "histogram --bin-width 0.0001, 10000 bins",
    "summary --quantiles 50, from 0 to 1",
    "longest --engine kim --among tips, --among",
    "list --starts nowhere.txt, one name a line"
  })
  void misuseIsRefusedByName(String words, String named) {
    Outcome.of(TREE, words).assertRefused(named);
  }

  @ParameterizedTest
  @CsvSource({
    "summary, summary",
    "count --each, --each",
    "longest --among tips, --among",
    "count --reverse, --reverse"
  })
  void sequencesRefuseByName(String words, String named) {
    Outcome.of(">a\nGATTACA\n", words).assertRefused(named, "sequence");
  }

  @Test
  void helpFitsAScreenAndShowsOnlyACommandsOwnOptions() {
    assertThat(Outcome.of("", "--help").answer().lines())
        .hasSizeLessThan(24)
        .allMatch(line -> line.length() <= 80);
    assertThat(Outcome.of("", "clusters --help").answer())
        .contains("--sweep")
        .doesNotContain("--top", "--series");
  }
}
