package org.coresets.spark;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.spark.ml.Model;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.collection.Seq;

/**
 * Shows arrays to Spark's learners and models as vectors. Most take no arrays, and the clusterers
 * refuse those whose type allows null elements, as all that are read from a file do.
 */
final class ArrayFeatures {
  private static final String FEATURES = "featuresCol";

  private ArrayFeatures() {}

  private static boolean isArray(StructField field, String name) {
    FeatureType type = FeatureType.of(field.dataType());
    return field.name().equals(name) && type != null && type != FeatureType.VECTORS;
  }

  private static boolean hasArrays(StructType schema, String name) {
    return Arrays.stream(schema.fields()).anyMatch(field -> isArray(field, name));
  }

  /** The data with vectors in this column. */
  static Dataset<Row> asVectors(Dataset<Row> data, String name) {
    return hasArrays(data.schema(), name) ? data.withColumn(name, vectors(name)) : data;
  }

  /**
   * The schema that a stage gives, had it been shown vectors, with the arrays back in their place.
   */
  static StructType outputSchema(StructType schema, String name, UnaryOperator<StructType> stage) {
    StructField[] shown = schema.fields().clone();
    for (int i = 0; i < shown.length; i++) {
      if (isArray(shown[i], name)) {
        StructField vectors = DataTypes.createStructField(name, SQLDataTypes.VectorType(), true);
        StructField arrays = shown[i];
        shown[i] = vectors;
        return new StructType(
            Arrays.stream(stage.apply(new StructType(shown)).fields())
                .map(field -> field.name().equals(name) ? arrays : field)
                .toArray(StructField[]::new));
      }
    }
    return stage.apply(schema);
  }

  static StructType outputSchema(StructType schema, Model<?> model) {
    return outputSchema(schema, featuresOf(model), model::transformSchema);
  }

  /** Scores the data, whose own columns stay as they are. */
  static Dataset<Row> transform(Dataset<?> data, Model<?> model) {
    String name = featuresOf(model);
    if (!hasArrays(data.schema(), name)) {
      return model.transform(data);
    }
    String shown = Identifiable.randomUID("vectors");
    ParamMap change = new ParamMap().put(model.getParam(FEATURES), shown);
    return model.transform(data.withColumn(shown, vectors(name)), change).drop(shown);
  }

  private static String featuresOf(Model<?> model) {
    return model.hasParam(FEATURES) ? (String) model.getOrDefault(model.getParam(FEATURES)) : "";
  }

  private static Column vectors(String name) {
    UDF1<@Nullable Seq<@Nullable Number>, Vector> convert =
        array -> {
          if (array == null) {
            throw new IllegalArgumentException("Column '" + name + "' has a null vector");
          }
          double[] cells = new double[array.length()];
          scala.collection.Iterator<@Nullable Number> elements = array.iterator();
          for (int i = 0; i < cells.length; i++) {
            Number cell = elements.next();
            if (cell == null) {
              throw new IllegalArgumentException(
                  "Column '" + name + "' has an array with a null at " + i);
            }
            cells[i] = cell.doubleValue();
          }
          return Vectors.dense(cells);
        };
    return functions.udf(convert, SQLDataTypes.VectorType()).apply(Input.column(name));
  }
}
