package org.coresets.spark;

import org.apache.spark.ml.classification.ProbabilisticClassificationModel;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructField;
import org.coresets.subset.Calibrator;

/**
 * Scores with a classifier whose probabilities need correcting. Its raw predictions stay its own.
 */
final class Calibration {
  private Calibration() {}

  static Dataset<Row> transform(
      Dataset<?> data, ProbabilisticClassificationModel<?, ?> model, double[] parameters) {
    boolean wanted = !model.getProbabilityCol().isEmpty();
    String probabilities =
        wanted ? model.getProbabilityCol() : Identifiable.randomUID("probability");
    ParamMap change = new ParamMap().put(model.probabilityCol(), probabilities);
    Dataset<Row> scored = ArrayFeatures.transform(data, model.copy(change));

    UDF1<Vector, Vector> correct =
        own -> Vectors.dense(Calibrator.of(parameters).apply(own.toArray()));
    scored = replace(scored, probabilities, correct, probabilities);
    if (!model.getPredictionCol().isEmpty()) {
      // The model's own rule, which heeds its thresholds.
      UDF1<Vector, Double> decide = model::probability2prediction;
      scored = replace(scored, model.getPredictionCol(), decide, probabilities);
    }
    return wanted ? scored : scored.drop(probabilities);
  }

  private static Dataset<Row> replace(
      Dataset<Row> data, String name, UDF1<Vector, ?> function, String argument) {
    StructField old = data.schema().apply(name);
    Column values = functions.udf(function, old.dataType()).apply(Input.column(argument));
    return data.withColumn(name, values.as(name, old.metadata()));
  }
}
