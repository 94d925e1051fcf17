package org.coresets.logistic;

/** The ways to summarise for logistic regression. In all, each class keeps its exact weight. */
public enum LogisticMethod {
  /**
   * Rounds of fitting a model to a sample and scoring all rows under it. It has the least measured
   * error near the optimum, and no proved bound. Under the hinge loss, the weights are then
   * adjusted to the gradient of all rows.
   */
  PILOT,

  /**
   * The square roots of the leverage scores (Munteanu, Schwiegelshohn, Sohler and Woodruff 2018),
   * which bound the sensitivities of two classes that overlap in every direction.
   */
  LEVERAGE,

  /**
   * The bound of Huggins, Campbell and Broderick (2016), from a clustering. It holds for two
   * classes and coefficients within a ball. With more classes, the heaviest stands against the
   * rest.
   */
  HUGGINS,

  /** A sample in proportion to weight. It loses rare values. */
  UNIFORM
}
