package dev.bough.io;

import static dev.bough.io.Fixtures.DEFAULTS;
import static dev.bough.io.Fixtures.assertRefused;
import static dev.bough.io.Fixtures.describe;
import static dev.bough.io.Fixtures.notes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Series that are ordered by a column of times. */
class TimeTest {
  private static final ReadOptions TIMED = DEFAULTS.series("v").time("t");

  /** Gives the times the values 1, 2, 3 and so on. */
  private static String table(String times) {
    StringBuilder text = new StringBuilder("t\tv\n");
    int value = 0;
    for (String time : times.split(";", -1)) {
      text.append(time).append('\t').append(++value).append('\n');
    }
    return text.toString();
  }

  /** Each holds four times: the second step, the first, the third and the fifth. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2020-02-29;2020-02-28;2020-03-01;2020-03-03",
        "20211231;20211230;20220101;20220103",
        "31.1.2021;30.1.2021;1.2.2021;3.2.2021",
        "1/31/2021;1/30/2021;2/1/2021;2/3/2021",
        "Feb 28 2021;February 27, 2021;1 Mar 2021;03-MAR-2021",
        "2021-02-28;2021-01-31;2021-03-31;2021-05-31",
        "2021-01;2020-12;2021-02;2021-04",
        "202101;202012;202102;202104",
        "2021Q1;2020Q4;2021Q2;2021Q4",
        "2020-W53;2020-W52;2021-W01;2021-W03",
        "2020-07-01;2019-07-01;2021-07-01;2023-07-01",
        "2021-03-01 23:30;2021-03-01 23:00;2021-03-02 00:00;2021-03-02T01:00:00",
        "2021-10-31T02:00+01:00;2021-10-31T02:00+02:00;2021-10-31T02:00Z;2021-10-31T04:00Z",
        "3/13/2021 12:00 PM;3/13/2021 11:00 AM;3/13/2021 1:00 PM;3/13/2021 3:00 PM",
        "10:00:00.5;10:00:00;10:00:01;10:00:02",
        "0.2;0.1;0.3;0.5",
        "0;-10;10;30",
      })
  void rowsAreSortedAndAnAbsentStepIsAGap(String times) throws IOException {
    assertThat(describe(table(times), TIMED)).isEqualTo("1 0-3[2, 1, 3] 4-5[4]");
    assertThat(describe(table(times), TIMED.gapsAsZero())).isEqualTo("1 0-5[2, 1, 3, 0, 4]");
    assertThat(describe(table(times), TIMED.gapsSkipped())).isEqualTo("1 0-5[2, 1, 3, 4]");
  }

  @Test
  void rowsKeepTheirLabelsAndAbsentStepsGetOne() throws IOException {
    SequenceEntry entry =
        (SequenceEntry)
            Fixtures.read(
                    table("31.12.2020;30.11.2020;31.1.2021;31.3.2021").getBytes(UTF_8),
                    TIMED.gapsAsZero())
                .get(0);
    assertThat(IntStream.range(0, entry.size()).mapToObj(item -> entry.label(item).orElseThrow()))
        .containsExactly("30.11.2020", "31.12.2020", "31.1.2021", "2021-02-28", "31.3.2021");
  }

  @Test
  void aDayAndMonthThatCouldBeSwappedNeedTheirOrder() throws IOException {
    String text = table("1/3/2021;2/3/2021;3/3/2021;3/4/2021");
    assertRefused(text, TIMED, "--date-order");
    assertThat(describe(text, TIMED.dateOrder("dmy"))).isEqualTo("1 0-3[1, 2, 3] 33-34[4]");
    assertRefused(table("13/1/2021;1/13/2021"), TIMED, "line 3");
  }

  @Test
  void aTimeThatRepeatsOrDoesNotExistIsRefused() {
    assertRefused(table("2021-03-01;2021-03-02;2021-03-01"), TIMED, "line 4", "line 2", "--group");
    assertRefused(table("2021-02-28;2021-02-29;2021-03-01"), TIMED, "line 3", "2021-02-29");
    assertRefused(table("2021-02-28;;2021-03-01"), TIMED, "line 3");
  }

  @Test
  void guessesAboutTimesAreTold() throws IOException {
    assertThat(notes(table("30/12/99;31/12/99;01/01/00"), TIMED.dateOrder("dmy")))
        .singleElement()
        .asString()
        .contains("1969");
    assertThat(notes(table("0;10;20;31"), TIMED)).singleElement().asString().contains("line 5");
    assertThat(notes(table("0;10;20;30"), TIMED)).isEmpty();
  }

  @Test
  void aWideHoleCostsOneItem() throws IOException {
    SequenceEntry entry =
        (SequenceEntry) Fixtures.read(table("1;2;3;1000000000000").getBytes(UTF_8), TIMED).get(0);
    assertThat(entry.size()).isEqualTo(5);
    assertThat(entry.position(4)).isEqualTo(999_999_999_999L);
  }
}
