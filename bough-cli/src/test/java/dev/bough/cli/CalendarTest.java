package dev.bough.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.io.report.Condition;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way to say something about times answers as a plainer way does. */
class CalendarTest {
  private static final String SPELLS = "longest --series x --above 2 --all --quiet --format tsv";
  private static final String[] FIELDS = {"length", "sum", "start", "end"};

  private record Reading(LocalDateTime time, int value) {}

  static IntStream seeds() {
    return IntStream.range(0, 8);
  }

  /** Rows lie some hours apart, with absent steps, and start shortly before a new year. */
  private static List<Reading> draw(int seed, int hours) {
    Random random = new Random(seed);
    List<Reading> rows = new ArrayList<>();
    LocalDateTime time = LocalDateTime.of(2018 + seed, 12, 13, 0, 0);
    for (int row = 0; row < 120; row++) {
      rows.add(new Reading(time, random.nextInt(9)));
      time = time.plusHours((long) hours * (random.nextInt(12) == 0 ? 2 : 1));
    }
    return rows;
  }

  private static String table(String header, String pattern, List<Reading> rows) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
    return rows.stream()
        .map(row -> format.format(row.time) + "," + row.value + "\n")
        .collect(Collectors.joining("", header + ",x\n", ""));
  }

  private static List<String> rows(Outcome outcome, String... fields) {
    List<List<String>> columns = Stream.of(fields).map(outcome::column).toList();
    return IntStream.range(0, columns.get(0).size())
        .mapToObj(
            row -> columns.stream().map(cells -> cells.get(row)).collect(Collectors.joining(" ")))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          6|Date,Time|yyyy-MM-dd,HH:mm
          6|Time,Date|h:mm a,d.M.yyyy
          6|Date,Hour|yyyyMMdd,H
          6|date,hhmm|yyyy-MM-dd' 00:00:00',Hmm
          6|a,b,c,d,e|yyyy,M,d,H,m
          24|Day,Month,Year|d,MMM,yyyy
          24|year,month,day|yyyy'.0',M'.0',d'.0'
          24|Year,DOY|yyyy,D
          24|Year,Day|yyyy,D
          """)
  void aTimeOverColumnsAnswersAsTheJoinedOne(int hours, String header, String pattern) {
    List<Reading> rows = draw(hours, hours);
    assertThat(rows(Outcome.of(table(header, pattern, rows), SPELLS, "--time", header), FIELDS))
        .hasSizeGreaterThan(9)
        .isEqualTo(
            rows(Outcome.of(table("t", "yyyy-MM-dd HH:mm", rows), SPELLS, "--time", "t"), FIELDS));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void periodsAnswerAsSeparateFiles(int seed) {
    List<Reading> rows = draw(seed, seed % 2 == 0 ? 24 : 4);
    Map<String, Function<LocalDateTime, String>> names =
        Map.of(
            "year", time -> "" + time.getYear(),
            "year --year-starts 2",
                time ->
                    YearMonth.of(time.minusMonths(1).getYear(), 2)
                        + "/"
                        + YearMonth.of(time.minusMonths(1).getYear() + 1, 1),
            "quarter", time -> time.getYear() + "-Q" + time.get(IsoFields.QUARTER_OF_YEAR),
            "month", time -> YearMonth.from(time).toString(),
            "week", time -> DateTimeFormatter.ISO_WEEK_DATE.format(time).substring(0, 8),
            "day", time -> time.toLocalDate().toString());
    // Without gaps, it does not matter that a short file would find a step of its own.
    String question = SPELLS + " --time t --gaps skip" + (seed % 4 < 2 ? "" : " --cumulative");
    names.forEach(
        (period, name) -> {
          List<String> expected = new ArrayList<>();
          rows.stream()
              .collect(
                  Collectors.groupingBy(
                      row -> name.apply(row.time), TreeMap::new, Collectors.toList()))
              .forEach(
                  (key, own) ->
                      rows(
                              Outcome.of(table("t", "yyyy-MM-dd HH:mm", own), question),
                              "sum",
                              "from",
                              "to")
                          .forEach(row -> expected.add(key + " " + row)));
          assertThat(
                  rows(
                      Outcome.of(
                          table("t", "yyyy-MM-dd HH:mm", rows), question + " --period " + period),
                      "period",
                      "sum",
                      "from",
                      "to"))
              .isEqualTo(expected);
        });
  }

  @Test
  void periodsKeepTheStepAndTheLocalClock() {
    String days =
        "s,t,x\n"
            + "a,2021-01-29,5\n"
            + "a,2021-01-30,5\n"
            + "a,2021-01-31,5\n"
            + "a,2021-02-01,5\n"
            + "a,2021-02-08,5\n"
            + "b,2021-02-08,5\n";
    assertThat(
            rows(
                Outcome.of(
                    days, "longest --series x --time t --group s --period month --format tsv"),
                "tree",
                "period",
                "length"))
        .containsExactly("a 2021-01 3", "a 2021-02 1", "b 2021-02 1");
    String zoned =
        "t,x\n"
            + "2021-03-27T23:00+01:00,1\n"
            + "2021-03-28T00:00+01:00,1\n"
            + "2021-03-28T01:00+01:00,1\n"
            + "2021-03-28T03:00+02:00,1\n";
    assertThat(
            Outcome.of(zoned, "longest --series x --time t --period day --format tsv")
                .column("length"))
        .containsExactly("1", "3");
    Outcome summers =
        Outcome.of(
            "t,x\n2020-07-01,1\n2020-07-02,1\n2021-07-01,1\n2021-07-02,1\n",
            "longest --series x --time t --period year");
    assertThat(summers.answer()).contains("2020", "length counts steps of 1 day");
    assertThat(summers.err()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void runningTotalsAnswerAsTheirDifferences(int seed) {
    StringBuilder totals = new StringBuilder("t,x,km\n2000-01-01,7,3\n");
    StringBuilder differences = new StringBuilder("t,x,km\n");
    int total = 7;
    int km = 3;
    for (Reading row : draw(seed, 24)) {
      total += row.value - 1;
      km += row.value % 3;
      totals.append(row.time + "," + total + "," + km + "\n");
      differences.append(row.time + "," + (row.value - 1) + "," + row.value % 3 + "\n");
    }
    String question =
        SPELLS
            + List.of("", " --time t", " --length km", " --time t --length km --gaps skip")
                .get(seed % 4);
    assertThat(
            rows(
                Outcome.of(totals.toString(), question, "--cumulative"),
                "to",
                "length",
                "sum",
                "start"))
        .hasSizeGreaterThan(9)
        .isEqualTo(
            rows(Outcome.of(differences.toString(), question), "to", "length", "sum", "start"));
  }

  @ParameterizedTest
  @CsvSource({"break, d e -1 1", "skip, b e -7 3", "zero, b e -7 3"})
  void aChangeOverAMissingLevelIsKeptIfSegmentsSpanIt(String gaps, String expected) {
    assertThat(
            rows(
                Outcome.of(
                    "t,x,km\na,5,0\nb,9,1\nc,NA,2\nd,3,3\ne,2,4\n",
                    "lightest --series x --length km --cumulative --format tsv --gaps " + gaps),
                "from",
                "to",
                "sum",
                "length"))
        .containsExactly(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yyyy-MM-dd",
        "yyyyMMdd",
        "d.M.yyyy",
        "M/d/yyyy",
        "dd-MMM-yyyy",
        "yyyy/MM/dd HH:mm",
        "yyyyMMddHHmm"
      })
  void whereDoesNotDependOnHowDatesAreSpelled(String pattern) {
    List<Reading> rows = draw(0, 24);
    LocalDateTime cut =
        rows.stream()
            .map(Reading::time)
            .filter(time -> time.getYear() == 2019 && time.getDayOfMonth() > 12)
            .findFirst()
            .orElseThrow();
    for (String spelling : List.of("yyyy-MM-dd", "yyyyMMdd", "MMM d yyyy", pattern)) {
      for (String operator : List.of(">=", "<", "=", "!=")) {
        Condition condition =
            Condition.parse(
                "t" + operator + DateTimeFormatter.ofPattern(spelling, Locale.US).format(cut));
        long total =
            rows.stream()
                .filter(row -> condition.holds(row.time.compareTo(cut)))
                .mapToLong(Reading::value)
                .sum();
        assertThat(
                Outcome.of(
                        table("t", pattern, rows),
                        "heaviest --series x --time t --gaps skip --format tsv --where",
                        "t" + operator + condition.value())
                    .column("sum"))
            .as("%s", condition)
            .containsExactly(Long.toString(total));
      }
    }
  }

  @Test
  void whereAsksIfTheOrderOfADateMatters() {
    String days = "t,x\n01/02/2021,1\n02/02/2021,2\n03/02/2021,4\n";
    String question = "heaviest --series x --format tsv --where t>=2021-02-01";
    Outcome.of(days, question).assertRefused("--date-order dmy");
    assertThat(Outcome.of(days, question, "--date-order", "mdy").column("sum"))
        .containsExactly("6");
    assertThat(Outcome.of(days, "heaviest --series x --format tsv --where t>=2021").column("sum"))
        .containsExactly("7");
    assertThat(Outcome.of("t,x\n45700,1\n45701,1\n", question).err())
        .contains("'45700' on line 2 is no date");
  }

  @Test
  void aRowThatFailsOnItsValueIsAGapUnlessItIsNoStep() {
    String days =
        "t,x\n"
            + "2021-01-01,1\n"
            + "2021-01-02,-9\n"
            + "2021-01-02,2\n"
            + "t,x\n"
            + "2021-01-03,4\n"
            + "2021-01-04,-9\n"
            + "2021-01-05,1\n";
    assertThat(
            Outcome.of(days, "longest --series x --time t --format tsv --where x!=-9 --where x!=x")
                .column("sum"))
        .containsExactly("7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          13/06/21 14/06/21 15/06/21|3 days|the year first, under
          30/01/21 31/01/21 01/02/21 02/02/21|4 days|
          21/06/29 21/06/30 21/07/01 21/07/02|4 days|read with the year first
          99/06/07 99/06/08|2 days|
          14:30+01:00 14:45+01:00 15:00+01:00|45 minutes|
          2021-01 2021-04 2021-07|9 months|
          1 2 3|3 steps|
          """)
  void textGivesALengthInTheStepsUnit(String times, String length, String note) {
    Outcome outcome =
        Outcome.of("t,x\n" + times.replace(" ", ",1\n") + ",1\n", "longest --series x --time t");
    assertThat(outcome.answer()).contains("segment: " + length + ",");
    assertThat(outcome.err().contains(note == null ? "--date-order" : note))
        .as(outcome.err())
        .isEqualTo(note != null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --period year|name their column with --time
          --time n --period year|--period needs dates
          --time t --period month --year-starts 3|add --period year
          --time t --period year --year-starts 13|from 1 to 12
          --time t,t|from_series
          --length n --cumulative|line 3: the running total of --length falls
          --above 1 --below 1|no weight meets
          """)
  void refuses(String options, String words) {
    Outcome.of("t,x,n\n2021-01-01,1,5\n2021-01-02,2,4\n", "longest --series x " + options)
        .assertRefused(words);
  }

  @Test
  void strictBoundsLeaveOutTheBoundItself() {
    assertThat(
            Outcome.of("(a:1,b:1.5,c:2);", "count --above 1 --below 2 --format tsv")
                .column("count"))
        .containsExactly("1");
    assertThat(
            Outcome.of("chr1\t0\t3\t0\nchr1\t3\t10\t1e-30\n", "longest --above 0 --format tsv")
                .column("length"))
        .containsExactly("7");
    assertThat(Outcome.of(">a\nGGATA\n", "longest --below 1 --format tsv").column("length"))
        .containsExactly("3");
  }

  @Test
  void aColumnWhoseNameHasTheCommaWins() {
    assertThat(
            Outcome.of(
                    "a;b;a,b;x\n1;1;1;1\n1;1;3;1\n1;1;4;1\n",
                    "longest --series x --time a,b --format tsv")
                .column("from"))
        .containsExactly("3");
  }
}
