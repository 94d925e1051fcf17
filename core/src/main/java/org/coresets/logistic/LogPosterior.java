package org.coresets.logistic;

import java.util.Arrays;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.data.RowsView;
import org.coresets.internal.classify.ClassLabels;
import org.coresets.internal.classify.Origin;
import org.coresets.internal.parallel.Parallel;
import org.coresets.internal.rows.PerRow;
import org.coresets.internal.spectral.Leverage;
import org.coresets.internal.spectral.Scatter;
import org.coresets.run.Run;

/**
 * Minus the logarithm of the posterior density, up to a constant: the log loss plus the ridge. A
 * point is one flat vector, with a stretch for each class that has rows but the last. Unlike {@link
 * LogLoss} it holds no state, so chains can share it, and it need not copy its rows.
 */
final class LogPosterior {
  /** The Hessian is held whole, and each step of a chain multiplies by its factor. */
  static final int MOST_PARAMETERS = 1000;

  /** A class less probable than this plays no part in a row's score. */
  private static final double RELEVANT = 1e-6;

  private final CheckedRows moved;
  private final Origin origin;
  private final int[] present;
  private final int[] slots;
  private final double ridge;
  private final int width;
  private final int free;

  private LogPosterior(CheckedRows moved, Origin origin, int[] present, double ridge) {
    this.moved = moved;
    this.origin = origin;
    this.present = present;
    this.ridge = ridge;
    width = origin.width();
    free = present.length - 1;
    slots = new int[moved.size()];
    Arrays.setAll(slots, i -> Arrays.binarySearch(present, (int) moved.label(i)));
    if (Arrays.stream(slots).anyMatch(slot -> slot < 0)) {
      throw new IllegalArgumentException("The coreset lacks a class of its source; raise its size");
    }
  }

  /** The posterior given labelled rows, which are read where they lie. */
  static LogPosterior of(CheckedRows rows, double ridge, Run run) {
    Origin origin = Origin.of(rows);
    int[] present = ClassLabels.of(rows, run).present();
    requireFewParameters(rows.columns(), present.length);
    return new LogPosterior(moved(rows, origin, run), origin, present, ridge);
  }

  static void requireFewParameters(int columns, int classes) {
    long parameters = (columns + 1L) * (classes - 1);
    if (parameters > MOST_PARAMETERS) {
      throw new IllegalArgumentException(
          "A posterior serves at most %d coefficients, but %d columns and %d classes need %d"
              .formatted(MOST_PARAMETERS, columns, classes, parameters));
    }
  }

  private static CheckedRows moved(CheckedRows rows, Origin origin, Run run) {
    Rows view =
        new RowsView(rows) {
          @Override
          public int columns() {
            return origin.width();
          }

          @Override
          public boolean isSparse() {
            return true;
          }

          @Override
          public void read(int row, Row into) {
            rows.read(row, into.scratch());
            origin.move(into.scratch(), into);
          }
        };
    return CheckedRows.of(view, run);
  }

  /** The posterior of the same parameters given other rows. */
  LogPosterior given(CheckedRows rows, Run run) {
    return new LogPosterior(moved(rows, origin, run), origin, present, ridge);
  }

  /** The same on a copy of the rows, for reading them many times. */
  LogPosterior copy() {
    return new LogPosterior(moved.copy(), origin, present, ridge);
  }

  int parameters() {
    return free * width;
  }

  /** The prior's second derivative, which is 0 for an intercept. */
  double precision(int parameter) {
    return parameter % width < width - 1 ? 2 * ridge : 0;
  }

  /** The value and, as the slope's one vector, the gradient. */
  Slope slope(double[] point, Run run) {
    Slope slope = ofRows(point, run);
    for (int p = 0; p < point.length; p++) {
      slope.value += precision(p) / 2 * point[p] * point[p];
      slope.gradient[0][p] += precision(p) * point[p];
    }
    return slope;
  }

  /** The slope without the prior's. */
  Slope ofRows(double[] point, Run run) {
    return Parallel.reduce(run, slots.length, (from, to) -> ofRows(point, from, to), Slope::add);
  }

  /** The part of the slope that comes from some rows. */
  Slope ofRows(double[] point, int from, int to) {
    double[][] byClass = byClass(point);
    Slope sum = new Slope(new double[free][width]);
    double[] p = new double[present.length];
    Row row = new Row();
    for (int i = from; i < to; i++) {
      moved.read(i, row);
      sum.add(
          row, slots[i], moved.weight(i), Smoothing.LOGISTIC.predict(byClass, row, slots[i], p), p);
    }
    Slope flat = new Slope(new double[1][point.length]);
    flat.value = sum.value;
    for (int k = 0; k < free; k++) {
      System.arraycopy(sum.gradient[k], 0, flat.gradient[0], k * width, width);
    }
    return flat;
  }

  /** The Hessian of all rows, without the prior's. */
  Scatter curvature(double[] point, Run run) {
    return Parallel.reduce(
        run, slots.length, (from, to) -> curvature(point, from, to), Scatter::merge);
  }

  /** The Hessian of some rows. That of one is (diag(p) - p pᵀ) ⊗ x xᵀ. */
  Scatter curvature(double[] point, int from, int to) {
    double[][] byClass = byClass(point);
    Scatter sum = new Scatter(point.length);
    double[] p = new double[present.length];
    Row row = new Row();
    Row own = new Row();
    Row mean = new Row();
    for (int i = from; i < to; i++) {
      moved.read(i, row);
      Smoothing.LOGISTIC.predict(byClass, row, slots[i], p);
      if (free == 1) {
        sum.add(row, moved.weight(i) * p[0] * p[1]);
        continue;
      }
      mean.startSparse(free * row.count());
      for (int k = 0; k < free; k++) {
        if (p[k] > LogLoss.NEGLIGIBLE) {
          own.startSparse(row.count());
          append(row, k, 1, own);
          append(row, k, p[k], mean);
          sum.add(own, moved.weight(i) * p[k]);
        }
      }
      sum.add(mean, -moved.weight(i));
    }
    return sum;
  }

  /**
   * The form's value for each row's gradient, per unit of weight.
   *
   * @param expected takes its mean over the classes that the row could have had
   */
  double[] influences(double[] point, Leverage form, double[] expected, Run run) {
    double[][] byClass = byClass(point);
    return PerRow.map(
        moved,
        run,
        () -> {
          double[] p = new double[present.length];
          Row gradient = new Row();
          return (i, row) -> {
            Smoothing.LOGISTIC.predict(byClass, row, slots[i], p);
            if (free == 1) {
              double length = form.of(row);
              expected[i] = p[0] * p[1] * length;
              return p[1 - slots[i]] * p[1 - slots[i]] * length;
            }
            for (int slot = 0; slot < p.length; slot++) {
              expected[i] +=
                  p[slot] > RELEVANT ? p[slot] * form.of(gradient(row, slot, p, gradient)) : 0;
            }
            return form.of(gradient(row, slots[i], p, gradient));
          };
        });
  }

  private Row gradient(Row row, int slot, double[] p, Row into) {
    into.startSparse(free * row.count());
    for (int k = 0; k < free; k++) {
      if (k == slot || p[k] > RELEVANT) {
        append(row, k, k == slot ? p[k] - 1 : p[k], into);
      }
    }
    return into;
  }

  /** Appends a multiple of the row, in a class's stretch. */
  private void append(Row row, int slot, double factor, Row into) {
    for (int entry = 0; entry < row.count(); entry++) {
      into.add(slot * width + row.column(entry), factor * row.value(entry));
    }
  }

  private double[][] byClass(double[] point) {
    double[][] byClass = new double[free][];
    Arrays.setAll(byClass, k -> Arrays.copyOfRange(point, k * width, (k + 1) * width));
    return byClass;
  }

  /** The point of a model, whose last class must be at 0. A class that it lacks starts at 0 too. */
  double[] point(LogisticModel model) {
    double[] point = new double[parameters()];
    for (int k = 0; k < free; k++) {
      if (model.hasClass(present[k])) {
        double[] vector =
            origin.vector(model.coefficients(present[k]), model.intercept(present[k]));
        System.arraycopy(vector, 0, point, k * width, width);
      }
    }
    return point;
  }

  LogisticModel model(double[] point) {
    return new LogisticModel(Hyperplanes.at(byClass(point), origin, present, present[free] + 1));
  }
}
