package org.coresets.regression;

/** The ways to summarise for least squares. */
public enum RegressionMethod {
  /**
   * Rows drawn by leverage and residual, with weights adjusted so that the summary has the full
   * data's means and optimum. It has the least measured error, and no proved bound.
   */
  CALIBRATED,

  /**
   * Independent draws by leverage among columns and targets together. Unbiased, and with high
   * probability every model's error is kept within 1 ± ε by O(d log d / ε²) rows. Beyond 512
   * columns the scores ignore correlations, and the bound lapses.
   */
  LEVERAGE,

  /**
   * The construction of Boutsidis, Drineas and Magdon-Ismail. It ignores the seed. With m rows for
   * data of rank r, counting targets and intercept, the optimum under any constraint costs at most
   * ((1 + √(r/m)) / (1 - √(r/m)))² times the true one. It takes about m r³ steps, and serves fewer
   * than 512 columns.
   */
  DETERMINISTIC,

  /** A sample in proportion to weight. Unbiased, with no bound: it loses rare columns. */
  UNIFORM
}
