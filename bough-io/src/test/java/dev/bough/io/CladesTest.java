package dev.bough.io;

import static dev.bough.io.Fixtures.DEFAULTS;
import static dev.bough.io.Fixtures.assertRefused;
import static dev.bough.io.Fixtures.describe;
import static dev.bough.io.Fixtures.notes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.Goal;
import dev.bough.Query;
import dev.bough.Tree;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Nextstrain trees and phyloXML. */
class CladesTest {
  private static final int RUNGS = 100_000;

  private static String dataset(String tree) {
    return ("{'version':'v2','meta':{'panels':['tree']},'tree':" + tree + "}").replace('\'', '"');
  }

  private static String phyloxml(String phylogenies) {
    return "<phyloxml xmlns='http://www.phyloxml.org' xmlns:x='urn:x'>"
        + phylogenies
        + "</phyloxml>";
  }

  @Test
  void anEdgeOfNextstrainIsAnExactDifference() throws IOException {
    String text =
        dataset(
            "{'children':[{'name':'a','branch_attrs':{'div':9},'node_attrs':{'div':0.3,'num_date':{'confidence':[1,2],'value':2020.25}}},"
                + "{'node_attrs':{'div':0.1,'num_date':{'value':2020.5}},'children':[],'name':'b'}],"
                + "'name':'root','node_attrs':{'div':0.1,'num_date':{'value':2020}}}");
    assertThat(describe(text)).isEqualTo("root>a=0.2 root>b=0");
    assertThat(describe(text, DEFAULTS.weight("num_date"))).isEqualTo("root>a=0.25 root>b=0.5");
    assertThat(notes(text, DEFAULTS)).isEmpty();
    assertRefused(text.replace("\"div\":0.3,", ""), "'a' has no weight");
    assertRefused(text.replace("\"div\"", "\"x\""), "--weight num_date");
    assertRefused(text, DEFAULTS.weight("age"), "'age' has no value");
    assertRefused(text.substring(0, text.length() - 1), "cut off");
  }

  @Test
  void aDatasetMayHaveSeveralTreesAndLongSettings() throws IOException {
    String tree =
        "{'name':'r','node_attrs':{'div':1},'children':[{'name':'a','node_attrs':{'div':3}}]}";
    assertThat(describe(dataset("[" + tree + "," + tree + "]"))).isEqualTo("r>a=2 | r>a=2");
    String late =
        ("{'meta':{'description':'" + "x".repeat(20_000) + "'},'tree':" + tree + ",'version':'v2'}")
            .replace('\'', '"');
    assertThat(describe(late)).isEqualTo("r>a=2");
  }

  @Test
  void aCladeTakesItsBestName() throws IOException {
    String text =
        phyloxml(
            "<phylogeny><name>t</name><clade branch_length='9'><x:clade/><clade"
                + " branch_length='1'><taxonomy><code>BOVIN</code><scientific_name>Bos</scientific_name></taxonomy><name>cow</name></clade><clade><branch_length>"
                + " 2e-7"
                + " </branch_length><taxonomy><scientific_name>Sus</scientific_name><code>PIG</code></taxonomy><sequence><name>gene</name></sequence></clade><clade"
                + " branch_length='3'><branch_length>3.0</branch_length><confidence>95</confidence><taxonomy><code>MOUSE</code></taxonomy></clade>"
                + "</clade></phylogeny><phylogeny/><phylogeny><clade><name>lone</name></clade></phylogeny>");
    assertThat(describe(text)).isEqualTo("#0>cow=1 #0>Sus=0.0000002 #0>MOUSE=3 | lone");
    assertThat(Fixtures.read(text.getBytes(UTF_8), DEFAULTS))
        .extracting(Entry::name)
        .containsExactly("t", "3");
    assertRefused(text.replace("3.0", "4"), "'3' and '4'");
    assertRefused(text.replace(" branch_length='1'", ""), "'cow' has no weight");
    assertRefused(phyloxml("<phylogeny><clade/><clade/></phylogeny>"), "second root");
  }

  @Test
  void aLadderIsReadInEachFormat() throws IOException {
    StringBuilder auspice = new StringBuilder();
    StringBuilder xml = new StringBuilder();
    StringBuilder links = new StringBuilder();
    StringBuilder rows = new StringBuilder("from|to|weight");
    for (int rung = 1; rung <= RUNGS; rung++) {
      auspice.append(
          "{'node_attrs':{'div':"
              + rung
              + "},'children':[{'name':'t"
              + rung
              + "','node_attrs':{'div':"
              + (rung + 1)
              + "}}"
              + (rung < RUNGS ? "," : ""));
      xml.append(
          "<clade branch_length='1'><clade branch_length='1'><name>t" + rung + "</name></clade>");
      links
          .append(rung > 1 ? ",{'source':" + (rung - 1) + ",'target':" + rung + "}," : "")
          .append("{'source':" + rung + ",'target':'t" + rung + "'}");
      rows.append(rung > 1 ? "\n" + (rung - 1) + "|" + rung + "|1" : "")
          .append("\n" + rung + "|t" + rung + "|1");
    }
    for (byte[] file :
        List.of(
            dataset(auspice + "]}".repeat(RUNGS)).getBytes(UTF_8),
            phyloxml("<phylogeny>" + xml + "</clade>".repeat(RUNGS) + "</phylogeny>")
                .getBytes(UTF_8),
            ("{'links':[" + links + "]}").replace('\'', '"').getBytes(UTF_8),
            Workbooks.of(rows.toString()))) {
      Tree<String, Integer> tree = ((TreeEntry) Fixtures.read(file, DEFAULTS).get(0)).tree();
      assertThat(tree.find(Goal.HEAVIEST, Query.anyPath()).orElseThrow().sum())
          .isEqualByComparingTo("" + (RUNGS + 1));
    }
  }
}
