package org.coresets.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.coresets.catalog.ObjectiveType;
import org.coresets.quality.Measurement;
import org.coresets.quality.QualityReport;
import org.coresets.run.Run;
import org.coresets.stream.FinishedSummary;
import org.coresets.stream.Summary;
import org.coresets.stream.SummaryPlan;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Summarises one DataFrame: chooses what the tasks read, and what becomes of the result. */
final class SummaryJob {
  private static final Logger LOG = LoggerFactory.getLogger(CoresetSampler.class);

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
    input = settings.input(data.schema());
  }

  /**
   * The input's own rows. They travel through the summaries packed, so no pass has to fetch them.
   */
  Dataset<Row> keptRows() {
    StructType schema = input.outputSchema();
    int width = width();
    if (width < 0) {
      return data.sparkSession().createDataFrame(List.of(), schema);
    }
    Summary summary = overWholeRows(schema, width, Measurement.NONE).summary();
    int weight = schema.fieldIndex(settings.getWeightCol());
    return WholeRow.unpack(summary, data.sparkSession(), schema, weight);
  }

  /** Whole rows travel here too: their bytes decide when a stream reduces, and so what it keeps. */
  QualityReport report() {
    settings.requireMeasurable("A quality report");
    return overWholeRows(input.outputSchema(), widthOfSomeRows(), Measurement.FULL)
        .report()
        .orElseThrow(() -> new IllegalArgumentException("The data has no usable rows to measure"));
  }

  private FinishedSummary overWholeRows(StructType schema, int width, Measurement measurement) {
    String weights = settings.getWeightCol();
    Dataset<Row> weighted = data.withColumn(weights, weight());
    // The label comes again, as a double, in a column that unpacking does not see.
    Dataset<Row> source = weighted.select(col("*"), label());
    RowReader.Fields fields =
        new RowReader.Fields(
            schema.fieldIndex(input.features()), schema.fieldIndex(weights), schema.size());
    return summarize(
        source, fields, new WholeRow(source.schema()), width, List.of("row"), measurement);
  }

  Summary summary(List<String> texts) {
    List<Column> selected = new ArrayList<>(List.of(column(input.features()), weight(), label()));
    for (String name : texts) {
      selected.add(column(input.find(name, "textColumns").name()).cast(DataTypes.StringType));
    }
    int width = widthOfSomeRows();
    Dataset<Row> source = data.select(selected.toArray(new Column[0]));
    Cargo cargo = new Cargo.Texts(3, texts.size());
    Summary summary =
        summarize(source, new RowReader.Fields(0, 1, 2), cargo, width, texts, Measurement.NONE)
            .summary();
    return input.objective().target() == ObjectiveType.Target.CLASS
        ? summary.withValues(width, input.classNames(summary.statistics(width).values()))
        : summary;
  }

  private FinishedSummary summarize(
      Dataset<Row> source,
      RowReader.Fields fields,
      Cargo cargo,
      int width,
      List<String> texts,
      Measurement measurement) {
    var columns = List.copyOf(input.summaryColumns(width, texts));
    SummaryPlan plan =
        SummaryPlan.of(columns, input.objective(), settings.getK())
            .withSize(settings.getSize())
            .withEpsilon(settings.getEpsilon())
            .withMeasurement(measurement);
    RowReader.Names names =
        new RowReader.Names(input.features(), input.label(), input.inputWeight(), columns);
    JavaRDD<InternalRow> rows = source.queryExecution().toRdd().toJavaRDD();
    RowReader reader = new RowReader(fields, names, width, cargo);
    FinishedSummary finished =
        plan.summarize(
            (ofPass, run) -> MergeTree.gather(rows, reader, ofPass, run),
            Run.seeded(settings.getSeed()));
    log(finished);
    return finished;
  }

  private void log(FinishedSummary finished) {
    long skipped = finished.summary().rowsWithoutLabel();
    if (skipped > 0) {
      LOG.warn("Skipped {} rows in which '{}' is missing", skipped, input.label());
    }
    QualityReport report = finished.report().orElse(null);
    if (report != null && report.missesEpsilon()) {
      LOG.warn("{}", report.brief());
    } else if (report != null) {
      LOG.info("{}", report.brief());
    }
  }

  private int widthOfSomeRows() {
    int width = width();
    if (width < 0) {
      throw new IllegalArgumentException("The data has no rows");
    }
    return width;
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
    Vector vector = first.get(0).getAs(0);
    if (vector == null || vector.size() == 0) {
      throw new IllegalArgumentException(
          "Column '%s' has %s vector in the first row"
              .formatted(input.features(), vector == null ? "a null" : "an empty"));
    }
    return vector.size();
  }

  private Column weight() {
    return asDouble(input.inputWeight(), 1);
  }

  private Column label() {
    return asDouble(input.label(), Double.NaN);
  }

  private static Column asDouble(@Nullable String name, double otherwise) {
    return name == null ? lit(otherwise) : column(name).cast(DataTypes.DoubleType);
  }

  /** Quoted, so that a dot is part of the name. */
  private static Column column(String name) {
    return col("`" + name.replace("`", "``") + "`");
  }
}
