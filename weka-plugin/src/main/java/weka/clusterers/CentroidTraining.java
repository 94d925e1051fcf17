package weka.clusterers;

import org.coresets.catalog.ObjectiveType;
import org.coresets.clustering.ClusterModel;
import org.coresets.clustering.Divergence;
import org.coresets.clustering.HardClustering;
import org.coresets.clustering.KCenter;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeans;
import org.coresets.kmeans.KMeansModel;
import org.coresets.run.Run;
import org.coresets.weka.internal.clustering.CentroidModel;
import org.coresets.weka.internal.clustering.ClusteringOptions;
import org.coresets.weka.internal.clustering.HostClusterer;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.text.TextTable;
import org.jspecify.annotations.NullMarked;

/** Fits a summary as CoresetKMeans's options ask. */
@NullMarked
final class CentroidTraining {
  private final int clusters;
  private final Divergence divergence;
  private final int polishingPasses;
  private final Clusterer learner;
  private final ObjectiveType type;

  /** Checks the options against each other, and takes a copy of the learner. */
  CentroidTraining(CoresetKMeans options) throws Exception {
    clusters = options.getNumClusters();
    divergence = options.getDivergence();
    polishingPasses = options.getPolishingPasses();
    type = options.type();
    check(options);
    learner = HostClusterer.configuredCopy(options.getClusterer(), clusters, options.getSeed());
  }

  /** Refuses options that do not go together. */
  static void check(CoresetKMeans options) {
    ObjectiveType type = options.type();
    ClusteringOptions.requireRoom(options.getSize(), options.getNumClusters());
    CoresetKMeans.LEARNER.require(
        type == ObjectiveType.K_MEANS || options.getClusterer() instanceof WeightedKMeans,
        "left at its default for " + type.id() + ", which other clusterers do not minimise",
        options.getClusterer().getClass().getName());
    ClusteringOptions.POLISH.require(
        type != ObjectiveType.K_CENTER || options.getPolishingPasses() == 0,
        "0 for " + type.id(),
        options.getPolishingPasses());
  }

  /** Fits the summary of all points, and polishes on those if asked to. */
  CentroidModel fit(Features features, Rows summary, Rows all, Run run) throws Exception {
    return switch (type) {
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
      case COSINE ->
          new CentroidModel(
              features,
              tuned(HardClustering.bregman(clusters, divergence)).fit(summary, all, run),
              "Within-cluster sum of 1 - cosine");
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
