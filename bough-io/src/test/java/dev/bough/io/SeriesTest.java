package dev.bough.io;

import static dev.bough.io.Fixtures.DEFAULTS;
import static dev.bough.io.Fixtures.assertRefused;
import static dev.bough.io.Fixtures.describe;
import static dev.bough.io.Fixtures.notes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A column of a table as a sequence: groups, lengths, and rows or signs that are no data. */
class SeriesTest {
  private static final ReadOptions SERIES = DEFAULTS.series("v");

  @Test
  void groupsMayInterleaveAndKeepTheOrderOfTheFile() throws IOException {
    String text = "g,v\nb,1\na,2\nb,3\na,NA\na,5\n";
    assertThat(describe(text, SERIES.group("g"))).isEqualTo("b 0-2[1, 3] | a 0-1[2] 2-3[5]");
    assertThat(describe(text, SERIES.group("g").gapsSkipped()))
        .isEqualTo("b 0-2[1, 3] | a 0-3[2, 5]");
    assertRefused("g,v\nb,1\nb,1\n,7\nb,2\n", SERIES.group("g"), "line 4", "no group");
  }

  @Test
  void groupsAreSpelledAsNodesAre() throws IOException {
    assertThat(describe("g,v\n\u00e9,1\ne\u0301,2\n", SERIES.group("g")))
        .isEqualTo("\u00e9 0-2[1, 2]");
    assertThat(notes("g,v\nHill,1\nHILL,2\n", SERIES.group("g")))
        .singleElement()
        .asString()
        .contains("'HILL' and 'Hill' are different groups");
  }

  @Test
  void labelsThatStartAgainSuggestAGroup() throws IOException {
    assertThat(notes("year,v\n2001,1\n2002,2\n2003,5\n2001,3\n2002,4\n", SERIES))
        .singleElement()
        .asString()
        .contains("line 5", "--group");
    assertThat(notes("year,v\n2001,1\n2002,2\n2003,5\n", SERIES)).isEmpty();
  }

  @Test
  void everyRowWithAValueNeedsItsLength() throws IOException {
    ReadOptions options = SERIES.length("km");
    SequenceEntry entry =
        (SequenceEntry) Fixtures.read("km,v\n0.5,3\n0,1\n,\n2,9\n".getBytes(UTF_8), options).get(0);
    assertThat(entry.sequence().segment(0, 3).length()).isEqualByComparingTo("2.5");
    assertRefused("km,v\n1,3\n,2\n1,1\n", options, "line 3", "no length");
    assertRefused("km,v\n1,3\n-2,2\n", options, "line 3", "negative");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "$1.50;-$2;$-3|1.5, -2, -3",
        "1,5 \u20ac;2 \u20ac|1.5, 2",
        "1.5%;-2 %;0|1.5, -2, 0",
        "(300);4|-300, 4",
        "($1.5);$4|-1.5, 4",
        "1 234 567;12\u00a0000|1234567, 12000",
      })
  void signsOfAUnitAreDropped(String cells, String values) throws IOException {
    assertThat(describe(column(cells), SERIES)).endsWith("[" + values + "]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "$1;\u20ac2|one unit",
        "1%;0.5|fraction",
        "1;12 34|--missing",
        "1;(-3)|--missing",
        "1;T;2|--missing",
        "1;<0.1;2|--missing",
      })
  void whatCouldMeanAnotherNumberIsRefused(String cells, String words) {
    assertRefused(column(cells), SERIES, "line 3", words);
  }

  private static String column(String cells) {
    StringBuilder text = new StringBuilder("n\tv\n");
    int row = 0;
    for (String cell : cells.split(";", -1)) {
      text.append(++row).append('\t').append(cell).append('\n');
    }
    return text.toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {",mm", "yyyy-mm-dd,[mm/d]", "20d,14n", "TS,mm\n,Tot"})
  void rowsOfUnitsAreSkippedAndTold(String units) throws IOException {
    String text = "day,v\n" + units + "\n2021-03-01,1\n2021-03-02,5\n";
    assertThat(describe(text, SERIES)).isEqualTo("1 0-2[1, 5]");
    assertThat(notes(text, SERIES)).singleElement().asString().contains("line 2", "units");
  }

  @Test
  void aWordInTheFirstRowIsNoUnit() {
    assertRefused(
        "day,v\n2021-03-01,T\n2021-03-02,5\n2021-03-03,5\n", SERIES, "line 2", "--missing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Total,12", ",12", ",4", "Average,4\nMax,7", "Source: the gauge,"})
  void aFooterIsLeftOutAndTold(String footer) throws IOException {
    String text = "day,v\n2021-03-01,2\n2021-03-02,3\n2021-03-03,7\n" + footer + "\n";
    assertThat(describe(text, SERIES)).isEqualTo("1 0-3[2, 3, 7]");
    assertThat(notes(text, SERIES)).singleElement().asString().contains("line 5", "--footer");
    assertThat(notes(text, SERIES.footer(5))).noneMatch(note -> note.contains("also possible"));
  }

  @Test
  void aRowThatOnlyResemblesATotalIsData() throws IOException {
    assertThat(describe("name,v\nAnna,2\nBen,3\nMax,9\n", SERIES)).isEqualTo("1 0-3[2, 3, 9]");
    assertThat(describe("day,v\n1,2\n2,3\n3,7\n4,12\n", SERIES)).isEqualTo("1 0-4[2, 3, 7, 12]");
    assertThat(describe("day,v\n1,2\n2,3\nTotal,5\n", SERIES.noFooter()))
        .isEqualTo("1 0-3[2, 3, 5]");
  }

  @Test
  void aTotalAmongTheRowsIsRefused() {
    assertRefused("day,v\n1,2\n2,3\nSubtotal,5\n3,1\n4,1\n", SERIES, "line 4", "--where");
  }
}
