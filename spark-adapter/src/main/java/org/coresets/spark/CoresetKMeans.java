package org.coresets.spark;

import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.clustering.KMeans;
import org.apache.spark.ml.clustering.KMeansModel;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.param.ParamValidators;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructType;

/**
 * k-means that summarises on the executors, and solves on the driver from several starts. Its model
 * scores every row.
 *
 * <pre>{@code
 * KMeansModel model = new CoresetKMeans().setK(20).fit(data);
 * Dataset<Row> clustered = model.transform(data);
 * }</pre>
 *
 * <p>The model's {@code summary()} is of all rows, but its {@code trainingCost} is an estimate
 * unless there is a polishing pass, and {@code numIter} counts those passes. The same seed and the
 * same partitions, with their rows in the same order, give the same model.
 */
public final class CoresetKMeans extends Estimator<KMeansModel>
    implements CoresetParams, DefaultParamsWritable {
  private static final long serialVersionUID = 1L;

  private final String uid;

  /** An estimator with the default settings. */
  public CoresetKMeans() {
    this(Identifiable.randomUID("coresetKMeans"));
  }

  /** An estimator with the given unique id, as Spark makes one to copy or load it. */
  public CoresetKMeans(String uid) {
    this.uid = uid;
    setDefault(k(), 2);
    setDefault(size(), 0);
    setDefault(epsilon(), 0.0);
    setDefault(seed(), 1L);
    setDefault(restarts(), org.coresets.kmeans.KMeans.DEFAULT_RESTARTS);
    setDefault(polishingPasses(), -1);
    setDefault(distanceMeasure(), "euclidean");
    setDefault(featuresCol(), "features");
    setDefault(weightCol(), "");
    setDefault(predictionCol(), "prediction");
  }

  /** The reader of saved estimators. */
  public static MLReader<CoresetKMeans> read() {
    return new DefaultParamsReader<>();
  }

  /** Loads a saved estimator. */
  public static CoresetKMeans load(String path) {
    return read().load(path);
  }

  @Override
  public String uid() {
    return uid;
  }

  @Override
  public CoresetKMeans copy(ParamMap extra) {
    return defaultCopy(extra);
  }

  @Override
  public StructType transformSchema(StructType schema) {
    columns(schema);
    KMeans sparks =
        new KMeans().setFeaturesCol(getFeaturesCol()).setPredictionCol(getPredictionCol());
    return ArrayFeatures.outputSchema(schema, getFeaturesCol(), sparks::transformSchema);
  }

  @Override
  public CoresetKMeansModel fit(Dataset<?> dataset) {
    transformSchema(dataset.schema());
    return new KMeansJob(this, new Input(dataset, columns(dataset.schema()))).fit();
  }

  private InputColumns columns(StructType schema) {
    return new InputColumns(schema, getFeaturesCol(), null, getWeightCol(), "weightCol");
  }

  /** Sets {@link #k}. */
  public CoresetKMeans setK(int value) {
    set(k(), value);
    return this;
  }

  /** Sets {@link #size}. */
  public CoresetKMeans setSize(int value) {
    set(size(), value);
    return this;
  }

  /** Sets {@link #epsilon}. */
  public CoresetKMeans setEpsilon(double value) {
    set(epsilon(), value);
    return this;
  }

  /** Sets {@link #seed}. */
  public CoresetKMeans setSeed(long value) {
    set(seed(), value);
    return this;
  }

  /** Sets {@link #featuresCol}. */
  public CoresetKMeans setFeaturesCol(String value) {
    set(featuresCol(), value);
    return this;
  }

  /** The number of starts on the summary; by default 8. */
  public IntParam restarts() {
    return new IntParam(
        uid, "restarts", "the number of starts on the summary", ParamValidators.gtEq(1));
  }

  /** Returns {@link #restarts}. */
  public int getRestarts() {
    return (Integer) getOrDefault(restarts());
  }

  /** Sets {@link #restarts}. */
  public CoresetKMeans setRestarts(int value) {
    set(restarts(), value);
    return this;
  }

  /**
   * Lloyd's iterations over all rows afterwards, each of which is a Spark job. The default, -1,
   * stands for none, unless many clusters of long vectors leave room for only a thin summary.
   */
  public IntParam polishingPasses() {
    return new IntParam(
        uid,
        "polishingPasses",
        "the number of Lloyd's iterations over all rows afterwards; -1 chooses",
        ParamValidators.gtEq(-1));
  }

  /** Returns {@link #polishingPasses}. */
  public int getPolishingPasses() {
    return (Integer) getOrDefault(polishingPasses());
  }

  /** Sets {@link #polishingPasses}. */
  public CoresetKMeans setPolishingPasses(int value) {
    set(polishingPasses(), value);
    return this;
  }

  /** {@code euclidean}, the default, or {@code cosine}. */
  public Param<String> distanceMeasure() {
    return new Param<>(
        uid,
        "distanceMeasure",
        "euclidean or cosine",
        ParamValidators.inArray(new String[] {"euclidean", "cosine"}));
  }

  /** Returns {@link #distanceMeasure}. */
  public String getDistanceMeasure() {
    return getOrDefault(distanceMeasure());
  }

  /** Sets {@link #distanceMeasure}. */
  public CoresetKMeans setDistanceMeasure(String value) {
    set(distanceMeasure(), value);
    return this;
  }

  /** The column of the rows' weights; by default empty, so that every row weighs 1. */
  public Param<String> weightCol() {
    return new Param<>(
        uid, "weightCol", "the column of the rows' weights; empty if every row weighs 1");
  }

  /** Returns {@link #weightCol}. */
  public String getWeightCol() {
    return getOrDefault(weightCol());
  }

  /** Sets {@link #weightCol}. */
  public CoresetKMeans setWeightCol(String value) {
    set(weightCol(), value);
    return this;
  }

  /** The column that the model writes a row's cluster to; by default {@code prediction}. */
  public Param<String> predictionCol() {
    return new Param<>(uid, "predictionCol", "the column to write a row's cluster to");
  }

  /** Returns {@link #predictionCol}. */
  public String getPredictionCol() {
    return getOrDefault(predictionCol());
  }

  /** Sets {@link #predictionCol}. */
  public CoresetKMeans setPredictionCol(String value) {
    set(predictionCol(), value);
    return this;
  }
}
