package org.coresets.spark;

import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;

/** Tells scoring from training. Spark says nothing of it to a stage, so the call stack must. */
final class Scoring {
  static final String ADVICE =
      "To train on a summary and score every row, put the learner in a CoresetEstimator; or set"
          + " passThrough on the sampler of the fitted pipeline";

  private Scoring() {}

  /**
   * Whether a fitted pipeline is calling, other than as a stage of a pipeline that is being fitted.
   */
  static boolean isUnderWay() {
    boolean inModel = false;
    for (StackTraceElement frame : Thread.currentThread().getStackTrace()) {
      String caller = frame.getClassName();
      if (caller.equals(Pipeline.class.getName())) {
        return false;
      }
      if (caller.startsWith("org.apache.spark.ml.tuning.")) {
        break;
      }
      inModel |= caller.equals(PipelineModel.class.getName());
    }
    return inModel;
  }
}
