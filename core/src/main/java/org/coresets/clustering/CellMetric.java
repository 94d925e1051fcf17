package org.coresets.clustering;

import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.rows.PerRow;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * The costs that are a sum of one term for each column. A term is split into a part that depends on
 * the centre alone and a part that is 0 where the row is, so that zeros take no time.
 */
enum CellMetric implements Metric {
  MANHATTAN {
    @Override
    double term(double value, double centre) {
      return Math.abs(value - centre);
    }

    @Override
    double prepare(double centre) {
      return centre;
    }

    @Override
    double centrePart(double centre) {
      return Math.abs(centre);
    }

    @Override
    double addRowPart(double value, double[] centres, double[] costs) {
      for (int c = 0; c < centres.length; c++) {
        costs[c] += Math.abs(value - centres[c]) - Math.abs(centres[c]);
      }
      return Math.abs(value);
    }
  },

  KL {
    @Override
    double term(double value, double centre) {
      if (value == 0 || centre == 0) {
        return centre + UNSEEN * value;
      }
      return value * ratioGap(centre, value);
    }

    @Override
    double prepare(double centre) {
      return Math.log(centre);
    }

    @Override
    double centrePart(double centre) {
      return centre;
    }

    @Override
    double addRowPart(double value, double[] logs, double[] costs) {
      double own = Math.log(value) - 1;
      for (int c = 0; c < logs.length; c++) {
        costs[c] += value * (logs[c] == Double.NEGATIVE_INFINITY ? UNSEEN : own - logs[c]);
      }
      return value * (1 + Math.abs(own));
    }

    @Override
    public void checkDomain(Row cells, Rows rows, int row) {
      for (int entry = 0; entry < cells.count(); entry++) {
        if (cells.value(entry) < 0) {
          String rule = "the KL divergence needs values of at least 0";
          throw outside(cells.value(entry), rows, row, cells.column(entry), rule);
        }
      }
    }
  },

  ITAKURA_SAITO {
    @Override
    double term(double value, double centre) {
      return ratioGap(value, centre);
    }

    @Override
    double prepare(double centre) {
      return 1 / centre;
    }

    @Override
    double centrePart(double centre) {
      return Math.log(centre) - 1;
    }

    @Override
    double addRowPart(double value, double[] inverses, double[] costs) {
      double log = Math.log(value);
      for (int c = 0; c < inverses.length; c++) {
        costs[c] += value * inverses[c] - log;
      }
      return 1 + Math.abs(log);
    }

    @Override
    public void checkDomain(Row cells, Rows rows, int row) {
      for (int j = 0; j < rows.columns(); j++) {
        double value = j < cells.count() && cells.column(j) == j ? cells.value(j) : 0;
        if (value < LEAST_POSITIVE) {
          String bound = value > 0 ? "of at least " + LEAST_POSITIVE : "above 0";
          throw outside(value, rows, row, j, "the Itakura-Saito divergence needs values " + bound);
        }
      }
    }
  };

  /**
   * KL is infinite where the centre is 0 and the row is not. Each unit of the row costs this
   * instead, about what it would at a centre of a billionth of it.
   */
  private static final double UNSEEN = 20;

  /** Below this, a ratio of two values could overflow a weighted sum. */
  private static final double LEAST_POSITIVE = 1 / Require.LARGEST_MAGNITUDE;

  /** One column's term, to full precision. */
  abstract double term(double value, double centre);

  /** A centre's cell in the form that {@link #addRowPart} reads. */
  abstract double prepare(double centre);

  /** The part of a term that does not depend on the row. */
  abstract double centrePart(double centre);

  /** Adds the rest of the term to each centre's cost, and returns the size of what could cancel. */
  abstract double addRowPart(double value, double[] prepared, double[] costs);

  /** r - ln r - 1 for the ratio r of two positive numbers, without cancellation near 1. */
  private static double ratioGap(double above, double below) {
    double u = (above - below) / below;
    if (Math.abs(u) < 1e-4) {
      return u * u * (1 / 2.0 - u * (1 / 3.0 - u / 4));
    }
    return u - (Math.abs(u) < 0.5 ? Math.log1p(u) : Math.log(above) - Math.log(below));
  }

  private static IllegalArgumentException outside(
      double value, Rows rows, int row, int column, String rule) {
    return Require.refused(value, rows.describeRow(row), rows.describeColumn(column), rule);
  }

  @Override
  public CheckedRows check(Rows rows, Run run) {
    CheckedRows checked = CheckedRows.of(rows, run);
    if (this != MANHATTAN) {
      PerRow.forEach(
          checked, run.stage("Checking the domain"), (i, cells) -> checkDomain(cells, checked, i));
    }
    return checked;
  }

  @Override
  public CentreSearch search(double[][] centres) {
    return new CellSearch(this, centres);
  }

  @Override
  public Space over(CheckedRows rows, boolean cached) {
    return new CellSpace(this, rows, cached);
  }

  @Override
  public @Nullable Divergence divergence() {
    return switch (this) {
      case MANHATTAN -> null;
      case KL -> Divergence.KL;
      case ITAKURA_SAITO -> Divergence.ITAKURA_SAITO;
    };
  }
}
