package org.coresets.spark;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.coresets.catalog.ObjectiveType;
import org.jspecify.annotations.Nullable;

/** One fit of a {@link CoresetEstimator}, whose settings are checked against a schema. */
final class EstimatorJob {
  private final CoresetEstimator settings;
  private final Learner learner;

  /** Null for the grown subset. */
  private final @Nullable ObjectiveType objective;

  private final InputColumns columns;
  private final StructType outputSchema;

  EstimatorJob(CoresetEstimator settings, StructType schema) {
    this.settings = settings;
    learner =
        new Learner(settings.getEstimator())
            .with("featuresCol", settings.getFeaturesCol())
            .with("labelCol", settings.getLabelCol());
    String id = settings.getObjective();
    objective = id.equals(Learner.GROWN) ? null : ObjectiveType.named(id);
    check(settings, learner, objective);
    columns = columns(schema);
    outputSchema =
        ArrayFeatures.outputSchema(
            schema, settings.getFeaturesCol(), learner.estimator()::transformSchema);
  }

  private static void check(
      CoresetEstimator settings, Learner learner, @Nullable ObjectiveType objective) {
    if (objective != null) {
      SummaryJob.checkEpsilon(objective, settings);
      if (!learner.takesWeights()) {
        throw new IllegalArgumentException(
            learner.name() + " has no weightCol, and would take the kept rows for typical ones");
      }
    } else if (!learner.predictsLabels()) {
      throw new IllegalArgumentException(
          "A grown subset needs a classifier or a regressor, which " + learner.name() + " is not");
    } else if (settings.getEpsilon() > 0) {
      throw new IllegalArgumentException(
          "A grown subset has no cost for epsilon to bound; without a size, it grows until the error"
              + " on held-out rows stops falling");
    }
  }

  private InputColumns columns(StructType schema) {
    boolean labelled = objective == null || objective.target() != ObjectiveType.Target.NONE;
    String label = labelled ? settings.getLabelCol() : null;
    return new InputColumns(
        schema, settings.getFeaturesCol(), label, settings.getWeightCol(), "weightCol");
  }

  StructType outputSchema() {
    return outputSchema;
  }

  CoresetModel fit(Dataset<?> data) {
    if (objective == null) {
      return new GrownJob(settings, learner, data.toDF(), columns).fit();
    }
    if (learner.isPlainKMeans() && objective.id().equals(learner.objective())) {
      KMeansJob job = new KMeansJob(kMeans(), new Input(data, columns));
      return CoresetModel.of(settings.uid(), job.fit(), job.description());
    }
    Dataset<Row> read = columnsInUse(data);
    Input input = new Input(read, columns(read.schema()));
    String weights = Identifiable.randomUID("weight");
    SummaryJob job = new SummaryJob(input, objective, settings);
    Dataset<Row> kept = job.rowsToTrainOn(weights);
    return CoresetModel.of(settings.uid(), learner.fit(kept, weights), job.description());
  }

  /** It has the learner's id, so that the model answers to the learner's Params. */
  private CoresetKMeans kMeans() {
    Estimator<?> own = learner.estimator();
    boolean learnersSeed = own.isSet(own.getParam("seed")) && !settings.isSet(settings.seed());
    return new CoresetKMeans(own.uid())
        .setK(learner.value("k", Integer.class).orElseThrow())
        .setDistanceMeasure(learner.text("distanceMeasure", ""))
        .setSize(settings.getSize())
        .setEpsilon(settings.getEpsilon())
        .setSeed(
            learnersSeed ? learner.value("seed", Long.class).orElseThrow() : settings.getSeed())
        .setFeaturesCol(settings.getFeaturesCol())
        .setWeightCol(settings.getWeightCol())
        .setPredictionCol(learner.text("predictionCol", ""));
  }

  /** Kept rows carry their columns through every merge, so those that nothing names stay behind. */
  private Dataset<Row> columnsInUse(Dataset<?> data) {
    Set<String> named = learner.texts();
    named.addAll(
        List.of(settings.getFeaturesCol(), settings.getLabelCol(), settings.getWeightCol()));
    List<String> all = List.of(data.columns());
    return data.select(
        all.stream()
            .filter(name -> named.contains(name) && Collections.frequency(all, name) == 1)
            .map(Input::column)
            .toArray(Column[]::new));
  }
}
