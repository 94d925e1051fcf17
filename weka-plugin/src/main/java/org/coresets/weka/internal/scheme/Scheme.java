package org.coresets.weka.internal.scheme;

import org.coresets.run.ProgressListener;
import org.jspecify.annotations.Nullable;
import weka.core.OptionHandler;
import weka.core.Randomizable;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformationHandler;
import weka.core.WeightedInstancesHandler;

/** What every clusterer, classifier and filter of the package offers. */
public interface Scheme
    extends OptionHandler, Randomizable, WeightedInstancesHandler, TechnicalInformationHandler {
  /** Returns the number of threads; 0 stands for all cores. */
  int getNumExecutionSlots();

  /** Sends progress to the listener, or to nobody. The listener is not saved. */
  void reportProgressTo(@Nullable ProgressListener listener);

  @Override
  default TechnicalInformation getTechnicalInformation() {
    return References.practicalCoresets();
  }
}
