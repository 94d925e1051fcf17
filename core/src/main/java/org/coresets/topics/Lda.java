package org.coresets.topics;

import java.util.Arrays;
import java.util.Locale;
import org.coresets.Coreset;
import org.coresets.MeasurableObjective;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.rows.PerRow;
import org.coresets.run.Run;

/**
 * Weighted latent Dirichlet allocation, by the variational EM of Blei, Ng and Jordan (2003). A row
 * holds a document's word counts, and sparse rows stay sparse. It finds a local optimum, from one
 * random start. Immutable and thread-safe.
 *
 * <pre>{@code
 * Lda lda = Lda.of(20);
 * TopicModel model = lda.fit(lda.objective().summarize(counts, run), run);
 * }</pre>
 */
public final class Lda {
  /** The passes over all documents unless {@link #withPolishingPasses} says otherwise. */
  public static final int DEFAULT_POLISHING_PASSES = 4;

  /** Half a word, so that rows which were scaled to a sum of 1 pass. */
  private static final double LEAST_LENGTH = 0.5;

  private final int topics;
  private final int polishingPasses;

  private Lda(int topics, int polishingPasses) {
    this.topics = Require.atLeast(1, topics, "The number of topics");
    this.polishingPasses = Require.atLeast(0, polishingPasses, "The number of polishing passes");
  }

  /** A solver for so many topics. */
  public static Lda of(int topics) {
    return new Lda(topics, DEFAULT_POLISHING_PASSES);
  }

  /**
   * This solver with so many passes over a coreset's source. They place the words that it lacks.
   */
  public Lda withPolishingPasses(int passes) {
    return new Lda(topics, passes);
  }

  /**
   * The objective that summarises documents for this solver. It favours long ones and those with
   * rare words, and has no guarantee. Its default size is a heuristic: 200 for each topic, and at
   * least 4,000.
   */
  public MeasurableObjective objective() {
    return new TopicObjective(topics);
  }

  /** Fits the coreset's documents, and then polishes the topics on its source. */
  public TopicModel fit(Coreset coreset, Run run) {
    TopicFit fit = converged(TopicObjective.counts(coreset.rows(), run).copy(), run);
    if (polishingPasses > 0 && coreset.size() < coreset.source().size()) {
      fit.polish(
          TopicObjective.counts(coreset.source(), run),
          polishingPasses,
          run.stage("Polishing on all rows"));
    }
    return fit.model();
  }

  /** Fits the documents. Only the ratios of their weights matter. */
  public TopicModel fit(Rows documents, Run run) {
    return converged(TopicObjective.counts(documents, run), run).model();
  }

  private TopicFit converged(CheckedRows documents, Run run) {
    warnOfFractions(documents, run);
    return new TopicFit(documents.columns(), topics, run.step(2)).converge(documents, run);
  }

  /** The prior outweighs documents of less than a word, and the topics then never draw apart. */
  private static void warnOfFractions(CheckedRows documents, Run run) {
    double[] ones = new double[documents.columns()];
    Arrays.fill(ones, 1);
    double longest =
        Arrays.stream(PerRow.map(documents, run.step(0), () -> (i, row) -> row.dot(ones)))
            .max()
            .orElseThrow();
    if (longest < LEAST_LENGTH) {
      run.warn(
          String.format(
              Locale.ROOT,
              "No document's values sum to more than %.3g, so the topics will be nearly alike. Give counts of words.",
              longest));
    }
  }
}
