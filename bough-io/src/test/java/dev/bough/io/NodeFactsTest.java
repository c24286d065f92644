package dev.bough.io;

import static dev.bough.io.Fixtures.DEFAULTS;
import static dev.bough.io.Fixtures.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bough.Query;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NodeFactsTest {
  private static final String TREE = "((a:1,b:1)90:1,(c:1,NA:1)x:1);";

  private static TreeEntry tree(String text) throws IOException {
    return (TreeEntry) read(text.getBytes(UTF_8), DEFAULTS).get(0);
  }

  private static NodeFacts facts(String table) throws IOException {
    return NodeFacts.with(Metadata.read(new ByteArrayInputStream(table.getBytes(UTF_8)), "facts"));
  }

  private static List<String> passing(NodeFacts facts, TreeEntry tree, String test)
      throws IOException {
    return tree
        .numberedTree()
        .paths(Query.anyPath().starts(facts.passing(tree, test)))
        .starts()
        .stream()
        .map(tree::nodeName)
        .toList();
  }

  private static String column(NodeFacts facts, TreeEntry tree, String column) throws IOException {
    Function<Integer, String> values = facts.values(tree, column);
    return IntStream.range(0, tree.size())
        .filter(node -> values.apply(node) != null)
        .mapToObj(node -> tree.nodeName(node) + "=" + values.apply(node))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,site\na,Rio Negro\nb,2\nc,NA\nNA,2\n",
        "\ufeffid;Site\r\n\"a\";\"Rio Negro\"\r\n b ;2\r\n\r\nc;\r\nNA;2",
        "#SampleID\tsite\n#q2:types\tcategorical\na\tRio Negro\nb\t2\nc\nNA\t2\n",
        "Our samples\n\nid,site,n\na,Rio Negro,x\nb,2,y\nc,?,1\nNA,2,2\na,Rio Negro,x\n",
        "\"site\"\n\"a\"\t\"Rio Negro\"\n\"b\"\t\"2\"\n\"c\"\tNA\n\"NA\"\t\"2\"\n",
        ",id,site\n0,a,Rio Negro\n1,b,2\n2,c,\n3,NA,2\n",
        "site,id\nRio Negro,a\n2,b\n,c\n2,NA\n"
      })
  void aTableIsReadAsPeopleSaveIt(String table) throws IOException {
    assertThat(column(facts(table), tree(TREE), "site")).isEqualTo("a=Rio Negro b=2 NA=2");
  }

  @Test
  void aWorkbookAndATableInMemoryServeToo() throws IOException {
    Metadata sheet =
        Metadata.read(new ByteArrayInputStream(Workbooks.of("id|site\na|x\nb|2")), "facts");
    assertThat(column(NodeFacts.with(sheet), tree(TREE), "site")).isEqualTo("a=x b=2");
    Metadata frame =
        Metadata.of(
            "frame",
            List.of("id", "country"),
            List.of(List.of("a", "NA"), Arrays.asList("b", null)));
    assertThat(column(NodeFacts.with(frame), tree(TREE), "country")).isEqualTo("a=NA");
  }

  @Test
  void namesMatchHoweverTheirAccentsAreWrittenAndThroughATranslateTable() throws IOException {
    String table = "id,site\nJos\u00e9,x\n\"#0\",y\n";
    assertThat(column(facts(table), tree("(Jose\u0301:1,b:1);"), "site"))
        .isEqualTo("#0=y Jose\u0301=x");
    assertThat(
            column(
                facts("id,site\nb,x\n"),
                tree("#NEXUS\nbegin trees; translate 1 a, 2 b; tree t = (1:1,2:1); end;"),
                "site"))
        .isEqualTo("b=x");
  }

  @Test
  void anIndexLosesATieToAColumnOfIds() throws IOException {
    assertThat(column(facts("\"\",id,site\n1,2,x\n2,1,y\n"), tree("from,to\n1,2\n"), "site"))
        .isEqualTo("1=y 2=x");
  }

  @Test
  void notesTellWhatDidNotMatch() throws IOException {
    NodeFacts facts = facts("site,id\nx,a\nx,b\ny,z\n");
    facts.match(tree(TREE));
    assertThat(String.join("\n", facts.finish()))
        .contains(
            "taken from 'id'",
            "no node matches 1 row (line 4)",
            "no row for 2 tips (the first is 'c')");
    NodeFacts misspelled = facts("id,site\na,Oslo\nb,OSLO\n");
    misspelled.values(tree("(a:1,b:1);"), "site");
    assertThat(misspelled.finish())
        .singleElement()
        .asString()
        .contains("'OSLO' and 'Oslo' are different values of 'site'");
    NodeFacts headless = facts("a,x\nb,y\nc,x\nNA,y\n");
    headless.match(tree(TREE));
    assertThat(headless.finish()).singleElement().asString().contains("read as the header");
  }

  @Test
  void whatCannotBeMeantIsAnError() throws IOException {
    TreeEntry tree = tree(TREE);
    assertThatThrownBy(() -> facts("id,site\na,x\nb,y\na,z\n").match(tree))
        .hasMessageContainingAll("facts, line 4", "'z'", "'x' on line 2");
    assertThatThrownBy(() -> facts("a\nb\n")).hasMessageContaining("no table of facts");
    assertThatThrownBy(() -> facts("id,km\na,3 km\n").passing(tree, "km>2"))
        .hasMessageContainingAll("line 2", "no plain number");
    assertFinishFails(facts("id,site\nA,y\n"), "site=y", "no row matches", "'A'", "'a'");
    assertFinishFails(facts("id,site\na,x\n"), "stie=x", "did you mean 'site'");
    assertFinishFails(facts("id,site\na,x\n"), "site=y", "no node passes");
    assertFinishFails(NodeFacts.own(), "site=y", "--metadata");
  }

  private static void assertFinishFails(NodeFacts facts, String test, String... words)
      throws IOException {
    facts.passing(tree(TREE), test);
    assertThat(facts.isSatisfied()).isFalse();
    assertThatThrownBy(facts::finish).hasMessageContainingAll(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "host=BAT;a b",
        "n>9;b c",
        "n=10.0;b",
        "host~^b;a",
        "name~^(?<=^)[a-c]$;a b c",
        "name=NA;NA",
        "host!=;a b c",
        "2=cat;c"
      })
  void aTestIsWrittenAsForWhere(String test, String names) throws IOException {
    assertThat(passing(facts("name,host,n\na,bat,9\nb,Bat,10\nc,cat,11\n"), tree(TREE), test))
        .containsExactly(names.split(" ", -1));
  }

  @Test
  void nextstrainAndSwcBringFactsOfTheirOwn() throws IOException {
    TreeEntry auspice =
        tree(
            """
            {"meta": {}, "tree": {"name": "r", "children": [
              {"name": "a", "node_attrs": {"div": 1, "country": {"confidence": {"Peru": 1}, "value": "Peru"}}},
              {"name": "b", "node_attrs": {"div": 2, "country": {"value": "?"}}}], "node_attrs": {"div": 0, "country": {"value": "Chile"}}}}
            """);
    assertThat(column(NodeFacts.own(), auspice, "Country")).isEqualTo("r=Chile a=Peru");
    assertThat(column(facts("id,country\nb,Cuba\n"), auspice, "country")).isEqualTo("b=Cuba");
    TreeEntry neuron = tree("1 1 0 0 0 1 -1\n2 3.0 1 0 0 1 1\n3 3 2 0 0 1 2\n4 3.00 2 0 0 1 2\n");
    assertThat(column(NodeFacts.own(), neuron, "type")).isEqualTo("1=1 2=3 3=3 4=3");
  }

  @Test
  void supportIsANumericLabelOrAConfidence() throws IOException {
    TreeEntry newick = tree("((1:1,b:1)80/95:1,(c:1,d:1)x/1:1)0.5;");
    assertThat(IntStream.range(0, 5).mapToObj(newick::supports).toList())
        .hasToString("[[0.5], [80, 95], [], [], []]");
    TreeEntry xml =
        tree(
            "<phyloxml><phylogeny><clade><name>7</name><confidence"
                + " type='a'>60</confidence><confidence"
                + " type='b'>0.9</confidence><clade><confidence>1</confidence></clade></clade></phylogeny></phyloxml>");
    assertThat(List.of(xml.supports(0), xml.supports(1))).hasToString("[[60, 0.9], []]");
  }
}
