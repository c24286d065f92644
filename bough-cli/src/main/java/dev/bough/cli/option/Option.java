package dev.bough.cli.option;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One option, as {@link Options} declares it. Nothing changes it after that.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
  /** What sets some options apart. */
  public enum Trait {
    REPEATABLE,
    /** Only the commands that name it take it, and not all that take its section. */
    OPT_IN,
    /** A sequence has no use for it. */
    TREES_ONLY,
    /** It says how to run or where to write, and never changes an answer. */
    INCIDENTAL
  }

  private final String flag;
  private final Section section;
  private final ValueType<T> type;
  private final Effect<T> effect;
  private final String summary;
  private final String details;
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  private String shortFlag = "";
  private JobSize jobSize = JobSize.USUAL;
  private List<Option<?>> excluded = List.of();
  private @Nullable Option<BigDecimal> minimum;

  Option(
      String flag,
      Section section,
      ValueType<T> type,
      Effect<T> effect,
      String summary,
      String details) {
    this.flag = flag;
    this.section = section;
    this.type = type;
    this.effect = effect;
    this.summary = summary;
    this.details = details;
  }

  Option<T> with(Trait... more) {
    Collections.addAll(traits, more);
    return this;
  }

  Option<T> making(JobSize size) {
    jobSize = size;
    return this;
  }

  Option<T> shortened(String letter) {
    shortFlag = letter;
    return this;
  }

  /** Makes it an error to give this with any of some earlier options. */
  Option<T> excluding(Option<?>... others) {
    excluded = List.of(others);
    return this;
  }

  /** Makes it an error to give this a number below another option's. */
  Option<T> atLeast(Option<BigDecimal> other) {
    minimum = other;
    return this;
  }

  /** Returns the word that is typed, dashes included. */
  public String flag() {
    return flag;
  }

  /** Returns the flag of one letter, if there is one, or else nothing. */
  public String shortFlag() {
    return shortFlag;
  }

  public JobSize jobSize() {
    return jobSize;
  }

  public Section section() {
    return section;
  }

  public ValueType<T> type() {
    return type;
  }

  public Effect<T> effect() {
    return effect;
  }

  public boolean takesValue() {
    return !type.placeholder().isEmpty();
  }

  public boolean is(Trait trait) {
    return traits.contains(trait) || (trait == Trait.TREES_ONLY && section == Section.PATHS);
  }

  /** Returns the sentence for {@code --help}, which names any choices. */
  public String summary() {
    List<String> choices = type.choices();
    int last = choices.size() - 1;
    return last < 0
        ? summary
        : summary
            + " "
            + type.placeholder()
            + " is "
            + String.join(", ", choices.subList(0, last))
            + " or "
            + choices.get(last)
            + ".";
  }

  /** Returns what the man page says after the summary. */
  public String details() {
    return details;
  }

  /** Parses a value, or throws a {@link UsageException}. */
  public T parse(String text) {
    return type.parse(flag, text);
  }

  List<Option<?>> excluded() {
    return excluded;
  }

  @Nullable Option<BigDecimal> minimum() {
    return minimum;
  }

  @Override
  public String toString() {
    return flag;
  }
}
