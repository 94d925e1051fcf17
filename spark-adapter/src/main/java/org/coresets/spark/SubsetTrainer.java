package org.coresets.spark;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.ml.Model;
import org.apache.spark.ml.classification.ProbabilisticClassificationModel;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.coresets.data.Rows;
import org.coresets.subset.Subset;
import org.coresets.subset.SubsetLearner;
import org.jspecify.annotations.Nullable;

/** A spark.ml learner as core's contest of subsets sees it. */
final class SubsetTrainer implements SubsetLearner<SubsetTrainer.Trained> {
  /**
   * Few partitions, as a forest shuffles statistics of every node from each. Its bagging follows
   * them, so their number must not depend on the cluster.
   */
  private static final int ROWS_PER_PARTITION = 20_000;

  /** A model, and the number of classes that its rows had. */
  record Trained(Model<?> model, int classes) {}

  private final Learner learner;
  private final Input training;
  private final @Nullable Input validation;
  private final String weights = Identifiable.randomUID("weight");

  /**
   * A trainer for rows of this input.
   *
   * @param validation the rows that the user marked for stopping early, which all go to the learner
   */
  SubsetTrainer(Learner learner, Input training, @Nullable Input validation) {
    this.learner = learner;
    this.training = training;
    this.validation = validation;
  }

  @Override
  public Trained train(Subset subset) {
    Rows rows = subset.rows();
    Dataset<Row> kept = frame(rows);
    if (validation != null) {
      String marks = learner.validationMarks();
      Dataset<Row> marked = validation.narrow(List.of()).toDF(kept.columns());
      kept =
          kept.withColumn(marks, functions.lit(false))
              .union(
                  ArrayFeatures.asVectors(marked, kept.columns()[0])
                      .withColumn(marks, functions.lit(true)));
    }
    double greatest = IntStream.range(0, rows.size()).mapToDouble(rows::label).max().orElse(0);
    return new Trained(learner.fit(kept, weights), (int) greatest + 1);
  }

  @Override
  public double[][] predict(Trained trained, Subset subset) {
    Rows rows = subset.rows();
    if (trained.model instanceof ProbabilisticClassificationModel<?, ?> classifier) {
      return probabilities(classifier, vectors(rows));
    }
    String answers = Identifiable.randomUID("prediction");
    ParamMap change = new ParamMap().put(trained.model.getParam("predictionCol"), answers);
    return trained.model.transform(frame(rows), change).select(answers).collectAsList().stream()
        .map(row -> answer(row.getDouble(0), trained.classes))
        .toArray(double[][]::new);
  }

  @Override
  public boolean isConcurrent() {
    return true;
  }

  @SuppressWarnings("unchecked") // It was trained on vectors.
  private static double[][] probabilities(
      ProbabilisticClassificationModel<?, ?> model, Vector[] rows) {
    var ofVectors = (ProbabilisticClassificationModel<Vector, ?>) model;
    return Arrays.stream(rows)
        .map(row -> ofVectors.predictProbability(row).toArray())
        .toArray(double[][]::new);
  }

  private double[] answer(double prediction, int classes) {
    if (!learner.classifies()) {
      return new double[] {prediction};
    }
    double[] certain = new double[classes];
    if (prediction < classes) {
      certain[(int) prediction] = 1;
    }
    return certain;
  }

  private static Vector[] vectors(Rows rows) {
    org.coresets.data.Row cells = new org.coresets.data.Row();
    Vector[] vectors = new Vector[rows.size()];
    for (int i = 0; i < vectors.length; i++) {
      rows.read(i, cells);
      double[] values = Arrays.copyOf(cells.values(), cells.count());
      vectors[i] =
          cells.isSparse()
              ? Vectors.sparse(
                  rows.columns(),
                  IntStream.range(0, values.length).map(cells::column).toArray(),
                  values)
              : Vectors.dense(values);
    }
    return vectors;
  }

  /** Features, weights and labels, with the metadata from which trees learn what is nominal. */
  private Dataset<Row> frame(Rows rows) {
    StructField features = training.columns().features();
    StructField label =
        training.columns().find(Objects.requireNonNull(training.columns().label()), "labelCol");
    StructType schema =
        new StructType()
            .add(features.name(), SQLDataTypes.VectorType(), false, features.metadata())
            .add(weights, DataTypes.DoubleType, false)
            .add(label.name(), DataTypes.DoubleType, false, label.metadata());
    // Broadcast, or every job of the learner would send the rows again with its tasks.
    Broadcast<Vector[]> vectors = training.context().broadcast(vectors(rows));
    double[][] numbers = new double[2][rows.size()];
    Arrays.setAll(numbers[0], rows::weight);
    Arrays.setAll(numbers[1], rows::label);
    Broadcast<double[][]> shared = training.context().broadcast(numbers);
    SparkSession spark = training.data().sparkSession();
    JavaRDD<Row> copies =
        spark
            .range(0, rows.size(), 1, 2 + rows.size() / ROWS_PER_PARTITION)
            .javaRDD()
            .map(Long::intValue)
            .map(
                i ->
                    RowFactory.create(
                        vectors.value()[i], shared.value()[0][i], shared.value()[1][i]));
    return spark.createDataFrame(copies, schema);
  }
}
