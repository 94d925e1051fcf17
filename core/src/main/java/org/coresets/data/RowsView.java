package org.coresets.data;

/** Rows that pass every call on to their source. Override what the view changes. */
public abstract class RowsView implements Rows {
  private final Rows source;

  /** A view of the source. */
  protected RowsView(Rows source) {
    this.source = source;
  }

  static void requireOnePerRow(Rows rows, double[] values, String name) {
    if (values.length != rows.size()) {
      throw new IllegalArgumentException(
          "There are " + values.length + " " + name + " for " + rows.size() + " rows");
    }
  }

  /** The source's row that stands behind a row of this view. */
  protected int sourceRow(int row) {
    return row;
  }

  @Override
  public int size() {
    return source.size();
  }

  @Override
  public int columns() {
    return source.columns();
  }

  @Override
  public boolean isSparse() {
    return source.isSparse();
  }

  @Override
  public void read(int row, Row into) {
    source.read(sourceRow(row), into);
  }

  @Override
  public double weight(int row) {
    return source.weight(sourceRow(row));
  }

  @Override
  public double label(int row) {
    return source.label(sourceRow(row));
  }

  /** As the source says. A view that computes new values must override this. */
  @Override
  public boolean isKnownFinite() {
    return source.isKnownFinite();
  }

  @Override
  public String describeRow(int row) {
    return source.describeRow(sourceRow(row));
  }

  @Override
  public String describeColumn(int column) {
    return source.describeColumn(column);
  }
}
