package dev.bough.io.auspice;

import dev.bough.io.bytes.Cursor;
import dev.bough.io.bytes.Preamble;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.Syntax;
import dev.bough.io.json.Json;
import dev.bough.io.json.JsonSyntax;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.io.IOException;
import java.util.regex.Pattern;

/** A Nextstrain dataset of version 2. */
public final class AuspiceSyntax implements Syntax {
  /** The tree, or else the keys of the settings above it. */
  private static final String SIGNS =
      "\"node_attrs\"\\s*:|\"tree\"\\s*:[\\s\\[]*\\{\\s*\"(name|children|branch_attrs)\""
          + "|\"(panels|colorings|genome_annotations|build_url|display_defaults|data_provenance|geo_resolutions)\"\\s*:";

  /** The settings may fill the head. */
  private static final String OPENING =
      "\\s*\\{\\s*(\"version\"\\s*:\\s*\"v2\"\\s*,\\s*)?\"meta\"\\s*:";

  @Override
  public Evidence recognise(String head, Report report) {
    return JsonSyntax.isIn(head) && isIn(head) ? Evidence.SPECIFIC : Evidence.NONE;
  }

  /** Tells whether some JSON is such a dataset. */
  static boolean isIn(String head) {
    if (!head.contains("\"meta\"") && !head.contains("\"tree\"")) {
      return false;
    }
    // A row may have such keys too, and so may any nested tree, whose closed nodes show no
    // attributes.
    boolean other =
        Preamble.skip(head).startsWith("[")
            || !Pattern.compile("\"(meta|tree)\"\\s*:\\s*[\\[{]").matcher(head).find()
            || (head.contains("}") && !head.contains("\"meta\"") && !head.contains("_attrs\""));
    return (!other && Pattern.compile(SIGNS).matcher(head).find())
        || (Pattern.compile(OPENING).matcher(head).lookingAt()
            && !JsonSyntax.hasUsualKey(head)
            && !head.contains("\n{"));
  }

  @Override
  public EntryReader open(Cursor text, Report report) throws IOException {
    report.allowOnly("a Nextstrain tree", Setting.WEIGHT, Setting.MISSING, Setting.MISSING_WEIGHT);
    return new AuspiceReader(new Json(text, report), report);
  }
}
