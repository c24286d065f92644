package dev.bough.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.bough.io.InputException;
import dev.bough.io.bytes.Cursor;
import dev.bough.io.bytes.CursorReader;
import dev.bough.io.bytes.Text;
import dev.bough.io.report.Origin;
import dev.bough.io.report.Report;
import dev.bough.io.rows.CellSource;
import dev.bough.io.rows.Rows;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Walks the tokens of a text, turning the parser's faults into ours. Numbers stay as written. */
public final class Json {
  /** For values that are no part of a tree. The parser keeps an object for each level. */
  private static final int MAX_DEPTH = 1000;

  /** Starts each value of a JSON text sequence, as GDAL writes GeoJSON. */
  private static final char RECORD_SEPARATOR = 0x1e;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Integer.MAX_VALUE)
                  .maxStringLength(Rows.MAX_ROW)
                  .build())
          .build();

  private final JsonParser parser;
  private final Report report;
  private int length;

  public Json(Cursor cursor, Report report) throws IOException {
    this.report = report;
    Reader text = new CursorReader(cursor, report);
    parser =
        FACTORY.createParser(
            cursor.peek() == RECORD_SEPARATOR ? withoutRecordSeparators(text) : text);
  }

  private static Reader withoutRecordSeparators(Reader text) {
    return new FilterReader(text) {
      @Override
      public int read(char[] into, int offset, int length) throws IOException {
        int count = super.read(into, offset, length);
        for (int at = offset; at < offset + count; at++) {
          into[at] = into[at] == RECORD_SEPARATOR ? ' ' : into[at];
        }
        return count;
      }
    };
  }

  /** Moves to the next token, or returns null after the last. */
  public @Nullable JsonToken next() throws IOException {
    try {
      return parser.nextToken();
    } catch (JsonProcessingException fault) {
      throw malformed(fault);
    }
  }

  /**
   * Moves to the value of the object's next member and returns its key, or null at the object's
   * end.
   */
  public @Nullable String nextKey() throws IOException {
    if (next() != JsonToken.FIELD_NAME) {
      return null;
    }
    String key = parser.currentName();
    next();
    return key;
  }

  public boolean isAt(JsonToken token) {
    return parser.hasToken(token);
  }

  boolean isEnded() {
    return !parser.hasCurrentToken();
  }

  private boolean isAtNumber() {
    return isAt(JsonToken.VALUE_NUMBER_INT) || isAt(JsonToken.VALUE_NUMBER_FLOAT);
  }

  boolean isAtContainer() {
    return isAt(JsonToken.START_OBJECT) || isAt(JsonToken.START_ARRAY);
  }

  /** Returns the value in hand, and moves to its end. Null is nothing. */
  public String value() throws IOException {
    if (isAtContainer()) {
      String opening = token();
      next();
      return rest(opening, Text.MAX_LABEL, false);
    }
    return isAt(JsonToken.VALUE_NULL) ? "" : token();
  }

  /** Does the same for a value that becomes a cell of a table. */
  String cell() throws IOException {
    return isAtNumber() ? CellSource.number(token(), report) : value();
  }

  /** Moves to the end of the value in hand. */
  public void skip() throws IOException {
    if (isAtContainer()) {
      next();
      rest("", -1, false);
    }
  }

  /**
   * Returns an array or object whose first token is in hand as text, which can name a node, and
   * moves to its end. Once the text is past a limit, nothing is added.
   *
   * @param isTree whether it may be nested to any depth
   */
  String rest(String opening, int limit, boolean isTree) throws IOException {
    length = 0;
    StringBuilder text = new StringBuilder(opening);
    for (int depth = 1; ; next()) {
      boolean closes = isAt(JsonToken.END_ARRAY) || isAt(JsonToken.END_OBJECT);
      if (text.length() <= limit) {
        boolean follows = !closes && "[{:".indexOf(text.charAt(text.length() - 1)) < 0;
        text.append(follows ? ", " : "")
            .append(token())
            .append(isAt(JsonToken.FIELD_NAME) ? ":" : "");
      }
      length += depth == 1 && !closes ? 1 : 0;
      depth += isAtContainer() ? 1 : closes ? -1 : 0;
      if (depth == 0) {
        return text.toString();
      }
      if (depth > MAX_DEPTH && !isTree) {
        throw fault(
            "a value is nested more than 1,000 deep; flatten it, or for a Nextstrain tree give"
                + " --input-format auspice");
      }
    }
  }

  /** Returns the number of elements in the array that was last passed. */
  int lastLength() {
    return length;
  }

  private String token() throws IOException {
    try {
      return parser.getText();
    } catch (JsonProcessingException fault) {
      throw malformed(fault);
    }
  }

  public long line() {
    return parser.currentTokenLocation().getLineNr();
  }

  /** Returns a fault at the token in hand. */
  public InputException fault(String problem) {
    return at(parser.currentTokenLocation(), problem);
  }

  private InputException malformed(JsonProcessingException fault) {
    return at(
        parser.currentLocation(),
        fault instanceof StreamConstraintsException
            ? "a number, key or string is too long; a number may have at most 400 digits, and a"
                + " string 16 MiB"
            : "the JSON is cut off or not well formed here; close every bracket and quote, give a"
                + " key only once, and leave no other text around it");
  }

  private InputException at(JsonLocation place, String problem) {
    // This place is one in the text, whatever rows have been taken from it.
    report.takeCellsFrom(Origin.TEXT);
    return new InputException(place.getLineNr(), place.getColumnNr(), problem);
  }
}
