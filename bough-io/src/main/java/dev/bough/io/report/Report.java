package dev.bough.io.report;

import dev.bough.io.Decision;
import dev.bough.io.InputException;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The one record of a reading. Each stage takes the user's options from it and enters what it
 * decided. Notes, the hint in an error, a file's description and the options that pin it down are
 * all made from here, so no guess can go untold.
 */
public final class Report {
  private final Map<Setting, List<String>> given;
  private final Set<Purpose> purposes;
  private final int threads;
  private final Map<Setting, Decision> decisions = new EnumMap<>(Setting.class);

  /** The values that each option needs for this reading to be made again with no guess. */
  private final Map<Setting, List<String>> pins = new EnumMap<>(Setting.class);

  /** By topic: the setting of a guess, or else a word. */
  private final Map<Object, String> notes = new LinkedHashMap<>();

  /** Options that would give another reading, for an error to suggest. */
  private final Set<String> offers = new LinkedHashSet<>();

  private Origin origin = Origin.TEXT;
  private List<String> columns = List.of();

  public Report(Map<Setting, List<String>> given, Set<Purpose> purposes, int threads) {
    this.threads = threads;
    this.given = given;
    this.purposes = purposes;
    pins.putAll(given);
  }

  /** Returns a record with no options, for a trial whose findings are thrown away. */
  public static Report scratch() {
    return new Report(Map.of(), Set.of(), 1);
  }

  public boolean isGiven(Setting setting) {
    return given.containsKey(setting);
  }

  public @Nullable String given(Setting setting) {
    return isGiven(setting) ? allGiven(setting).get(0) : null;
  }

  /** Returns the values of an option that may be repeated. */
  public List<String> allGiven(Setting setting) {
    return given.getOrDefault(setting, List.of());
  }

  /** Tells whether an option was given as "none". */
  public boolean isOff(Setting setting) {
    return Setting.NONE.equalsIgnoreCase(given(setting));
  }

  /** Returns the line that an option gave, or 0 if it gave none. */
  public long givenLine(Setting setting) {
    String line = given(setting);
    return line == null || isOff(setting) ? 0 : Long.parseLong(line);
  }

  /** Returns the column or attribute that holds the weights, if one was named. */
  public @Nullable String weightName() {
    return isOff(Setting.WEIGHT) ? null : given(Setting.WEIGHT);
  }

  /** Returns how many threads may read. */
  public int threads() {
    return threads;
  }

  public boolean isFor(Purpose purpose) {
    return purposes.contains(purpose);
  }

  /** Tells whether neither the question nor an option for reading needs the weights. */
  public boolean canDoWithoutWeights() {
    return isFor(Purpose.UNWEIGHTED_QUESTION)
        && !isGiven(Setting.SPANNING)
        && !isGiven(Setting.MISSING_WEIGHT);
  }

  public Origin origin() {
    return origin;
  }

  /** Names the place of a row, such as "line 4" or, in JSON, "object 4". */
  public String place(long line) {
    return origin.placeNoun() + " " + line;
  }

  /** Enters what the cells come from, which settles how they are split and how places are named. */
  public void takeCellsFrom(Origin source) {
    origin = source;
    if (source == Origin.SHEET) {
      decisions.remove(Setting.ENCODING);
      pins.remove(Setting.ENCODING);
    }
  }

  /** Refuses any of some options, for which a format has no use. */
  public void refuse(String format, Setting... unusable) throws InputException {
    for (Setting setting : unusable) {
      if (isGiven(setting)) {
        throw useless(setting, format);
      }
    }
  }

  /** Refuses the first option that a format has no use for. Those for bytes suit every format. */
  public void allowOnly(String format, Setting... usable) throws InputException {
    for (Setting setting : given.keySet()) {
      if (setting != Setting.FORMAT
          && setting != Setting.ENCODING
          && !(setting == Setting.SHEET && origin != Origin.TEXT)
          && !Arrays.asList(usable).contains(setting)) {
        throw useless(setting, format);
      }
    }
  }

  /** Refuses any weight but "none", for a format that has only one kind. */
  public void refuseWeightName(String format) throws InputException {
    if (weightName() != null) {
      throw useless(Setting.WEIGHT, format);
    }
  }

  private static InputException useless(Setting setting, String format) {
    return new InputException(setting.flag() + " means nothing for " + format + "; leave it out");
  }

  /** Enters a decision whose value is also the one that its option takes. */
  public void decide(Setting setting, String value) {
    decide(setting, value, setting.flag().isEmpty() ? List.of() : List.of(value));
  }

  /**
   * Enters a decision as given or certain. It replaces any earlier one, and that one's note.
   *
   * @param pin the values with which its option would decide the same; none if there are none
   */
  public void decide(Setting setting, String value, List<String> pin) {
    Decision.Basis basis = isGiven(setting) ? Decision.Basis.GIVEN : Decision.Basis.CERTAIN;
    decisions.put(setting, new Decision(setting.title, value, basis, List.of()));
    notes.remove(setting);
    if (!isGiven(setting)) {
      pins.put(setting, pin);
    }
  }

  /**
   * Marks decisions as one guess, and tells it.
   *
   * @param reading what was done, as a sentence
   * @param alternatives what else would have fitted
   */
  public void guess(String reading, List<String> alternatives, Setting... settings) {
    StringJoiner flags = new StringJoiner(" and ");
    for (Setting setting : settings) {
      if (!isGiven(setting)) {
        decisions.put(
            setting,
            new Decision(setting.title, decided(setting), Decision.Basis.GUESSED, alternatives));
        flags.add(setting.flag());
      }
    }
    String others =
        alternatives.isEmpty() ? "" : " (also possible: " + String.join("; ", alternatives) + ")";
    if (flags.length() > 0) {
      notes.put(settings[0], reading + others + "; choose otherwise with " + flags);
    }
  }

  public boolean isGuessed(Setting setting) {
    Decision decision = decisions.get(setting);
    return decision != null && decision.basis() == Decision.Basis.GUESSED;
  }

  /** Keeps options that would give another reading, in case this one fails on later rows. */
  public void offer(String options) {
    offers.add(options);
  }

  /** Enters the words by which options can pick each column. */
  public void seeColumns(List<String> words) {
    columns = words;
  }

  public List<String> columns() {
    return columns;
  }

  /** Returns the value of a decision, or nothing if it has not been made. */
  public String decided(Setting setting) {
    Decision decision = decisions.get(setting);
    return decision == null ? "" : decision.value();
  }

  /** Adds a note that is no choice between readings, unless there is one on its topic. */
  public void note(String topic, String note) {
    notes.putIfAbsent(topic, note);
  }

  public boolean hasNote(String topic) {
    return notes.containsKey(topic);
  }

  public List<String> notes() {
    return List.copyOf(notes.values());
  }

  /** Returns the decisions by their keys, in the order in which they are told. */
  public Map<String, Decision> decisions() {
    Map<String, Decision> byKey = new LinkedHashMap<>();
    decisions.forEach((setting, decision) -> byKey.put(setting.key(), decision));
    return Collections.unmodifiableMap(byKey);
  }

  public Map<Setting, List<String>> pins() {
    Map<Setting, List<String>> needed = new EnumMap<>(pins);
    needed.values().removeAll(List.of(List.<String>of()));
    return needed;
  }

  /** Returns what an error should add, since a wrong guess can make a good row look bad. */
  public String hint() {
    StringJoiner guessed =
        new StringJoiner(", ", " (but first check what was guessed: ", ")").setEmptyValue("");
    for (Setting setting : decisions.keySet()) {
      if (isGuessed(setting) && setting.shapesRows()) {
        guessed.add(setting.flag());
      }
    }
    return offers.isEmpty() ? guessed.toString() : offers();
  }

  /**
   * Returns the options that were {@linkplain #offer kept}, as the end of a message, or nothing.
   */
  public String offers() {
    return offers.isEmpty()
        ? ""
        : " (if the file is misread, give " + String.join(", or ", offers) + ")";
  }
}
