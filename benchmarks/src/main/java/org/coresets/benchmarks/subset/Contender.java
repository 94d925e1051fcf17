package org.coresets.benchmarks.subset;

/** A learner on one split. All its work is on the calling thread, unless it says otherwise. */
interface Contender {
  /** A trained model. */
  interface Trained {
    /** For each test row, the classes' probabilities or the number. */
    double[][] answers() throws Exception;
  }

  /** The learner alone, on these training rows. */
  Trained onRows(int[] rows, int seed) throws Exception;

  /** The learner inside our meta-learner, which is given all training rows. */
  Trained onSubset(int size, int seed) throws Exception;
}
