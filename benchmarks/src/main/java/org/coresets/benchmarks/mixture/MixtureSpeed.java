package org.coresets.benchmarks.mixture;

import java.util.LinkedHashMap;
import java.util.Map;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import weka.clusterers.CoresetEM;
import weka.clusterers.DensityBasedClusterer;
import weka.clusterers.EM;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** Time from instances in memory to a diagonal Gaussian mixture, beside Weka's EM. */
public final class MixtureSpeed {
  /** Further rounds of ten runs, after which the JIT compiler no longer takes one of the cores. */
  private static final int SETTLING_ROUNDS = 2;

  private MixtureSpeed() {}

  public static void run(DataFolder folder) throws Exception {
    Table table = new Table("data", "learner", "time", "log-likelihood", "over CoresetEM");
    String[] names = System.getProperty("sets", "skin,covertype").split(",", -1);
    for (String name : folder.present(names)) {
      Instances data = MixtureSets.load(folder, name);
      String threads = "-num-slots 2";
      Measure.Timed<CoresetEM> first = Measure.once(() -> MixtureSets.trained(data, threads, 1));
      double seconds =
          Measure.warmSeconds(seed -> MixtureSets.trained(data, threads, seed).numberOfClusters());
      double settled = seconds;
      for (int round = 0; round < SETTLING_ROUNDS; round++) {
        settled =
            Measure.warmSeconds(
                seed -> MixtureSets.trained(data, threads, seed).numberOfClusters());
      }
      Map<String, Measure.Timed<DensityBasedClusterer>> results = new LinkedHashMap<>();
      results.put("CoresetEM", new Measure.Timed<>(first.result(), settled));
      results.put("CoresetEM, runs 7 to 11", new Measure.Timed<>(first.result(), seconds));
      results.put("CoresetEM, first run", new Measure.Timed<>(first.result(), first.seconds()));
      results.put("CoresetEM -W EM", Measure.once(() -> onSummary(data, threads)));
      if (!Boolean.getBoolean("skipPeers")) {
        results.put("EM", Measure.once(() -> wekaEM(data, threads)));
      }
      for (Map.Entry<String, Measure.Timed<DensityBasedClusterer>> entry : results.entrySet()) {
        Measure.Timed<DensityBasedClusterer> timed = entry.getValue();
        table.row(
            name,
            entry.getKey(),
            Table.seconds(timed.seconds()),
            Table.fixed(logLikelihood(timed.result(), data), 3),
            Table.times(timed.seconds(), settled));
      }
    }
  }

  /** The default options, which choose the number of clusters. Each seed runs once. */
  public static void choosing(DataFolder folder) throws Exception {
    Table table = new Table("data", "seed", "clusters", "time");
    for (String name : folder.present("adult")) {
      Instances data = folder.load(name);
      for (int seed = 1; seed <= 3; seed++) {
        CoresetEM clusterer = new CoresetEM();
        clusterer.setSeed(seed);
        Measure.Timed<Integer> timed =
            Measure.once(
                () -> {
                  clusterer.buildClusterer(data);
                  return clusterer.numberOfClusters();
                });
        table.row(name, seed, timed.result(), Table.seconds(timed.seconds()));
      }
    }
  }

  private static CoresetEM onSummary(Instances data, String options) throws Exception {
    EM learner = new EM();
    learner.setOptions(Utils.splitOptions(options));
    CoresetEM clusterer = new CoresetEM();
    clusterer.setOptions(Utils.splitOptions("-N " + MixtureSets.COMPONENTS + " " + options));
    clusterer.setClusterer(learner);
    clusterer.buildClusterer(data);
    return clusterer;
  }

  private static EM wekaEM(Instances data, String options) throws Exception {
    EM clusterer = new EM();
    clusterer.setOptions(Utils.splitOptions("-N " + MixtureSets.COMPONENTS + " " + options));
    clusterer.buildClusterer(data);
    return clusterer;
  }

  private static double logLikelihood(DensityBasedClusterer clusterer, Instances data)
      throws Exception {
    double sum = 0;
    for (Instance instance : data) {
      sum += clusterer.logDensityForInstance(instance);
    }
    return sum / data.size();
  }
}
