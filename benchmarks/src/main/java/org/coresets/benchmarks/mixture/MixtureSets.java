package org.coresets.benchmarks.mixture;

import java.util.Arrays;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.run.Run;
import org.coresets.weka.internal.rows.InstanceRows;
import weka.clusterers.CoresetEM;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** The data and settings of the mixture benchmarks. */
final class MixtureSets {
  static final int COMPONENTS = 10;

  private MixtureSets() {}

  /** A set without its class, and covertype without its indicators, in their own units. */
  static Instances load(DataFolder folder, String name) throws Exception {
    Instances data = folder.load(name);
    int columns =
        switch (name) {
          case "skin" -> 3;
          case "covertype" -> 10;
          default -> data.numAttributes();
        };
    Instances kept = new Instances(data, 0);
    while (kept.numAttributes() > columns) {
      kept.deleteAttributeAt(columns);
    }
    for (Instance instance : data) {
      kept.add(new DenseInstance(1, Arrays.copyOf(instance.toDoubleArray(), columns)));
    }
    return kept;
  }

  static CoresetEM trained(Instances data, String options, int seed) throws Exception {
    CoresetEM clusterer = new CoresetEM();
    clusterer.setOptions(Utils.splitOptions("-N " + COMPONENTS + " -S " + seed + " " + options));
    clusterer.buildClusterer(data);
    return clusterer;
  }

  /** Per row, over all rows. */
  static double logLikelihood(CoresetEM clusterer, Instances data) {
    return clusterer.getMixture().logLikelihood(InstanceRows.of(data), Run.seeded(0));
  }
}
