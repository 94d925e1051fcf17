package org.coresets.subset;

/**
 * Any learner, as a {@link SubsetGrower} sees it. Its {@code toString} names it in a search's
 * report.
 *
 * @param <M> the type of its models
 */
public interface SubsetLearner<M> {
  /** Trains a new model. */
  M train(Subset rows);

  /**
   * The model's answer for each row: a probability for each class index, or an array of one number.
   * A model without probabilities gives 1 to its class.
   */
  double[][] predict(M model, Subset rows);

  /** Whether several models may be trained and asked at once, each by one thread. */
  default boolean isConcurrent() {
    return false;
  }
}
