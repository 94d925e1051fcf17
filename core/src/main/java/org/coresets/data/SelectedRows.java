package org.coresets.data;

/** Some rows of a source. */
final class SelectedRows extends RowsView {
  private final int[] selection;

  SelectedRows(Rows source, int[] selection) {
    super(source);
    this.selection = selection;
    for (int row : selection) {
      if (row < 0 || row >= source.size()) {
        throw new IllegalArgumentException(
            "There is no row " + row + " among " + source.size() + " rows");
      }
    }
  }

  @Override
  protected int sourceRow(int row) {
    return selection[row];
  }

  @Override
  public int size() {
    return selection.length;
  }
}
