package org.coresets.spark;

import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.LongParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamValidators;
import org.apache.spark.ml.param.Params;

/** The Params that the estimators and the sampler share. Each class has the setters. */
public sealed interface CoresetParams extends Params
    permits CoresetEstimator, CoresetKMeans, CoresetSampler {
  /**
   * The number of clusters, components or dimensions; by default the learner's, or else 2, as in
   * Spark's KMeans.
   */
  default IntParam k() {
    return new IntParam(
        uid(),
        "k",
        "the number of clusters, components or dimensions, if the objective has one",
        ParamValidators.gtEq(1));
  }

  /** Returns {@link #k}. */
  default int getK() {
    return (Integer) getOrDefault(k());
  }

  /**
   * The most rows to keep; by default 0, for what {@link #epsilon} takes or a size that is chosen.
   */
  default IntParam size() {
    return new IntParam(
        uid(),
        "size",
        "the most rows to keep; 0 chooses a size from epsilon, or else the objective's default",
        ParamValidators.gtEq(0));
  }

  /** Returns {@link #size}. */
  default int getSize() {
    return (Integer) getOrDefault(size());
  }

  /**
   * Grows the summary until its measured relative cost error is within this share, such as 0.05. A
   * {@link #size} is then the limit, and a warning is logged if the limit was too low. The default,
   * 0, turns this off.
   */
  default DoubleParam epsilon() {
    return new DoubleParam(
        uid(),
        "epsilon",
        "grow the summary until its measured cost error is within this share, with size as the"
            + " limit; at least 0 and below 1, and 0 turns this off",
        ParamValidators.inRange(0, 1, true, false));
  }

  /** Returns {@link #epsilon}. */
  default double getEpsilon() {
    return (Double) getOrDefault(epsilon());
  }

  /** The random seed; by default 1. */
  default LongParam seed() {
    return new LongParam(uid(), "seed", "the random seed");
  }

  /** Returns {@link #seed}. */
  default long getSeed() {
    return (Long) getOrDefault(seed());
  }

  /**
   * The column of vectors, or of arrays of floats or doubles; by default the learner's, or else
   * {@code features}.
   */
  default Param<String> featuresCol() {
    return new Param<>(
        uid(), "featuresCol", "the column of feature vectors, or of arrays of floats or doubles");
  }

  /** Returns {@link #featuresCol}. */
  default String getFeaturesCol() {
    return getOrDefault(featuresCol());
  }
}
