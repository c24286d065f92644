package dev.bough.io;

import static dev.bough.io.Fixtures.DEFAULTS;
import static dev.bough.io.Fixtures.assertRefused;
import static dev.bough.io.Fixtures.describe;
import static dev.bough.io.Fixtures.notes;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is guessed about rows is guessed alike in every format, and checked on the whole file. */
class SnifferTest {
  /** A header, a row of units, two rows of data, a total, and how the data reads. */
  record TableLayout(
      String header,
      String units,
      String data,
      String total,
      ReadOptions options,
      String reading) {}

  static Stream<TableLayout> formats() {
    return Stream.of(
        new TableLayout(
            "from,to,weight\n", ",,km\n", "a,b,1\nb,c,2\n", "Summe,,3\n", DEFAULTS, "a>b=1 b>c=2"),
        new TableLayout(
            "day,rain\n", ",mm\n", "1,1\n2,2\n", "Summe,3\n", DEFAULTS.series("2"), "1 0-2[1, 2]"),
        new TableLayout(
            "chrom,pos,depth\n",
            ",bp,\n",
            "chr1,1,1\nchr1,2,2\n",
            "Summe,3,3\n",
            DEFAULTS,
            "chr1 0-2[1, 2]"),
        new TableLayout(
            "chrom,start,end,score\n",
            ",bp,bp,\n",
            "chr1,0,1,1\nchr1,1,2,2\n",
            "Summe,,,3\n",
            DEFAULTS,
            "chr1 0-2[1, 2]"),
        new TableLayout(
            "id,type,x,y,z,r,parent\n",
            ",,um,um,um,um,\n",
            "1,1,0,0,0,1,-1\n2,3,3,4,0,1,1\n",
            "Summe,,3,4,0,2,\n",
            DEFAULTS,
            "1>2=5"));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void commentsTitlesUnitsAndTotalsAreAlikeEverywhere(TableLayout rows) throws IOException {
    String plain = rows.header + rows.data;
    assertThat(describe("% by hand\n" + plain, rows.options)).isEqualTo(rows.reading);
    assertThat(describe("! a\n" + plain + "! b\n", rows.options.comment("!")))
        .isEqualTo(rows.reading);
    assertThat(describe(plain + "the end\n\"", rows.options.footer(4))).isEqualTo(rows.reading);
    String all = "A survey\n\n" + rows.header + rows.units + rows.data + rows.total;
    try (Input input = Fixtures.open(all, rows.options)) {
      assertThat(describe(Fixtures.entries(input))).isEqualTo(rows.reading);
      assertThat(input.notes())
          .satisfiesExactly(
              note -> assertThat(note).contains("line 4", "units"),
              note -> assertThat(note).contains("line 7", "total"));
      assertThat(describe(all, input.pinnedOptions())).isEqualTo(rows.reading);
    }
    assertRefused(
        rows.header + rows.data.replaceFirst("\n", "\n" + rows.total),
        rows.options,
        "line 3",
        "'Summe' looks like a total");
  }

  @Test
  void aNodeMayBeCalledTotal() throws IOException {
    assertThat(describe("id,parent,weight\na,Total,1\nb,Total,2\nTotal,,0\n"))
        .isEqualTo("a>Total=1 b>Total=2");
    assertThat(describe("from,to,weight\na,b,1\nb,c,2\nTotal,a,3\n", DEFAULTS.noFooter()))
        .endsWith("Total>a=3");
    assertThat(describe("pipe,from,to,weight\np,a,b,1\nq,b,c,2\nall,,,3\n"))
        .isEqualTo("a>b=1 b>c=2");
    assertRefused(
        "pipe,from,to,weight\np,a,b,1\nq,b,c,2\nr,,,7\n", "line 4", "no node at either end");
  }

  @ParameterizedTest
  @CsvSource({
    "drop_m;LENGTHKM, 2",
    "Shape_Leng;r_ohm_per_km, 1",
    "cost_per_length;km, 2",
    "dist;diameter, 1"
  })
  void theOnlyLengthIsTheWeight(String names, String weight) throws IOException {
    assertThat(describe("from;to;" + names + "\na;b;1;2\n")).isEqualTo("a>b=" + weight);
    String graph =
        ("<graphml><key id='p' attr.name='%s' attr.type='int'/><key id='q' attr.name='%s'"
                + " attr.type='int'/><graph><edge source='a' target='b'><data key='p'>1</data><data"
                + " key='q'>2</data></edge></graph></graphml>")
            .formatted((Object[]) names.split(";", -1));
    assertThat(describe(graph)).isEqualTo("a>b=" + weight);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,length,distance\na,b,5,6\nb,c,7,8\n",
        "from,to,km\na,b,5\nb,c,\n",
        "from,to,km\na,b,5\nb,c,3 km\n",
        "<graphml><key id='k' attr.name='km' attr.type='int'/><graph><edge source='a'"
            + " target='b'><data key='k'>5</data></edge><edge source='b'"
            + " target='c'/></graph></graphml>"
      })
  void onlyAQuestionOnWeightsStopsOverThem(String text) throws IOException {
    assertRefused(text, "--weight");
    assertThat(describe(text, DEFAULTS.forUnweightedQuestion())).isEqualTo("a>b=1 b>c=1");
    assertThat(notes(text, DEFAULTS.forUnweightedQuestion()))
        .filteredOn(note -> note.contains("weighs 1"))
        .hasSize(1);
  }

  @Test
  void aWeightThatWasNotGuessedMustBeWhole() {
    assertRefused(
        "from,to,weight\na,b,5\nb,c,\n", DEFAULTS.forUnweightedQuestion(), "line 3", "no weight");
  }

  @Test
  void aValueWithARowOfItsOwnIsANode() throws IOException {
    assertThat(describe("id,parent\nUS,NA\nNA,World\n")).isEqualTo("US>NA=1 NA>World=1");
    assertThat(describe("comid,tocomid\n1,0\n0,2\n")).isEqualTo("1>0=1 0>2=1");
    assertThat(describe("fromcomid,tocomid\n0,1\n1,2\n2,0\n")).isEqualTo("1>2=1");
  }

  @Test
  void whatCutsANetworkIsTold() throws IOException {
    assertThat(notes("from,to\na,b\nb,\nc,d\n", DEFAULTS))
        .anyMatch(note -> note.contains("line 3") && note.contains("cut"));
    assertThat(notes("id,parent,weight\na,,\nb,a,1\nc,,\n", DEFAULTS)).isEmpty();
    assertThat(notes("id,parent,weight\na,#N/A,\nb,a,1\n", DEFAULTS))
        .singleElement()
        .asString()
        .contains("#N/A on line 2");
    assertThat(notes("comid,tocomid,p,q\n1,2,3,4\n2,0,5,6\n", DEFAULTS.forUnweightedQuestion()))
        .anyMatch(note -> note.contains("no edge, as on line 3"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[server]\nhost alpha\nport 80\n[client]\nhost beta\n",
        "Add Cable.c1 From=a To=b Len=2\nAdd Cable.c2 From=b To=c Len=3\n",
        "name = river\nsize = 12\n",
        "name: river\nsize: 12\n",
        "<net>\n<pipe from='a' to='b'/>\n<pipe from='b' to='c'/>\n</net>\n",
        "One two three\n"
            + "four five\n"
            + "six seven eight nine\n"
            + "ten eleven twelve thirteen fourteen\n"
            + "fifteen sixteen seventeen eighteen nineteen twenty\n"
      })
  void textThatIsNotCellsIsNoTable(String text) {
    assertRefused(text, "no table", "--input-format table");
  }

  @Test
  void cellsMayHoldSignsOfOtherText() throws IOException {
    assertThat(describe("a b color=red style=bold w=1\nb c color=red style=bold w=2\n"))
        .isEqualTo("a>b=1 b>c=1");
    assertThat(describe("x=1,y=1\nx=1,y=2\n", DEFAULTS.source("1").target("2")))
        .isEqualTo("x=1>y=1=1 x=1>y=2=1");
    assertThat(describe("[PIPES]\nID Node1 Node2 Length\nL1 a b 5\n")).isEqualTo("a>b=5");
    assertRefused("\u0001\u0002a\u0003\u0004,b\u0005\u0006\n", "binary");
  }

  @Test
  void rowsPastTheSampleHaveTheLastWord() throws IOException {
    assertThat(describe(star(500) + "7,x,2\n")).startsWith("seq1>1=5").endsWith("7>x=2");
    assertRefused(star(40_000) + "7,x,2\n", "line 40001", "--input-format table");
    assertThat(notes(star(40_000) + "7,50000,2\n", DEFAULTS))
        .anyMatch(note -> note.contains("line 40001") && note.contains("--input-format table"));
    assertRefused(
        "from,to,src,dst\na,b,p,q\nb,c,q,r\nc,a,r,s\n", "cycle", "--source src --target dst");
  }

  private static String star(int leaves) {
    return IntStream.rangeClosed(1, leaves)
        .mapToObj(leaf -> "seq1," + leaf + ",5\n")
        .collect(Collectors.joining());
  }

  @Test
  void aBlankCellKeepsAlignedColumnsInPlace() throws IOException {
    String text = "from  to  note  weight\na     b   old      1.5\nb     c            2.5\n";
    assertThat(describe(text)).isEqualTo("a>b=1.5 b>c=2.5");
    assertThat(describe("from to weight note\na b 1 old\nb c 2\n")).isEqualTo("a>b=1 b>c=2");
  }

  @Test
  void columnsPastTheLimitOnNamesAreKnownByNumber() throws IOException {
    String names =
        IntStream.range(0, 16_400)
            .mapToObj(column -> "g" + column)
            .collect(Collectors.joining(","));
    String text = names + "\n" + "1,".repeat(16_399) + "7\n" + "2,".repeat(16_399) + "8\n";
    assertThat(describe(text, DEFAULTS.series("g7"))).isEqualTo("1 0-2[1, 2]");
    assertThat(describe(text, DEFAULTS.series("16400"))).isEqualTo("1 0-2[7, 8]");
    assertRefused(text, DEFAULTS.series("g16399"), "first 16,384 columns", "1 to 16400");
  }
}
