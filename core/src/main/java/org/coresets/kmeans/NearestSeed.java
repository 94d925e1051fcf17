package org.coresets.kmeans;

import java.util.Optional;
import org.coresets.RowRater;
import org.coresets.data.CheckedRows;
import org.coresets.internal.geometry.Centres;
import org.coresets.internal.geometry.Points;
import org.coresets.internal.geometry.RoughClustering;
import org.coresets.internal.geometry.Sides;
import org.coresets.run.Run;

/** Rates a row by the nearest of some rough centres. */
final class NearestSeed implements RowRater {
  /** The centres are dense, which would not suit wider sparse rows. */
  private static final int MOST_SPARSE_COLUMNS = 2048;

  /** Beyond this, a reduction finds a row's centre in less time than a search of them all. */
  private static final int MOST_SEEDS = 256;

  private static final int SPARE_SEEDS = 4;

  private final Centres centres;

  private NearestSeed(Centres centres) {
    this.centres = centres;
  }

  static Optional<RowRater> fit(CheckedRows rows, int clusters, Run run) {
    // Fewer than a reduction takes: a cluster that they miss has costly rows, and so keeps more.
    int seeds = clusters + SPARE_SEEDS;
    if (clusters > MOST_SEEDS || (rows.isSparse() && rows.columns() > MOST_SPARSE_COLUMNS)) {
      return Optional.empty();
    }
    return Optional.of(
        new NearestSeed(
            new Centres(RoughClustering.of(LiftedWeights.of(rows).rows(), seeds, run).centres())));
  }

  @Override
  public int groups() {
    return centres.count();
  }

  @Override
  public void rate(CheckedRows rows, int[] groups, double[] costs, Run run) {
    Points.streamed(rows).nearestRoughly(centres, groups, costs, Sides.none(), run);
  }
}
