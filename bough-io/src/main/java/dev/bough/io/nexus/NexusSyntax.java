package dev.bough.io.nexus;

import dev.bough.io.bytes.Cursor;
import dev.bough.io.bytes.Preamble;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.Syntax;
import dev.bough.io.newick.TreeParser;
import dev.bough.io.report.Report;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;

/** Blocks of commands, with or without the #NEXUS that should stand above them. */
public final class NexusSyntax implements Syntax {
  @Override
  public Evidence recognise(String head, Report report) {
    String content = Preamble.skip(head).toLowerCase(Locale.ROOT);
    boolean commented = content.startsWith("[");
    boolean marked = commented ? content.contains("#nexus") : content.startsWith("#nexus");
    boolean begins =
        (commented || content.startsWith("begin"))
            && Pattern.compile("(?:\\A|\\])\\s*begin\\s+\\w+\\s*;").matcher(content).find();
    return marked || begins ? Evidence.CERTAIN : Evidence.NONE;
  }

  @Override
  public EntryReader open(Cursor text, Report report) throws IOException {
    TreeParser.checkOptions("NEXUS", report);
    return new NexusReader(text, report);
  }
}
