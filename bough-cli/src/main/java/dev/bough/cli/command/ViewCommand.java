package dev.bough.cli.command;

import dev.bough.cli.option.JobSize;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Request;
import dev.bough.cli.option.Section;
import dev.bough.cli.option.UsageException;
import dev.bough.cli.result.Field;
import dev.bough.cli.result.ResultRow;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/**
 * Serves a page on which the other commands are asked. Its options are those with which the page
 * starts.
 */
final class ViewCommand extends Command {
  private static final int LAST_PORT = 65_535;

  ViewCommand() {
    super(
        "view",
        "Show a file in the browser, with sliders for the bounds.",
        "tree.nwk",
        "--among tips --metadata samples.csv tree.nwk",
        "--series rain --time date weather.csv");
  }

  @Override
  Set<Section> sections() {
    return EnumSet.of(Section.BOUNDS, Section.PATHS, Section.READING_SEQUENCES);
  }

  @Override
  List<Option<?>> ownOptions() {
    return List.of(Options.PORT, Options.NO_OPEN);
  }

  @Override
  void checkOwnOptions(Request request) {
    if (request.get(Options.PORT, 0L) > LAST_PORT) {
      throw new UsageException("--port: there is no such port; give a number up to " + LAST_PORT);
    }
  }

  @Override
  public JobSize jobSize() {
    return JobSize.UNBOUNDED;
  }

  @Override
  public boolean givesRows() {
    return false;
  }

  @Override
  List<Field<?>> ownFields(Request request) {
    return List.of();
  }

  @Override
  public Iterator<ResultRow> rows(Request request, Scope scope) {
    throw new UsageException("view gives no rows; run it as a command of its own");
  }
}
