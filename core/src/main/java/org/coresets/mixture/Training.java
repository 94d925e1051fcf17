package org.coresets.mixture;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.coresets.Objective;
import org.coresets.data.CheckedRows;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.run.Run;

/** Fits mixtures to one set of rows. */
final class Training {
  /** The search runs on this many rows times the root of the parameters. Measured heuristics. */
  private static final int SEARCH_ROWS_FACTOR = 250;

  private static final int MOST_SEARCH_ROWS = 20_000;
  private static final int LEAST_SEARCH_ROWS_PER_COMPONENT = 20;

  /** Choosing fits many mixtures, so each gets less effort. */
  private static final int MOST_CHOOSING_ROWS = 6000;

  private static final int CHALLENGER_SWAPS = 3;

  /** Iterations on all rows after which the search's finalists are compared. */
  private static final int COMPARING = 10;

  private static final double TOLERANCE = 1e-4;

  private final ComponentShape shape;
  private final ColumnFacts facts;
  private final CheckedRows rows;
  private final Estimator estimator;
  private final Iterations iterations;

  /** A ridge of NaN stands for the default. */
  Training(ComponentShape shape, ColumnFacts facts, CheckedRows rows, double ridge) {
    this.shape = shape;
    this.facts = facts;
    this.rows = rows;
    double[] ridges =
        shape.isGaussian() && Double.isNaN(ridge)
            ? Ridges.scaled(rows, facts)
            : Ridges.given(ridge, facts);
    estimator =
        new Estimator(new CellLayout(shape, facts.schema, facts::isMostlyZero), facts, ridges);
    iterations = new Iterations(rows, estimator);
  }

  Iterations iterations() {
    return iterations;
  }

  /** Returns the components if they have this training's shape and columns. */
  Components requireAlike(Components components) {
    if (!components.shape.equals(shape)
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
  PartialMixture fit(int count, int starts, int mostIterations, Run run) {
    SwapSearch search = searchFor(count, MOST_SEARCH_ROWS, run.step(0));
    return finish(
        search.finalists(count, starts, SwapSearch.SWAPS, run.step(1)),
        mostIterations,
        run.step(2));
  }

  /** Chooses the number of components, and lets fresh starts with so many challenge that fit. */
  MixtureSweep choose(int most, int starts, int mostIterations, Run run) {
    SwapSearch search = searchFor(most, MOST_CHOOSING_ROWS, run.step(3));
    List<PartialMixture> fits = search.grow(most, run.step(4));
    PartialMixture grown = Collections.max(fits, PartialMixture.BY_CRITERION);
    PartialMixture fresh =
        search.finalists(grown.count(), starts, CHALLENGER_SWAPS, run.step(1)).get(0);
    PartialMixture chosen = finish(List.of(grown, fresh), mostIterations, run.step(2));
    return new MixtureSweep(model(chosen.components().heaviestFirst(), run), fits, most);
  }

  MixtureModel model(Components components, Run run) {
    return new MixtureModel(components, iterations.logLikelihood(components, run));
  }

  private PartialMixture finish(List<PartialMixture> finalists, int mostIterations, Run run) {
    PartialMixture best =
        finalists.stream()
            .map(fit -> PartialMixture.start(fit.components()))
            .map(fit -> iterations.run(fit, Math.min(COMPARING, mostIterations), TOLERANCE, run))
            .min(PartialMixture.BEST_FIRST)
            .orElseThrow();
    return iterations.run(best, mostIterations, TOLERANCE, run.stage("Fitting the mixture"));
  }

  private SwapSearch searchFor(int count, int mostRows, Run run) {
    double wanted = SEARCH_ROWS_FACTOR * Math.sqrt(facts.schema.parameters(shape) * count);
    double size =
        Math.max(Math.min(mostRows, wanted), LEAST_SEARCH_ROWS_PER_COMPONENT * (double) count);
    if (rows.size() <= 1.5 * size) {
      return new SwapSearch(iterations, moves(iterations, rows, run));
    }
    Objective objective = new MixtureObjective(shape, count, KMeansMethod.STRATIFIED, facts);
    CheckedRows fewer =
        CheckedRows.allowingMissing(objective.summarize(rows, (int) size, run).rows(), run);
    Iterations onFewer = new Iterations(fewer, estimator);
    return new SwapSearch(onFewer, moves(onFewer, fewer, run));
  }

  private ComponentEdits moves(Iterations on, CheckedRows theirRows, Run run) {
    return new ComponentEdits(
        on, Geometry.forSeeding(theirRows, shape, facts, run), facts.wildRows(theirRows), run);
  }
}
