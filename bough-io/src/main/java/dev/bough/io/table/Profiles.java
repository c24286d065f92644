package dev.bough.io.table;

import dev.bough.io.numbers.Missing;
import dev.bough.io.report.Report;
import org.jspecify.annotations.Nullable;

/** The profiles of a table's columns, each made when it is first needed. */
final class Profiles {
  private final Header header;
  private final Missing missing;
  private final @Nullable ColumnProfile[] profiles;

  Profiles(Header header, Report report) {
    this.header = header;
    missing = new Missing(report);
    profiles = new ColumnProfile[header.columns().width()];
  }

  ColumnProfile of(int column) {
    ColumnProfile profile = profiles[column];
    if (profile == null) {
      profile = new ColumnProfile(header, column, missing);
      profiles[column] = profile;
    }
    return profile;
  }
}
