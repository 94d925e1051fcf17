package org.coresets.spark;

import org.apache.spark.ml.Model;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.Transformer;
import org.apache.spark.ml.classification.ProbabilisticClassificationModel;
import org.apache.spark.ml.param.DoubleArrayParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.coresets.subset.Calibrator;

/**
 * What a {@link CoresetEstimator} fits: the learner's own model, with which it scores every row.
 */
public final class CoresetModel extends PipelineModel {
  private static final long serialVersionUID = 1L;

  CoresetModel() {
    this(Identifiable.randomUID("coresetEstimator"));
  }

  /** An empty model, as Spark makes one to read the Params into. */
  public CoresetModel(String uid) {
    this(uid, new Transformer[0]);
  }

  private CoresetModel(String uid, Transformer[] model) {
    super(uid, model);
    setDefault(report(), "");
    setDefault(calibration(), new double[0]);
  }

  static CoresetModel of(String uid, Model<?> model, String report) {
    CoresetModel whole = new CoresetModel(uid, new Transformer[] {model});
    whole.set(whole.report(), report);
    return whole;
  }

  CoresetModel calibratedBy(Calibrator calibrator) {
    set(calibration(), calibrator.parameters());
    return this;
  }

  /** The reader of saved models. What it loads is a {@code CoresetModel}. */
  public static MLReader<PipelineModel> read() {
    return NestedFiles.reader(
        CoresetModel.class, (params, inner) -> params.around((Model<?>) inner[0], new ParamMap()));
  }

  /** Loads a saved model. */
  public static CoresetModel load(String path) {
    return (CoresetModel) read().load(path);
  }

  @Override
  public MLWriter write() {
    return NestedFiles.writer(this, model());
  }

  /** A copy with a copy of the learner's model, whose Params the map may hold. */
  @Override
  public CoresetModel copy(ParamMap extra) {
    CoresetModel copy = around(model().copy(extra), extra);
    copy.setParent(parent());
    return copy;
  }

  private CoresetModel around(Model<?> model, ParamMap extra) {
    return copyValues(new CoresetModel(uid(), new Transformer[] {model}), extra);
  }

  /**
   * The learner's model, such as a {@code LogisticRegressionModel}. Used alone, it lacks the {@link
   * #calibration}.
   */
  public Model<?> model() {
    return (Model<?>) stages()[0];
  }

  /** A text on the rows that the learner was given. */
  public Param<String> report() {
    return new Param<>(uid(), "report", "a text on the rows that the learner was given");
  }

  /** Returns {@link #report}. */
  public String getReport() {
    return getOrDefault(report());
  }

  /**
   * The {@linkplain Calibrator#parameters parameters} that correct the probabilities, and with them
   * the predictions, of a classifier that was trained on a grown subset. Empty if nothing is
   * corrected.
   */
  public DoubleArrayParam calibration() {
    return new DoubleArrayParam(
        this, "calibration", "the correction of a classifier's probabilities");
  }

  @Override
  public StructType transformSchema(StructType schema) {
    return ArrayFeatures.outputSchema(schema, model());
  }

  @Override
  public Dataset<Row> transform(Dataset<?> dataset) {
    double[] calibration = getOrDefault(calibration());
    return calibration.length > 0
            && model() instanceof ProbabilisticClassificationModel<?, ?> classifier
        ? Calibration.transform(dataset, classifier, calibration)
        : ArrayFeatures.transform(dataset, model());
  }
}
