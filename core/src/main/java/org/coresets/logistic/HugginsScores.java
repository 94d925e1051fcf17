package org.coresets.logistic;

import java.util.Arrays;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.data.RowsView;
import org.coresets.internal.classify.ClassLabels;
import org.coresets.internal.geometry.Assignment;
import org.coresets.internal.geometry.Centres;
import org.coresets.internal.geometry.Means;
import org.coresets.internal.geometry.Seeding;
import org.coresets.internal.rows.PerRow;
import org.coresets.run.Run;

/** The sensitivity bound of Huggins, Campbell and Broderick (2016), from clusters of z = y · x. */
final class HugginsScores {
  private static final int CLUSTERS = 6;

  /** The radius of the coefficients' ball, times the root mean squared distance to a centre. */
  private static final double RELATIVE_RADIUS = 3;

  private HugginsScores() {}

  static double[] of(CheckedRows rows, ClassLabels labels, Run run) {
    CheckedRows signed = CheckedRows.of(signed(rows, labels), run);
    Assignment seeded = Seeding.bestOf(signed, CLUSTERS, 1, run);
    double meanCost = seeded.cost() / rows.totalWeight();
    double radius = meanCost > 0 ? RELATIVE_RADIUS / Math.sqrt(meanCost) : 0;
    return bounds(signed, seeded.labels(), seeded.clusters(), radius, run);
  }

  /** W / (w + Σ |G| exp(-R ‖mean(G) - z‖)), with each cluster G taken without the row itself. */
  static double[] bounds(
      CheckedRows signed, int[] clusterOf, int clusters, double radius, Run run) {
    Centres means = new Centres(Means.of(signed, clusterOf, clusters, run));
    double[] weights = new double[clusters];
    for (int i = 0; i < clusterOf.length; i++) {
      weights[clusterOf[i]] += signed.weight(i);
    }
    return PerRow.map(
        signed,
        run.stage("Scoring rows"),
        () -> {
          double[] squares = new double[clusters];
          return (i, row) -> {
            means.distances(row, squares);
            double near = signed.weight(i);
            for (int c = 0; c < clusters; c++) {
              double others = weights[c] - (c == clusterOf[i] ? signed.weight(i) : 0);
              if (others > 0) {
                near += others * Math.exp(-radius * Math.sqrt(squares[c]) * weights[c] / others);
              }
            }
            return signed.totalWeight() / near;
          };
        });
  }

  /** The rows with a last column of 1 for the intercept, negated outside the heaviest class. */
  private static Rows signed(CheckedRows rows, ClassLabels labels) {
    int positive = labels.heaviest();
    return new RowsView(rows) {
      @Override
      public int columns() {
        return rows.columns() + 1;
      }

      @Override
      public void read(int row, Row into) {
        Row cells = into.scratch();
        rows.read(row, cells);
        double sign = labels.of(row) == positive ? 1 : -1;
        if (cells.isSparse()) {
          into.startSparse(cells.count() + 1);
          for (int entry = 0; entry < cells.count(); entry++) {
            into.add(cells.column(entry), sign * cells.value(entry));
          }
          into.add(rows.columns(), sign);
        } else {
          Arrays.setAll(
              into.startDense(columns()), c -> c < cells.count() ? sign * cells.value(c) : sign);
        }
      }
    };
  }
}
