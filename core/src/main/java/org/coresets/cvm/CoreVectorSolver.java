package org.coresets.cvm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.classify.ClassLabels;
import org.coresets.run.Run;

/**
 * The Core Vector Machine of Tsang, Kwok and Cheung (2005). For each pair of classes it minimises
 * (‖w‖² + b²) / 2 + C Σ weight · max(0, 1 - y f(x))², which is the search for the smallest ball
 * around the rows in the kernel's space. A core set grows by the rows outside the current ball,
 * until a scan of all rows finds none.
 *
 * <p>With tolerance ε, the classifier is, up to its scale, within a factor ((1 + ε) / (1 - ε))² of
 * the least objective. Labels are class indices; rows without one are skipped. The solver keeps a
 * copy of the rows. Immutable and thread-safe.
 */
public final class CoreVectorSolver {
  /** The tolerance unless {@link #withTolerance} says otherwise. A measured heuristic. */
  public static final double DEFAULT_TOLERANCE = 0.01;

  private final Kernel kernel;
  private final double cost;
  private final double tolerance;

  private CoreVectorSolver(Kernel kernel, double cost, double tolerance) {
    this.kernel = Objects.requireNonNull(kernel, "kernel");
    this.cost = Require.positive(cost, "C");
    this.tolerance = Require.fraction(tolerance, "The tolerance");
  }

  /** A solver for the kernel, with C = 1. */
  public static CoreVectorSolver of(Kernel kernel) {
    return new CoreVectorSolver(kernel, 1, DEFAULT_TOLERANCE);
  }

  /** This solver with another C. */
  public CoreVectorSolver withCost(double cost) {
    return new CoreVectorSolver(kernel, cost, tolerance);
  }

  /** This solver with another tolerance: how far a row's margin may be from where it belongs. */
  public CoreVectorSolver withTolerance(double tolerance) {
    return new CoreVectorSolver(kernel, cost, tolerance);
  }

  /** Fits a classifier for each pair of classes that have rows. */
  public CoreVectorModel fit(Rows rows, Run run) {
    CheckedRows points = ClassLabels.labelled(rows, run).copy();
    points.warnIfOutweighedBy(0.5 / cost, "the penalty that C = " + cost + " implies", run);
    ClassLabels labels = ClassLabels.of(points, run);
    int[] present = labels.present();
    List<int[]> vectors = new ArrayList<>();
    List<double[]> coefficients = new ArrayList<>();
    Run growing = run.stage("Growing core sets");
    for (int a = 0; a < present.length; a++) {
      for (int b = a + 1; b < present.length; b++) {
        growing.report(2.0 * vectors.size() / present.length / (present.length - 1));
        Run step = run.step(vectors.size());
        int[] members = shuffledMembers(labels, present[a], present[b], step.step(0));
        double[] signed = signedMultipliers(points.select(members), present[a], step);
        int[] core = IntStream.range(0, members.length).filter(i -> signed[i] != 0).toArray();
        vectors.add(Arrays.stream(core).map(i -> members[i]).toArray());
        coefficients.add(Arrays.stream(core).mapToDouble(i -> signed[i]).toArray());
      }
    }
    growing.report(1);
    return new CoreVectorModel(
        kernel,
        points,
        present,
        vectors.toArray(int[][]::new),
        coefficients.toArray(double[][]::new));
  }

  private static int[] shuffledMembers(ClassLabels labels, int first, int second, Run run) {
    int[] members =
        IntStream.range(0, labels.size())
            .filter(i -> labels.of(i) == first || labels.of(i) == second)
            .toArray();
    BlockDescent.shuffle(members, run.random());
    return members;
  }

  /** Each row's multiplier, negated outside the first class. */
  private double[] signedMultipliers(Rows pair, int first, Run run) {
    double[] signs = new double[pair.size()];
    Arrays.setAll(signs, i -> pair.label(i) == first ? 1 : -1);
    double[] multipliers = new PairDual(pair, signs, kernel, cost, run).grow(tolerance);
    Arrays.setAll(multipliers, i -> signs[i] * multipliers[i]);
    return multipliers;
  }
}
