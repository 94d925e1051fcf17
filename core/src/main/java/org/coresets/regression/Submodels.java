package org.coresets.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.internal.rows.CellMap;
import org.coresets.internal.rows.Spread;
import org.coresets.run.Run;

/**
 * The fits that people try beside the full one: fewer columns, or a ridge. A calibrated summary is
 * exact at the full fit, so only these show its error.
 */
final class Submodels {
  static final String DESCRIPTION =
      "The candidates are fits with fewer columns or a ridge. Coefficients that are far from any"
          + " such fit can be off by more.";

  private static final int STRONGEST_LEFT_OUT = 4;

  /** Ridges on standardised columns, as shares of the total weight. */
  private static final double LEAST_RIDGE = 1e-4;

  private static final double USUAL_RIDGE = 0.1;

  private static final double LEAST_SHARE_KEPT = 0.3;

  private final CheckedRows rows;
  private final Targets targets;
  private final double[] deviations;

  Submodels(CheckedRows rows, Targets targets, Run run) {
    this.rows = rows;
    this.targets = targets;
    deviations =
        Arrays.stream(Spread.columns(rows, run))
            .mapToDouble(column -> Math.sqrt(column.variance()))
            .toArray();
  }

  /** A fit on a random part of the columns, with a random ridge. */
  LinearModel random(Run run) {
    SplittableRandom random = run.random();
    double ridge = Math.pow(LEAST_RIDGE, random.nextDouble());
    double share = random.nextDouble(LEAST_SHARE_KEPT, 1);
    double[] lots = random.doubles(deviations.length).toArray();
    return fit(column -> lots[column] < share, ridge, run);
  }

  /** The full fit; those without one of its strongest columns, or on that alone; and a ridge. */
  List<Solution> around(LinearModel full, Run run) {
    double[] coefficients = full.coefficients(0);
    List<Integer> strongest =
        IntStream.range(0, deviations.length)
            .boxed()
            .sorted(Comparator.comparingDouble(c -> -Math.abs(coefficients[c]) * deviations[c]))
            .limit(STRONGEST_LEFT_OUT)
            .toList();
    List<Solution> fits = new ArrayList<>(List.of(full));
    strongest.forEach(leftOut -> fits.add(fit(column -> column != leftOut, 0, run)));
    fits.add(fit(column -> column == strongest.get(0), 0, run));
    fits.add(fit(column -> true, USUAL_RIDGE, run));
    return fits;
  }

  private LinearModel fit(IntPredicate used, double ridgeShare, Run run) {
    double[] factors = new double[deviations.length];
    Arrays.setAll(
        factors, c -> used.test(c) && deviations[c] >= Double.MIN_NORMAL ? 1 / deviations[c] : 0);
    Arrays.stream(targets.columns()).forEach(column -> factors[column] = 1);
    CellMap scaling = (column, value) -> value * factors[column];
    LinearModel scaled =
        new LeastSquares(ridgeShare * rows.totalWeight(), targets).solve(scaling.over(rows), run);
    double[][] coefficients = new double[scaled.targets()][];
    double[] intercepts = new double[scaled.targets()];
    for (int t = 0; t < intercepts.length; t++) {
      double[] own = scaled.coefficients(t);
      Arrays.setAll(own, c -> own[c] * factors[c]);
      coefficients[t] = own;
      intercepts[t] = scaled.intercept(t);
    }
    return new LinearModel(targets.columns(), coefficients, intercepts);
  }
}
