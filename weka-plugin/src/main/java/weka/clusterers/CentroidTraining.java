package weka.clusterers;

import org.coresets.catalog.ObjectiveType;
import org.coresets.clustering.ClusterModel;
import org.coresets.clustering.Divergence;
import org.coresets.clustering.HardClustering;
import org.coresets.clustering.KCenter;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeans;
import org.coresets.kmeans.KMeansModel;
import org.coresets.kmeans.KMeansSweep;
import org.coresets.run.Run;
import org.coresets.weka.internal.clustering.CentroidModel;
import org.coresets.weka.internal.clustering.ClusteringOptions;
import org.coresets.weka.internal.clustering.HostClusterer;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.scheme.ChoiceOptions;
import org.coresets.weka.internal.scheme.SummaryOptions;
import org.coresets.weka.internal.text.TextTable;
import org.jspecify.annotations.NullMarked;

/** Fits a summary as CoresetKMeans's options ask. */
@NullMarked
final class CentroidTraining {

  private final int asked;
  private final int most;
  private final int seed;
  private final Divergence divergence;
  private final int polishingPasses;
  private final Clusterer learner;
  private final ObjectiveType type;

  /** Checks the options against each other, and takes a copy of the learner. */
  CentroidTraining(CoresetKMeans options) throws Exception {
    asked = options.getNumClusters();
    most = options.largestK();
    seed = options.getSeed();
    divergence = options.getDivergence();
    polishingPasses = options.getPolishingPasses();
    type = options.type();
    check(options);
    learner = HostClusterer.configuredCopy(options.getClusterer(), most, seed);
  }

  /** Refuses options that do not go together. */
  static void check(CoresetKMeans options) {
    ObjectiveType type = options.type();
    boolean choosing = options.getNumClusters() == ChoiceOptions.CHOOSE;
    SummaryOptions.requireRoom(
        options.getSize(),
        options.largestK(),
        "the " + options.largestK() + " clusters of " + (choosing ? "-max" : "-N"));
    CoresetKMeans.CLUSTERS.require(
        !choosing || ChoiceOptions.suitsSweep(type),
        "at least 1 for " + type.id() + ", as the choice goes by Euclidean distances",
        options.getNumClusters());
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
    if (asked != ChoiceOptions.CHOOSE) {
      return fit(asked, features, summary, all, run);
    }
    KMeansSweep sweep =
        type == ObjectiveType.COSINE
            ? KMeansSweep.ofDirections(summary, most, run)
            : KMeansSweep.of(summary, most, run);
    if (type != ObjectiveType.K_MEANS || !(learner instanceof WeightedKMeans)) {
      return fit(sweep.model().clusters(), features, summary, all, run).chosenBy(sweep);
    }
    KMeans solver = KMeans.of(most).withPolishingPasses(polishingPasses);
    return new CentroidModel(features, solver.polish(sweep.model(), all, run)).chosenBy(sweep);
  }

  private CentroidModel fit(int clusters, Features features, Rows summary, Rows all, Run run)
      throws Exception {
    return switch (type) {
      case K_MEANS -> new CentroidModel(features, kMeans(clusters, summary, all, run));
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
        yield new CentroidModel(features, model, caption + "\nWithin-cluster sum of divergences")
            .ofMeans();
      }
    };
  }

  private KMeansModel kMeans(int clusters, Rows summary, Rows all, Run run) throws Exception {
    KMeans solver = KMeans.of(clusters).withPolishingPasses(polishingPasses);
    KMeansModel fitted =
        learner instanceof WeightedKMeans own
            ? solver.withRestarts(own.getRestarts()).fit(summary, run)
            : KMeansModel.ofPartition(
                HostClusterer.partition(
                    HostClusterer.configuredCopy(learner, clusters, seed), summary, run),
                summary,
                run);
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
