package dev.bough.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small files with the traits of public bug reports. Their answers were worked out by a model. */
class ReportedFilesTest {
  private static final Path FOLDER = Path.of("src/test/resources/reported");

  /** Each row is a command, a field, its value in each result, and words of a note. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          heaviest id-as-weight.csv|sum|2|'id'
          longest code-as-weight.csv|length|4|'DIRECTION'
          longest --weight none nodes.dmp|length|3|from column 1 to column 2
          heaviest --weight km from-to-dates.csv|sum|3|from 'from' to 'to'
          heaviest type-over-255.swc|sum|7|
          heaviest two-taxa-blocks.nex|path|bee > #0 > cow|
          heaviest missing-semicolon.nex|sum|32,5|line 4
          heaviest --leaves root-stem.nwk|sum|53|root
          lightest --start #0 --leaves root-to-tip.nwk|found|false|no leaf
          heaviest --directed nodata.csv|sum|0.5|--missing -9999
          heaviest --directed --missing -9999 --missing-weight 0 nodata.csv|sum|0.75|'totma'
          heaviest manholes.csv|path|M1 > M2 > M3|'from_manhole' to 'to_manhole'
          heaviest --weight R sending-receiving.csv|sum|1.1|'Sending Bus' to 'Receiving Bus'
          longest org.csv|path|1 > 2 > 3 > 4|'manager_id'
          longest --weight none catmaid.csv|path|1 > 2 > 3|'treenode_id' to 'parent_treenode_id'
          heaviest nextdown.csv|sum|15|--outlet 0
          heaviest --outlet 0 nextdown.csv|sum|6,9|'NextDown'
          heaviest key-for-node.graphml|sum|2.5|
          heaviest --decimal-mark comma decimal-comma.nwk|sum|4.5|
          longest self-parent.tsv|length|3|weighs 1
          heaviest parent-zero.swc|sum|7|
          heaviest --where in_service=True tie-switch.csv|sum|5|left out 1 row (line 5)
          heaviest --where length_km<9 tie-switch.csv|sum|5|left out 1 row (line 5)
          heaviest --spanning lightest tie-switch.csv|sum|5|left out 1 edge (line 5)
          heaviest --spanning heaviest tie-switch.csv|sum|13|left out 1 edge (line 3)
          heaviest --where type=2 axon-only.swc|path|1 > 4 > 5 > 6 > 7|left out 4 rows
          heaviest jplace.nwk|path|b > #1 > #0 > c|
          heaviest named-trees.tsv|tree|gene1,gene2|
          heaviest no-semicolons.nwk|sum|4,7|semicolon
          heaviest data-block-taxa.nex|path|bee > #0 > cow|
          heaviest --start 9604 --directed numeric-inner.nwk|to|9598|
          heaviest --start c --label edge_id edge-ids.csv|labels|L2 > L3|
          heaviest quoted-name-comment.nex|tree|run 1,run 2|
          heaviest slashes.csv|sum|32|column 3
          heaviest hash-space.csv|sum|2|comment (line 2)
          heaviest --comment none hash-space.csv|sum|12|
          heaviest tree-star.nex|tree|best,t2|
          heaviest graph-in-edge.graphml|sum|1,50|
          heaviest foreign-attribute.graphml|path|a > b|
          heaviest header-line-break.csv|sum|12|
          heaviest foreign-translate.nex|sum|3|
          heaviest backslash.nwk|from|a\\\\|weighs 1
          heaviest leitungen.csv|sum|70|'Anfang' to 'Ende'
          heaviest star-unknown-header.csv|sum|6|'hub' to 'spoke'
          """)
  void isReadRightlyAndItsGuessesAreTold(String command, String field, String values, String note) {
    Outcome outcome = run(command + " --format tsv");
    assertThat(outcome.column(field)).containsExactly(values.split(",", -1));
    if (note == null) {
      assertThat(outcome.err()).isEmpty();
    } else {
      assertThat(outcome.err()).contains(note);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          longest cytoscape.sif|SIF
          heaviest hybrid.nwk|network
          heaviest network-gamma.nwk|network
          heaviest decimal-comma.nwk|--decimal-mark comma
          heaviest --missing-weight 0 decimal-comma.nwk|--decimal-mark comma
          heaviest braided.csv|--where, or keep a spanning forest with --spanning
          heaviest support-colon.nwk|support
          heaviest undirected.dot|Graphviz
          heaviest matpower.m|MATPOWER
          heaviest neurolucida.asc|Neurolucida
          heaviest mst.mtx|Matrix Market
          heaviest bgzip-cut.fa.gz|cut off
          densest --weight drop --length km named-weight-all-empty.csv|has no value for any edge
          """)
  void isRefusedWithItsCause(String command, String words) {
    run(command).assertRefused(words);
  }

  private static Outcome run(String command) {
    Object[] words =
        Stream.of(command.split(" ", -1))
            .skip(1)
            .map(word -> Files.exists(FOLDER.resolve(word)) ? FOLDER.resolve(word) : word)
            .toArray();
    return Outcome.of("", command.substring(0, command.indexOf(' ')), words);
  }
}
