package org.coresets.benchmarks.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.Transformer;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.attribute.NominalAttribute;
import org.apache.spark.ml.attribute.NumericAttribute;
import org.apache.spark.ml.classification.RandomForestClassifier;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.coresets.spark.CoresetEstimator;
import org.coresets.spark.CoresetModel;

/** Spark's trees on a grown subset, beside the same on all rows and on a uniform sample. */
final class SparkForests {
  private static final int PARTITIONS = 8;

  private final Dataset<Row> train;
  private final Trials<Transformer> trials;

  private SparkForests(SparkSession spark, ArffFile file) {
    train = frame(spark, file, false).cache();
    Dataset<Row> test = frame(spark, file, true).cache();
    long tested = test.count();
    System.out.printf("%n%d rows to train on and %d to test, cached%n", train.count(), tested);
    trials =
        new Trials<>(
            "error in %",
            model -> 100.0 * model.transform(test).filter("prediction != label").count() / tested);
  }

  static void run(SparkSession spark, Path folder) throws IOException {
    ArffFile.read(folder, System.getProperty("set", "kddcup99"))
        .ifPresent(file -> new SparkForests(spark, file).run());
  }

  private void run() {
    new CoresetEstimator().setEstimator(forest(0)).setSize(1000).fit(train);
    compare("20 trees of depth 5", SparkForests::forest);
    compare("100 trees of depth 20", seed -> forest(seed).setNumTrees(100).setMaxDepth(20));
  }

  /** Spark's defaults, but for as many bins as an attribute has values. */
  private static RandomForestClassifier forest(int seed) {
    return new RandomForestClassifier().setMaxBins(70).setSeed(seed);
  }

  private void compare(String name, IntFunction<Estimator<?>> learner) {
    IntFunction<CoresetEstimator> ours =
        seed -> new CoresetEstimator().setEstimator(learner.apply(seed)).setSeed(seed);
    int hundredth = (int) (train.count() / 100);
    trials.each(name + ", chosen size", seed -> shown(ours.apply(seed).fit(train)));
    trials.each(name + ", grown 1%", seed -> shown(ours.apply(seed).setSize(hundredth).fit(train)));
    trials.each(name + ", uniform 5%", seed -> learner.apply(seed).fit(train.sample(0.05, seed)));
    trials.peer(name + ", all rows", seed -> learner.apply(seed).fit(train));
  }

  private static CoresetModel shown(CoresetModel model) {
    if (Boolean.getBoolean("reports")) {
      System.out.println(model.getReport());
    }
    return model;
  }

  /** A random fifth of the rows, or the others, in file order. The class is the last attribute. */
  private static Dataset<Row> frame(SparkSession spark, ArffFile file, boolean test) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] part =
        Arrays.stream(file.cells())
            .filter(row -> (random.nextInt(5) == 0) == test)
            .toArray(double[][]::new);
    Broadcast<double[][]> shared =
        JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(part);
    int width = file.values().size() - 1;
    JavaRDD<Row> rows =
        spark
            .range(0, part.length, 1, PARTITIONS)
            .javaRDD()
            .map(i -> shared.value()[i.intValue()])
            .map(
                row ->
                    RowFactory.create(
                        Vectors.dense(Arrays.copyOf(row, width)).compressed(), row[width]));
    Attribute[] features = new Attribute[width];
    Arrays.setAll(features, c -> attribute(file.values().get(c)));
    StructField label = attribute(file.values().get(width)).withName("label").toStructField();
    return spark.createDataFrame(
        rows,
        new StructType().add(new AttributeGroup("features", features).toStructField()).add(label));
  }

  private static Attribute attribute(List<String> values) {
    return values.isEmpty()
        ? NumericAttribute.defaultAttr()
        : NominalAttribute.defaultAttr().withNumValues(values.size());
  }
}
