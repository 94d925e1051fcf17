package org.coresets.spark;

import java.util.Arrays;
import java.util.List;
import org.apache.spark.ml.Transformer;
import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.coresets.catalog.ObjectiveType;
import org.coresets.quality.QualityReport;
import org.coresets.stream.Summary;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Replaces a DataFrame by at most {@code size} of its own rows, with all their columns and a
 * weight, on which a learner that honours {@code weightCol} finds nearly what it would find on all
 * rows.
 *
 * <pre>{@code
 * Dataset<Row> small = new CoresetSampler().setK(20).transform(data);
 * KMeansModel model = new KMeans().setK(20).setWeightCol("weight").fit(small);
 * }</pre>
 *
 * <p>Each partition is summarised as a stream, and the summaries merge in a tree on the executors.
 * {@link #transform} runs at once, and its result does not read the input again. The same seed and
 * the same partitions, with their rows in the same order, give the same result.
 *
 * <p>To train a model, use {@link CoresetEstimator}. A fitted pipeline runs this stage too, and so
 * drops rows that it should score, with a warning, unless {@link #passThrough} is set.
 */
public final class CoresetSampler extends Transformer
    implements CoresetParams, DefaultParamsWritable {
  private static final long serialVersionUID = 1L;
  private static final Logger LOG = LoggerFactory.getLogger(CoresetSampler.class);
  private static final int DEFAULT_K = 2;

  private final String uid;

  /** A sampler with the default settings. */
  public CoresetSampler() {
    this(Identifiable.randomUID("coresetSampler"));
  }

  /** A sampler with the given unique id, as Spark makes one to copy or load it. */
  public CoresetSampler(String uid) {
    this.uid = uid;
    setDefault(objective(), ObjectiveType.K_MEANS.id());
    setDefault(k(), DEFAULT_K);
    setDefault(size(), 0);
    setDefault(epsilon(), 0.0);
    setDefault(seed(), 1L);
    setDefault(featuresCol(), "features");
    setDefault(labelCol(), "label");
    setDefault(inputWeightCol(), "");
    setDefault(weightCol(), "weight");
    setDefault(passThrough(), false);
  }

  /** The reader of saved samplers. */
  public static MLReader<CoresetSampler> read() {
    return new DefaultParamsReader<>();
  }

  /** Loads a saved sampler. */
  public static CoresetSampler load(String path) {
    return read().load(path);
  }

  @Override
  public String uid() {
    return uid;
  }

  @Override
  public CoresetSampler copy(ParamMap extra) {
    return defaultCopy(extra);
  }

  @Override
  public StructType transformSchema(StructType schema) {
    return getPassThrough() ? schema : columns(schema).outputSchema(getWeightCol());
  }

  @Override
  public Dataset<Row> transform(Dataset<?> dataset) {
    if (getPassThrough()) {
      return dataset.toDF();
    }
    if (Scoring.isUnderWay()) {
      LOG.warn(
          "{} is in a fitted pipeline that is scoring. Of large data it keeps a few untypical rows and"
              + " drops the others, so predictions are lost and metrics are wrong. {}",
          uid,
          Scoring.ADVICE);
    }
    return job(dataset).keptRows(getWeightCol());
  }

  /**
   * A summary of the features and label, which can be saved, merged with others, or written by
   * {@link WeightedArff}. Features are named as the vector's metadata names them.
   *
   * <p>It reads only these columns, so it can hold more rows at a time than {@link #transform}, and
   * on large data may keep other rows.
   *
   * @param textColumns more columns, such as an id, to keep with their rows as text
   */
  public Summary summarize(Dataset<?> dataset, String... textColumns) {
    return job(dataset).summary(List.of(textColumns));
  }

  /**
   * Measures the rows that {@link #transform} keeps against all rows. It summarises again, and then
   * makes one more pass. {@link #passThrough} plays no part.
   *
   * @throws IllegalArgumentException if there are no rows, or the objective has no cost per row
   */
  public QualityReport measure(Dataset<?> dataset) {
    return job(dataset).report(getWeightCol());
  }

  private SummaryJob job(Dataset<?> dataset) {
    Input input = new Input(dataset, columns(dataset.schema()));
    return new SummaryJob(input, ObjectiveType.named(getObjective()), this);
  }

  /** Checks the parameters against a schema and each other, before any pass is spent. */
  private InputColumns columns(StructType schema) {
    ObjectiveType type = ObjectiveType.named(getObjective());
    SummaryJob.checkEpsilon(type, this);
    String label = type.target() == ObjectiveType.Target.NONE ? null : getLabelCol();
    if (label != null && !List.of(schema.fieldNames()).contains(label) && Scoring.isUnderWay()) {
      throw new IllegalArgumentException(
          "There is no column '%s' (labelCol), which %s needs even while a pipeline scores. %s"
              .formatted(label, uid, Scoring.ADVICE));
    }
    return new InputColumns(schema, getFeaturesCol(), label, getInputWeightCol(), "inputWeightCol");
  }

  /** The learning problem, as an {@link ObjectiveType#id()}; by default {@code k-means}. */
  public Param<String> objective() {
    return new Param<>(
        uid,
        "objective",
        "the learning problem that the rows are chosen for: "
            + Arrays.stream(ObjectiveType.values()).map(ObjectiveType::id).toList());
  }

  /** Returns {@link #objective}. */
  public String getObjective() {
    return getOrDefault(objective());
  }

  /** Sets {@link #objective}. */
  public CoresetSampler setObjective(String value) {
    set(objective(), ObjectiveType.named(value).id());
    return this;
  }

  /** Sets {@link #k}. */
  public CoresetSampler setK(int value) {
    set(k(), value);
    return this;
  }

  /** Sets {@link #size}. */
  public CoresetSampler setSize(int value) {
    set(size(), value);
    return this;
  }

  /** Sets {@link #epsilon}. */
  public CoresetSampler setEpsilon(double value) {
    set(epsilon(), value);
    return this;
  }

  /** Sets {@link #seed}. */
  public CoresetSampler setSeed(long value) {
    set(seed(), value);
    return this;
  }

  /** Sets {@link #featuresCol}. */
  public CoresetSampler setFeaturesCol(String value) {
    set(featuresCol(), value);
    return this;
  }

  /** The column of class indices or targets; by default {@code label}. */
  public Param<String> labelCol() {
    return new Param<>(
        uid, "labelCol", "the column of class indices or targets, if the objective has them");
  }

  /** Returns {@link #labelCol}. */
  public String getLabelCol() {
    return getOrDefault(labelCol());
  }

  /** Sets {@link #labelCol}. */
  public CoresetSampler setLabelCol(String value) {
    set(labelCol(), value);
    return this;
  }

  /** The column of the input's weights; by default empty, so that every row weighs 1. */
  public Param<String> inputWeightCol() {
    return new Param<>(
        uid, "inputWeightCol", "the column of the input's weights; empty if every row weighs 1");
  }

  /** Returns {@link #inputWeightCol}. */
  public String getInputWeightCol() {
    return getOrDefault(inputWeightCol());
  }

  /** Sets {@link #inputWeightCol}. */
  public CoresetSampler setInputWeightCol(String value) {
    set(inputWeightCol(), value);
    return this;
  }

  /** The column to write the weights to; by default {@code weight}. */
  public Param<String> weightCol() {
    return new Param<>(uid, "weightCol", "the column to write the kept rows' weights to");
  }

  /** Returns {@link #weightCol}. */
  public String getWeightCol() {
    return getOrDefault(weightCol());
  }

  /** Sets {@link #weightCol}. */
  public CoresetSampler setWeightCol(String value) {
    set(weightCol(), value);
    return this;
  }

  /** Whether to return the input unchanged, for scoring; by default false. */
  public BooleanParam passThrough() {
    return new BooleanParam(
        uid,
        "passThrough",
        "whether to return the input unchanged, as when a fitted pipeline scores data");
  }

  /** Returns {@link #passThrough}. */
  public boolean getPassThrough() {
    return (Boolean) getOrDefault(passThrough());
  }

  /** Sets {@link #passThrough}. */
  public CoresetSampler setPassThrough(boolean value) {
    set(passThrough(), value);
    return this;
  }
}
