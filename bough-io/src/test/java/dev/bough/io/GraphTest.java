package dev.bough.io;

import static dev.bough.io.Fixtures.DEFAULTS;
import static dev.bough.io.Fixtures.assertRefused;
import static dev.bough.io.Fixtures.describe;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.Goal;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** SWC and GraphML. */
class GraphTest {
  private static final String KEYS =
      "<?xml version='1.0'?><graphml xmlns='http://graphml.graphdrawing.org/xmlns'>\n"
          + "<key id='k' for='edge' attr.name='km' attr.type='double'><default>9</default></key>\n"
          + "<key id='n' for='node' attr.name='weight' attr.type='int'/>\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# comment\n0 1 0 0 0 1 -1\n1 3 3 4 0 1 0\n",
        "1.000000 3 3 4 0 1 0.000000\n0.000000 1 0 0 0 1 -1.000000\n",
        "0\t1\t0\t0\t0\t1\t-1\t7\tx\r\n1\t3\t3e0\t4\t0\tNA\t0\t8\ty\r\n",
        "n,type,x,y,z,radius,parent\n0,1,0,0,0,1,-1\n1, 3, 3, 4, 0, 1, 0\n",
      })
  void everySpellingOfSwcIsTheSameTree(String text) throws IOException {
    assertThat(describe(text)).isEqualTo("0>1=5");
  }

  @Test
  void swcDistancesAreRoundedExactly() throws IOException {
    assertThat(
            describe(
                "1 1 0 0 0 1 -1\n"
                    + "2 3 1 1 0 1 1\n"
                    + "3 3 0.0000025 0 0 1 1\n"
                    + "4 3 0.00000250000000001 0 0 1 1\n"
                    + "5 3 1e30 0 0 1 1\n"
                    + "9 1 0 0 0 1 -1\n"))
        .isEqualTo("1>2=1.414214 1>3=0.000002 1>4=0.000003 1>5=1" + "0".repeat(30) + " | 9");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 300 0 0 0 1 -1\n2 999 3 4 0 1 1\n",
        "1 1 0 0 0 1 0\n2 3 3 4 0 1 1\n",
        "1 1 0 0 0 1 1\n2 3 3 4 0 1 1\n"
      })
  void swcTakesAnyTypeAndEachWayToMarkARoot(String text) throws IOException {
    assertThat(describe(text, DEFAULTS.inputFormat(Format.SWC))).isEqualTo("1>2=5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<g:graphml xmlns:g='urn:g' xmlns:x='urn:x'><g:key id='w'"
            + " attr.name='weight'/><g:graph><x:edge source='p' target='q'/><g:edge x:target='z'"
            + " source='a' target='b'><x:data key='w'>7</x:data><g:data"
            + " key='w'>2</g:data></g:edge></g:graph></g:graphml>",
        "<graphml><graph><edge source='a' target='b'><data"
            + " key='weight'>2</data></edge></graph></graphml>",
        "<graphml><key id='d' for='edge' attr.name='length' attr.type='string'/><key id='o'"
            + " for='edge' attr.name='osmid' attr.type='long'/><graph><edge source='a'"
            + " target='b'><data key='o'>9</data><data key='d'>2</data></edge></graph></graphml>",
        "<graphml><key id='d' for='node' attr.name='km' attr.type='int'/><graph><edge source='a'"
            + " target='b'><data key='d'>2</data></edge></graph></graphml>",
      })
  void graphmlFindsTheWeightHoweverItIsDeclared(String text) throws IOException {
    assertThat(describe(text)).isEqualTo("a>b=2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-12.5",
        "\n  \u221212.5\n",
        "<![CDATA[-12.5]]>",
        "-1<![CDATA[2]]>.5",
        "-1<!-- 7 -->2.5",
        "<unit>7</unit>-12.5",
        "-1<unit>7</unit>2.5",
        "-1&#50;.5",
      })
  void graphmlJoinsThePiecesOfAValue(String value) throws IOException {
    assertThat(describe(edgeWithValue(value))).isEqualTo("a>b=-12.5");
  }

  @Test
  void graphmlRefusesAValueThatNoRowCouldHold() {
    assertRefused(edgeWithValue("1".repeat(17 << 20)), "16 MiB");
    assertRefused(edgeWithValue(("1".repeat(1 << 20) + "<!---->").repeat(17)), "16 MiB");
  }

  private static String edgeWithValue(String value) {
    return KEYS
        + "<graph><edge source='a' target='b'><data key='k'>"
        + value
        + "</data></edge></graph></graphml>";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<node id='a'/><node id='b'/>", "<node id='b'/><node id='a'/><node id='b'/>"})
  void graphmlTellsOfAnEndThatNoNodeDeclares(String nodes) throws IOException {
    String graph =
        "<graphml><graph edgedefault='directed'>" + nodes + "<edge source='a' target='b'/>";
    String end = "</graph></graphml>";
    assertThat(Fixtures.notes(graph + end, DEFAULTS)).noneMatch(note -> note.contains("declares"));
    String longer = graph + "<edge source='b' target='c'/>" + end;
    assertThat(describe(longer)).isEqualTo("a>b=1 b>c=1");
    assertThat(Fixtures.notes(longer, DEFAULTS))
        .anyMatch(note -> note.contains("'c', which no <node> declares"));
  }

  @Test
  void graphmlTakesLabelsConditionsAndHundredsOfAttributes() throws IOException {
    String many =
        IntStream.range(0, 300)
            .mapToObj(index -> " a" + index + "=''")
            .collect(Collectors.joining());
    String text =
        KEYS
            + "<graph edgedefault='undirected'><edge id='e1' directed='true' source='a' target='b'"
            + many
            + "/><edge id='e2' source='b' target='a'><data"
            + " key='k'>1</data></edge></graph></graphml>";
    assertRefused(text, "--where", "--spanning");
    TreeEntry kept =
        (TreeEntry) Fixtures.read(text.getBytes(UTF_8), DEFAULTS.where("km>5").label("id")).get(0);
    assertThat(kept.label(0)).contains("e1");
    assertThat(kept.hasDirections()).isTrue();
    kept =
        (TreeEntry)
            Fixtures.read(text.getBytes(UTF_8), DEFAULTS.spanning(Goal.LIGHTEST).label("id"))
                .get(0);
    assertThat(kept.label(0)).contains("e2");
    assertThat(kept.hasDirections()).isFalse();
  }

  @Test
  void graphmlTellsOfContentThatIsElsewhere() throws IOException {
    assertRefused("<graphml><graph><locator/></graph></graphml>", "another document");
    assertThat(
            Fixtures.notes(
                "<graphml><graph><node id='a'><locator/></node></graph></graphml>", DEFAULTS))
        .singleElement()
        .asString()
        .contains("locator");
  }

  @Test
  void swcFaultsNameTheirPlace() {
    String root = "1 1 0 0 0 1 -1\n2 1 0 0 0 1 1\n";
    assertRefused(root + "3 3 0 0 0 1 7\n", "line 3", "parent 7");
    assertRefused(root + "1 3 0 0 0 1 2\n", "line 3", "line 1");
    assertRefused(root + "3 3 0 0 0 1 4\n4 3 0 0 0 1 3\n", "cycle", "lines 3, 4");
    assertRefused(root + "3 3 0 0", "line 3", "7 fields");
    assertRefused(root + "3 3 NaN 0 0 1 1", "line 3", "'NaN'");
  }

  @Test
  void graphmlAppliesDefaultsAndKeepsLoneNodes() throws IOException {
    String text =
        KEYS
            + "<graph><edge source='a' target='b &amp; c'><data key='k'> 1.5 </data></edge><edge"
            + " source='d' target='a'/><node id='a'><data key='n'><x>3</x></data></node><node"
            + " id='z'/><node id='b &amp; c'/><node id='d'/></graph></graphml>";
    assertThat(describe(text)).isEqualTo("a>b & c=1.5 d>a=9 | z");
    assertThat(describe(text, DEFAULTS.weight("none").length("KM")))
        .isEqualTo("a>b & c=1/1.5 d>a=1/9 | z");
    assertRefused(text, DEFAULTS.weight("miles"), "'miles'", "'km'");
    assertRefused(text.substring(0, text.length() - 30), "line 4", "cut off");
  }

  @Test
  void graphmlTakesEveryKeyOfAnAttribute() throws IOException {
    assertThat(
            describe(
                "<graphml><key id='a' for='edge' attr.name='weight' attr.type='long'/><key id='b'"
                    + " for='edge' attr.name='weight' attr.type='double'/><graph><edge source='1'"
                    + " target='2'><data key='a'>3</data></edge><edge source='2' target='2.0'><data"
                    + " key='b'>0.5</data></edge></graph></graphml>"))
        .isEqualTo("1>2=3 2>2.0=0.5");
  }

  @Test
  void graphmlLoadsNothingFromOutside(@TempDir Path folder) throws IOException {
    Path outside = Files.writeString(folder.resolve("outside.txt"), "7");
    String graph =
        "<graphml><key id='w' attr.name='weight'/><graph><edge source='a' target='b'><data"
            + " key='w'>X</data></edge></graph></graphml>";
    assertThat(
            describe(
                "<!DOCTYPE graphml SYSTEM '"
                    + folder.resolve("absent.dtd").toUri()
                    + "'>"
                    + graph.replace("X", "2")))
        .isEqualTo("a>b=2");
    assertRefused(
        "<!DOCTYPE graphml [<!ENTITY x SYSTEM '"
            + outside.toUri()
            + "'>]>"
            + graph.replace("X", "&x;"),
        "entity");
  }

  @Test
  void graphmlMayBeXml11() throws IOException {
    assertThat(
            describe(
                "<?xml version='1.1'?><graphml><graph><edge source='a&#1;'"
                    + " target='b'/></graph></graphml>"))
        .isEqualTo("a\u0001>b=1");
  }

  @Test
  void swcDistancesAreThoseOfExactArithmetic() throws IOException {
    Random random = new Random(3);
    StringBuilder file = new StringBuilder("1 1 0 0 0 1 -1\n");
    List<BigDecimal> expected = new ArrayList<>();
    for (int point = 2; point < 6000; point++) {
      int scale = random.nextInt(20);
      long size = 1L << random.nextInt(60);
      // A triple of 3, 4 and 5 gives a distance that ends, and so may tie.
      long unit = 1 + random.nextLong(size) / 10 * 10;
      long[] digits =
          random.nextBoolean()
              ? new long[] {3 * unit, 0, -4 * unit}
              : random.longs(3, -size, size).toArray();
      BigDecimal square = BigDecimal.ZERO;
      file.append(point).append(" 3");
      for (long leg : digits) {
        BigDecimal coordinate = BigDecimal.valueOf(leg, scale);
        square = square.add(coordinate.pow(2));
        file.append(' ').append(coordinate.toPlainString());
      }
      file.append(" 1 1\n");
      expected.add(square.sqrt(new MathContext(80)).setScale(6, RoundingMode.HALF_EVEN));
    }
    TreeEntry neuron = (TreeEntry) Fixtures.read(file.toString().getBytes(UTF_8), DEFAULTS).get(0);
    for (int edge = 0; edge < expected.size(); edge++) {
      assertThat(neuron.weight(edge)).isEqualByComparingTo(expected.get(edge));
    }
  }
}
