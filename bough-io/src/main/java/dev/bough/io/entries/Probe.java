package dev.bough.io.entries;

import dev.bough.io.bytes.Cursor;
import dev.bough.io.report.Report;
import dev.bough.io.rows.Sample;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A text that has not been read yet, with a sample that is taken once, when first needed. */
public final class Probe {
  private final Cursor cursor;
  private final Report report;
  private @Nullable Sample sample;

  public Probe(Cursor cursor, Report report) {
    this.cursor = cursor;
    this.report = report;
  }

  public Cursor cursor() {
    return cursor;
  }

  public Sample sample() throws IOException {
    if (sample == null) {
      sample = Sample.of(cursor, report);
    }
    return sample;
  }
}
