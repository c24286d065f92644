package dev.bough.io.track;

import dev.bough.io.columns.Vocabulary;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.Probe;
import dev.bough.io.entries.Syntax;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.Sample;
import dev.bough.io.rows.Separator;
import java.io.IOException;
import java.util.List;

/** Rows that start with a chromosome and a position. */
public final class TrackSyntax implements Syntax {
  /** The forms of a track. */
  public enum Form {
    BEDGRAPH("bedGraph"),
    BED("BED"),
    DEPTH("depth");

    final String title;

    Form(String title) {
      this.title = title;
    }
  }

  private static final List<String> INTERVAL_SUFFIXES =
      List.of(".bedgraph.", ".bdg.", ".bg.", ".bed.", ".narrowpeak.", ".broadpeak.");

  private final Form form;

  public TrackSyntax(Form form) {
    this.form = form;
  }

  @Override
  public Evidence byRows(Sample text, String name, Report report) throws IOException {
    if (report.isGiven(Setting.SOURCE)
        || report.isGiven(Setting.TARGET)
        || report.isGiven(Setting.SERIES)) {
      return Evidence.NONE;
    }
    Finding finding = text.memo(Finding.class);
    if (finding == null) {
      finding = find(TrackSample.of(text, report), name, report);
      text.keep(finding);
    }
    return finding.form == form ? finding.evidence : Evidence.NONE;
  }

  /** The form that fits some rows best, which is worked out once for all three. */
  private record Finding(Form form, Evidence evidence) {}

  private static Finding find(TrackSample sample, String name, Report report) {
    TrackShape shape = new TrackShape(sample);
    boolean suffixed = false;
    for (String suffix : INTERVAL_SUFFIXES) {
      suffixed |= name.contains(suffix);
    }
    Form intervals =
        sample.width() == TrackColumns.BEDGRAPH_WIDTH || sample.rows().isEmpty()
            ? Form.BEDGRAPH
            : Form.BED;
    if (!shape.hasAnyPlace()) {
      boolean empty = sample.rows().isEmpty() && sample.above().isEmpty();
      return new Finding(
          intervals, empty && (suffixed || sample.announced()) ? Evidence.STRONG : Evidence.NONE);
    }
    Form form =
        shape.hasIntervals() || (suffixed && sample.width() > 3) || sample.announced()
            ? intervals
            : Form.DEPTH;
    if (sample.announced()
        || suffixed
        || shape.speaksOfChromosomes()
        || (form == Form.DEPTH && name.contains(".depth."))) {
      return new Finding(form, Evidence.CERTAIN);
    }
    return new Finding(form, byShape(form, sample, shape, report));
  }

  private static Evidence byShape(Form form, TrackSample sample, TrackShape shape, Report report) {
    boolean plain = form == Form.BEDGRAPH && sample.separator().is(Separator.SPACES);
    boolean tableHeader =
        !sample.above().isEmpty()
            && !(plain
                && sample.above().size() == 1
                && Vocabulary.key(sample.above().get(0).cell(1)).endsWith("start"));
    if (tableHeader || report.isGiven(Setting.LENGTH) || (plain && report.weightName() != null)) {
      return Evidence.NONE;
    }
    if (plain) {
      return shape.asPlainBedGraph();
    }
    return (form == Form.DEPTH ? shape.looksLikeDepth() : shape.looksLikeIntervals())
        ? Evidence.DOUBTFUL
        : Evidence.NONE;
  }

  @Override
  public EntryReader open(Probe text, Report report) throws IOException {
    report.allowOnly(
        form.title,
        Setting.SEPARATOR,
        Setting.HEADER,
        Setting.DECIMAL_MARK,
        Setting.WEIGHT,
        Setting.WHERE,
        Setting.MISSING,
        Setting.GAPS,
        Setting.PER_BASE);
    TrackSample sample = TrackSample.of(text.sample(), report);
    if (sample.rows().isEmpty()
        && sample.above().isEmpty()
        && text.sample().isWhole()
        && sample.announced()) {
      return sink -> false;
    }
    TrackRows rows =
        new TrackRows(text.cursor(), sample, TrackColumns.of(form, sample, report), report);
    return form == Form.DEPTH ? new DepthReader(rows, report) : new IntervalReader(rows, report);
  }
}
