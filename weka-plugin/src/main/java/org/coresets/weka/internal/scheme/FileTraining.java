package org.coresets.weka.internal.scheme;

import org.coresets.io.internal.read.StreamedFiles;

/** Lets the command line hand files to an updateable clusterer, which no user needs to do. */
public final class FileTraining {
  private FileTraining() {}

  /** Starts afresh and trains on the files, which spares an instance for each row. */
  public static void train(CoresetClusterer clusterer, StreamedFiles files) throws Exception {
    clusterer.buildFromFiles(files);
  }
}
