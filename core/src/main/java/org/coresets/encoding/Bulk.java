package org.coresets.encoding;

import java.util.Arrays;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a column that are not wild, as far as a sample shows. The constants are heuristics.
 */
final class Bulk {
  /** The share of cells at either end that takes no part in the span. */
  private static final double TAIL = 0.05;

  /** A wild cell lies so many spans beyond those ends: 11 deviations out, in a Gaussian. */
  private static final int SPANS = 3;

  /** Fewer cells have no tail to leave out. */
  static final int LEAST_CELLS = 20;

  /** Wild cells are left in a column whose range they stretch by less. */
  private static final double LEAST_STRETCH = 3;

  /** Keeps a wild cell, once it is scaled, within what can be computed with. */
  private static final double MOST_STRETCH = 1e80;

  private Bulk() {}

  /**
   * The statistics of the sample's tame cells; null if wild ones hardly stretch the whole column.
   *
   * @param sample cells that were drawn by weight, ascending
   */
  static @Nullable ColumnStatistics of(double[] sample, ColumnStatistics whole) {
    if (sample.length < LEAST_CELLS) {
      return null;
    }
    double low = lowEnd(sample);
    double high = highEnd(sample);
    if (low == high) {
      // Nearly all cells hold one value, so the span must come from the others.
      double usual = low;
      double[] others = Arrays.stream(sample).filter(cell -> cell != usual).toArray();
      if (others.length < LEAST_CELLS) {
        return null;
      }
      low = Math.min(usual, lowEnd(others));
      high = Math.max(usual, highEnd(others));
    }
    double range = whole.max - whole.min;
    double least = low - SPANS * (high - low);
    double greatest = high + SPANS * (high - low);
    if (whole.min >= least && whole.max <= greatest) {
      return null;
    }
    ColumnStatistics bulk = new ColumnStatistics();
    for (double cell : sample) {
      if (cell >= least && cell <= greatest) {
        bulk.addNumber(cell, 1);
      }
    }
    if (bulk.max - bulk.min < range / MOST_STRETCH) {
      bulk.addNumber(bulk.min + range / MOST_STRETCH, 1);
    }
    return range >= LEAST_STRETCH * (bulk.max - bulk.min) ? bulk : null;
  }

  /** How many cells of a dense sample lie near the two ends of each column's range. */
  static final class Ends {
    private final int[] low;
    private final int[] high;
    private final int tail;

    Ends(Profile profile, Rows sample) {
      double[] lowUpTo = new double[sample.columns()];
      double[] highFrom = new double[lowUpTo.length];
      for (int column = 0; column < lowUpTo.length; column++) {
        ColumnStatistics whole = profile.column(column);
        double near = (whole.max - whole.min) * (1 - 1 / LEAST_STRETCH) / 2;
        lowUpTo[column] = whole.min + near;
        highFrom[column] = whole.max - near;
      }
      low = new int[lowUpTo.length];
      high = new int[lowUpTo.length];
      tail = (int) (TAIL * sample.size());
      Row row = new Row();
      for (int i = 0; i < sample.size(); i++) {
        sample.read(i, row);
        count(row.values(), lowUpTo, highFrom);
      }
    }

    private void count(double[] cells, double[] lowUpTo, double[] highFrom) {
      for (int column = 0; column < low.length; column++) {
        low[column] += cells[column] < lowUpTo[column] ? 1 : 0;
        high[column] += cells[column] > highFrom[column] ? 1 : 0;
      }
    }

    /**
     * Whether both ends hold more than a tail. The bulk is then too wide to have been stretched.
     */
    boolean areFilled(int column) {
      return low[column] > tail && high[column] > tail;
    }
  }

  private static double lowEnd(double[] ascending) {
    return ascending[(int) (TAIL * ascending.length)];
  }

  private static double highEnd(double[] ascending) {
    return ascending[ascending.length - 1 - (int) (TAIL * ascending.length)];
  }
}
