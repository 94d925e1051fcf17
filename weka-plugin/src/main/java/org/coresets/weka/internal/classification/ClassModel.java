package org.coresets.weka.internal.classification;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;

/** A trained classifier, whose {@code toString} prints it. */
public interface ClassModel extends Serializable {
  /** The probability of each class. */
  double[] distribution(Instance instance) throws Exception;

  /** The model, if there is one. */
  static <T> T built(@Nullable T model) {
    if (model == null) {
      throw new IllegalStateException("No model built yet");
    }
    return model;
  }
}
