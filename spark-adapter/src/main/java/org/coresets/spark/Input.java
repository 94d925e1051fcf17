package org.coresets.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/** A DataFrame and the columns that are read from it. */
final class Input {
  /** The places of the columns in {@link #narrow}. */
  static final RowReader.Fields NARROW = new RowReader.Fields(0, 1, 2);

  private final Dataset<Row> data;
  private final InputColumns columns;
  private int width;

  Input(Dataset<?> data, InputColumns columns) {
    if (data.isStreaming()) {
      throw new IllegalArgumentException(
          "A streaming DataFrame has no end to summarise; use foreachBatch and merge the summaries");
    }
    this.data = data.toDF();
    this.columns = columns;
  }

  Dataset<Row> data() {
    return data;
  }

  JavaSparkContext context() {
    return JavaSparkContext.fromSparkContext(data.sparkSession().sparkContext());
  }

  InputColumns columns() {
    return columns;
  }

  /** The vectors' length, from the metadata or else the first vector; -1 if there are no rows. */
  int widthIfAny() {
    if (width == 0) {
      width = columns.declaredWidth() > 0 ? columns.declaredWidth() : widthOfFirstRow();
    }
    return width;
  }

  int width() {
    if (widthIfAny() < 0) {
      throw new IllegalArgumentException("The data has no rows");
    }
    return width;
  }

  private int widthOfFirstRow() {
    String name = columns.features().name();
    Column lengthOfArray = functions.when(column(name).isNotNull(), functions.size(column(name)));
    boolean vectors = columns.featureType() == FeatureType.VECTORS;
    List<Row> rows = data.select(vectors ? column(name) : lengthOfArray).takeAsList(1);
    if (rows.isEmpty()) {
      return -1;
    }
    Object first = rows.get(0).get(0);
    Integer length = first instanceof Vector vector ? (Integer) vector.size() : (Integer) first;
    if (length == null || length == 0) {
      throw new IllegalArgumentException(
          "Column '%s' has %s vector in the first row"
              .formatted(name, length == null ? "a null" : "an empty"));
    }
    return length;
  }

  RowReader reader(RowReader.Fields fields) {
    RowReader.Names names =
        new RowReader.Names(
            columns.features().name(),
            columns.label(),
            columns.weight(),
            columns.cellNames(width()));
    return new RowReader(columns.featureType(), fields, names, width());
  }

  /** The features, weight and label, and then the given columns as text. */
  Dataset<Row> narrow(List<String> texts) {
    List<Column> selected =
        new ArrayList<>(List.of(column(columns.features().name()), weight(), label()));
    for (String name : texts) {
      selected.add(column(columns.find(name, "textColumns").name()).cast(DataTypes.StringType));
    }
    return data.select(selected.toArray(new Column[0]));
  }

  /** All rows, in blocks that core can read. */
  JavaRDD<RowBlock> blocks() {
    RowReader reader = reader(NARROW);
    return internalRows(narrow(List.of()))
        .mapPartitionsWithIndex(
            (partition, rows) -> RowBlock.split(partition, rows, reader), false);
  }

  static JavaRDD<InternalRow> internalRows(Dataset<Row> source) {
    return source.queryExecution().toRdd().toJavaRDD();
  }

  Column weight() {
    return asDouble(columns.weight(), 1);
  }

  Column label() {
    return asDouble(columns.label(), Double.NaN);
  }

  private static Column asDouble(@Nullable String name, double otherwise) {
    return name == null ? lit(otherwise) : column(name).cast(DataTypes.DoubleType);
  }

  /** Quoted, so that a dot is part of the name. */
  static Column column(String name) {
    return col("`" + name.replace("`", "``") + "`");
  }
}
