package dev.bough.io;

import static java.util.Objects.requireNonNull;

import dev.bough.Decimals;
import dev.bough.io.model.Settings;
import dev.bough.io.open.FileFormat;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to read a file, where its content does not say. Options are immutable: each method returns
 * new ones. Each matches the command-line option of the same name, which is how error messages
 * refer to it. An option that means nothing for a file's format is an error.
 *
 * <p>A column is given by its header name, in any letter case, or by its number from 1.
 */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS = new ReadOptions(null, new Settings());

  final @Nullable FileFormat format;
  final Settings settings;

  private ReadOptions(@Nullable FileFormat format, Settings settings) {
    this.format = format;
    this.settings = settings;
  }

  /** Returns the options that work everything out from the content. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** Names the format. */
  public ReadOptions inputFormat(Format format) {
    return new ReadOptions(FileFormat.valueOf(format.name()), settings);
  }

  /** Names the column of each edge's source. */
  public ReadOptions source(String column) {
    return with(changed -> changed.source = requireNonNull(column));
  }

  /** Names the column of each edge's target. */
  public ReadOptions target(String column) {
    return with(changed -> changed.target = requireNonNull(column));
  }

  /** Names the column or GraphML attribute of the weights; {@code "none"} weighs each edge 1. */
  public ReadOptions weight(String column) {
    return with(changed -> changed.weight = requireNonNull(column));
  }

  /** Names the column or GraphML attribute of the lengths. */
  public ReadOptions length(String column) {
    return with(changed -> changed.length = requireNonNull(column));
  }

  /**
   * Supplies the weight of edges that have none. The number means what it does in {@link Decimals}.
   */
  public ReadOptions missingWeight(Number weight) {
    return with(changed -> changed.missingWeight = Decimals.builder(1).add(weight).build().get(0));
  }

  /** Names one more end that means "no such node" in a table. */
  public ReadOptions outlet(String mark) {
    return with(changed -> changed.outlet = requireNonNull(mark));
  }

  /**
   * Names the decimal mark of a table. The other mark may then group thousands.
   *
   * @throws IllegalArgumentException unless it is a point or a comma
   */
  public ReadOptions decimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new IllegalArgumentException("the decimal mark must be '.' or ',', not '" + mark + "'");
    }
    return with(changed -> changed.decimalMark = mark);
  }

  /** Reads this column of a table as a sequence. */
  public ReadOptions series(String column) {
    return with(changed -> changed.series = requireNonNull(column));
  }

  /** Names the column that labels the items of a series. */
  public ReadOptions label(String column) {
    return with(changed -> changed.label = requireNonNull(column));
  }

  /** Sets the FASTA letters that weigh 1, in either case. The default is {@code "GCS"}. */
  public ReadOptions letters(String letters) {
    return with(changed -> changed.letters = requireNonNull(letters));
  }

  /** Makes each gap of a sequence an item of weight 0, which segments may span. */
  public ReadOptions gapsAsZero() {
    return with(changed -> changed.zeroGaps = true);
  }

  private ReadOptions with(Consumer<Settings> change) {
    Settings changed = settings.copy();
    change.accept(changed);
    return new ReadOptions(format, changed);
  }
}
