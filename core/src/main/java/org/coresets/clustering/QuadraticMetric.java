package org.coresets.clustering;

import java.util.Arrays;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.geometry.Centres;
import org.coresets.internal.geometry.Means;
import org.coresets.internal.geometry.Points;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/** Squared Euclidean distance, after whitening if there is one. It runs on the k-means kernels. */
final class QuadraticMetric implements Metric {
  static final QuadraticMetric EUCLIDEAN = new QuadraticMetric(null);

  private final @Nullable MahalanobisMap whitening;

  QuadraticMetric(@Nullable MahalanobisMap whitening) {
    this.whitening = whitening;
  }

  @Override
  public Divergence divergence() {
    return whitening == null ? Divergence.SQUARED_EUCLIDEAN : Divergence.MAHALANOBIS;
  }

  @Override
  public @Nullable MahalanobisMap map() {
    return whitening;
  }

  private Row whitened(Row row) {
    if (whitening == null) {
      return row;
    }
    Row white = new Row();
    whitening.map(row, white);
    return white;
  }

  private Centres whitened(double[][] centres) {
    return new Centres(
        Arrays.stream(centres)
            .map(centre -> whitened(new Row().wrap(centre)).values())
            .toArray(double[][]::new));
  }

  @Override
  public CentreSearch search(double[][] centres) {
    Centres white = whitened(centres);
    return new CentreSearch() {
      @Override
      public void costs(Row row, double[] into) {
        white.distances(whitened(row), into);
      }

      @Override
      public int cheapest(Row row, int count) {
        // A row that is infinitely far from all centres gets the first.
        return Math.max(0, white.nearest(whitened(row)));
      }
    };
  }

  @Override
  public Space over(CheckedRows rows, boolean cached) {
    CheckedRows white = whitening == null ? rows : whitening.apply(rows);
    Points points = cached ? Points.cached(white) : Points.streamed(white);
    CheckedRows own = whitening == null ? points.rows() : rows;
    return new Space() {
      @Override
      public CheckedRows rows() {
        return own;
      }

      @Override
      public void nearest(double[][] centres, int[] labels, double[] costs, Run run) {
        points.nearest(whitened(centres), labels, costs, run);
      }

      @Override
      public void capped(double[][] centres, double[] caps, double[][] costs, Run run) {
        points.capped(whitened(centres), caps, costs, run);
      }

      @Override
      public void recentre(
          double[][] centres, boolean[] stale, int[] labels, double[] weights, Run run) {
        Means.move(centres, stale, own, labels, weights, run);
      }
    };
  }
}
