package org.coresets.weka.internal.clustering;

import java.util.List;
import org.coresets.Objective;
import org.coresets.clustering.BregmanObjective;
import org.coresets.clustering.ClusterModel;
import org.coresets.clustering.Divergence;
import org.coresets.clustering.HardClustering;
import org.coresets.clustering.KCenter;
import org.coresets.clustering.KCenterObjective;
import org.coresets.clustering.KMedianObjective;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Scaling;
import org.coresets.kmeans.KMeans;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.kmeans.KMeansModel;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.run.Run;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.text.TextTable;
import weka.clusterers.Clusterer;
import weka.clusterers.CoresetKMeans;
import weka.clusterers.WeightedKMeans;
import weka.core.Instances;

/** What CoresetKMeans's options ask for: how to summarise, and how to fit a summary. */
public final class CentroidPlan {
  private final int clusters;
  private final KMeansMethod method;
  private final Divergence divergence;
  private final boolean dontNormalize;
  private final int polishingPasses;
  private final Clusterer learner;

  /** The filter's choice that makes the same summary. */
  private final ClusteringObjective kind;

  /** Checks the options against each other, and takes a copy of the learner. */
  public CentroidPlan(CoresetKMeans options) throws Exception {
    clusters = options.getNumClusters();
    method = options.getMethod();
    divergence = options.getDivergence();
    dontNormalize = options.getDontNormalize();
    polishingPasses = options.getPolishingPasses();
    kind = kind(options.getObjective(), divergence);
    String name = OptionTable.spell(kind);
    ClusteringOptions.requireRoom(options.getSize(), clusters);
    OptionTable.require(
        kind == ClusteringObjective.K_MEANS || options.getClusterer() instanceof WeightedKMeans,
        "W",
        "left at its default for " + name + ", which other clusterers do not minimise",
        options.getClusterer().getClass().getName());
    if (kind == ClusteringObjective.K_CENTER) {
      ClusteringOptions.requireDefaultMethod(method, name);
      OptionTable.require(polishingPasses == 0, "polish", "0 for " + name, polishingPasses);
    }
    learner = HostClusterer.configuredCopy(options.getClusterer(), clusters, options.getSeed());
  }

  private static ClusteringObjective kind(CentroidObjective objective, Divergence divergence) {
    if (divergence == Divergence.SQUARED_EUCLIDEAN) {
      return ClusteringObjective.valueOf(objective.name());
    }
    OptionTable.require(
        objective == CentroidObjective.K_MEANS,
        "divergence",
        "left at its default for " + OptionTable.spell(objective),
        OptionTable.spell(divergence));
    return ClusteringObjective.valueOf(divergence.name());
  }

  /** The part that each attribute takes. A header alone will do. */
  public List<ColumnKind> columnKinds(Instances data) {
    return kind.columnKinds(data);
  }

  /** How the columns are scaled. */
  public Scaling scaling() {
    return kind.scaling(dontNormalize);
  }

  /** What summarises the points. */
  public Objective objective() {
    return switch (kind) {
      case K_MEANS -> KMeansObjective.of(clusters).withMethod(method);
      case K_MEDIAN -> KMedianObjective.of(clusters).withMethod(method);
      case K_CENTER -> KCenterObjective.of(clusters);
      default -> BregmanObjective.of(clusters, divergence).withMethod(method);
    };
  }

  /** Fits weighted points of these features, where the rows behind them are gone. */
  public CentroidModel fit(Features features, Rows summary, Run run) throws Exception {
    return fit(features, summary, summary, run);
  }

  /** Fits the summary of all points, and polishes on those if asked to. */
  public CentroidModel fit(Features features, Rows summary, Rows all, Run run) throws Exception {
    return switch (kind) {
      case K_MEANS -> new CentroidModel(features, kMeans(summary, all, run));
      case K_MEDIAN -> {
        ClusterModel model = tuned(HardClustering.kMedian(clusters)).fit(summary, all, run);
        yield new CentroidModel(features, model, "Within-cluster sum of L1 distances")
            .showingModesOf(summary, run);
      }
      case K_CENTER ->
          new CentroidModel(
              features,
              KCenter.of(clusters).fit(summary, run),
              "Greatest distance of a kept row from its centre");
      default -> {
        ClusterModel model =
            tuned(HardClustering.bregman(clusters, divergence)).fit(summary, all, run);
        String caption = similarity(all, all.size() > summary.size(), run);
        yield new CentroidModel(features, model, caption + "\nWithin-cluster sum of divergences");
      }
    };
  }

  private KMeansModel kMeans(Rows summary, Rows all, Run run) throws Exception {
    KMeans solver = KMeans.of(clusters).withPolishingPasses(polishingPasses);
    KMeansModel fitted =
        learner instanceof WeightedKMeans own
            ? solver.withRestarts(own.getRestarts()).fit(summary, run)
            : KMeansModel.ofPartition(HostClusterer.partition(learner, summary, run), summary, run);
    return solver.polish(fitted, all, run);
  }

  private HardClustering tuned(HardClustering solver) {
    int restarts = ((WeightedKMeans) learner).getRestarts();
    return solver.withRestarts(restarts).withPolishingPasses(polishingPasses);
  }

  private String similarity(Rows rows, boolean beyondSummary, Run run) {
    double mu = divergence.similarity(rows, run);
    return "Divergence: %s\nSimilarity to a Mahalanobis distance, on %s: mu = %s%s"
        .formatted(
            OptionTable.spell(divergence),
            beyondSummary ? "all rows" : "the rows kept",
            TextTable.number(mu),
            mu > 0 ? "" : ", as the data has zeros; the coreset guarantee lapses");
  }
}
