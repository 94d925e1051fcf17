package org.coresets.logistic;

/** Turns logits into probabilities. */
final class Softmax {
  private Softmax() {}

  /** Replaces the logits by probabilities, and returns minus the logarithm of the label's. */
  static double apply(double[] logits, int label) {
    int best = 0;
    for (int k = 1; k < logits.length; k++) {
      best = logits[k] > logits[best] ? k : best;
    }
    double top = logits[best];
    double gap = top - logits[label];
    double others = 0;
    for (int k = 0; k < logits.length; k++) {
      if (k != best) {
        logits[k] = Math.exp(logits[k] - top);
        others += logits[k];
      }
    }
    logits[best] = 1;
    double share = 1 / (1 + others);
    for (int k = 0; k < logits.length; k++) {
      logits[k] *= share;
    }
    // Math.log is several times faster than Math.log1p, and as good away from 1.
    return gap + (others < 1e-5 ? others * (1 - others / 2) : Math.log(1 + others));
  }
}
