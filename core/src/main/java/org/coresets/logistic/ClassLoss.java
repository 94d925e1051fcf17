package org.coresets.logistic;

/** What a row costs a linear classifier that gives each class a score. */
public enum ClassLoss {
  /** Minus the logarithm of the class's probability, as in logistic regression. */
  LOGISTIC,

  /**
   * How far the class's score falls short of leading by 1, as in a linear support vector machine.
   * With more than two classes this is the loss of Crammer and Singer.
   */
  HINGE;

  /** Next to none for the log loss, and C = 1 for the hinge loss. */
  double defaultRidge() {
    return this == HINGE ? 0.5 : LogisticRegression.DEFAULT_RIDGE;
  }

  Smoothing pilotSmoothing() {
    return Smoothing.forPilots(this == HINGE);
  }

  /** The loss for the scores, which it may overwrite. */
  double of(double[] scores, int label) {
    if (this == LOGISTIC) {
      return Softmax.apply(scores, label);
    }
    double shortfall = 0;
    for (int k = 0; k < scores.length; k++) {
      shortfall = k == label ? shortfall : Math.max(shortfall, 1 + scores[k] - scores[label]);
    }
    return shortfall;
  }
}
