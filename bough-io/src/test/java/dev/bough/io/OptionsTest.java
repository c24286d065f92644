package dev.bough.io;

import static dev.bough.io.Fixtures.assertRefused;
import static dev.bough.io.Fixtures.describe;
import static dev.bough.io.Fixtures.notes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bough.Goal;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options that override a guess or choose rows, and the record of decisions. */
class OptionsTest {
  private static final ReadOptions DEFAULTS = Fixtures.DEFAULTS;
  private static final String LINES =
      "id,from,to,km,state,laid\n"
          + "L1,a,b,1,Open,2001-05-01\n"
          + "L2,b,c,2.0,shut,1999-01-01\n"
          + "L3,c,d,10,open,NA\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "state=OPEN|a>b=1 / c>d=10",
        "state != open|b>c=2",
        "km = 2|b>c=2",
        "km<9|a>b=1 b>c=2",
        "km>=2|b>c=2 c>d=10",
        "4<=1|a>b=1",
        "laid>2000-01-01|a>b=1",
        "laid<2000-01-01|b>c=2",
        "laid=|c>d=10",
        "laid!=NA|a>b=1 b>c=2",
        "\"id\" == \"L3\"|c>d=10",
      })
  void whereKeepsTheRowsThatPass(String condition, String edges) throws IOException {
    assertThat(describe(LINES, DEFAULTS.where(condition))).isEqualTo(edges.replace('/', '|'));
  }

  @Test
  void whereAddsUpAndSaysWhatItDid() throws IOException {
    assertThat(describe(LINES, DEFAULTS.where("km>1").where("km<5"))).isEqualTo("b>c=2");
    assertThat(notes(LINES, DEFAULTS.where("state!=opne"))).contains("--where left out no row");
    assertRefused(LINES, DEFAULTS.where("state=opne"), "no row passes");
    assertRefused(LINES, DEFAULTS.where("stat=open"), "did you mean 'state'");
    assertRefused(
        "from,to,km\na,b,10 km\n", DEFAULTS.weight("none").where("km<9"), "line 2", "'10 km'");
    assertThat(describe("from,to,km,on\na,b,3,1\nb,c,4,0\n", DEFAULTS.where("on=1")))
        .isEqualTo("a>b=3");
    assertThat(describe("from;to;km\na;b;1,5\nb;c;2,5\n", DEFAULTS.where("km>2")))
        .isEqualTo("b>c=2.5");
    assertThat(describe("c 0 2 1\nd 0 2 5\n", DEFAULTS.where("chrom=d"))).isEqualTo("d 0-2[10]");
    assertThat(describe("s,x\nA,1\nB,2\nA,3\n", DEFAULTS.series("x").where("s=a")))
        .isEqualTo("1 0-2[1, 3]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"km", "=3", "km<>3", "km=>3", "km>1 & km<3"})
  void aMalformedConditionIsRefusedAtOnce(String condition) {
    assertThatThrownBy(() -> DEFAULTS.where(condition))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("COLUMN OP VALUE");
  }

  @Test
  void missingAddsMarksAndAStandInIsTold() throws IOException {
    String text = "from,to,weight\n1,2,0.5\n2,3,-9999.0\n3,4,T\n";
    assertThat(describe(text, DEFAULTS.missing("-9999").missing("t").missingWeight(0)))
        .isEqualTo("1>2=0.5 2>3=0 3>4=0");
    assertThat(describe("(a:-1,b:2);", DEFAULTS.missing("-1").missingWeight(7)))
        .isEqualTo("#0>a=7 #0>b=2");
    assertThat(describe("from,to,weight\n0,1,0\n", DEFAULTS.missing("0").missingWeight(7)))
        .isEqualTo("0>1=7");
    for (String standIn : List.of("-9999", "-999", "9999", "-99.9", "-32768")) {
      assertThat(
              notes(
                  "from,to,weight\n1,2,0.5\n2,3,7.5\n3,4," + standIn + "\n4,5,1\n5,6,2\n",
                  DEFAULTS))
          .singleElement()
          .asString()
          .contains("line 4", "--missing " + standIn);
    }
    assertThat(notes("from,to,weight\n1,2,-9999\n2,3,-9000\n3,4,9000\n4,5,9999\n", DEFAULTS))
        .isEmpty();
  }

  @Test
  void aSpanningForestIsKruskalsWithEarlierRowsWinningTies() throws IOException {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      List<int[]> rows = new ArrayList<>();
      StringBuilder text = new StringBuilder("from,to,weight,row\n");
      for (int row = random.nextInt(20); row >= 0; row--) {
        int[] edge = {random.nextInt(12), random.nextInt(12), random.nextInt(4), rows.size()};
        rows.add(edge);
        text.append(edge[0] + "," + edge[1] + "," + edge[2] + "," + edge[3] + "\n");
      }
      Goal goal = random.nextBoolean() ? Goal.LIGHTEST : Goal.HEAVIEST;
      rows.sort(Comparator.comparing(edge -> goal == Goal.LIGHTEST ? edge[2] : -edge[2]));
      int[] parts = IntStream.range(0, 12).toArray();
      List<String> expected = new ArrayList<>();
      for (int[] edge : rows) {
        int one = parts[edge[0]];
        int other = parts[edge[1]];
        if (one != other) {
          expected.add(Integer.toString(edge[3]));
          Arrays.setAll(parts, node -> parts[node] == one ? other : parts[node]);
        }
      }
      assertThat(
              Fixtures.read(text.toString().getBytes(UTF_8), DEFAULTS.spanning(goal).label("row"))
                  .stream()
                  .map(TreeEntry.class::cast)
                  .flatMap(
                      tree ->
                          tree.tree().edges().stream().map(edge -> tree.label(edge).orElseThrow())))
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  @Test
  void everyGuessAboutTextCanBeOverridden() throws IOException {
    assertThat(describe("a:b:2\nb:c:3\n", DEFAULTS.separator(':'))).isEqualTo("a>b=2 b>c=3");
    assertThat(describe("x,y\na,b\n", DEFAULTS.header(1))).isEqualTo("a>b=1");
    assertThat(describe("from,to\nto,b\n", DEFAULTS.noHeader())).isEqualTo("from>to=1 to>b=1");
    assertThat(
            describe(
                "\"junk\n" + "1,2,3\n".repeat(500) + "# x,y,km\na,b,4\n",
                DEFAULTS.header(502).weight("km")))
        .isEqualTo("a>b=4");
    assertRefused("a,b\n", DEFAULTS.header(5), "line 5", "--header");
    assertThat(describe("1,2,5\n%2,3,6\n2,4,7\n3,5,1\n", DEFAULTS.comment("%")))
        .isEqualTo("1>2=5 2>4=7 | 3>5=1");
    assertThat(describe("1,2,5\n92,3,6\n2,4,7\n4,5,1\n", DEFAULTS.comment("9")))
        .isEqualTo("1>2=5 2>4=7 4>5=1");
    assertThat(describe("id,parent,km\n1,-1,2\n2,-1,3\n", DEFAULTS.outlet("none")))
        .isEqualTo("1>-1=2 2>-1=3");
    byte[] japanese = "from,to\n\u6771\u4eac,\u8868\n".getBytes("Shift_JIS");
    assertThat(
            Fixtures.describe(
                Fixtures.read(japanese, DEFAULTS.encoding(Charset.forName("Shift_JIS")))))
        .isEqualTo("\u6771\u4eac>\u8868=1");
    assertThatThrownBy(() -> Fixtures.read(japanese, DEFAULTS.encoding(UTF_8)))
        .hasMessageContainingAll("line 2", "--encoding");
  }

  @Test
  void whatNeedsNoGuessNeedsNoNote() throws IOException {
    assertThat(
            notes("Pipes of 2024\n\n# a survey, by us\nfrom,to,weight\na,b,1\n\nb,c,2\n", DEFAULTS))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "x,y/from,to/a,b/b,c|1 title (line 1)",
        "from,to,weight/#a,b,1/b,c,2/# c,d,3|2 comments (the first on line 2)",
        "from,to,weight/%a,b,1/b,c,2|--comment %",
        "from,to,src,dst,weight/a,b,a,b,1/b,c,a,a2,2/c,d,b,c,3|from 'src' to 'dst'",
        "from,to,weight/a,b,1/c,d,2/e,f,3|single edges",
        "x,y/a,b/b,c|--header 1",
        "a;b,c/b,c;d|--separator",
        "id,parent,weight/1,1,5/2,1,2|own parent",
        "P1 1 2 30/P2 5 7 40|--input-format",
      })
  void aDoubtIsTold(String rows, String words) throws IOException {
    try {
      assertThat(notes(rows.replace('/', '\n'), DEFAULTS)).anyMatch(note -> note.contains(words));
    } catch (InputException fault) {
      assertThat(fault.notes()).anyMatch(note -> note.contains(words));
    }
  }

  @Test
  void anErrorCarriesTheGuessesThatItRestsOn() {
    assertThatThrownBy(() -> describe("x,y,weight\n1,2,1\n2,1,2\n", DEFAULTS))
        .isInstanceOfSatisfying(
            InputException.class,
            fault -> {
              assertThat(fault).hasMessageContainingAll("cycle", "guessed: --source, --target");
              assertThat(fault.notes()).singleElement().asString().contains("from 'x' to 'y'");
            });
  }

  @Test
  void decisionsKnowWhereTheyCameFromAndEveryRowIsCounted() throws IOException {
    try (Input input =
        Fixtures.open(
            "Pipes\n\n# new\nNr;a;b;km\n1;x;y;2\n\n2;y;z;3\n3;z;w;4\n",
            DEFAULTS.source("a").where("km<4"))) {
      assertThat(input.decisions())
          .contains(
              new Decision("separator", "semicolon", Decision.Basis.CERTAIN, List.of()),
              new Decision("source column", "a", Decision.Basis.GIVEN, List.of()),
              new Decision("weight column", "km", Decision.Basis.GUESSED, List.of()),
              new Decision(
                  "rows",
                  "2 data, 1 header, 1 title, 1 comment, 2 blank, 1 left out by --where",
                  Decision.Basis.CERTAIN,
                  List.of()));
      assertThat(input.pinnedOptions())
          .hasToString(
              "--input-format table --encoding UTF-8 --separator semicolon --comment # --header 4"
                  + " --decimal-mark point --source a --target b --weight km --where km<4");
    }
  }

  @Test
  void literalEndsAreNodesWhateverTheySay() throws IOException {
    String text = "from,to,weight\n007,NA,1\nNA,-1,2\n-1,,3\n";
    assertThat(describe(text, DEFAULTS.literalEnds()))
        .isEqualTo("007>NA=1 NA>-1=2 -1>(end of -1)=3");
    assertThat(notes(text, DEFAULTS.literalEnds()))
        .singleElement()
        .asString()
        .contains("line 4", "(end of -1)");
    assertThat(notes(text, DEFAULTS)).first().asString().contains("'NA'", "--literal-ends");
  }
}
