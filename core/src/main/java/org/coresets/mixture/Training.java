package org.coresets.mixture;

import java.util.Arrays;
import org.coresets.Objective;
import org.coresets.data.CheckedRows;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.run.Run;

/** Fits mixtures to one set of rows. */
final class Training {
  /** The search runs on this many rows times the root of the parameters. Measured heuristics. */
  private static final int SEARCH_ROWS_FACTOR = 350;

  private static final int MOST_SEARCH_ROWS = 20_000;
  private static final int LEAST_SEARCH_ROWS_PER_COMPONENT = 20;

  /** Iterations on all rows after which the search's finalists are compared. */
  private static final int COMPARING = 10;

  private static final double TOLERANCE = 1e-4;

  private final Form form;
  private final ColumnFacts facts;
  private final CheckedRows rows;
  private final Estimator estimator;
  private final Iterations iterations;

  /** A ridge of NaN stands for the default. */
  Training(Form form, ColumnFacts facts, CheckedRows rows, double ridge) {
    this.form = form;
    this.facts = facts;
    this.rows = rows;
    double[] ridges =
        form.isGaussian() && Double.isNaN(ridge)
            ? Ridges.scaled(rows, facts)
            : Ridges.given(ridge, facts);
    estimator = new Estimator(new Layout(form, facts.schema, facts::isMostlyZero), facts, ridges);
    iterations = new Iterations(rows, estimator);
  }

  Iterations iterations() {
    return iterations;
  }

  /** Returns the components if they have this training's form and columns. */
  Components requireAlike(Components components) {
    if (!components.form.equals(form)
        || !Arrays.equals(components.schema.kinds, facts.schema.kinds)
        || !Arrays.equals(components.schema.values, facts.schema.values)) {
      throw new IllegalArgumentException(
          "The model's family, covariance or columns differ from those of the solver and the data");
    }
    return components;
  }

  Components seed(int count, Run run) {
    return moves(iterations, rows, run).seed(count, run.step(0)).components();
  }

  /** Searches on a summary if the rows are many, and runs the best fit to its end on all. */
  Fit fit(int count, int starts, int mostIterations, Run run) {
    Run finishing = run.step(2);
    Fit best =
        searchFor(count, run.step(0)).finalists(count, starts, run.step(1)).stream()
            .map(fit -> Fit.start(fit.components()))
            .map(
                fit ->
                    iterations.run(fit, Math.min(COMPARING, mostIterations), TOLERANCE, finishing))
            .min(Fit.BEST_FIRST)
            .orElseThrow();
    return finish(best, mostIterations, finishing);
  }

  /** Chooses the number of components, and then fits so many. */
  Fit choose(int most, int starts, int mostIterations, Run run) {
    Fit grown = searchFor(most, run.step(3)).grow(most, run.step(4));
    Fit fresh = fit(grown.count(), starts, mostIterations, run);
    Fit finished = finish(Fit.start(grown.components()), mostIterations, run.step(5));
    return finished.merit() > fresh.merit() ? finished : fresh;
  }

  private Fit finish(Fit fit, int mostIterations, Run run) {
    return iterations.run(fit, mostIterations, TOLERANCE, run.stage("Fitting the mixture"));
  }

  private Search searchFor(int count, Run run) {
    double wanted = SEARCH_ROWS_FACTOR * Math.sqrt(facts.schema.parameters(form) * count);
    double size =
        Math.max(
            Math.min(MOST_SEARCH_ROWS, wanted), LEAST_SEARCH_ROWS_PER_COMPONENT * (double) count);
    if (rows.size() <= 1.5 * size) {
      return new Search(iterations, moves(iterations, rows, run));
    }
    Objective objective = new MixtureObjective(form, count, KMeansMethod.STRATIFIED, facts);
    CheckedRows fewer =
        CheckedRows.allowingMissing(objective.summarize(rows, (int) size, run).rows(), run);
    Iterations onFewer = new Iterations(fewer, estimator);
    return new Search(onFewer, moves(onFewer, fewer, run));
  }

  private Moves moves(Iterations on, CheckedRows theirRows, Run run) {
    return new Moves(on, Geometry.forSeeding(theirRows, form, facts, run));
  }
}
