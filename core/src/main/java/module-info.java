/** Coresets: small weighted summaries of large data sets, and solvers that honour the weights. */
@SuppressWarnings("requires-automatic") // EJML has no module descriptor.
module org.coresets {
  requires static transitive org.jspecify;
  requires ejml.core;
  requires ejml.ddense;

  exports org.coresets;
  exports org.coresets.catalog;
  exports org.coresets.clustering;
  exports org.coresets.cvm;
  exports org.coresets.data;
  exports org.coresets.encoding;
  exports org.coresets.kmeans;
  exports org.coresets.learn;
  exports org.coresets.logistic;
  exports org.coresets.mixture;
  exports org.coresets.quality;
  exports org.coresets.regression;
  exports org.coresets.run;
  exports org.coresets.stream;
  exports org.coresets.subset;
  exports org.coresets.subspace;
  exports org.coresets.topics;
}
