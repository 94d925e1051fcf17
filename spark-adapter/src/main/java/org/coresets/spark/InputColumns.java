package org.coresets.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.attribute.NominalAttribute;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.coresets.encoding.ColumnKind;
import org.jspecify.annotations.Nullable;
import scala.Option;

/** The columns of features, labels and weights, checked against a schema. */
final class InputColumns {
  private final StructType schema;
  private final StructField features;
  private final FeatureType featureType;
  private final @Nullable StructField label;
  private final @Nullable StructField weight;

  /**
   * Finds the columns.
   *
   * @param label null if no labels are read
   * @param weight empty if every row weighs 1
   * @param weightParam the Param that names it
   */
  InputColumns(
      StructType schema,
      String features,
      @Nullable String label,
      String weight,
      String weightParam) {
    this.schema = schema;
    this.features = find(features, "featuresCol");
    FeatureType type = FeatureType.of(this.features.dataType());
    if (type == null) {
      throw wrongType(
          this.features, "vectors, such as VectorAssembler makes, or arrays of floats or doubles");
    }
    featureType = type;
    this.label = label == null ? null : numeric(find(label, "labelCol"));
    this.weight = weight.isEmpty() ? null : numeric(find(weight, weightParam));
  }

  StructField find(String name, String param) {
    List<StructField> found =
        Arrays.stream(schema.fields()).filter(field -> field.name().equals(name)).toList();
    if (found.isEmpty()) {
      throw new IllegalArgumentException(
          "There is no column '%s' (%s) among %s"
              .formatted(name, param, Arrays.toString(schema.fieldNames())));
    }
    if (found.size() > 1) {
      throw new IllegalArgumentException(
          "There are %d columns '%s' (%s); drop or rename all but one"
              .formatted(found.size(), name, param));
    }
    return found.get(0);
  }

  private static StructField numeric(StructField field) {
    if (!(field.dataType() instanceof NumericType)) {
      throw wrongType(field, "numbers");
    }
    return field;
  }

  private static IllegalArgumentException wrongType(StructField field, String wanted) {
    return new IllegalArgumentException(
        "Column '%s' must hold %s, but has the type %s"
            .formatted(field.name(), wanted, field.dataType().simpleString()));
  }

  /** The input's columns, with the new weights last or in the place of the input's. */
  StructType outputSchema(String newWeight) {
    StructField weights = DataTypes.createStructField(newWeight, DataTypes.DoubleType, false);
    List<StructField> fields = new ArrayList<>(List.of(schema.fields()));
    if (weight != null && weight.name().equals(newWeight)) {
      fields.set(fields.indexOf(weight), weights);
    } else if (newWeight.isEmpty()) {
      throw new IllegalArgumentException("weightCol must name a column for the weights");
    } else if (fields.stream().anyMatch(field -> field.name().equalsIgnoreCase(newWeight))) {
      throw new IllegalArgumentException(
          ("Column '%s' exists already. If it holds the input's weights, name it as inputWeightCol;"
                  + " if not, choose another weightCol")
              .formatted(newWeight));
    } else {
      fields.add(weights);
    }
    // Unlike DataTypes.createStructType, this allows the repeated names that a join leaves.
    return new StructType(fields.toArray(new StructField[0]));
  }

  StructField features() {
    return features;
  }

  FeatureType featureType() {
    return featureType;
  }

  @Nullable String label() {
    return label == null ? null : label.name();
  }

  @Nullable String weight() {
    return weight == null ? null : weight.name();
  }

  /** The vectors' length as the metadata gives it, or -1. */
  int declaredWidth() {
    return group().size();
  }

  private AttributeGroup group() {
    return featureType == FeatureType.VECTORS
        ? AttributeGroup.fromStructField(features)
        : new AttributeGroup(features.name());
  }

  /** The names of a vector's cells: those of the metadata, or else the column's with an index. */
  List<String> cellNames(int width) {
    Option<Attribute[]> attributes = group().attributes();
    List<String> names = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      boolean named = attributes.isDefined() && attributes.get()[i].name().isDefined();
      names.add(named ? attributes.get()[i].name().get() : features.name() + "_" + i);
    }
    return names;
  }

  /** The cells that the metadata calls nominal, as Spark's trees read it. */
  List<ColumnKind> cellKinds(int width) {
    Option<Attribute[]> attributes = group().attributes();
    return IntStream.range(0, width)
        .mapToObj(i -> attributes.isDefined() && attributes.get()[i] instanceof NominalAttribute)
        .map(nominal -> nominal ? ColumnKind.NOMINAL : ColumnKind.NUMERIC)
        .toList();
  }

  /** The names that a StringIndexer left in the label's metadata; other classes get their index. */
  List<String> classNames(int classes) {
    List<String> names = new ArrayList<>();
    if (label != null
        && Attribute.fromStructField(label) instanceof NominalAttribute nominal
        && nominal.values().isDefined()) {
      names.addAll(List.of(nominal.values().get()));
    }
    while (names.size() < classes) {
      names.add(Integer.toString(names.size()));
    }
    return names;
  }
}
