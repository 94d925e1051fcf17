package org.coresets.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.coresets.catalog.ObjectiveType;
import org.coresets.run.Run;
import org.coresets.stream.Summary;
import org.coresets.stream.SummaryPlan;
import org.jspecify.annotations.Nullable;

/** Summarises one DataFrame: chooses what the tasks read, and runs the passes. */
final class SummaryJob {
  private static final org.slf4j.Logger LOG =
      org.slf4j.LoggerFactory.getLogger(CoresetSampler.class);

  private final CoresetSampler settings;
  private final Dataset<Row> data;
  private final InputColumns input;

  SummaryJob(CoresetSampler settings, Dataset<Row> data) {
    if (data.isStreaming()) {
      throw new IllegalArgumentException(
          "A streaming DataFrame has no end to summarise; use foreachBatch and merge the summaries");
    }
    this.settings = settings;
    this.data = data;
    input = new InputColumns(settings, data.schema());
  }

  /**
   * The input's own rows. They travel through the summaries packed, so no pass has to fetch them.
   */
  Dataset<Row> keptRows() {
    StructType schema = input.outputSchema();
    String weights = settings.getWeightCol();
    int width = width();
    if (width < 0) {
      return data.sparkSession().createDataFrame(List.of(), schema);
    }
    Dataset<Row> weighted = data.withColumn(weights, weight());
    // The label comes again, as a double, in a column that unpacking does not see.
    Dataset<Row> source = weighted.select(col("*"), label());
    RowReader.Fields fields =
        new RowReader.Fields(
            schema.fieldIndex(input.features()), schema.fieldIndex(weights), schema.size());
    Summary summary =
        run(source, fields, new Cargo.WholeRow(source.schema()), width, List.of("row"));
    return Cargo.WholeRow.unpack(summary, data.sparkSession(), schema, fields.weight());
  }

  Summary summary(List<String> texts) {
    List<org.apache.spark.sql.Column> selected =
        new ArrayList<>(List.of(column(input.features()), weight(), label()));
    for (String name : texts) {
      selected.add(column(input.find(name, "textColumns").name()).cast(DataTypes.StringType));
    }
    int width = width();
    if (width < 0) {
      throw new IllegalArgumentException("The data has no rows");
    }
    Dataset<Row> source = data.select(selected.toArray(new org.apache.spark.sql.Column[0]));
    Cargo cargo = new Cargo.Texts(3, texts.size());
    Summary summary = run(source, new RowReader.Fields(0, 1, 2), cargo, width, texts);
    return input.objective().target() == ObjectiveType.Target.CLASS
        ? summary.withValues(width, input.classNames(summary.statistics(width).values()))
        : summary;
  }

  private Summary run(
      Dataset<Row> source, RowReader.Fields fields, Cargo cargo, int width, List<String> texts) {
    SummaryPlan plan =
        SummaryPlan.of(input.summaryColumns(width, texts), input.objective(), settings.getK())
            .withSize(settings.getSize());
    RowReader.Names names =
        new RowReader.Names(input.features(), input.label(), input.inputWeight());
    RowReader reader = new RowReader(fields, names, width, cargo);
    JavaRDD<InternalRow> rows = source.queryExecution().toRdd().toJavaRDD();
    SummaryPlan.Pass<RuntimeException> pass =
        (passPlan, passRun) -> MergeTree.summarize(rows, reader, passPlan, passRun);
    Run run = Run.seeded(settings.getSeed());
    Summary summary = plan.refine(pass.over(plan.firstPass(), run), run, pass);
    if (summary.rowsWithoutLabel() > 0) {
      LOG.warn(
          "Skipped {} rows in which '{}' is missing", summary.rowsWithoutLabel(), input.label());
    }
    return summary;
  }

  /** The vectors' length, from the metadata or else the first vector; -1 if there are no rows. */
  private int width() {
    int declared = input.declaredWidth();
    if (declared > 0) {
      return declared;
    }
    List<Row> first = data.select(column(input.features())).takeAsList(1);
    if (first.isEmpty()) {
      return -1;
    }
    org.apache.spark.ml.linalg.Vector vector = first.get(0).getAs(0);
    if (vector == null || vector.size() == 0) {
      throw new IllegalArgumentException(
          "Column '%s' has %s vector in the first row"
              .formatted(input.features(), vector == null ? "a null" : "an empty"));
    }
    return vector.size();
  }

  private org.apache.spark.sql.Column weight() {
    return asDouble(input.inputWeight(), 1);
  }

  private org.apache.spark.sql.Column label() {
    return asDouble(input.label(), Double.NaN);
  }

  private static org.apache.spark.sql.Column asDouble(@Nullable String name, double otherwise) {
    return name == null ? lit(otherwise) : column(name).cast(DataTypes.DoubleType);
  }

  /** Quoted, so that a dot is part of the name. */
  private static org.apache.spark.sql.Column column(String name) {
    return col("`" + name.replace("`", "``") + "`");
  }
}
