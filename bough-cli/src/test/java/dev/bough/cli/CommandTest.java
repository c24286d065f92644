package dev.bough.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandTest {
  private static final String TWO_TREES = "((A:0.25,B:0.1):0.25,C:0.25);(D:-3e2,E:1);";

  @Test
  void jsonHasTheDocumentedFields() {
    assertThat(Outcome.of(TWO_TREES, "longest --format json --min-sum=0.75").answer())
        .isEqualTo(
            """
            {"file":"-","tree":"1","found":true,"length":3,"sum":0.75,"mean":0.25,"edges":3,"path":["A","#1","#0","C"]}
            {"file":"-","tree":"2","found":true,"length":1,"sum":1,"mean":1,"edges":1,"path":["#0","E"]}
            """);
    assertThat(Outcome.of(TWO_TREES, "count --max-sum -3 --format json -").answer())
        .isEqualTo(
            """
            {"file":"-","tree":"1","count":0}
            {"file":"-","tree":"2","count":2}
            """);
    assertThat(Outcome.of("a,b,5,0", "heaviest --weight 3 --length 4 --format json").answer())
        .contains("\"length\":0,\"sum\":5,\"edges\":1");
    assertThat(
            Outcome.of("d,x\nMon,1\nTue,1\nWed,0\n", "longest --series x --format json").answer())
        .endsWith(
            "\"mean\":0.66666666666666667,\"start\":0,\"end\":3,\"from\":\"Mon\",\"to\":\"Wed\"}\n");
  }

  @Test
  void overallGivesOneAnswerForAllTrees() {
    assertThat(Outcome.of(TWO_TREES, "count --overall --format json").answer())
        .isEqualTo("{\"count\":13}\n");
    assertThat(Outcome.of(TWO_TREES, "longest --overall --min-length 9 --format json").answer())
        .isEqualTo("{\"found\":false}\n");
    assertThat(Outcome.of(TWO_TREES, "heaviest --overall --top 3 --format tsv").column("sum"))
        .containsExactly("1", "0.75", "0.1");
    assertThat(Outcome.of(TWO_TREES, "heaviest --all --format tsv").column("sum"))
        .containsExactly("0.75", "0.1", "1", "-300");
  }

  @Test
  void onlyTreesWithTheStartAnswer() {
    assertThat(Outcome.of(TWO_TREES, "longest --start E --format tsv").column("path"))
        .containsExactly("E > #0 > D");
    assertThat(Outcome.of("1,2\n3,4\n4,5\n", "longest --start 5 --format tsv").column("path"))
        .containsExactly("5 > 4 > 3");
    assertThat(Outcome.of("7,8\n8,9\n", "longest --directed --start 8 --format tsv").column("path"))
        .containsExactly("8 > 9");
    Outcome.of(TWO_TREES, "longest --start Z").assertRefused("'Z'");
    Outcome.of("(A,A);", "longest --start A").assertRefused("2 nodes");
  }

  @Test
  void bedIsSortedWithinEachRecord() {
    String genome = ">b\nGAAAGGGAAAGG\n>none\nAAA\n>a\nGGGG\n";
    assertThat(Outcome.of(genome, "longest --min-mean 1 --all --format bed").answer())
        .isEqualTo(
            "b\t0\t1\tlongest_3\t0\t.\t1\t1\n"
                + "b\t4\t7\tlongest_1\t0\t.\t3\t1\n"
                + "b\t10\t12\tlongest_2\t0\t.\t2\t1\n"
                + "a\t0\t4\tlongest_1\t0\t.\t4\t1\n");
    assertThat(Outcome.of(genome, "longest --min-mean 1 --top 2 --overall --format bed").answer())
        .isEqualTo("b\t4\t7\tlongest_2\t0\t.\t3\t1\na\t0\t4\tlongest_1\t0\t.\t4\t1\n");
  }

  @Test
  void textStaysText() {
    String tree = "('=1+1':1,'a\tb\u001b\"':1);";
    assertThat(Outcome.of(tree, "longest").answer())
        .contains("a\\tb\\u001b\"")
        .doesNotContain("\u001b");
    assertThat(Outcome.of(tree, "longest --format json").answer())
        .contains("[\"=1+1\",\"#0\",\"a\\tb\\u001b\\\"\"]");
    assertThat(Outcome.of(tree, "longest --format tsv").answer())
        .contains("\t'=1+1\ta\\tb\\u001b\"\t'=1+1 > ");
  }

  @Test
  void textExplainsMadeUpNamesAndMissingAnswers() {
    assertThat(Outcome.of("((A:1,B:2):4,C:8);", "longest --min-sum 12 --max-sum 12").answer())
        .contains("#1 (the common ancestor of A and B)");
    assertThat(Outcome.of("(A:1,B:2);", "longest --min-sum 9").answer())
        .contains("lengths run from 1 to 2, sums from 1 to 3");
    assertThat(Outcome.of("(".repeat(40) + "A" + ")".repeat(40) + ";", "longest").answer())
        .contains("31 more", "--format json");
  }

  @Test
  void infoDescribesWhatASearchWouldRefuse() {
    assertThat(Outcome.of("((A:-1,B):2,C:3);", "info --format json").answer())
        .contains(
            "\"format\":\"newick\"",
            "\"nodes\":5,\"leaves\":3,\"depth\":2,\"missing\":1,\"negative\":1,\"min_length\":1,\"max_length\":3");
    assertThat(Outcome.of(">x\nGNAC\n>y\n", "info --format json").answer())
        .contains("\"items\":4,\"missing\":1", "\"max_length\":2", "\"items\":0");
  }

  @Test
  void infoEndsWithOptionsThatLeaveNothingToGuess() {
    String table = "Nr;Bus A;Bus B;km\n1;a;b;1,5\n2;b;c;2\n";
    assertThat(Outcome.of(table, "info").answer())
        .contains("Bus A (guessed)", "2 data, 1 header")
        .endsWith("--source 'Bus A' --target 'Bus B' --weight km\n");
    String json = Outcome.of(table, "info --format json").answer();
    assertThat(json)
        .contains("\"guessed\":[\"source_column\",\"target_column\",\"weight_column\"]");
    Object[] options =
        json.substring(json.indexOf("\"options\":[\"") + 12, json.lastIndexOf('"'))
            .split("\",\"", -1);
    Outcome pinned = Outcome.of(table, "heaviest --format tsv", options);
    assertThat(pinned.column("sum")).containsExactly("3.5");
    assertThat(pinned.err()).isEmpty();
  }

  @Test
  void notesComeBeforeAnErrorAndOnlyOnce() {
    assertThat(Outcome.of("1,2\n2,1\n", "count").err())
        .matches("bough: note: .*column 1 to column 2(?s).*cycle.*");
    assertThat(Outcome.of("((A:1,B:1):1);".repeat(9000), "count --leaves --overall").err().lines())
        .hasSize(1);
    assertThat(
            Outcome.of(
                    "<graphml><graph edgedefault='undirected'><edge source='a'"
                        + " target='b'/></graph></graphml>",
                    "count --directed")
                .err())
        .contains("undirected");
  }

  @Test
  void textPointsFromLongestToHeaviestAndShowsTheMeans() {
    assertThat(Outcome.of(TWO_TREES, "longest").answer()).containsOnlyOnce("'heaviest'");
    for (String words :
        List.of(
            "longest --max-sum 9", "longest --weight none", "shortest", "longest --format json")) {
      assertThat(Outcome.of(TWO_TREES, words).answer()).doesNotContain("'heaviest'");
    }
    assertThat(Outcome.of("(A,B);", "longest").answer()).doesNotContain("'heaviest'");
    assertThat(Outcome.of("(A:1,B:2);", "longest --min-mean 9").answer())
        .contains("means from 1 to 2");
  }

  @Test
  void notesGoToStandardErrorUnlessQuiet() {
    assertThat(Outcome.of("(A,B);", "count").err()).contains("weighs 1");
    assertThat(Outcome.of("(A,B);", "count --quiet")).isEqualTo(new Outcome(0, "3 paths\n", ""));
  }

  @Test
  void threadsNeverChangeTheOutput(@TempDir Path folder) throws IOException {
    Random random = new Random(1);
    StringBuilder forest = new StringBuilder("source,target,weight\n");
    for (int node = 1; node < 60_000; node++) {
      if (node > 30_000 || random.nextInt(40) > 0) {
        forest
            .append(node - 1)
            .append(',')
            .append(node)
            .append(',')
            .append(random.nextInt(9) - 4)
            .append('\n');
      }
    }
    Path file = Files.writeString(folder.resolve("forest.csv"), forest);
    String query = "heaviest --top 300 --max-length 9 --format json --threads";
    String alone = Outcome.of("", query, 1, file).answer();
    assertThat(alone.lines()).hasSizeGreaterThan(1000);
    assertThat(Outcome.of("", query, 5, file).answer()).isEqualTo(alone);
  }

  @Test
  void aBadTreeStopsTheRunAfterTheGoodOnes() {
    Outcome outcome = Outcome.of("(A:1);\n(B:x);\n(C:1);", "count --format json");
    outcome.assertRefused("standard input, line 2", "'x'");
    assertThat(outcome.out().lines()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "longest --min-sum 2 --max-sum 1|--min-sum 2 is above --max-sum 1",
        "longest --max-sum 1,5|'1,5' is not a number",
        "longest --max-sum 1e999|400 digits",
        "longest --max-sum|needs a value",
        "longest --max-sum 1 --max-sum 2|twice",
        "longest --mxa-sum 1|did you mean '--max-sum'",
        "longset|did you mean 'longest'",
        "longest --format jsn|did you mean 'json'",
        "longest --top 0|whole number",
        "longest --where x|COLUMN OP VALUE",
        "longest --separator ab|one character",
        "longest --encoding x|not known",
        "longest --header 0|whole number",
        "longest --spanning light|did you mean 'lightest'",
        "longest --where a=1|--where means nothing for Newick",
        "longest --top 2 --all|--top and --all",
        "longest --leaves=yes|takes no value",
        "count --top 2|--top means nothing for count",
        "longest --format bed|FASTA and tracks",
        "longest --plot x.png|.svg",
        "densest --engine kim --leaves|densest, --leaves",
        "longest absent.nwk|absent.nwk: no such file",
        "longest .|folder",
        "--quiet|no command",
      })
  void badUsageSaysWhatToChange(String words, String message) {
    Outcome.of(TWO_TREES, words).assertRefused(message.replaceAll("^'|'$", ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--directed", "--leaves", "--start x", "--engine kim", "--length x", "--weight x"})
  void aSequenceRefusesTreeOptionsByName(String option) {
    Outcome.of(">x\nACGT\n", "longest " + option).assertRefused(option.replace(" x", ""));
  }
}
