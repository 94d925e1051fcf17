package org.coresets.clustering;

import java.util.Arrays;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.rows.UnitRows;
import org.coresets.run.Run;

/**
 * 1 - cosine, to centres of unit length. That is half the squared distance from the row at unit
 * length, so it runs on the k-means kernels. A row of zeros costs 1 at every centre.
 */
enum CosineMetric implements Metric {
  INSTANCE;

  /** A row of zeros lies at distance 1 from every centre, but for rounding. */
  private static final double ROUNDING = 1e-9;

  @Override
  public Divergence divergence() {
    return Divergence.COSINE;
  }

  @Override
  public CentreSearch search(double[][] centres) {
    return search(QuadraticMetric.EUCLIDEAN.search(centres));
  }

  /** The search by cosine that follows from one by squared distance. */
  static CentreSearch search(CentreSearch euclidean) {
    return new CentreSearch() {
      @Override
      public void costs(Row row, double[] into) {
        Row unit = new Row();
        if (UnitRows.scale(row, unit)) {
          euclidean.costs(unit, into);
          Arrays.setAll(into, c -> into[c] / 2);
        } else {
          Arrays.fill(into, 1);
        }
      }

      @Override
      public int cheapest(Row row, int centres) {
        Row unit = new Row();
        return UnitRows.scale(row, unit) ? euclidean.cheapest(unit, centres) : 0;
      }
    };
  }

  static boolean isZero(Row row) {
    for (int entry = 0; entry < row.count(); entry++) {
      if (row.value(entry) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Scales a mean to unit length. If its rows cancel, any direction costs the same. */
  static double[] direction(double[] mean) {
    if (!UnitRows.normalise(mean, mean.length)) {
      mean[0] = 1;
    }
    return mean;
  }

  @Override
  public Space over(CheckedRows rows, boolean cached) {
    Space euclidean = QuadraticMetric.EUCLIDEAN.over(UnitRows.of(rows), cached);
    return new Space() {
      @Override
      public CheckedRows rows() {
        return euclidean.rows();
      }

      @Override
      public void nearest(double[][] centres, int[] labels, double[] costs, Run run) {
        euclidean.nearest(centres, labels, costs, run);
        Row row = new Row();
        for (int i = 0; i < costs.length; i++) {
          boolean zero = Math.abs(costs[i] - 1) < ROUNDING && isZero(read(i, row));
          labels[i] = zero ? 0 : labels[i];
          costs[i] = zero ? 1 : costs[i] / 2;
        }
      }

      @Override
      public void capped(double[][] centres, double[] caps, double[][] costs, Run run) {
        euclidean.capped(centres, Vectors.times(caps, 2), costs, run);
        Row row = new Row();
        for (int i = 0; i < caps.length; i++) {
          boolean zero = isZero(read(i, row));
          for (int c = 0; c < centres.length; c++) {
            costs[c][i] = zero ? Math.min(1, caps[i]) : costs[c][i] / 2;
          }
        }
      }

      private Row read(int row, Row into) {
        rows.read(row, into);
        return into;
      }

      @Override
      public void recentre(
          double[][] centres, boolean[] stale, int[] labels, double[] weights, Run run) {
        euclidean.recentre(centres, stale, labels, weights, run);
        Arrays.setAll(centres, c -> stale[c] ? direction(centres[c]) : centres[c]);
      }
    };
  }
}
