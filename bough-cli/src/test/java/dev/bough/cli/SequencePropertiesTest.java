package dev.bough.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The same data, written in two ways, gives the same answers. */
class SequencePropertiesTest {
  private static final List<String> COMMANDS =
      List.of("longest", "shortest", "heaviest", "lightest", "densest", "sparsest", "count");
  private static final List<String> GAPS = List.of("break", "zero", "skip");

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 150));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void perBaseAnswersAsOneBaseARow(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<String> intervals = new ArrayList<>();
    StringBuilder bases = new StringBuilder();
    StringBuilder depth = new StringBuilder();
    for (int start = random.nextInt(3); start < 80; start += random.nextInt(5) == 0 ? 3 : 0) {
      String value = value(random);
      int end = start + random.nextInt(1, 12);
      intervals.add("chr1\t" + start + "\t" + end + "\t" + value + "\n");
      for (; start < end; start++) {
        bases.append("chr1\t" + start + "\t" + (start + 1) + "\t" + value + "\n");
        depth.append("chr1\t" + (start + 1) + "\t" + value + "\n");
      }
    }
    Collections.shuffle(intervals, new Random(seed));
    String question = question(random);
    String perBase = Outcome.of(String.join("", intervals), question + " --per-base").answer();
    assertThat(Outcome.of(depth.toString(), question + " --input-format depth").answer())
        .isEqualTo(perBase);
    // Without --per-base, a hole that weighs zero is one item, which cannot be split.
    String rows = question.contains("zero") ? question + " --per-base" : question;
    assertThat(Outcome.of(bases.toString(), rows).answer()).isEqualTo(perBase);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void shuffledRowsWithATimeAnswerAsSortedOnes(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<String> present = new ArrayList<>();
    StringBuilder complete = new StringBuilder("day,v\n");
    for (int day = 0; day <= 60; day++) {
      boolean absent = day % 60 != 0 && random.nextInt(8) == 0;
      String row =
          LocalDate.of(2020, 2, 1).plusDays(day) + "," + (absent ? "NA" : value(random)) + "\n";
      complete.append(row);
      if (!absent) {
        present.add(row);
      }
    }
    Collections.shuffle(present, new Random(seed));
    String question = question(random) + " --series v";
    assertThat(Outcome.of("day,v\n" + String.join("", present), question + " --time day").answer())
        .isEqualTo(Outcome.of(complete.toString(), question).answer());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void groupsAnswerAsSeparateFiles(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    String header = "site,hour,km,v\n";
    StringBuilder together = new StringBuilder(header);
    Map<String, StringBuilder> apart = new LinkedHashMap<>();
    for (int hour = 0; hour < 70; hour++) {
      String site = "site" + random.nextInt(3);
      String row = site + "," + hour + "," + random.nextInt(4) + "," + value(random) + "\n";
      together.append(row);
      apart.computeIfAbsent(site, unused -> new StringBuilder(header)).append(row);
    }
    String question =
        question(random)
            + " --series v "
            + List.of("--label hour", "--time hour", "--label hour --length km")
                .get(random.nextInt(3));
    assertThat(Outcome.of(together.toString(), question + " --group site").answer())
        .isEqualTo(
            apart.entrySet().stream()
                .map(
                    file ->
                        Outcome.of(file.getValue().toString(), question)
                            .answer()
                            .replace("\"tree\":\"1\"", "\"tree\":\"" + file.getKey() + "\""))
                .collect(Collectors.joining()));
  }

  private static String value(SplittableRandom random) {
    return random.nextInt(12) == 0
        ? "NA"
        : BigDecimal.valueOf(random.nextInt(-20, 60), 1).toString();
  }

  private static String question(SplittableRandom random) {
    String command = COMMANDS.get(random.nextInt(COMMANDS.size()));
    StringBuilder words =
        new StringBuilder(command + " --format json --gaps " + GAPS.get(random.nextInt(3)));
    for (String bound :
        List.of(
            "--min-length 3",
            "--max-length 14",
            "--min-sum 2",
            "--max-sum 21.5",
            "--min-mean 1.5",
            "--max-mean 3",
            "--min-weight -1",
            "--max-weight 5")) {
      words.append(random.nextInt(4) == 0 ? " " + bound : "");
    }
    return words + (command.equals("count") || random.nextBoolean() ? "" : " --all");
  }
}
