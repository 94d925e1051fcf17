package org.coresets.topics;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.check.Require;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.rows.PerRow;
import org.coresets.internal.rows.SingleRow;
import org.coresets.run.Run;

/**
 * Topics, each a distribution over words. A document is a row with the count of each word. It costs
 * minus the log-likelihood of its words under its own shares. Immutable and thread-safe.
 */
public final class TopicModel implements Solution, Serializable {
  private static final long serialVersionUID = 1L;

  private final double[][] byWord;
  private final double prior;

  TopicModel(double[][] byWord, double prior) {
    this.byWord = byWord;
    this.prior = prior;
  }

  /** For each topic, most used first, the probability of each word. All are above 0. */
  public double[][] topics() {
    return Vectors.transpose(byWord, byWord[0].length);
  }

  /**
   * The columns of a topic's most telling words, best first. They rank by p · log(p / the mean of p
   * over the topics), so that words which all topics use do not crowd out the rest.
   */
  public int[] topWords(int topic, int count) {
    double[] scores =
        Arrays.stream(byWord)
            .mapToDouble(
                word ->
                    word[topic]
                        * Math.log(word[topic] / Arrays.stream(word).average().orElseThrow()))
            .toArray();
    return IntStream.range(0, byWord.length)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingDouble(w -> -scores[w])
                .thenComparingDouble(w -> -byWord[w][topic]))
        .limit(Require.atLeast(0, count, "The number of words"))
        .mapToInt(w -> w)
        .toArray();
  }

  /** Each topic's expected share of a document. They sum to 1, and are equal if it is empty. */
  public double[] shares(double[] counts) {
    return shares(new Row().wrap(counts));
  }

  /** The same for a dense or sparse row. */
  public double[] shares(Row counts) {
    SingleRow.check(counts, byWord.length);
    TopicObjective.requireCounts(counts, () -> "the row", column -> "column " + column);
    return new Inference(byWord, prior).of(counts, new double[byWord[0].length]).shares();
  }

  @Override
  public double[] rowCosts(CheckedRows rows, Run run) {
    Require.columns(byWord.length, rows.columns(), "The data");
    return PerRow.map(
        TopicObjective.counts(rows, run),
        run,
        () -> {
          Inference inference = new Inference(byWord, prior);
          double[] factors = new double[byWord[0].length];
          return (i, row) -> inference.of(row, factors).cost(row);
        });
  }
}
