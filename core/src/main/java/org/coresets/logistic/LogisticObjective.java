package org.coresets.logistic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.coresets.Importance;
import org.coresets.MeasurableObjective;
import org.coresets.PilotPass;
import org.coresets.Sampler;
import org.coresets.Solution;
import org.coresets.Strata;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.classify.ClassLabels;
import org.coresets.run.Run;

/**
 * Summarises rows for {@link LogisticRegression}: the cost of a row is its log loss. Labels are
 * class indices, and rows without one are left out. If the size allows, every class keeps a row and
 * its exact weight.
 *
 * <pre>{@code
 * Rows rows = Rows.of(points).withLabels(classes);
 * Coreset coreset = LogisticObjective.create().withRidge(1).summarize(rows, Run.seeded(1));
 * LogisticModel model = LogisticRegression.create().withRidge(1).fit(coreset, Run.seeded(1));
 * }</pre>
 */
public final class LogisticObjective implements MeasurableObjective {
  private static final int LEAST_DEFAULT_SIZE = 5000;
  private static final int MOST_DEFAULT_SIZE = 200_000;
  private static final int ROWS_PER_PARAMETER = 40;
  private static final int CANDIDATE_ROWS = 512;
  private static final int CANDIDATE_STEPS = 5;

  /** NaN stands for the default of the loss. */
  private final double ridge;

  private final LogisticMethod method;
  private final ClassLoss loss;

  private LogisticObjective(double ridge, LogisticMethod method, ClassLoss loss) {
    this.loss = Objects.requireNonNull(loss, "loss");
    this.ridge = ridge;
    this.method = Objects.requireNonNull(method, "method");
  }

  /** The objective for the log loss, with {@linkplain LogisticMethod#PILOT pilot rounds}. */
  public static LogisticObjective create() {
    return new LogisticObjective(Double.NaN, LogisticMethod.PILOT, ClassLoss.LOGISTIC);
  }

  /** This objective for a model with another ridge. Only pilots use it. */
  public LogisticObjective withRidge(double ridge) {
    return new LogisticObjective(Require.notNegative(ridge, "The ridge"), method, loss);
  }

  /** This objective with another method. */
  public LogisticObjective withMethod(LogisticMethod method) {
    return new LogisticObjective(ridge, method, loss);
  }

  /**
   * This objective with another loss, such as the hinge loss of a linear support vector machine.
   */
  public LogisticObjective withLoss(ClassLoss loss) {
    return new LogisticObjective(ridge, method, loss);
  }

  /** The way in which rows are chosen. */
  public LogisticMethod method() {
    return method;
  }

  /** What a row costs. */
  public ClassLoss loss() {
    return loss;
  }

  /** The ridge. Unless one was given, it is the default of the solvers for this loss. */
  public double ridge() {
    return Double.isNaN(ridge) ? loss.defaultRidge() : ridge;
  }

  /** The {@linkplain #defaultSize(int, int) default size} for the rows' columns and classes. */
  @Override
  public int defaultSize(Rows rows) {
    BitSet classes = new BitSet();
    for (int i = 0; i < rows.size(); i++) {
      if (!Double.isNaN(rows.label(i)) && rows.weight(i) > 0) {
        classes.set(ClassLabels.read(rows, i));
      }
    }
    return defaultSize(rows.columns(), classes.cardinality());
  }

  /** A measured heuristic: 40 (columns + 1) √(classes - 1) rows, from 5,000 to 200,000. */
  public int defaultSize(int columns, int classes) {
    double size = ROWS_PER_PARAMETER * (columns + 1.0) * Math.sqrt(Math.max(1, classes - 1));
    return (int) Math.max(LEAST_DEFAULT_SIZE, Math.min(MOST_DEFAULT_SIZE, size));
  }

  @Override
  public CheckedRows check(Rows rows, Run run) {
    CheckedRows labelled = ClassLabels.labelled(rows, run);
    ClassLabels.check(labelled, run);
    return labelled;
  }

  @Override
  public Sampler sampler(CheckedRows rows, int size, Run run) {
    ClassLabels labels = ClassLabels.of(rows, run);
    Run shuffle = run.step(0);
    return switch (method) {
      case PILOT -> LogisticSamplers.pilot(this, rows, labels, size, run);
      case LEVERAGE ->
          new RareValues(
              rows, LogisticSamplers.leverageScores(rows, run), labels.shuffledStrata(shuffle));
      case HUGGINS ->
          new RareValues(rows, HugginsScores.of(rows, labels, run), labels.shuffledStrata(shuffle));
      case UNIFORM -> LogisticSamplers.uniform(rows, labels, shuffle);
    };
  }

  /** With the pilot method, each of its three rounds is a pass. */
  @Override
  public Optional<PilotPass> firstPass() {
    return method == LogisticMethod.PILOT
        ? Optional.of(new PilotRound(loss, ridge(), 0, null))
        : Optional.empty();
  }

  /** A few Newton steps on a few of the rows, with a ridge that keeps the model moderate. */
  @Override
  public Solution candidate(CheckedRows rows, Run run) {
    CheckedRows labelled = check(rows, run);
    double[] evenChances = new double[labelled.size()];
    Arrays.setAll(evenChances, i -> Math.min(1 / labelled.weight(i), Require.LARGEST_MAGNITUDE));
    Strata strata = ClassLabels.of(labelled, run).shuffledStrata(run.step(0));
    int size = Math.min(CANDIDATE_ROWS, (3 * labelled.size() + 3) / 4);
    Rows few = Importance.stratified(labelled, evenChances, strata).draw(size, run.step(1)).rows();
    double moderate = Math.max(ridge(), labelled.totalWeight() / size);
    LogLoss fitted = LogLoss.of(few, 0, moderate, loss.pilotSmoothing(), run);
    double[][] point = Newton.minimize(fitted, fitted.start(null), 0, CANDIDATE_STEPS, run.step(2));
    LogisticModel model = new LogisticModel(fitted.hyperplanes(point));
    return (part, costing) -> model.rowCosts(loss, part, costing);
  }

  @Override
  public List<Solution> trialFits(CheckedRows summary, Run run) {
    LogisticModel model =
        loss == ClassLoss.LOGISTIC
            ? LogisticRegression.create().withRidge(ridge()).fit(summary, run)
            : MarginSolver.of(loss).withRidge(ridge()).fit(summary, run).model();
    return List.of((part, costing) -> model.rowCosts(loss, part, costing));
  }
}
