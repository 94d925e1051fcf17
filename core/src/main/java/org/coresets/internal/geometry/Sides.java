package org.coresets.internal.geometry;

import org.coresets.data.Rows;

/** Which side of its centre each row lies on: a bit for each of the first few columns. */
public final class Sides {
  /** With more columns, the side says little about a row's cost. */
  private static final int MOST_COLUMNS = 8;

  private static final int MOST_BITS = 4;

  private final int bits;
  private final byte[] sides;

  private Sides(int bits, int rows) {
    this.bits = bits;
    sides = new byte[bits == 0 ? 0 : rows];
  }

  /** All rows on one side. */
  public static Sides none() {
    return new Sides(0, 0);
  }

  /** Room for the rows' sides, if they are worth knowing. */
  static Sides roomFor(Rows rows) {
    return rows.isSparse() || rows.columns() > MOST_COLUMNS
        ? none()
        : new Sides(Math.min(rows.columns(), MOST_BITS), rows.size());
  }

  public int count() {
    return 1 << bits;
  }

  public int of(int row) {
    return bits == 0 ? 0 : sides[row];
  }

  void note(Tile tile, Centres centres, int[] labels) {
    for (int i = 0, size = bits == 0 ? 0 : tile.size; i < size; i++) {
      note(tile.first + i, tile.cells[i], centres.point(labels[tile.first + i]));
    }
  }

  void note(int row, double[] cells, double[] centre) {
    if (bits > 0) {
      // Written out, as starting a loop would cost more than these.
      int side = bit(cells, centre, 0);
      side = bits > 1 ? 2 * side + bit(cells, centre, 1) : side;
      side = bits > 2 ? 2 * side + bit(cells, centre, 2) : side;
      side = bits > 3 ? 2 * side + bit(cells, centre, 3) : side;
      sides[row] = (byte) side;
    }
  }

  private static int bit(double[] cells, double[] centre, int column) {
    return (int) (Double.doubleToRawLongBits(cells[column] - centre[column]) >>> 63);
  }
}
