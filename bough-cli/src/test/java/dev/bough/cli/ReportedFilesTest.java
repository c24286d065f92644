package dev.bough.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
          longest --series Close --time Date --min-weight 50 weekday-prices.csv|length|5|only weekends are absent
          longest --series Close --time Date --min-weight 50 --gaps skip weekday-prices.csv|to|2022-03-21|
          longest --series RAIN --time DATUM --max-weight 0 --where DATUM>=2021-06-01 where-compact-dates.txt|from|20210602|left out 8 rows
          longest --series rain --time date --where rain>20 step-after-where.csv|length|1|made a gap
          longest --series Soil --time Stamp --min-weight 10 year-first-slashes.csv|length|8|--date-order dmy
          longest --series Temp --time Date,Time --max-weight 0 date-and-time.csv|sum|-14|
          longest --series Temp --max-weight 0 date-and-time.csv|sum|-14|--time Date,Time
          longest --series Rain --max-weight 0.9 year-month-day.csv|length|5|--time Year,Month,Day
          longest --series Rain --time Year,Month,Day --max-weight 0.9 year-month-day.csv|from|2019-05-04|absent
          info year-month-day.csv|format|table|--series Rain --time Year,Month,Day
          sparsest --series Minutes --length Km --min-length 2 cumulative-run.csv|length|4|--cumulative
          sparsest --series Minutes --length Km --min-length 2 --cumulative cumulative-run.csv|sum|8.9|
          longest --series Total_Depth --max-weight 0 locus-depth.csv|length|5|from 'ctgA:15' to 'ctgA:301'
          longest --series temp --time time --min-weight 70 --gaps skip irregular-times.csv|length|4|uneven
          longest --max-weight 0 no-zero-rows.bedgraph|found|false|--gaps zero
          longest --max-weight 0 --gaps zero no-zero-rows.bedgraph|length|150|starts after 900 bases
          densest --min-length 200 --max-length 200 window-in-intervals.bedgraph|found|false|--per-base
          densest --min-length 200 --max-length 200 --per-base window-in-intervals.bedgraph|mean|32.5|
          heaviest id-as-weight.csv|sum|2|'id'
          longest code-as-weight.csv|length|4|'DIRECTION'
          longest --weight none nodes.dmp|length|3|from column 1 to column 2
          heaviest --weight km from-to-dates.csv|sum|3|
          heaviest type-over-255.swc|sum|7|
          heaviest two-taxa-blocks.nex|path|bee > #0 > cow|
          heaviest missing-semicolon.nex|sum|32,5|line 4
          heaviest --leaves root-stem.nwk|sum|53|root
          lightest --start #0 --leaves root-to-tip.nwk|found|false|no leaf
          heaviest --directed nodata.csv|sum|0.5|--missing -9999
          heaviest --directed --missing -9999 --missing-weight 0 nodata.csv|sum|0.75|'totma'
          heaviest manholes.csv|path|M1 > M2 > M3|'length'
          heaviest --weight R sending-receiving.csv|sum|1.1|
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
          heaviest leitungen.csv|sum|70|'Meter'
          heaviest star-unknown-header.csv|sum|6|'hub' to 'spoke'
          longest --max-sum 0.3 pipes.xlsx|sum|0.3|weight
          longest --series rain --max-sum 0 --time date --sheet Rain two-sheets.xlsx|to|2021-03-03|absent
          heaviest edges.json|sum|5|
          heaviest node-link.json|sum|0.3,|
          heaviest rows.jsonl|sum|3.5|
          heaviest tiny-lengths.phyloxml|sum|0.000007|
          heaviest attributes.phyloxml.xml|sum|5.5|
          heaviest auspice.json|sum|0.6|
          heaviest --weight num_date auspice.json|sum|1.75|
          heaviest track-column.csv|path|3 > 2 > 4|
          heaviest seq-start-node.csv|sum|16|
          heaviest seq-names-parent.csv|path|seq2 > 7 > 8 > seq3|
          heaviest filled-down-atan2.xlsx|sum|3.5|
          heaviest strict.xlsx|sum|3.5|
          heaviest conditional-format.xlsx|sum|3.5|
          heaviest escaped-underscore.xlsx|from|tile_x0012_y0034|
          heaviest --outlet #REF! ref-error-ends.xlsx|sum|1,6|added node
          heaviest --weight Days --directed cart.xlsx|path|cart > axle > hub|merged cells A2:A4
          heaviest --series v --time when hour-format.xlsx|from|2021-03-01T01:00:00|
          heaviest listed-twins.json|from|1,1.0|
          heaviest tree-and-panels.json|sum|7|
          heaviest features.geojsons|sum|7|
          heaviest doctype-comment.graphml|sum|2|
          heaviest --weight Length --directed reach-zero.csv|sum|910,470|(end of 3)
          longest crew.json|path|Yard > Works > Head > Office|weighs 1
          longest genera.json|length|3|weighs 1
          heaviest --weight length drains.csv|sum|75,70|line 3
          longest --overall --weight none topics.tsv|length|4|'Topic ID' to 'Parent'
          longest --overall remarks.csv|length|4|weighs 1
          heaviest --weight LENGTH collector.csv|sum|157|'PM' to 'PJ'
          heaviest --weight dx --directed --start 901 routing.csv|sum|235|'key' to 'downstream'
          heaviest --weight R cables.csv|sum|2|line 2) of units
          longest --directed staff.csv|to|(end of chief)|added node
          heaviest --among tips exported.xml|sum|5.5|
          heaviest state-labels.nex|sum|4.5|
          heaviest --weight metres no-targets.csv|sum|4,6,1|'target' is empty
          heaviest german-total.csv|sum|7|from line 5, as a total
          heaviest percent-comment.swc|sum|5|
          heaviest --weight length start-end-nodes.csv|sum|35|
          heaviest start-end-nodes.csv|sum|35|from 'length' (also possible: 'diameter')
          count no-weight-needed.csv|count|6|each edge weighs 1
          """)
  void isReadRightlyAndItsGuessesAreTold(String command, String field, String values, String note) {
    Outcome outcome = run(command + " --format tsv");
    assertThat(outcome.column(field)).containsExactly(values.split(",", -1));
    assertNoted(outcome, note);
  }

  private static void assertNoted(Outcome outcome, String note) {
    if (note == null) {
      assertThat(outcome.err()).isEmpty();
    } else {
      assertThat(outcome.err()).contains(note);
    }
  }

  /** Each row is a command, each result's name, coordinates and sum, and words of a note. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          longest --series rain --max-sum 1 sentinel.csv|1 0 7 -9916.5|--missing -9999
          longest --series rain --max-sum 1 --missing -9999 sentinel.csv|1 4 6 0|line 4
          longest --min-mean 30 samtools-depth.txt|chr1 101 106 169|
          longest --weight 4 --min-mean 9 depth-two-samples.txt|chr1 1 3 18|
          longest --weight 5 --min-mean 30 value-in-column-5.bed|chr1 0 100 3150|
          heaviest --weight s1 several-samples.bg|chr1 0 200 300|
          longest --gaps skip --min-mean 80 cpg-sites.bedGraph|chr1 99 151 265|
          longest --min-mean 30 track.csv|chr1 100 250 6000,chr2 0 100 5000|
          longest --per-base --min-mean 30 wide-intervals.bedgraph|chr1 200 2000 54000|
          heaviest track-blank-description.bedgraph|chr1 0 20 30|
          longest two-tracks.bedgraph|chr1 0 10 50,chr1 10 20 70|
          longest --series rain --max-sum 0 --label date two-stations.csv|1 1 4 0|--group
          longest --series rain --max-sum 0 --group station --time date two-stations.csv|A 1 3 0,B 0 1 0|
          longest --series rain --max-sum 0 absent-days.csv|1 1 5 0|--time date
          longest --series rain --max-sum 0 --time date absent-days.csv|1 1 3 0|absent before line 5
          longest --series rain --max-sum 0 --time date --gaps zero absent-days.csv|1 1 113 0|
          longest --series rain --max-sum 0 --time Datum day-first.csv|1 1 4 0|absent before line 6
          sparsest --series secs --length km --min-length 1.5 laps.csv|1 1 3 410|
          heaviest --series 2 first-rows-dropped.csv|1 0 7 130|
          heaviest --series 1 decimal-comma-column.txt|1 0 4 1|--decimal-mark comma
          heaviest --series 1 --decimal-mark comma decimal-comma-column.txt|1 0 4 3.4|
          heaviest --series Rain total-unlabelled.csv|1 0 3 12|from line 5
          heaviest --series Rain average-max-rows.csv|1 0 3 12|2 rows, from line 5
          heaviest --series Schritte --max-length 1 german-thousands.csv|1 1 2 950|--decimal-mark comma
          longest --letters AILMFVW --min-mean 0.9 protein.faa|p1 4 21 16|
          longest --max-mean 0 --overall aligned.fa|s2 4 10 0|
          longest --series rain --max-weight 0.99 dry-days.csv|1 0 4 3.3|
          longest --series rain --max-sum 0 units-row.csv|1 1 3 0|(line 2) of units
          sparsest --series 4 --min-length 2 usgs.rdb|1 1 3 185|(line 4) of units
          heaviest --missing=-inf minus-inf.bedgraph|chr1 20 40 100|
          densest --series Close/Last dollars.csv|1 1 2 11.25|--time Date sorts them
          heaviest --series Profit --decimal-mark point accounting.csv|1 0 3 2900.5|
          heaviest --series 2020 year-header.csv|1 0 2 6|
          longest --series rain --time day --max-sum 0 iso-date-cells.xlsx|1 1 3 0|
          heaviest --series v --time t clock-offset.csv|1 0 2 3|
          heaviest --weight score numbered-names.bed|chr1 0 20 120|
          longest --series rain --time time --max-weight 0 columns-of-arrays.json|1 1 4 0|
          longest --series value --time date --max-weight 0 rows-under-own-key.json|1 1 4 0|
          longest --series 3 --time 2 --min-weight 10 logger-title.csv|1 1 4 32.4|
          longest --series level --max-weight 1 --missing --- three-dashes.csv|1 2 4 2|line 3 has no value
          heaviest --series snow aligned-blank.txt|1 0 3 3.5|line 3 has too few cells
          """)
  void aSequenceIsReadRightlyAndItsGuessesAreTold(String command, String segments, String note) {
    Outcome outcome = run(command + " --format tsv");
    List<String> found = new ArrayList<>(outcome.column("tree"));
    for (String field : List.of("start", "end", "sum")) {
      List<String> values = outcome.column(field);
      for (int row = 0; row < found.size(); row++) {
        found.set(row, found.get(row) + " " + values.get(row));
      }
    }
    assertThat(found).containsExactly(segments.split(",", -1));
    assertNoted(outcome, note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          longest cytoscape.sif|SIF
          longest --series Temp --time Date date-and-time.csv|--time Date,Time
          longest --series temp --time time clocks-go-back.csv|clocks go back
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
          heaviest three.bed|read as BED, the rows have no value
          heaviest --series Ret error-cell-one-column.csv|#DIV/0!
          longest text-before-header.fa|FASTA
          longest alignment.phy|PHYLIP
          densest --series ele track.gpx|GPX
          longest --series Precip --max-sum 0 trace.csv|--missing
          heaviest ref-error-ends.xlsx|line 2: an end is the spreadsheet's error #REF!
          heaviest uncalculated.xlsx|the formula in C2 has no stored value
          heaviest div-overflow.json|400 digits
          heaviest --weight days --directed mixer.csv|part at 'mixer' and rejoin at 'shaft'
          heaviest --weight days mixer.csv|may drop the best route
          heaviest --weight Length hamlet.inp|EPANET
          longest street.dss|OpenDSS
          longest mains.geojson|geometry
          heaviest marsh_tree.json|version 1
          heaviest family7.xml|recPhyloXML
          heaviest outbreak.jsonl|Taxonium
          densest --series Speed jog.tcx|TCX
          info info-dated.csv|--series Temp --time Date
          longest curly-quote.fa|found '\u2019'
          heaviest no-weight-needed.csv|any of 'r', 'x' could be the weight
          count --max-sum 1 no-weight-needed.csv|any of 'r', 'x' could be the weight
          count --spanning lightest no-weight-needed.csv|any of 'r', 'x' could be the weight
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
