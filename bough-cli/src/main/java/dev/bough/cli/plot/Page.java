package dev.bough.cli.plot;

import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Request;
import dev.bough.cli.result.Subject;
import dev.bough.cli.result.Wording;
import java.io.File;
import java.util.StringJoiner;

/**
 * A picture with its heading: a title, the command that made it or the user's own words, and where
 * its data came from.
 */
final class Page {
  static final String NOTHING = "Nothing meets the bounds";

  final Svg svg = new Svg();
  private final String description;
  private double top;

  Page(Request request, String title) {
    description = title + ". " + request.get(Options.TITLE, query(request));
    top = svg.paragraph(Svg.MARGIN - 4, title, Svg.LARGE, Svg.INK);
    top = svg.paragraph(top, request.get(Options.TITLE, query(request)), Svg.NORMAL, Svg.INK);
  }

  /** Returns the command without what only says where and how to write. */
  private static String query(Request request) {
    StringJoiner query = new StringJoiner(" ").add("bough").add(request.command());
    for (Option<?> option : request.options()) {
      if (!option.is(Option.Trait.INCIDENTAL)) {
        for (String value : request.texts(option)) {
          query.add(value.isEmpty() ? option.flag() : option.flag() + " " + value);
        }
      }
    }
    return query.toString();
  }

  void addOrigin(Subject subject, String remark) {
    Subject named =
        new Subject(new File(subject.file()).getName(), subject.ordinal(), subject.data());
    top = svg.paragraph(top, Wording.origin(named) + remark, Svg.NORMAL, Svg.INK);
  }

  /** Returns the y below the heading. */
  double top() {
    return top;
  }

  String finish(double bottom) {
    return svg.finish(description, bottom + Svg.MARGIN / 2.0);
  }
}
