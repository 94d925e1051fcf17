package org.coresets.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.attribute.NominalAttribute;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.coresets.catalog.ObjectiveType;
import org.coresets.stream.Column;
import org.jspecify.annotations.Nullable;
import scala.Option;

/** The columns that a sampler reads, checked against a schema. */
final class InputColumns {
  private final StructType schema;
  private final ObjectiveType objective;
  private final StructField features;
  private final @Nullable StructField label;
  private final @Nullable StructField inputWeight;
  private final String outputWeight;

  InputColumns(CoresetSampler settings, StructType schema) {
    this.schema = schema;
    objective = ObjectiveType.named(settings.getObjective());
    features = find(settings.getFeaturesCol(), "featuresCol");
    if (!features.dataType().equals(SQLDataTypes.VectorType())) {
      throw wrongType(features, "vectors, such as VectorAssembler makes");
    }
    label =
        objective.target() == ObjectiveType.Target.NONE
            ? null
            : numeric(find(settings.getLabelCol(), "labelCol"));
    String weightName = settings.getInputWeightCol();
    inputWeight = weightName.isEmpty() ? null : numeric(find(weightName, "inputWeightCol"));
    outputWeight = settings.getWeightCol();
  }

  StructField find(String name, String param) {
    for (StructField field : schema.fields()) {
      if (field.name().equals(name)) {
        return field;
      }
    }
    throw new IllegalArgumentException(
        "There is no column '%s' (%s) among %s"
            .formatted(name, param, Arrays.toString(schema.fieldNames())));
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

  /** The input's columns, with the weights last or in the place of the input's. */
  StructType outputSchema() {
    StructField weights = DataTypes.createStructField(outputWeight, DataTypes.DoubleType, false);
    List<StructField> fields = new ArrayList<>(List.of(schema.fields()));
    if (inputWeight != null && inputWeight.name().equals(outputWeight)) {
      fields.set(fields.indexOf(inputWeight), weights);
    } else if (outputWeight.isEmpty()) {
      throw new IllegalArgumentException("weightCol must name a column for the weights");
    } else if (fields.stream().anyMatch(field -> field.name().equalsIgnoreCase(outputWeight))) {
      throw new IllegalArgumentException(
          ("Column '%s' exists already. If it holds the input's weights, name it as inputWeightCol;"
                  + " if not, choose another weightCol")
              .formatted(outputWeight));
    } else {
      fields.add(weights);
    }
    return DataTypes.createStructType(fields);
  }

  ObjectiveType objective() {
    return objective;
  }

  String features() {
    return features.name();
  }

  @Nullable String label() {
    return label == null ? null : label.name();
  }

  @Nullable String inputWeight() {
    return inputWeight == null ? null : inputWeight.name();
  }

  /** The vectors' length as the metadata gives it, or -1. */
  int declaredWidth() {
    return AttributeGroup.fromStructField(features).size();
  }

  /** A summary's columns: the features, the label if any, and the texts. */
  List<Column> summaryColumns(int width, List<String> texts) {
    Option<Attribute[]> attributes = AttributeGroup.fromStructField(features).attributes();
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      boolean named = attributes.isDefined() && attributes.get()[i].name().isDefined();
      columns.add(Column.number(named ? attributes.get()[i].name().get() : features() + "_" + i));
    }
    if (label != null) {
      boolean classes = objective.target() == ObjectiveType.Target.CLASS;
      Column column =
          classes ? Column.category(label.name(), List.of()) : Column.number(label.name());
      columns.add(column.as(Column.Role.LABEL));
    }
    texts.forEach(name -> columns.add(Column.text(name)));
    return columns;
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
