package org.coresets.weka.cli;

import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.Clusterer;
import weka.filters.Filter;

/** The entry that every scheme's {@code run} and {@code main} go through. */
public final class CommandLine {
  private CommandLine() {}

  /** Runs a filter, clusterer or classifier with Weka's usual arguments. */
  public static void run(Object scheme, String[] arguments) {
    if (scheme instanceof Filter filter) {
      Filter.runFilter(filter, arguments);
    } else if (scheme instanceof Clusterer clusterer) {
      AbstractClusterer.runClusterer(clusterer, arguments);
    } else {
      AbstractClassifier.runClassifier((Classifier) scheme, arguments);
    }
  }
}
