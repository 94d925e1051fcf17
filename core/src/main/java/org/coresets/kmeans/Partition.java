package org.coresets.kmeans;

import org.coresets.internal.geometry.Centres;
import org.coresets.internal.geometry.Means;
import org.coresets.internal.geometry.Points;
import org.coresets.run.Run;

/** Each row's cluster, with the cost of the fit that put it there. No cluster is empty. */
final class Partition {
  private static final int MOST_ITERATIONS = 100;
  private static final double TOLERANCE = 1e-4;

  final int[] labels;
  final int clusters;
  final double cost;

  Partition(Points points, KMeansModel model, Run run) {
    labels = new int[points.rows().size()];
    points.label(new Centres(model.centres()), labels, run);
    clusters = model.clusters();
    cost = model.trainingCost();
  }

  /** The local optimum that Lloyd's iterations reach from the centres. */
  static KMeansModel settle(Points points, double[][] centres, Run run) {
    return new Lloyd(points, centres, run).iterate(MOST_ITERATIONS, TOLERANCE, run).model();
  }

  double[][] means(Points points, Run run) {
    return Means.of(points.rows(), labels, clusters, run);
  }
}
