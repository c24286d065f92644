package dev.bough.io;

import static dev.bough.io.Fixtures.DEFAULTS;
import static dev.bough.io.Fixtures.assertRefused;
import static dev.bough.io.Fixtures.describe;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.Goal;
import dev.bough.Query;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhylogenyTest {
  private static final String CHERRY = "#0>A=1 #0>B=0.25";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(A:1,B:0.25);",
        "[&R] (A[&x={1,2}]:[&rate=[nested]]1 , 'B' : 2.5e-001[y])100:7;\nend;",
        " 1\n(A:1,\r\nB:0.\n25)",
        "(A:1{0},B:0.25{1}){2};",
        "  2  1\n\n(A #1: 1, B: 0.25 #0.3) $1;\n//end of file\n",
        "My tree\n(A:1,B:0.25):0;",
        "#NEXUS\n"
            + "begin\u00a0taxa;\u00a0taxlabels\u00a0A\u00a0B; end; begin trees;"
            + " tree\u00a0t=(1:1,2:0.25);",
        "\"gene\",\"tree\"\n\"g1\",\"(A:1,B:0.25);\"\n",
        "locus 7\t(A:1,B:0.25);",
        "tree t = [&R] (A:1,B:0.25);",
        "begin taxa; taxlabels A B; end; begin trees; tree t=(1:1,2:0.25); end;",
        "#NEXUS\nbegin trees; translate One A, two B; tree*t=(ONE:1,Two:0.25); end;",
        "#NEXUS\nbegin trees;\ntranslate 1 A,\n2 B\ntree t=(1:1,2:0.25):0\nend;",
        "#NEXUS\nbegin mine;\ntaxlabels X Y; set a=b\nend;\nbegin trees; tree 't'[x]=(A:1,B:0.25);",
        "#NEXUS\n"
            + "begin taxa; title 'My taxa'; taxlabels A B; end; begin taxa; taxlabels X Y; end;\n"
            + "begin trees; LINK Taxa = my_taxa; tree t=(1:1,2:0.25); end;",
        "#NEXUS\n"
            + "begin data; dimensions ntax=2 nchar=5; matrix\n"
            + "A AC{AG}\n"
            + "TT\n"
            + "'B' [x] ACG TT;\n"
            + "end; begin trees; tree t=(1:1,2:0.25); end;",
        "#NEXUS\n"
            + "begin data; dimensions ntax=2 nchar=4; format interleave; matrix\n"
            + "A AC\n"
            + "B AC\n\n"
            + "A GT\n"
            + "B GT\n"
            + ";end; begin trees; tree t=(1:1,2:0.25); end;",
        "#NEXUS\nbegin trees; tree t = (A:1,B:.25); end;",
        "#nexus [a [b] c] BEGIN TREES; TRANSLATE 7 B, 2\n"
            + "'A'; UTREE * t [&lnP=-3] = [&U] (2:1,7:0.25); ENDBLOCK;",
        "#NEXUS\nbegin taxa; taxlabels A B; end;\nbegin trees; tree 'a = b'=(1:1,2:0.25);\n",
        "#NEXUS\n"
            + "begin notes; text x='; tree t = (X,Y);' it's; tree u = (X,Y); end;\n"
            + "begin trees; title x; tree t=(A:1,B:0.25); end;\n"
            + "[done]",
      })
  void everySpellingIsTheSameTree(String text) throws IOException {
    assertThat(describe(text)).isEqualTo(CHERRY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "Homo_sapiens|Homo_sapiens",
        "Homo sapiens|Homo sapiens",
        "'it''s (a) [b]; c:d'|it's (a) [b]; c:d",
        "'Achi\\' x'|Achi' x",
        "Val_d'Or|Val_d'Or",
        "'a\\'|a\\",
        "isolate #1|isolate #1",
        "'Val d'Or'|Val d'Or",
        "`Gink\ngo`|Ginkgo",
        "\u4e2d|\u4e2d",
        "``|#1",
      })
  void labelsStayAsWritten(String written, String name) throws IOException {
    assertThat(describe("(" + written + ":1);")).isEqualTo("#0>" + name + "=1");
  }

  @Test
  void innerNodesKeepOnlyUniqueWordsAsNames() throws IOException {
    assertThat(describe("((A)95,(B)x,(C)x,(D)D,(1)clade);"))
        .isEqualTo(
            "#1>A=1 #0>#1=1 #3>B=1 #0>#3=1 #5>C=1 #0>#5=1 #7>D=1 #0>#7=1 clade>1=1 #0>clade=1");
  }

  @Test
  void manyTreesKeepTheirOrderAndNames() throws IOException {
    String text =
        "#NEXUS begin trees; translate 1 A; tree x=(1:2); tree x=(1:3); end; begin trees; tree"
            + " y=(1:4); end;";
    assertThat(describe(text)).isEqualTo("#0>A=2 | #0>A=3 | #0>1=4");
    assertThat(Fixtures.read(text.getBytes(UTF_8), DEFAULTS))
        .extracting(Entry::name)
        .containsExactly("x", "x", "y");
    assertThat(describe("(A:2);\nB;\n(C);")).isEqualTo("#0>A=2 | B | #0>C=1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "((a,(b)#H1),(#H1,c));",
        "((a,(b)x#1),(x#1,c));",
        "((#LGT2,a),(b)y#LGT2);",
        "((a,h#H1),(h#H1,c));"
      })
  void aNetworkIsRefusedByName(String text) {
    assertRefused(text, "network", "two parents");
  }

  @Test
  void aHashAloneMakesNoNetwork() throws IOException {
    assertThat(describe("(7_1#1,7_2#1,p#H1,q#H1);"))
        .isEqualTo("#0>7_1#1=1 #0>7_2#1=1 #0>p#H1=1 #0>q#H1=1");
    assertThat(describe("((a,b) #1,c #1);")).isEqualTo("#1>a=1 #1>b=1 #0>#1=1 #0>c=1");
  }

  @Test
  void aDecimalCommaNeverMakesATip() throws IOException {
    String text = "(1:0,5,2:1,3:2,5e-1):0,0;";
    assertRefused(text, DEFAULTS.weight("none"), "'0,5'", "--decimal-mark");
    assertThat(describe(text, DEFAULTS.decimalMark(','))).isEqualTo("#0>1=0.5 #0>2=1 #0>3=0.25");
    assertThat(describe("(1:2,3);", DEFAULTS.decimalMark('.').missingWeight(0)))
        .isEqualTo("#0>1=2 #0>3=0");
    assertThat(describe("(1:2,3:4);")).isEqualTo("#0>1=2 #0>3=4");
  }

  @Test
  void aMatrixThatDisagreesWithItsDimensionsNamesNoTip() throws IOException {
    assertThat(
            describe(
                "#NEXUS\n"
                    + "begin data; dimensions ntax=2 nchar=4; matrix\n"
                    + "Ab AC\n"
                    + "Bc AC\n"
                    + "Ab GT\n"
                    + "Bc GT;\n"
                    + "end; begin trees; tree t=(1:1,2:2); end;"))
        .isEqualTo("#0>1=1 #0>2=2");
  }

  @Test
  void depthHasNoLimit() throws IOException {
    int depth = 300_000;
    TreeEntry entry =
        (TreeEntry)
            Fixtures.read(
                    ("(".repeat(depth) + "A" + ")".repeat(depth) + ";").getBytes(UTF_8), DEFAULTS)
                .get(0);
    assertThat(entry.tree().find(Goal.LONGEST, Query.anyPath()).orElseThrow().edges())
        .hasSize(depth);
  }

  @Test
  void treesAreHandedOutBeforeTheRestIsRead() throws IOException {
    ByteArrayInputStream stream =
        new ByteArrayInputStream("(A:1,B:0.25);\n".repeat(100_000).getBytes(UTF_8));
    try (Input input = Input.open(stream, "test", DEFAULTS)) {
      assertThat(describe(List.of(input.next().orElseThrow()))).isEqualTo(CHERRY);
      assertThat(input.format()).isEqualTo(Format.NEWICK);
      assertThat(stream.available()).isGreaterThan(1_000_000);
    }
  }

  @Test
  void faultsNameTheirPlace() {
    assertRefused("((A:1,B:2):1,\n(C:1,D:", "line 2", "cut off");
    assertRefused("(A:1,B:2));", "column 10", "')'");
    assertRefused("(A:1,B:2)(C:1,D:2);", "column 10", "semicolon");
    assertRefused("(A:1,B:x);", "column 8", "'x'");
    assertRefused("(A:1,B);", "'B'", "--missing-weight");
    assertRefused("('A:1,'B':2);", "column 2", "quote");
    assertRefused("(A[:1,B:2);", "column 3", "comment");
    assertRefused("(A:" + "1".repeat(300_000) + ");", "400 digits");
    assertRefused("(" + "x".repeat(65_537) + ");", "65,536");
    assertRefused("My\ntree\n((A,B),(C,D));", "line 3");
    assertRefused("(A,B);", DEFAULTS.length("km"), "--length", "Newick");
    assertRefused("#NEXUS begin data; end;", "no tree");
    assertRefused("#NEXUS begin trees; translate 1 A, 1 B; tree t=(1);", "two names");
    assertRefused("#NEXUS begin trees; tree t=(A,B);\ntree u=(A,", "line 2", "'u'", "cut off");
  }

  /**
   * A space after each colon turns the parser's shortcut off. The trees are large enough for their
   * size to be estimated.
   */
  @Test
  void theShortcutReadsWhatTheTokensDo() throws IOException {
    Random random = new Random(3);
    List<String> labels = List.of("", "a_1", "95/100", "'q:'", "x y", "\u00e9", "a#b", "c[note]");
    List<String> lengths =
        List.of(
            "0.5",
            "12",
            "7.",
            ".25",
            "0.000000000000000000123",
            "1234567890123456789.5",
            "1e-3",
            "-2",
            "9[c]",
            "NA",
            "77");
    StringBuilder newick = new StringBuilder();
    for (int nodes : List.of(70_000, 80_000)) {
      newick.append("(".repeat(nodes / 2)).append("first:0.5");
      for (int node = 0; node < nodes; node++) {
        newick
            .append(node % 2 == 0 ? ',' : ')')
            .append(labels.get(random.nextInt(labels.size())))
            .append(':')
            .append(lengths.get(random.nextInt(lengths.size())));
      }
      newick.append(";\n");
    }
    assertThat(namesAndWeights(newick.toString()))
        .hasSize(150_000)
        .isEqualTo(namesAndWeights(newick.toString().replace(":", ": ").replace(": '", ":'")));
  }

  private static List<String> namesAndWeights(String newick) throws IOException {
    byte[] bytes = newick.getBytes(UTF_8);
    List<String> found = new ArrayList<>();
    try (Input input =
        Input.open(
            new ByteArrayInputStream(bytes),
            "t.nwk",
            bytes.length,
            ReadOptions.defaults().missing("77").missingWeight(3))) {
      for (Optional<Entry> entry = input.next(); entry.isPresent(); entry = input.next()) {
        TreeEntry tree = (TreeEntry) entry.get();
        IntStream.range(1, tree.size())
            .forEach(node -> found.add(tree.nodeName(node) + " " + tree.weight(node - 1)));
      }
    }
    return found;
  }
}
