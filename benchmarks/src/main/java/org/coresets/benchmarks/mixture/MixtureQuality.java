package org.coresets.benchmarks.mixture;

import java.util.Arrays;
import java.util.List;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import weka.core.Instances;

/** The log-likelihood that a summary loses against the same EM on all rows. */
public final class MixtureQuality {
  private MixtureQuality() {}

  public static void run(DataFolder folder) throws Exception {
    Table table =
        new Table(
            "data",
            "model",
            "all rows",
            "size",
            "lost: median",
            "worst",
            "uniform: median",
            "worst");
    String[] names = System.getProperty("sets", "skin,covertype,batting-counts").split(",", -1);
    String[] shapes = System.getProperty("covariances", "diagonal,full").split(",", -1);
    for (String name : folder.present(names)) {
      Instances data = MixtureSets.load(folder, name);
      List<String> models =
          name.equals("batting-counts")
              ? List.of("-family poisson")
              : Arrays.stream(shapes).map(shape -> "-covariance " + shape).toList();
      for (String model : models) {
        double reference = Measure.median(overSeeds(data, model + " -size " + data.size()));
        double[] summary = overSeeds(data, model);
        double[] uniform = overSeeds(data, model + " -method uniform");
        table.row(
            name,
            "`" + model + "`",
            Table.fixed(reference, 3),
            Table.fixed(MixtureSets.trained(data, model, 1).getMeasure("measureRowsKept"), 0),
            Table.fixed(reference - Measure.median(summary), 3),
            Table.fixed(reference - summary[0], 3),
            Table.fixed(reference - Measure.median(uniform), 3),
            Table.fixed(reference - uniform[0], 3));
      }
    }
  }

  private static double[] overSeeds(Instances data, String options) throws Exception {
    return Measure.overSeeds(
        seed -> MixtureSets.logLikelihood(MixtureSets.trained(data, options, seed), data));
  }
}
