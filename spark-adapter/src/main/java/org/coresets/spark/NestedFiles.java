package org.coresets.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.BiFunction;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.param.Params;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWriter;
import org.apache.spark.ml.util.GeneralMLWriter;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWriter;

/**
 * Saves a stage that holds another: its plain Params as Spark writes them, and the inner stage in a
 * folder. That is a pipeline, which is Spark's only public way to load a stage of unknown class.
 */
final class NestedFiles {
  private static final String INNER = "/inner";

  private NestedFiles() {}

  /** Refuses an inner stage that cannot be saved at once, before any old files are overwritten. */
  static GeneralMLWriter writer(PipelineStage outer, PipelineStage... inner) {
    MLWriter ofInner = new Pipeline().setStages(inner).write();
    return new GeneralMLWriter(outer) {
      @Override
      public GeneralMLWriter format(String name) {
        throw new IllegalArgumentException(
            "Only Spark's own model can be saved as " + name + "; call toSpark() first");
      }

      @Override
      public void saveImpl(String path) {
        try {
          new DefaultParamsWriter(outer).session(sparkSession()).save(path);
          ofInner.session(sparkSession()).save(path + INNER);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    };
  }

  /** A reader that joins an empty stage, which has the saved Params, with the inner ones. */
  static <T extends Params, R> MLReader<R> reader(
      Class<T> type, BiFunction<T, PipelineStage[], R> join) {
    return new MLReader<>() {
      @Override
      public R load(String path) {
        MLReader<Object> ofOuter = new DefaultParamsReader<>();
        Object outer = ofOuter.session(sparkSession()).load(path);
        if (!type.isInstance(outer)) {
          throw new IllegalArgumentException(
              "%s holds a %s, not a %s"
                  .formatted(path, outer.getClass().getSimpleName(), type.getSimpleName()));
        }
        Pipeline inner = Pipeline.read().session(sparkSession()).load(path + INNER);
        return join.apply(type.cast(outer), inner.getStages());
      }
    };
  }
}
