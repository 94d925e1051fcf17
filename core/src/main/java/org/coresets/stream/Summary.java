package org.coresets.stream;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectStreamException;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.WriteAbortedException;
import java.util.List;
import java.util.Objects;
import org.coresets.Coreset;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnStatistics;
import org.coresets.encoding.Encoding;
import org.coresets.encoding.Profile;
import org.coresets.encoding.Scaling;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * A coreset that stands alone: the kept rows of a stream in their original order, their weights,
 * and statistics of all rows. Immutable. It can be saved, and {@linkplain StreamSummary#merge
 * merged}.
 */
public final class Summary implements Serializable {
  private static final long serialVersionUID = 1L;

  // All transient: Java serialisation carries the saved format instead.
  private final transient SummarySettings settings;
  private final transient ColumnLayout layout;
  private final transient Profile profile;
  private final transient RowBuffer buffer;
  private final transient long rowsSeen;
  private final transient long rowsWithoutLabel;

  /** What a measuring pass gathered beside the rows. It is sent between workers, never saved. */
  private final transient Tally.@Nullable Totals tally;

  Summary(
      SummarySettings settings,
      ColumnLayout layout,
      Profile profile,
      RowBuffer buffer,
      long rowsSeen,
      long rowsWithoutLabel) {
    this(settings, layout, profile, buffer, rowsSeen, rowsWithoutLabel, null);
  }

  private Summary(
      SummarySettings settings,
      ColumnLayout layout,
      Profile profile,
      RowBuffer buffer,
      long rowsSeen,
      long rowsWithoutLabel,
      Tally.@Nullable Totals tally) {
    this.tally = tally;
    this.settings = settings;
    this.layout = layout;
    this.profile = profile;
    this.buffer = buffer;
    this.rowsSeen = rowsSeen;
    this.rowsWithoutLabel = rowsWithoutLabel;
  }

  /**
   * Reads a saved summary, to the end of the input, which stays open.
   *
   * @throws IOException naming the cause, if it is no summary, truncated, corrupt or too new
   */
  public static Summary read(InputStream input) throws IOException {
    return SummaryDecoder.decode(Envelope.open(input));
  }

  /** Whether a file that starts with these bytes (eight are enough) claims to be a summary. */
  public static boolean recognises(byte[] head) {
    return Envelope.recognises(head);
  }

  /** Saves the summary. The output stays open. Files are named {@code *.coreset} by convention. */
  public void write(OutputStream output) throws IOException {
    Envelope.seal(SummaryEncoder.encode(this), output);
  }

  /** The number of rows kept. It is 0 only if the stream had no usable row. */
  public int size() {
    return buffer.size();
  }

  /** The kept rows as they were added, with all columns, their labels and their new weights. */
  public Rows rows() {
    return new BufferRows(buffer, layout, profile.isSparse());
  }

  /** The kept rows under the {@link #encoding()}, ready for a solver. */
  public Rows points() {
    return encoding().apply(rows());
  }

  /** A kept row's place in the stream, counted from 0. Merged streams follow one another. */
  public long position(int row) {
    return buffer.position(Objects.checkIndex(row, size()));
  }

  /** A kept row's text, or null if it is missing. Text columns are counted among themselves. */
  public @Nullable String text(int row, int textColumn) {
    Objects.checkIndex(textColumn, layout.textColumns());
    @Nullable String[] texts = buffer.texts(Objects.checkIndex(row, size()));
    return texts == null ? null : texts[textColumn];
  }

  /** The columns, with the values of categories as far as they were named. */
  public List<Column> columns() {
    return layout.columns();
  }

  /** This summary with a category's values named, as by {@link StreamSummary#nameValues}. */
  public Summary withValues(int column, List<String> values) {
    return new Summary(
        settings, layout.named(column, values), profile, buffer, rowsSeen, rowsWithoutLabel, tally);
  }

  /** The encoding of the features, fitted to all rows of the stream. */
  public Encoding encoding() {
    return layout.encoding(profile, settings.scaling(), buffer());
  }

  /** Only distances suffer from a flat column, and objectives with a label measure none. */
  void warnOfWildCells(Run run) {
    if (size() > 0 && layout.labelColumn() < 0) {
      layout.encoding(profile, settings.scaling(), buffer(), run);
    }
  }

  /** A column's statistics over all rows that were used. Empty for carried numbers and text. */
  public ColumnStatistics statistics(int column) {
    return profile.column(column);
  }

  /** The rows of the stream, including those skipped. */
  public long rowsSeen() {
    return rowsSeen;
  }

  /** The rows that were skipped because their label was missing. */
  public long rowsWithoutLabel() {
    return rowsWithoutLabel;
  }

  /** The weight of all rows that were used, which the kept rows' weights estimate. */
  public double totalWeight() {
    return profile.totalWeight();
  }

  /** The name of the objective that chose the rows. */
  public String objective() {
    return settings.objective();
  }

  /** The objective's number of clusters, components or dimensions; 0 if it has none. */
  public int k() {
    return settings.k();
  }

  /** How the features were scaled for the objective. */
  public Scaling scaling() {
    return settings.scaling();
  }

  /** Another summary of the same stream. */
  Summary withRows(SummarySettings newSettings, RowBuffer rows) {
    return new Summary(newSettings, layout, profile, rows, rowsSeen, rowsWithoutLabel);
  }

  /** The summary of the same stream that has some of these rows. */
  Summary keeping(SummarySettings newSettings, Coreset some) {
    RowBuffer kept = new RowBuffer();
    buffer.copyTo(kept, some);
    return withRows(newSettings, kept);
  }

  Summary withTally(Tally.@Nullable Totals totals) {
    return new Summary(settings, layout, profile, buffer, rowsSeen, rowsWithoutLabel, totals);
  }

  Tally.Totals tally() {
    if (tally == null) {
      throw new IllegalArgumentException(
          "A pass must read the rows anew, under the plan that it is given");
    }
    return tally;
  }

  ColumnLayout layout() {
    return layout;
  }

  SummarySettings settings() {
    return settings;
  }

  Profile measured() {
    return profile;
  }

  RowBuffer buffer() {
    return buffer;
  }

  @Override
  public String toString() {
    return "Summary for " + objective() + " of " + size() + " rows out of " + rowsSeen;
  }

  private Object writeReplace() throws ObjectStreamException {
    if (tally != null) {
      return new Tallied(withTally(null), tally);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      write(bytes);
    } catch (IOException e) {
      throw new WriteAbortedException("Cannot write the summary", e);
    }
    return new Saved(bytes.toByteArray());
  }

  private record Tallied(Summary summary, Tally.Totals totals) implements Serializable {
    private static final long serialVersionUID = 1L;

    private Object readResolve() {
      return summary.withTally(totals);
    }
  }

  private static final class Saved implements Serializable {
    private static final long serialVersionUID = 1L;

    private final byte[] bytes;

    Saved(byte[] bytes) {
      this.bytes = bytes;
    }

    private Object readResolve() throws ObjectStreamException {
      try {
        return read(new ByteArrayInputStream(bytes));
      } catch (IOException e) {
        throw new InvalidObjectException(e.getMessage());
      }
    }
  }
}
