package org.coresets.weka.internal.stream;

import weka.clusterers.Clusterer;
import weka.clusterers.UpdateableClusterer;

/**
 * An updateable clusterer that can also read files itself, which spares an instance for each row.
 */
public interface StreamingClusterer extends Clusterer, UpdateableClusterer {
  /** Starts afresh and trains on the files. */
  void buildClusterer(StreamedFiles files) throws Exception;
}
