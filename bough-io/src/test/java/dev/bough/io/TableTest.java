package dev.bough.io;

import static dev.bough.io.Fixtures.DEFAULTS;
import static dev.bough.io.Fixtures.assertRefused;
import static dev.bough.io.Fixtures.describe;
import static dev.bough.io.Fixtures.notes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,target,weight\na,b,1.5\nb,c,-2\n",
        "a,b,1.5\nb,c,-2",
        "a\tb\t1.5\r\nb\tc\t-2\r\n",
        "a|b|1.5\rb|c|-2\r",
        "  a   b  1.5\n b c\t-2  \n",
        "a b 1,5\nb c -2\n",
        "a;b;1,5\nb;c;\u22122\n",
        "From,To,Cost\na,b,\"1,5\"\nb,c,-2\n",
        "Cables from A to B;;\n;;\nFROM ; TO ; km\na;b;1,50\n;;\nb;c;-2\n;;\n",
        "Exported,2024\nBy,someone\n\nAnfang,Ende,Kosten\na,b,15e-1\nb,c,-2.0\n",
        "sep=;\nu;v;w\na;b;+1.5\nb;c;-2\n",
        "# a comment, with \"a quote\n% banner\na,b,1.5\n# another\nb,c,-2\n",
        "# weight,target,source\n1.5,b,a\n-2,c,b\n",
        ",source,target,weight\n0,a,b,1.5\n1,b,c,-2\n",
        "Unnamed: 0,x,y,z\n0,a,b,1.5\n1,b,c,-2\n",
        ",0,1,2\n0,a,b,1.5\n1,b,c,-2\n",
        "\"from\" \"to\" \"w\"\n\"1\" \"a\" \"b\" 1.5\n\"2\" \"b\" \"c\" -2\n",
        "note,bus2,bus1,Weight,x\n"
            + "\"two\n"
            + "lines, \"\"quoted\"\"\",b,a,1.5,7\n"
            + ", \" c\" ,b\u00a0,-2,8\n",
        "source,target,weight,\na,b,1.5,\nb,c,-2,\n",
        "```csv\nsource,target,weight\na,b,1.5\nb,c,-2\n```\n",
        "from,to,weight,remark\n,,kW h,seen\na,b,1.5,seen\nb,c,-2,seen\n",
        "weight,parent,child\n,,a\n1.5,a,b\n-2,b,c\n",
        "parent,child,weight\n,a,\na,b,1.5\nb,c,-2\n",
      })
  void everySpellingIsTheSameTree(String text) throws IOException {
    assertThat(describe(text)).isEqualTo("a>b=1.5 b>c=-2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,source,target,km\n7,a,b,1.5\n8,b,c,-2\n",
        "pipe,to_mh,from_mh,length\nP1,b,a,1.5\nP2,c,b,-2\n",
        "Name,InletNode,OutletNode,Length\nP1,a,b,1.5\nP2,b,c,-2\n",
        "largo,tramo,desde,hasta\n1.5,T1,a,b\n-2,T2,b,c\n",
        "1,a,b,1.5\n2,b,c,-2\n",
        "start_date,end_date,x,y,km\n2020-01-01,2021-01-01,a,b,1.5\n2021-01-01,2022-01-01,b,c,-2\n",
        "a\t|\tb\t|\t1.5\t|\nb\t|\tc\t|\t-2\t|\n",
        "// made by a script\n% 2 3 3\na b 1.5\n% half way\nb c -2\n",
        "from,to,\"weight\n\"\na,b,1.5\nb,c,-2\n",
      })
  void namesAndDataTogetherFindTheEnds(String text) throws IOException {
    assertThat(describe(text)).isEqualTo("a>b=1.5 b>c=-2");
  }

  @Test
  void numbersThatAgreeByChanceDoNotMoveTheEnds() throws IOException {
    assertThat(describe("0,1,2\n0,2,3\n0,3,9\n")).isEqualTo("0>1=2 0>2=3 0>3=9");
    assertThat(describe("h,1,2\nh,2,3\n")).isEqualTo("h>1=2 h>2=3");
    assertThat(describe("1,2,3\n4,5,2\n")).isEqualTo("1>2=3 | 4>5=2");
    assertRefused("1,2,3\n2,3,5\n3,1,7\n", "cycle");
  }

  @Test
  void aLineOfCountsIsNoEdge() throws IOException {
    assertThat(describe("3 2\n1 2 5\n1 3 7\n")).isEqualTo("1>2=5 1>3=7");
    assertThat(notes("3 2\n1 2 5\n1 3 7\n", DEFAULTS))
        .anyMatch(note -> note.contains("title (line 1)"));
  }

  @Test
  void aWordForAParentMarksAHeader() throws IOException {
    assertThat(describe("Name,Boss\nAda,\nBen,Ada\n")).isEqualTo("Ben>Ada=1");
  }

  @Test
  void aRootMayBeItsOwnParent() throws IOException {
    assertThat(describe("parent,node,branch.length\n3,1,2\n3,2,4\n3,3,NA\n"))
        .isEqualTo("1>3=2 2>3=4");
    assertThat(describe("1,1\n2,1\n3,3\n")).isEqualTo("2>1=1 | 3");
  }

  @Test
  void columnsAreChosenByNameOrNumber() throws IOException {
    String text = "p,q,R,X\na,b,1,2\nb,c,0,4\n";
    assertThat(describe(text, DEFAULTS.source("2").target("P").weight("x").length("3")))
        .isEqualTo("b>a=2 c>b=4/0");
    assertThat(describe(text, DEFAULTS.weight("none"))).isEqualTo("a>b=1 b>c=1");
    assertRefused(text, "'R', 'X'", "--weight");
    assertRefused("from,to,length\na,b,1\n", DEFAULTS.weight("lenght"), "did you mean 'length'");
    assertRefused("from,to,km\na,b,-1\n", DEFAULTS.length("km"), "line 2", "negative");
    assertRefused(text, DEFAULTS.letters("GC"), "--letters");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", "NA", "NULL", "null", "None", "nan", "#N/A", "\\N", "-", "-1", "-9999", "-1.0", "Na"
      })
  void aMarkNeverJoinsTreesAndNeverLosesAReach(String mark) throws IOException {
    assertThat(describe("id,parent,km\n1,2,3\n2,X,4\n5,X,0\n6,5,7\n8,X,\n".replace("X", mark)))
        .isEqualTo("1>2=3 2>(end of 2)=4 | 6>5=7 | 8");
  }

  @Test
  void zeroIsANodeUnlessNamedOrInARiverTable() throws IOException {
    String rows = "1,0,2\n3,0,4\n";
    assertThat(describe("id,parent,km\n" + rows)).isEqualTo("1>0=2 3>0=4");
    assertThat(notes("id,parent,weight\n" + rows, DEFAULTS))
        .singleElement()
        .asString()
        .contains("--outlet 0");
    assertThat(describe(rows, DEFAULTS.outlet("0"))).isEqualTo("1>(end of 1)=2 | 3>(end of 3)=4");
    assertThat(describe("HYRIV_ID,NEXT_DOWN,km\n" + rows))
        .isEqualTo("1>(end of 1)=2 | 3>(end of 3)=4");
  }

  @Test
  void namesThatOnlyLookSpecialAreNodes() throws IOException {
    assertThat(describe("source,target\n-1,2\n2,-3\n2,Nan\n")).isEqualTo("-1>2=1 2>-3=1 2>Nan=1");
    assertThat(describe("id,parent\n-1,-2\n-2,\n")).isEqualTo("-1>-2=1");
    assertThat(describe("u,v,1\nv,w,2\n")).isEqualTo("u>v=1 v>w=2");
    assertThat(describe("source,target\n#0,A\n#0,#1\n")).isEqualTo("#0>A=1 #0>#1=1");
    assertThat(describe("source,target\n007,7\n1.10,1.1\n")).isEqualTo("007>7=1 | 1.10>1.1=1");
    assertThat(describe("\"(0, 1)\",\"(0, 2)\",5\n")).isEqualTo("(0, 1)>(0, 2)=5");
  }

  @Test
  void spellingsOfOneNameAreOneNode() throws IOException {
    assertThat(describe("id,parent\n2,100000.0\n3,1e+05\n4,1E+05\n100000,\n"))
        .isEqualTo("2>100000=1 3>100000=1 4>100000=1");
    assertThat(describe("from,to\na,Jose\u0301\nJos\u00e9,b\n"))
        .isEqualTo("a>Jose\u0301=1 Jose\u0301>b=1");
    assertThat(describe("from,to\n5000000000,7\n5000000000.0,2000000000\n"))
        .isEqualTo("5000000000>7=1 5000000000>2000000000=1");
    assertThat(notes("from,to,weight\na,Mill,1\nmill,b,1\n", DEFAULTS))
        .singleElement()
        .asString()
        .contains("'Mill' and 'mill'");
  }

  @Test
  void anAmbiguousNumberIsNeverGuessed() throws IOException {
    String text = "from;to;w\na;b;1,234\n";
    assertRefused(text, "line 2", "'1,234'", "--decimal-mark");
    assertThat(describe(text, DEFAULTS.decimalMark(','))).isEqualTo("a>b=1.234");
    assertThat(describe(text, DEFAULTS.decimalMark('.'))).isEqualTo("a>b=1234");
    assertThat(describe(text + "b;c;0,5\n")).isEqualTo("a>b=1.234 b>c=0.5");
    assertThat(describe("a;b;1.234,5\n", DEFAULTS.decimalMark(','))).isEqualTo("a>b=1234.5");
    assertRefused("1;2;1.234\n2;3;1.5\n3;4;0,5\n", "'1.234'", "'0,5'");
    assertRefused("a;b;1,5\n", DEFAULTS.decimalMark('.'), "'1,5'");
    assertRefused("from,to,w\na,b,1,5\nb,c,2,5\n", "line 2", "4 cells");
  }

  @Test
  void weightsAreMissingFromAllOrNone() throws IOException {
    assertThat(notes("from,to\na,b\n", DEFAULTS)).singleElement().asString().contains("weighs 1");
    assertRefused("from,to,w\na,b,1\nb,c,NA\n", "line 3", "'b' to 'c'", "--missing-weight");
    assertRefused("from,to,weight\na,b,NaN\n", "NaN");
    assertThat(describe("from,to,w\na,b,1\nb,c,\n", DEFAULTS.missingWeight(0.1)))
        .isEqualTo("a>b=1 b>c=0.1");
  }

  @Test
  void faultsNameTheirPlace() {
    assertRefused(
        "from,to\na,b\nb,c\n\nc,d\nd,b\n", "line 6", "'b' - 'c' - 'd' - 'b'", "lines 3, 5, 6");
    assertRefused("0,1\n1,2\n2,1\n0,4\n", "repeated", "lines 2, 3");
    assertRefused("from,to\na,a\n", "line 2", "loop");
    assertRefused("from,to,weight\na,b,1.2.3\n", "line 2", "'1.2.3'");
    assertRefused("from,to,weight\na,b,inf\n", "'inf'");
    assertRefused("from,to,km\na,b,3 km\n", "'3 km'");
    assertRefused("from,to,weight\na,b,1e400\n", "400 digits");
    assertRefused("from,to,weight\na,b,1e-99999999999999\n", "400 digits");
    assertRefused("from,to\na,b\n\"b,c\nc,d\n", "line 3", "quote");
    assertRefused("from,to\n\"a,b\n\"b,c\n", "line 2", "quote");
    assertRefused("a,b,1\nb,c,2\nc", "line 3", "cut off");
    assertRefused("id,parent,w\n2,1,1\n3,2,2\nTotal,3,3\n", "line 4", "total");
    assertRefused("from,to\na," + "x".repeat(65_537) + "\n", "line 2", "65,536");
    assertRefused("from,to\na," + "x".repeat(17 << 20), "line 2", "16 MiB");
    assertRefused("from,to\n", "no tree");
  }

  @Test
  void numbersAtTheLimitsAreExact() throws IOException {
    assertThat(
            describe(
                "a,b,4.9e-324\nb,c,9"
                    + "0".repeat(399)
                    + "\nc,d,0.12345678901234567890"
                    + "0".repeat(500)
                    + "\nd,e,0e999999999"))
        .isEqualTo(
            "a>b="
                + new BigDecimal("4.9e-324").toPlainString()
                + " b>c=9"
                + "0".repeat(399)
                + " c>d=0.1234567890123456789 d>e=0");
  }

  @Test
  void aSeriesIsAnyColumn() throws IOException {
    String text = "Station 7\n\ndate;Rain\n1.1.2024;0,5\n2.1.2024;NA\n3.1.2024;2\n";
    assertThat(describe(text, DEFAULTS.series("rain"))).isEqualTo("1 0-1[0.5] 2-3[2]");
    assertThat(describe(text, DEFAULTS.series("2").gapsAsZero())).isEqualTo("1 0-3[0.5, 0, 2]");
    assertThat(
            ((SequenceEntry) Fixtures.read(text.getBytes(UTF_8), DEFAULTS.series("rain")).get(0))
                .label(2))
        .contains("3.1.2024");
    assertThat(describe("rain\n1,5\n2,5\n", DEFAULTS.series("rain"))).isEqualTo("1 0-2[1.5, 2.5]");
    assertThat(describe("rain\n1,5\n2,5\n", DEFAULTS.series("1"))).isEqualTo("1 0-2[1.5, 2.5]");
    assertThat(describe("3\n-4\n\"\"\n5\n", DEFAULTS.series("1"))).isEqualTo("1 0-2[3, -4] 3-4[5]");
    assertRefused("3\n4\n", "--series");
  }
}
