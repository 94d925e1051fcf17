package org.coresets.mixture;

import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.data.RowsView;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.ColumnStatistics;
import org.coresets.run.Run;

/** Raw rows as points whose Euclidean distances roughly follow a family's likelihood. */
final class Geometry extends RowsView {
  /** An exponential cell below this share of its column's mean lies near 0. */
  private static final double SMALL_SHARE = 0.01;

  private final Rows encoded;
  private final Family family;
  private final boolean proportions;
  private final boolean[] numeric;
  private final double[] scales;

  private Geometry(Rows raw, ComponentShape shape, ColumnFacts facts, boolean seeding) {
    super(raw);
    this.encoded = facts.points(raw);
    this.family = shape.family();
    this.proportions = seeding && family == Family.MULTINOMIAL;
    numeric = new boolean[encoded.columns()];
    scales = new double[encoded.columns()];
    double meanVariance =
        IntStream.range(0, facts.schema.numeric.length)
            .mapToDouble(j -> facts.numeric(j).variance())
            .average()
            .orElse(0);
    for (int feature = 0; feature < scales.length; feature++) {
      int column = facts.unscaled.columnOf(feature);
      numeric[feature] = facts.schema.kinds[column] == ColumnKind.NUMERIC;
      double unit = 1;
      if (numeric[feature] && !shape.isCounts()) {
        ColumnStatistics statistics = facts.numeric(facts.schema.firstSlots[column]);
        if (!shape.isGaussian()) {
          unit = SMALL_SHARE * statistics.mean();
        } else if (shape.covariance() == Covariance.SPHERICAL) {
          unit = Math.sqrt(meanVariance);
        } else {
          unit = seeding ? statistics.max() - statistics.min() : Math.sqrt(statistics.variance());
        }
      }
      scales[feature] = unit >= Double.MIN_NORMAL ? 1 / unit : 0;
    }
  }

  /** Standard scores for Gaussians, square roots of counts, and logarithms of waiting times. */
  static CheckedRows forSampling(
      CheckedRows raw, ComponentShape shape, ColumnFacts facts, Run run) {
    return CheckedRows.of(new Geometry(raw, shape, facts, false), run);
  }

  /**
   * The same, but a multinomial row's total does not count, and a Gaussian column is scaled by its
   * range, under which a column of clusters outweighs a column of noise.
   */
  static CheckedRows forSeeding(CheckedRows raw, ComponentShape shape, ColumnFacts facts, Run run) {
    return CheckedRows.of(new Geometry(raw, shape, facts, true), run);
  }

  @Override
  public int columns() {
    return scales.length;
  }

  @Override
  public boolean isSparse() {
    return encoded.isSparse();
  }

  @Override
  public boolean isKnownFinite() {
    return true;
  }

  @Override
  public void read(int row, Row into) {
    Row cells = into.scratch();
    encoded.read(row, cells);
    double factor = proportions ? perTotal(cells) : 1;
    if (cells.isSparse()) {
      into.startSparse(cells.count());
      for (int entry = 0; entry < cells.count(); entry++) {
        into.add(cells.column(entry), place(cells.column(entry), cells.value(entry), factor));
      }
      return;
    }
    double[] values = cells.values();
    double[] point = into.startDense(scales.length);
    if (family == Family.GAUSSIAN) {
      for (int feature = 0; feature < point.length; feature++) {
        point[feature] = values[feature] * scales[feature];
      }
    } else {
      for (int feature = 0; feature < point.length; feature++) {
        point[feature] = place(feature, values[feature], factor);
      }
    }
  }

  private double perTotal(Row cells) {
    double total = 0;
    for (int entry = 0; entry < cells.count(); entry++) {
      total += numeric[cells.column(entry)] ? cells.value(entry) : 0;
    }
    return total >= Double.MIN_NORMAL ? 1 / total : 0;
  }

  private double place(int feature, double cell, double factor) {
    if (!numeric[feature] || family == Family.GAUSSIAN) {
      return cell * scales[feature];
    }
    return family == Family.EXPONENTIAL
        ? Math.log1p(cell * scales[feature])
        : Math.sqrt(cell * factor);
  }
}
