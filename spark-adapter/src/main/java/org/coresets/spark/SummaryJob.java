package org.coresets.spark;

import static org.apache.spark.sql.functions.col;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.StructType;
import org.coresets.MeasurableObjective;
import org.coresets.catalog.ObjectiveType;
import org.coresets.quality.Measurement;
import org.coresets.quality.QualityReport;
import org.coresets.run.Run;
import org.coresets.stream.Column;
import org.coresets.stream.FinishedSummary;
import org.coresets.stream.StreamSummary;
import org.coresets.stream.Summary;
import org.coresets.stream.SummaryPlan;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Summarises one DataFrame: chooses what the tasks read, and what becomes of the result. */
final class SummaryJob {
  private static final Logger LOG = LoggerFactory.getLogger(CoresetSampler.class);

  private final Input input;
  private final ObjectiveType objective;
  private final CoresetParams settings;
  private final int size;
  private String description = "";

  SummaryJob(Input input, ObjectiveType objective, CoresetParams settings) {
    this(input, objective, settings, settings.getSize());
  }

  /** A job with another size than the settings have. */
  SummaryJob(Input input, ObjectiveType objective, CoresetParams settings, int size) {
    this.input = input;
    this.objective = objective;
    this.settings = settings;
    this.size = size;
  }

  /** Refuses an epsilon that cannot be met, before any pass is spent. */
  static void checkEpsilon(ObjectiveType objective, CoresetParams settings) {
    if (settings.getEpsilon() > 0) {
      requireMeasurable(objective, settings, "The parameter epsilon");
    }
  }

  private static void requireMeasurable(ObjectiveType type, CoresetParams settings, String what) {
    if (!(type.create(settings.getK()) instanceof MeasurableObjective)) {
      throw new IllegalArgumentException(
          "%s needs a cost that is a sum over rows, which the objective %s lacks"
              .formatted(what, type.id()));
    }
  }

  /**
   * The input's own rows. They travel through the summaries packed, so no pass has to fetch them.
   */
  Dataset<Row> keptRows(String weightCol) {
    if (input.widthIfAny() < 0) {
      StructType schema = input.columns().outputSchema(weightCol);
      return input.data().sparkSession().createDataFrame(List.of(), schema);
    }
    return unpack(overWholeRows(weightCol, Measurement.NONE).summary(), weightCol);
  }

  /** The same with vectors for arrays, and never without rows. */
  Dataset<Row> rowsToTrainOn(String weightCol) {
    Summary summary = requireRows(overWholeRows(weightCol, Measurement.NONE).summary());
    return ArrayFeatures.asVectors(unpack(summary, weightCol), input.columns().features().name());
  }

  static Summary requireRows(Summary summary) {
    if (summary.size() == 0) {
      throw new IllegalArgumentException(
          "The data has no rows to train on: of %d, %d lack a label and the rest weigh 0"
              .formatted(summary.rowsSeen(), summary.rowsWithoutLabel()));
    }
    return summary;
  }

  private Dataset<Row> unpack(Summary summary, String weightCol) {
    StructType schema = input.columns().outputSchema(weightCol);
    SparkSession spark = input.data().sparkSession();
    return WholeRow.unpack(summary, spark, schema, schema.fieldIndex(weightCol));
  }

  /** What the last summary kept, for the user. */
  String description() {
    return description;
  }

  /** Whole rows travel here too: their bytes decide when a stream reduces, and so what it keeps. */
  QualityReport report(String weightCol) {
    requireMeasurable(objective, settings, "A quality report");
    return overWholeRows(weightCol, Measurement.FULL)
        .report()
        .orElseThrow(() -> new IllegalArgumentException("The data has no usable rows to measure"));
  }

  private FinishedSummary overWholeRows(String weightCol, Measurement measurement) {
    StructType schema = input.columns().outputSchema(weightCol);
    Dataset<Row> weighted = input.data().withColumn(weightCol, input.weight());
    // The label comes again, as a double, in a column that unpacking does not see.
    Dataset<Row> source = weighted.select(col("*"), input.label());
    int features = schema.fieldIndex(input.columns().features().name());
    RowReader.Fields fields =
        new RowReader.Fields(features, schema.fieldIndex(weightCol), schema.size());
    return summarize(source, fields, new WholeRow(source.schema()), List.of("row"), measurement);
  }

  Summary summary(List<String> texts) {
    Cargo cargo = new Cargo.Texts(3, texts.size());
    Summary summary =
        summarize(input.narrow(texts), Input.NARROW, cargo, texts, Measurement.NONE).summary();
    int label = input.width();
    return objective.target() == ObjectiveType.Target.CLASS
        ? summary.withValues(label, input.columns().classNames(summary.statistics(label).values()))
        : summary;
  }

  private FinishedSummary summarize(
      Dataset<Row> source,
      RowReader.Fields fields,
      Cargo cargo,
      List<String> texts,
      Measurement measurement) {
    RowReader reader = input.reader(fields);
    JavaRDD<InternalRow> rows = Input.internalRows(source);
    FinishedSummary finished =
        SummaryPlan.of(columns(reader.names(), texts), objective, settings.getK())
            .withSize(size)
            .withEpsilon(settings.getEpsilon())
            .withMeasurement(measurement)
            .summarize(
                (plan, run) -> tree(reader, cargo, plan, run.random().nextLong()).onExecutors(rows),
                Run.seeded(settings.getSeed()));
    log(finished);
    description =
        finished.summary() + finished.report().map(report -> ". " + report.brief()).orElse("");
    return finished;
  }

  /** A summary's columns: the features, the label if any, and the texts. */
  private List<Column> columns(RowReader.Names names, List<String> texts) {
    List<Column> columns = new ArrayList<>();
    names.cells().forEach(name -> columns.add(Column.number(name)));
    String label = names.label();
    if (label != null) {
      boolean classes = objective.target() == ObjectiveType.Target.CLASS;
      Column column = classes ? Column.category(label, List.of()) : Column.number(label);
      columns.add(column.as(Column.Role.LABEL));
    }
    texts.forEach(name -> columns.add(Column.text(name)));
    return columns;
  }

  private static MergeTree<InternalRow, Summary> tree(
      RowReader reader, Cargo cargo, SummaryPlan plan, long seed) {
    return new MergeTree<>(
        (rows, place) ->
            Refusals.inPartition(
                place.index(),
                () -> node(plan, seed, place, leaf -> reader.feed(rows, cargo, leaf))),
        (parts, place) -> node(plan, seed, place, parent -> parts.forEachRemaining(parent::merge)));
  }

  private static Summary node(
      SummaryPlan plan, long seed, MergeTree.Place place, Consumer<StreamSummary> fill) {
    Run run = Run.seeded(seed).step(place.height()).step(place.index()).withThreads(1);
    StreamSummary stream = new StreamSummary(plan, run);
    fill.accept(stream);
    return place.isRoot() ? stream.summary() : stream.summaryToMerge();
  }

  private void log(FinishedSummary finished) {
    long skipped = finished.summary().rowsWithoutLabel();
    if (skipped > 0) {
      LOG.warn("Skipped {} rows in which '{}' is missing", skipped, input.columns().label());
    }
    QualityReport report = finished.report().orElse(null);
    if (report != null && report.missesEpsilon()) {
      LOG.warn("{}", report.brief());
    } else if (report != null) {
      LOG.info("{}", report.brief());
    }
  }
}
