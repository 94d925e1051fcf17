package org.coresets.weka.clustering;

import java.util.List;
import org.coresets.Objective;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Scaling;
import org.coresets.kmeans.KMeans;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.kmeans.KMeansModel;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.run.Run;
import org.coresets.weka.rows.Columns;
import org.coresets.weka.rows.Features;
import weka.clusterers.Clusterer;
import weka.clusterers.CoresetKMeans;
import weka.clusterers.WeightedKMeans;
import weka.core.Instances;

/** What CoresetKMeans's options ask for: how to summarise, and how to fit a summary. */
public final class CentroidPlan {
  private final int clusters;
  private final KMeansMethod method;
  private final boolean dontNormalize;
  private final int polishingPasses;
  private final Clusterer learner;

  /** Checks the options against each other, and takes a copy of the learner. */
  public CentroidPlan(CoresetKMeans options) throws Exception {
    clusters = options.getNumClusters();
    method = options.getMethod();
    dontNormalize = options.getDontNormalize();
    polishingPasses = options.getPolishingPasses();
    ClusteringOptions.requireRoom(options.getSize(), clusters);
    learner = HostClusterer.configuredCopy(options.getClusterer(), clusters, options.getSeed());
  }

  /** The part that each attribute takes. A header alone will do. */
  public List<ColumnKind> columnKinds(Instances data) {
    return Columns.requireSome(Columns.all(data));
  }

  /** How the columns are scaled. */
  public Scaling scaling() {
    return ClusteringOptions.scaling(dontNormalize);
  }

  /** What summarises the points. */
  public Objective objective() {
    return KMeansObjective.of(clusters).withMethod(method);
  }

  /** Fits weighted points of these features, where the rows behind them are gone. */
  public CentroidModel fit(Features features, Rows summary, Run run) throws Exception {
    return fit(features, summary, summary, run);
  }

  /** Fits the summary of all points, and polishes on those if asked to. */
  public CentroidModel fit(Features features, Rows summary, Rows all, Run run) throws Exception {
    KMeans solver = KMeans.of(clusters).withPolishingPasses(polishingPasses);
    KMeansModel fitted =
        learner instanceof WeightedKMeans own
            ? solver.withRestarts(own.getRestarts()).fit(summary, run)
            : KMeansModel.ofPartition(HostClusterer.partition(learner, summary, run), summary, run);
    return new CentroidModel(features, solver.polish(fitted, all, run));
  }
}
