package org.coresets.topics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.internal.dense.Vectors;

/**
 * The variational Dirichlet posterior of one document's topic shares, given the topics (Blei, Ng
 * and Jordan 2003). Not thread-safe.
 */
final class Inference {
  private static final int MOST_STEPS = 30;

  /** The share of a document's words that may still move between topics when it has settled. */
  private static final double TOLERANCE = 5e-3;

  private static final int TABLE_END = 4;
  private static final int TABLE_STEPS = 1024;
  private static final double[] EXP_DIGAMMAS =
      IntStream.rangeClosed(0, TABLE_END * TABLE_STEPS)
          .mapToDouble(i -> exactExpDigamma((double) i / TABLE_STEPS))
          .toArray();

  private final double[][] byWord;
  private final double prior;

  /** The posterior's parameters: for each topic, the prior plus the words that it explains. */
  private final double[] amounts;

  private final double[] sums;

  /** For each word its probability in each topic, and the Dirichlet prior's parameter. */
  Inference(double[][] byWord, double prior) {
    this.byWord = byWord;
    this.prior = prior;
    amounts = new double[byWord[0].length];
    sums = new double[amounts.length];
  }

  /** Infers a document, and writes the factors by which its words divide among the topics. */
  Inference of(Row document, double[] factors) {
    Arrays.fill(factors, 1);
    Arrays.fill(amounts, prior);
    double words = 0;
    for (int entry = 0; entry < document.count(); entry++) {
      words += document.value(entry);
    }
    for (int step = 0; step < MOST_STEPS; step++) {
      if (update(document, factors) <= TOLERANCE * words) {
        break;
      }
    }
    return this;
  }

  private double update(Row document, double[] factors) {
    Arrays.fill(sums, 0);
    for (int entry = 0; entry < document.count(); entry++) {
      if (document.value(entry) != 0) {
        double[] word = byWord[document.column(entry)];
        Vectors.addTo(sums, word, document.value(entry) / Vectors.dot(word, factors));
      }
    }
    double moved = 0;
    for (int k = 0; k < amounts.length; k++) {
      double amount = prior + sums[k] * factors[k];
      moved += Math.abs(amount - amounts[k]);
      amounts[k] = amount;
      factors[k] = expDigamma(amount);
    }
    return moved;
  }

  /** The last document's mean shares. */
  double[] shares() {
    double total = 0;
    for (double amount : amounts) {
      total += amount;
    }
    return Vectors.times(amounts, 1 / total);
  }

  /** Minus the log-likelihood of some words, under the last document's mean shares. */
  double cost(Row words) {
    double[] shares = shares();
    double cost = 0;
    for (int entry = 0; entry < words.count(); entry++) {
      if (words.value(entry) != 0) {
        cost -= words.value(entry) * Math.log(Vectors.dot(byWord[words.column(entry)], shares));
      }
    }
    return Math.max(0, cost);
  }

  /** exp(ψ(x)) to three digits, for x of at least 0.1. Most of a fit's time would go here. */
  static double expDigamma(double x) {
    if (x >= TABLE_END) {
      return asymptote(x);
    }
    double place = x * TABLE_STEPS;
    int below = (int) place;
    return EXP_DIGAMMAS[below] + (place - below) * (EXP_DIGAMMAS[below + 1] - EXP_DIGAMMAS[below]);
  }

  private static double exactExpDigamma(double x) {
    return x >= 20 ? asymptote(x) : exactExpDigamma(x + 1) * Math.exp(-1 / x);
  }

  private static double asymptote(double x) {
    return x - 0.5 + 1 / (24 * (x - 0.5));
  }
}
