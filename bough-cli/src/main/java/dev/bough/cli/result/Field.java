package dev.bough.cli.result;

import dev.bough.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * A named, typed value of rows. Its name is the key in JSON and the heading in TSV, and is kept for
 * good. Fields are compared by identity.
 *
 * @param <T> the type of its values
 */
@SuppressWarnings("UnusedTypeParameter") // It ties a row's values to their fields.
public final class Field<T> {
  /** How printers show a value. */
  public enum Type {
    TEXT,
    /** The name of a node. */
    NODE,
    BOOLEAN,
    INTEGER,
    NUMBER,
    /** A number that text rounds. */
    MEAN,
    /** The names along a path. */
    PATH,
    WORDS,
    /** The words of a command line. */
    ARGUMENTS,
    /** Numbers by their names. */
    NUMBERS,
    /** A row of a matrix. */
    DECIMALS,
    /** Only text and pictures use it, so it has no name. */
    INTERNAL
  }

  private final String name;
  private final Type type;

  private Field(String name, Type type) {
    this.name = name;
    this.type = type;
  }

  public static Field<String> text(String name) {
    return new Field<>(name, Type.TEXT);
  }

  public static Field<Boolean> flag(String name) {
    return new Field<>(name, Type.BOOLEAN);
  }

  public static Field<String> node(String name) {
    return new Field<>(name, Type.NODE);
  }

  public static <N extends Number> Field<N> integer(String name) {
    return new Field<>(name, Type.INTEGER);
  }

  public static Field<BigDecimal> number(String name) {
    return new Field<>(name, Type.NUMBER);
  }

  public static Field<BigDecimal> mean(String name) {
    return new Field<>(name, Type.MEAN);
  }

  public static Field<List<String>> path(String name) {
    return new Field<>(name, Type.PATH);
  }

  public static Field<List<String>> words(String name) {
    return new Field<>(name, Type.WORDS);
  }

  public static Field<List<String>> arguments(String name) {
    return new Field<>(name, Type.ARGUMENTS);
  }

  public static Field<Map<String, BigDecimal>> numbers(String name) {
    return new Field<>(name, Type.NUMBERS);
  }

  public static Field<Decimals> decimals(String name) {
    return new Field<>(name, Type.DECIMALS);
  }

  public static <T> Field<T> internal() {
    return new Field<>("", Type.INTERNAL);
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  public boolean isNumeric() {
    return type == Type.INTEGER || type == Type.NUMBER || type == Type.MEAN;
  }
}
