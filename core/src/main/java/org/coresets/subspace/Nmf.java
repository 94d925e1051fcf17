package org.coresets.subspace;

import java.util.Comparator;
import org.coresets.Coreset;
import org.coresets.MeasurableObjective;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * Weighted non-negative matrix factorisation in squared error: alternating non-negative least
 * squares, best of several starts. It finds a local optimum. Sparse rows stay sparse. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * Nmf nmf = Nmf.of(5);
 * NmfModel model = nmf.fit(nmf.objective().summarize(Rows.of(counts), run), run);
 * }</pre>
 */
public final class Nmf {
  private static final int DEFAULT_RESTARTS = 8;

  private static final int MOST_STEPS = 300;
  private static final double COMPARING_TOLERANCE = 1e-3;
  private static final double FINAL_TOLERANCE = 1e-6;

  private final int parts;
  private final int restarts;

  private Nmf(int parts, int restarts) {
    this.parts = Require.atLeast(1, parts, "The number of parts");
    this.restarts = Require.atLeast(1, restarts, "The number of restarts");
  }

  /** A solver for so many parts. */
  public static Nmf of(int parts) {
    return new Nmf(parts, DEFAULT_RESTARTS);
  }

  /** This solver with the given number of starts, in place of 8. */
  public Nmf withRestarts(int restarts) {
    return new Nmf(parts, restarts);
  }

  /** The objective that summarises rows for this solver, with the stratified method. */
  public MeasurableObjective objective() {
    return objective(SubspaceMethod.STRATIFIED);
  }

  /**
   * The objective that summarises rows for this solver. It draws as {@link SubspaceObjective} does,
   * and refuses negative values. The guarantee covers the distance from the parts' span, but not
   * the further error that non-negative amounts cause.
   */
  public MeasurableObjective objective(SubspaceMethod method) {
    return new NmfObjective(parts, SubspaceObjective.of(parts).withMethod(method));
  }

  /** Fits the coreset's rows. */
  public NmfModel fit(Coreset coreset, Run run) {
    return fit(coreset.rows(), run);
  }

  /** Fits the rows, which must have no negative value. */
  public NmfModel fit(Rows rows, Run run) {
    CheckedRows checked = objective().check(rows, run);
    NmfFit best =
        Parallel.best(
            run.step(2).stage("Factorising"),
            restarts,
            start ->
                new NmfFit(checked, parts, start).iterate(MOST_STEPS, COMPARING_TOLERANCE, start),
            Comparator.comparingDouble(NmfFit::cost));
    return best.iterate(MOST_STEPS, FINAL_TOLERANCE, run).model();
  }
}
