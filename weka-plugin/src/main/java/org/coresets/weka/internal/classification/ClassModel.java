package org.coresets.weka.internal.classification;

import java.io.Serializable;
import weka.core.Instance;

/** A trained classifier, whose {@code toString} prints it. */
public interface ClassModel extends Serializable {
  /** The probability of each class. */
  double[] distribution(Instance instance) throws Exception;
}
