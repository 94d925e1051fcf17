package org.coresets.spark;

import java.util.Arrays;
import java.util.List;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.ml.clustering.KMeansSummary;
import org.apache.spark.mllib.linalg.Vector;
import org.apache.spark.mllib.linalg.Vectors;
import org.coresets.catalog.ObjectiveType;
import org.coresets.clustering.ClusterModel;
import org.coresets.clustering.Divergence;
import org.coresets.clustering.HardClustering;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeans;
import org.coresets.kmeans.LloydStep;
import org.coresets.run.Run;
import org.coresets.stream.Summary;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import scala.Option;

/** One fit of a {@link CoresetKMeans}. */
final class KMeansJob {
  private static final Logger LOG = LoggerFactory.getLogger(CoresetKMeans.class);

  private final CoresetKMeans settings;
  private final Input input;
  private final boolean cosine;
  private final KMeansEffort effort;
  private final SummaryJob summarizing;

  KMeansJob(CoresetKMeans settings, Input input) {
    this.settings = settings;
    this.input = input;
    ObjectiveType objective = objective(settings.getDistanceMeasure());
    cosine = objective == ObjectiveType.COSINE;
    effort = KMeansEffort.of(settings, input.width());
    summarizing = new SummaryJob(input, objective, settings, effort.size());
  }

  static ObjectiveType objective(String distanceMeasure) {
    return distanceMeasure.equals("cosine") ? ObjectiveType.COSINE : ObjectiveType.K_MEANS;
  }

  String description() {
    return summarizing.description();
  }

  CoresetKMeansModel fit() {
    Summary summary = SummaryJob.requireRows(summarizing.summary(List.of()));
    ClusterModel solved = solve(summary.rows());
    if (solved.clusters() < settings.getK()) {
      LOG.warn(
          "Found {} clusters in place of {}, as the {} rows kept have no more distinct ones",
          solved.clusters(),
          settings.getK(),
          summary.size());
    }
    double[][] centres = solved.centres();
    double cost = solved.trainingCost();
    int passes = summary.size() == summary.rowsSeen() ? 0 : effort.passes();
    for (int pass = 0; pass < passes; pass++) {
      LloydStep step = overAllRows(centres);
      centres = step.centres();
      cost = step.cost();
    }
    return sparkModel(centres, cost, passes);
  }

  private ClusterModel solve(Rows points) {
    Run run = Run.seeded(settings.getSeed()).step(1);
    int k = settings.getK();
    int restarts = settings.getRestarts();
    return cosine
        ? HardClustering.bregman(k, Divergence.COSINE).withRestarts(restarts).fit(points, run)
        : ClusterModel.of(KMeans.of(k).withRestarts(restarts).fit(points, run));
  }

  private LloydStep overAllRows(double[][] centres) {
    Broadcast<double[][]> shared = input.context().broadcast(centres);
    boolean byCosine = cosine;
    MergeTree<RowBlock, LloydStep> tree =
        new MergeTree<>(
            (blocks, place) -> {
              LloydStep step =
                  byCosine ? LloydStep.byCosine(shared.value()) : LloydStep.from(shared.value());
              blocks.forEachRemaining(block -> step.add(block, Run.seeded(0).withThreads(1)));
              return step;
            },
            (parts, place) -> {
              LloydStep step = parts.next();
              parts.forEachRemaining(step::merge);
              return step;
            });
    try {
      return tree.endingOnDriver(input.blocks());
    } finally {
      shared.destroy();
    }
  }

  private CoresetKMeansModel sparkModel(double[][] centres, double cost, int passes) {
    Vector[] vectors = Arrays.stream(centres).map(Vectors::dense).toArray(Vector[]::new);
    CoresetKMeansModel model =
        new CoresetKMeansModel(
            settings.uid(),
            new org.apache.spark.mllib.clustering.KMeansModel(
                vectors, settings.getDistanceMeasure(), cost, passes));
    model.setParent(settings);
    model.setFeaturesCol(settings.getFeaturesCol()).setPredictionCol(settings.getPredictionCol());
    model.set(model.distanceMeasure(), settings.getDistanceMeasure());
    model.set(model.seed(), settings.getSeed());
    // Spark's Param refuses 1.
    if (settings.getK() > 1) {
      model.set(model.k(), settings.getK());
    }
    if (!settings.getWeightCol().isEmpty()) {
      model.set(model.weightCol(), settings.getWeightCol());
    }
    // It reads the rows only when it is asked for the clusters' sizes.
    KMeansSummary summary =
        new KMeansSummary(
            model.transform(input.data()),
            settings.getPredictionCol(),
            settings.getFeaturesCol(),
            centres.length,
            passes,
            cost);
    model.setSummary(Option.apply(summary));
    return model;
  }
}
