package org.coresets.spark;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructType;
import org.coresets.catalog.ObjectiveType;

/**
 * Trains a spark.ml learner on a summary of the rows. The model scores every row.
 *
 * <pre>{@code
 * CoresetModel model = new CoresetEstimator().setEstimator(new LogisticRegression()).fit(train);
 * Dataset<Row> scored = model.transform(test);
 * LogisticRegressionModel own = (LogisticRegressionModel) model.model();
 * }</pre>
 *
 * <p>The objective, k and the columns follow from the learner unless they are set here. Spark's
 * {@code KMeans} is solved as by {@link CoresetKMeans}, unless a Param of its own solver is set.
 * Trees, forests and other predictors for which there is no objective get a {@linkplain
 * org.coresets.subset.SubsetGrower grown subset}.
 *
 * <p>It is a pipeline whose one stage is the learner, because Spark saves a {@code CrossValidator}
 * only if it finds the grid's Params in such a place. The same seed and the same partitions, with
 * their rows in the same order, give the learner the same rows.
 */
public final class CoresetEstimator extends Pipeline implements CoresetParams {
  private static final long serialVersionUID = 1L;

  /** An estimator that still needs its {@linkplain #estimator learner}. */
  public CoresetEstimator() {
    this(Identifiable.randomUID("coresetEstimator"));
  }

  /** An estimator with the given unique id, as Spark makes one to copy or load it. */
  public CoresetEstimator(String uid) {
    super(uid);
    setDefault(size(), 0);
    setDefault(epsilon(), 0.0);
    setDefault(seed(), 1L);
  }

  /** The reader of saved estimators. What it loads is a {@code CoresetEstimator}. */
  public static MLReader<Pipeline> read() {
    return NestedFiles.reader(
        CoresetEstimator.class,
        (params, inner) -> inner.length == 0 ? params : params.setStages(inner));
  }

  /** Loads a saved estimator with its learner. */
  public static CoresetEstimator load(String path) {
    return (CoresetEstimator) read().load(path);
  }

  @Override
  public MLWriter write() {
    CoresetEstimator plain = defaultCopy(new ParamMap());
    plain.clear(estimator());
    return NestedFiles.writer(plain, getStages());
  }

  /** A copy with a copy of the learner. The map may hold the Params of both. */
  @Override
  public CoresetEstimator copy(ParamMap extra) {
    CoresetEstimator copy = defaultCopy(extra);
    return copy.isSet(estimator()) ? copy.setEstimator(copy.getEstimator().copy(extra)) : copy;
  }

  @Override
  public StructType transformSchema(StructType schema) {
    return new EstimatorJob(this, schema).outputSchema();
  }

  @Override
  public CoresetModel fit(Dataset<?> dataset) {
    CoresetModel model = new EstimatorJob(this, dataset.schema()).fit(dataset);
    model.setParent(this);
    return model;
  }

  /** All but {@code stages}, for which {@link #estimator} stands. */
  @Override
  public Param<?>[] params() {
    return Arrays.stream(super.params())
        .filter(param -> !param.name().equals("stages"))
        .toArray(Param<?>[]::new);
  }

  /** The learner alone, or nothing before it is set. */
  @Override
  public PipelineStage[] getStages() {
    return isSet(estimator()) ? new PipelineStage[] {getEstimator()} : new PipelineStage[0];
  }

  /** Sets {@link #estimator} to the only stage. */
  @Override
  public CoresetEstimator setStages(PipelineStage[] stages) {
    if (stages.length != 1 || !(stages[0] instanceof Estimator<?> learner)) {
      throw new IllegalArgumentException(
          "A CoresetEstimator takes one learner; put it after the other stages in a Pipeline");
    }
    return setEstimator(learner);
  }

  /** The learner. It needs a {@code weightCol}, unless the objective is {@code grown}. */
  public Param<Estimator<?>> estimator() {
    return new Param<>(uid(), "estimator", "the learner to train on the summary");
  }

  /** Returns {@link #estimator}. */
  public Estimator<?> getEstimator() {
    if (!isSet(estimator())) {
      throw new IllegalArgumentException("A CoresetEstimator needs a learner: call setEstimator");
    }
    return getOrDefault(estimator());
  }

  /** Sets {@link #estimator}. */
  public CoresetEstimator setEstimator(Estimator<?> value) {
    set(estimator(), Objects.requireNonNull(value, "estimator"));
    return this;
  }

  /**
   * What the rows are chosen for: an {@link ObjectiveType#id()}, or {@code grown} for a subset that
   * is grown in rounds; by default what suits the learner.
   */
  public Param<String> objective() {
    return new Param<>(
        uid(),
        "objective",
        "what the rows are chosen for, unless it follows from the learner: " + ids());
  }

  private static List<String> ids() {
    return Stream.concat(
            Arrays.stream(ObjectiveType.values()).map(ObjectiveType::id), Stream.of(Learner.GROWN))
        .toList();
  }

  /** Returns {@link #objective}, or what follows from the learner. */
  public String getObjective() {
    Learner learner = new Learner(getEstimator());
    String id = isSet(objective()) ? getOrDefault(objective()) : learner.objective();
    if (id == null) {
      throw new IllegalArgumentException(
          "No objective is known for %s; call setObjective with one of %s"
              .formatted(learner.name(), ids()));
    }
    return id;
  }

  /** Sets {@link #objective}. */
  public CoresetEstimator setObjective(String value) {
    set(
        objective(),
        value.equalsIgnoreCase(Learner.GROWN) ? Learner.GROWN : ObjectiveType.named(value).id());
    return this;
  }

  /** A Param's value here, or else in the learner, or else the given one. */
  private <T> T ownOrLearners(Param<?> param, Class<T> type, T otherwise) {
    if (isSet(param)) {
      return type.cast(getOrDefault(param));
    }
    return isSet(estimator())
        ? new Learner(getEstimator()).value(param.name(), type).orElse(otherwise)
        : otherwise;
  }

  @Override
  public int getK() {
    return ownOrLearners(k(), Integer.class, 2);
  }

  /** Sets {@link #k} for the summary. The learner keeps its own. */
  public CoresetEstimator setK(int value) {
    set(k(), value);
    return this;
  }

  /** Sets {@link #size}. */
  public CoresetEstimator setSize(int value) {
    set(size(), value);
    return this;
  }

  /** Sets {@link #epsilon}. */
  public CoresetEstimator setEpsilon(double value) {
    set(epsilon(), value);
    return this;
  }

  /** Sets {@link #seed}. */
  public CoresetEstimator setSeed(long value) {
    set(seed(), value);
    return this;
  }

  @Override
  public String getFeaturesCol() {
    return ownOrLearners(featuresCol(), String.class, "features");
  }

  /** Sets {@link #featuresCol}, also for the learner. */
  public CoresetEstimator setFeaturesCol(String value) {
    set(featuresCol(), value);
    return this;
  }

  /** The column of class indices or targets; by default the learner's, or else {@code label}. */
  public Param<String> labelCol() {
    return new Param<>(
        uid(), "labelCol", "the column of class indices or targets, if not the learner's");
  }

  /** Returns {@link #labelCol}. */
  public String getLabelCol() {
    return ownOrLearners(labelCol(), String.class, "label");
  }

  /** Sets {@link #labelCol}, also for the learner. */
  public CoresetEstimator setLabelCol(String value) {
    set(labelCol(), value);
    return this;
  }

  /** The column of the input's weights; by default the learner's. If empty, every row weighs 1. */
  public Param<String> weightCol() {
    return new Param<>(
        uid(), "weightCol", "the column of the input's weights, if not the learner's");
  }

  /** Returns {@link #weightCol}. */
  public String getWeightCol() {
    return ownOrLearners(weightCol(), String.class, "");
  }

  /** Sets {@link #weightCol}. */
  public CoresetEstimator setWeightCol(String value) {
    set(weightCol(), value);
    return this;
  }
}
