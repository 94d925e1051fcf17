package org.coresets.weka.internal.linear;

import java.io.Serializable;
import weka.core.Instance;

/** A trained regression model, whose text is the printed model. */
public interface Regressor extends Serializable {
  double predict(Instance instance) throws Exception;
}
