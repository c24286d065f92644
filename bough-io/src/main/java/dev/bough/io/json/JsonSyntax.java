package dev.bough.io.json;

import dev.bough.io.bytes.Cursor;
import dev.bough.io.bytes.Preamble;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.Syntax;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.io.IOException;
import java.util.regex.Pattern;

/** A table or a graph in JSON. The parser is loaded only when a file is opened. */
public final class JsonSyntax implements Syntax {
  @Override
  public Evidence recognise(String head, Report report) {
    return isIn(head) ? Evidence.CERTAIN : Evidence.NONE;
  }

  /** Tells whether the start of some JSON has a key under which tables usually lie. */
  public static boolean hasUsualKey(String head) {
    return OuterObject.USUAL_KEYS.stream().anyMatch(key -> head.contains('"' + key + '"'));
  }

  /** A comment of Newick starts with a bracket too, and so may the name of a node. */
  public static boolean isIn(String head) {
    String content = Preamble.skip(head);
    if (content.startsWith("/")) {
      content = content.replaceFirst("\\A(//.*\\s*|/\\*(?s:.*?)\\*/\\s*){1,50}", "");
    }
    if (!content.startsWith("{") && !content.startsWith("[")) {
      return false;
    }
    boolean ofObjects = Pattern.matches("(?s)(\\[\\{|\\{\\R|(\\[\\s*)?\\{\\s*(\"|}|$)).*", content);
    return ofObjects
        || (!content.contains("(")
            && Pattern.matches(
                "(?s)\\[\\s*(]\\s*|(\\[\\s*[-\\d\"]|\"|(-?[\\d.]+\\s*,\\s*){2}).*)", content));
  }

  @Override
  public EntryReader open(Cursor text, Report report) throws IOException {
    report.refuse("JSON", Setting.SEPARATOR, Setting.COMMENT, Setting.HEADER);
    return new JsonTables(text, report).open();
  }
}
