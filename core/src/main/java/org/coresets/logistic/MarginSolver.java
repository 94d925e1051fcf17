package org.coresets.logistic;

import java.util.Objects;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.classify.ClassLabels;
import org.coresets.run.Run;

/**
 * Minimises Σ weight · loss + ridge · ‖coefficients‖² in a few passes, after Reddi, Póczos and
 * Smola (2015). Each pass reduces the data to weighted rows, most of them near the margin, and one
 * linear term for the rest. The next model is fitted on those alone.
 *
 * <p>The summary has the data's exact value and gradient at the current model, so a model that it
 * does not move is optimal. The hinge loss is smoothed, less in each pass. The number of passes has
 * no proved bound. Classes and the ridge are as in {@link LogisticRegression}. Immutable.
 */
public final class MarginSolver {
  private final ClassLoss loss;
  private final double ridge;
  private final int size;

  private MarginSolver(ClassLoss loss, double ridge, int size) {
    this.loss = Objects.requireNonNull(loss, "loss");
    this.ridge = Require.notNegative(ridge, "The ridge");
    this.size = size;
  }

  /**
   * A solver for the loss. The ridge is 1/2 for the hinge loss, which is C = 1 in a support vector
   * machine, and that of {@link LogisticRegression} for the log loss.
   */
  public static MarginSolver of(ClassLoss loss) {
    return new MarginSolver(loss, loss.defaultRidge(), 0);
  }

  /** This solver with another ridge. */
  public MarginSolver withRidge(double ridge) {
    return new MarginSolver(loss, ridge, size);
  }

  /**
   * This solver with so many rows a pass; 0 stands for {@link LogisticObjective}'s default size.
   */
  public MarginSolver withSize(int size) {
    return new MarginSolver(loss, ridge, Require.atLeast(0, size, "The size"));
  }

  /** Fits the rows, until a pass gains less than 0.1% or after 30 passes. */
  public MarginFit fit(Rows rows, Run run) {
    CheckedRows checked = ClassLabels.labelled(rows, run);
    checked.warnIfOutweighedBy(ridge, "the ridge of " + ridge, run);
    int wanted = size > 0 ? size : LogisticObjective.create().defaultSize(checked);
    return new MarginPasses(checked, loss, ridge, wanted, run).solve();
  }
}
