package org.coresets.encoding;

import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.data.RowsView;
import org.coresets.internal.check.Require;

/** Raw rows, encoded as they are read. */
final class EncodedRows extends RowsView {
  private final Rows raw;
  private final Encoding encoding;
  private final RowEncoder encoder;

  EncodedRows(Rows raw, Encoding encoding, RowEncoder encoder) {
    super(raw);
    this.raw = raw;
    this.encoding = encoding;
    this.encoder = encoder;
  }

  @Override
  public int columns() {
    return encoding.features();
  }

  @Override
  public boolean isSparse() {
    return encoding.isSparse();
  }

  @Override
  public void read(int row, Row into) {
    raw.read(row, into.scratch());
    encode(row, into);
  }

  @Override
  public void read(int from, int to, Row[] into) {
    Row[] cells = new Row[to - from];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = into[i].scratch();
    }
    raw.read(from, to, cells);
    for (int i = 0; i < cells.length; i++) {
      encode(from + i, into[i]);
    }
  }

  private void encode(int row, Row into) {
    Row cells = into.scratch();
    int badColumn = encoder.encode(cells, into);
    if (badColumn >= 0) {
      double value = cells.toArray(raw.columns())[badColumn];
      throw Require.unusable(value, raw.describeRow(row), raw.describeColumn(badColumn));
    }
  }

  @Override
  public boolean isKnownFinite() {
    return true;
  }

  @Override
  public String describeColumn(int feature) {
    return raw.describeColumn(encoding.columnOf(feature));
  }
}
