package org.coresets.subset;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.run.Run;

/** Data whose right answers are known, and learners simple enough to trust. */
final class Problems {
  static final List<ColumnKind> PLANE = List.of(ColumnKind.NUMERIC, ColumnKind.NUMERIC);
  static final Run RUN = Run.seeded(1).withThreads(1);

  private Problems() {}

  static double[][] square(int rows, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] points = new double[rows][];
    Arrays.setAll(points, i -> new double[] {random.nextDouble(), random.nextDouble()});
    return points;
  }

  static Rows labelled(double[][] points, ToDoubleFunction<double[]> truth) {
    return Rows.of(points).withLabels(Arrays.stream(points).mapToDouble(truth).toArray());
  }

  /** Class 1 is a disc that covers a fifth of the square. */
  static double disc(double[] point) {
    return Math.hypot(point[0] - 0.5, point[1] - 0.5) < 0.25 ? 1 : 0;
  }

  static Rows discs(int rows) {
    return labelled(square(rows, 1), Problems::disc);
  }

  static double[][] cells(Rows rows) {
    double[][] cells = new double[rows.size()][];
    Arrays.setAll(
        cells,
        i -> {
          Row row = new Row();
          rows.read(i, row);
          return row.toArray(rows.columns());
        });
    return cells;
  }

  /** The share of fresh points on which the model misses the true class. */
  static double error(Function<double[], double[]> model, ToDoubleFunction<double[]> truth) {
    return Arrays.stream(square(10_000, 99))
        .mapToDouble(p -> Calibrator.greatest(model.apply(p)) == truth.applyAsDouble(p) ? 0 : 1)
        .average()
        .orElseThrow();
  }

  /** A learner whose model is a function of a row's cells. */
  record Learner(String name, Function<Rows, Function<double[], double[]>> training)
      implements SubsetLearner<Function<double[], double[]>> {
    @Override
    public Function<double[], double[]> train(Subset rows) {
      return training.apply(rows.rows());
    }

    @Override
    public double[][] predict(Function<double[], double[]> model, Subset rows) {
      return Arrays.stream(cells(rows.rows())).map(model).toArray(double[][]::new);
    }

    @Override
    public boolean isConcurrent() {
      return true;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /**
   * Answers by the label of the nearest row, in the first two columns, the second of them scaled.
   */
  static Learner nearest(double scale, DoubleFunction<double[]> answer) {
    return new Learner(
        "scale " + scale,
        rows -> {
          double[][] cells = cells(rows);
          return point -> {
            int best = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < cells.length; i++) {
              double x = cells[i][0] - point[0];
              double y = scale * (cells[i][1] - point[1]);
              if (x * x + y * y < least) {
                least = x * x + y * y;
                best = i;
              }
            }
            return answer.apply(rows.label(best));
          };
        });
  }

  static Learner nearestClass(double scale) {
    return nearest(scale, label -> new double[] {1 - label, label});
  }
}
