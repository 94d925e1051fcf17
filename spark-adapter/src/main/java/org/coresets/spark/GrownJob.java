package org.coresets.spark;

import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;
import org.coresets.encoding.ColumnKind;
import org.coresets.run.Run;
import org.coresets.subset.Haul;
import org.coresets.subset.Pass;
import org.coresets.subset.SubsetFit;
import org.coresets.subset.SubsetGrower;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Trains a learner on a grown subset. The rows are cached once, and each round is a job over them.
 */
final class GrownJob {
  private static final Logger LOG = LoggerFactory.getLogger(CoresetEstimator.class);

  // The driver holds several subsets at once, so a size that is chosen stays within these.
  private static final int MOST_CELLS = 8_000_000;
  private static final int LEAST_LIMIT = 16_000;
  private static final int GREATEST_LIMIT = 512_000;

  private final CoresetEstimator settings;
  private final Learner learner;
  private final Input training;
  private final @Nullable Input validation;

  GrownJob(CoresetEstimator settings, Learner learner, Dataset<Row> data, InputColumns columns) {
    this.settings = settings;
    this.learner = learner;
    String marks = learner.validationMarks();
    training =
        new Input(
            marks.isEmpty() ? data : data.filter(Input.column(marks).equalTo(false)), columns);
    validation = marks.isEmpty() ? null : new Input(data.filter(Input.column(marks)), columns);
  }

  CoresetModel fit() {
    List<ColumnKind> kinds = training.columns().cellKinds(training.width());
    int limit = Math.max(LEAST_LIMIT, Math.min(GREATEST_LIMIT, MOST_CELLS / kinds.size()));
    SubsetGrower grower =
        (learner.classifies() ? SubsetGrower.forClasses(kinds) : SubsetGrower.forNumbers(kinds))
            .withSize(settings.getSize())
            .withLimit(limit)
            .withSizeByPilot(true)
            .withCalibration(learner.givesProbabilities());
    JavaRDD<RowBlock> blocks =
        training
            .blocks()
            .setName("Rows for a grown subset")
            .persist(StorageLevel.MEMORY_AND_DISK());
    try {
      warnOfMissingLabels(blocks);
      SubsetFit<SubsetTrainer.Trained> fit =
          grower.fit(
              (pass, run) -> over(blocks, pass),
              List.of(new SubsetTrainer(learner, training, validation)),
              Run.seeded(settings.getSeed()));
      LOG.info("{}", fit);
      int kept = fit.subset().size();
      if (settings.getSize() == 0 && 2L * kept > limit && kept < fit.rowsIn()) {
        LOG.warn(
            "The error was still falling at {} of {} rows. If the driver has room for more, set size",
            kept,
            fit.rowsIn());
      }
      return CoresetModel.of(settings.uid(), fit.model().model(), fit.toString())
          .calibratedBy(fit.calibrator());
    } finally {
      blocks.unpersist(false);
    }
  }

  /** This job also fills the cache, with a task for each of the input's partitions. */
  private void warnOfMissingLabels(JavaRDD<RowBlock> blocks) {
    long missing =
        Refusals.fromTasks(() -> blocks.map(RowBlock::rowsWithoutLabel).fold(0L, Long::sum));
    if (missing > 0) {
      LOG.warn("Skipped {} rows in which '{}' is missing", missing, training.columns().label());
    }
  }

  private Haul over(JavaRDD<RowBlock> blocks, Pass pass) {
    MergeTree<RowBlock, Haul> tree =
        new MergeTree<>(
            (part, place) -> {
              Haul haul = pass.newHaul();
              Run inTask = Run.seeded(0).withThreads(1);
              part.forEachRemaining(block -> pass.read(block, block.firstId(), haul, inTask));
              return haul;
            },
            (hauls, place) -> {
              Haul first = hauls.next();
              hauls.forEachRemaining(first::merge);
              return first;
            });
    // Every task sends a full haul, so there is one for each core. Ids decide the draw, not tasks.
    return tree.endingOnDriver(blocks.coalesce(training.context().defaultParallelism()));
  }
}
