package org.coresets.weka.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.DoubleStream;
import org.coresets.io.internal.read.TableReader;
import org.coresets.run.Run;
import org.coresets.stream.Column;
import org.coresets.weka.internal.io.InstanceFiles;
import org.coresets.weka.internal.io.InstanceTables;
import org.coresets.weka.internal.profile.Clusters;
import org.coresets.weka.internal.scheme.Profilers;
import org.coresets.weka.internal.scheme.Scheme;
import weka.classifiers.Classifier;
import weka.clusterers.Clusterer;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.Utils;

/** {@code -predictions}: the user's table, with a model's answers in further columns. */
final class Predictions {
  private static final int LEAST_PART = 16;

  /** A model's answers to some rows, a cell for each column. */
  @FunctionalInterface
  private interface Scorer {
    double[][] score(Instances rows) throws Exception;
  }

  private Predictions() {}

  /** Returns the columns of the files that were scored. */
  static List<String> write(
      Classifier model, Instances format, LearnerFiles files, Terminal terminal) throws Exception {
    Attribute target = format.classAttribute();
    List<Column> columns = new ArrayList<>();
    Column like = InstanceTables.column(target);
    columns.add(
        new Column("predicted", like.type(), like.role(), like.values(), like.datePattern()));
    like.values().forEach(label -> columns.add(Column.number("probability_" + label)));
    return write(
        model,
        format,
        files,
        terminal,
        columns,
        rows -> {
          double[][] answers = new double[rows.size()][];
          for (int row = 0; row < answers.length; row++) {
            rows.get(row).setClassMissing();
            double[] shares = model.distributionForInstance(rows.get(row));
            answers[row] =
                after(predicted(target, shares), target.isNominal() ? shares : new double[0]);
          }
          return answers;
        });
  }

  static void write(Clusterer clusterer, Instances format, LearnerFiles files, Terminal terminal)
      throws Exception {
    Clusters model = Profilers.clusters(clusterer);
    write(clusterer, format, files, terminal, model.answerColumns(), model::answers);
  }

  /** The number, or the index of the likeliest class; NaN if the model gives no answer. */
  static double predicted(Attribute target, double[] shares) {
    if (!target.isNominal()) {
      return shares[0];
    }
    return Utils.sum(shares) > 0 ? Utils.maxIndex(shares) : Double.NaN;
  }

  private static double[] after(double first, double[] rest) {
    return DoubleStream.concat(DoubleStream.of(first), DoubleStream.of(rest)).toArray();
  }

  private static List<String> write(
      Object model,
      Instances format,
      LearnerFiles files,
      Terminal terminal,
      List<Column> columns,
      Scorer scorer)
      throws Exception {
    int slots = model instanceof Scheme scheme ? scheme.getNumExecutionSlots() : 1;
    int count = Run.seeded(0).withThreads(slots).threads();
    ExecutorService threads = Executors.newFixedThreadPool(count);
    try (TableReader reader =
        terminal.watch(
            InstanceFiles.openFor(format, files.scored(), files.options().withThreads(slots)))) {
      Batches.Failure.uncarried(
          () ->
              InstanceFiles.writeAnswers(
                  reader,
                  format,
                  Path.of(files.predictions()),
                  columns,
                  batch -> inParallel(batch, scorer, threads, count)));
      terminal.showNotes(reader);
      terminal.note(
          String.format(Locale.ROOT, "Wrote %,d rows to %s.", reader.rows(), files.predictions()));
      return reader.fileColumns();
    } finally {
      threads.shutdownNow();
    }
  }

  private static double[][] inParallel(
      Instances batch, Scorer scorer, ExecutorService threads, int count) {
    int size = Math.max(LEAST_PART, (batch.size() + count - 1) / count);
    List<Callable<double[][]>> parts = new ArrayList<>();
    for (int from = 0; from < batch.size(); from += size) {
      int start = from;
      parts.add(
          () -> scorer.score(new Instances(batch, start, Math.min(size, batch.size() - start))));
    }
    List<double[]> answers = new ArrayList<>();
    Batches.Failure.carried(
        () -> {
          for (Future<double[][]> part : threads.invokeAll(parts)) {
            try {
              Collections.addAll(answers, part.get());
            } catch (ExecutionException e) {
              throw e.getCause() instanceof Exception cause ? cause : e;
            }
          }
        });
    return answers.toArray(double[][]::new);
  }
}
