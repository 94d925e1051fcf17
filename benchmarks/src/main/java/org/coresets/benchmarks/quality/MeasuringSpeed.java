package org.coresets.benchmarks.quality;

import java.util.ArrayList;
import java.util.List;
import org.coresets.benchmarks.kmeans.KMeansSets;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.encoding.Scaling;
import org.coresets.quality.Summarizer;
import org.coresets.run.Run;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.rows.EncodedData;
import weka.clusterers.CoresetKMeans;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.Utils;

/** The time of a report and of an epsilon, against a build at the default size with neither. */
public final class MeasuringSpeed {
  private static final List<String> OPTIONS =
      List.of("-report none", "-report sample", "-report full", "-epsilon 0.05", "-epsilon 0.02");

  private interface Build {
    void run(String[] options, Instances data) throws Exception;
  }

  private MeasuringSpeed() {}

  public static void run(DataFolder data) throws Exception {
    List<String> headings = new ArrayList<>(List.of("data", "scheme"));
    OPTIONS.forEach(option -> headings.add("`" + option + "`"));
    Table table = new Table(headings.toArray(new String[0]));
    for (String name : KMeansSets.names(data)) {
      Instances numeric = data.load(name);
      numeric.deleteAttributeType(Attribute.NOMINAL);
      table.row(times(name, "CoresetKMeans", numeric, MeasuringSpeed::cluster));
      table.row(times(name, "summary alone", numeric, MeasuringSpeed::summarize));
    }
  }

  /** The options take turns, so that drift in the machine's speed falls on all alike. */
  private static Object[] times(String name, String scheme, Instances data, Build build)
      throws Exception {
    double[][] seconds = new double[OPTIONS.size()][Measure.SEEDS];
    for (int seed = 0; seed <= Measure.SEEDS; seed++) {
      for (int o = 0; o < seconds.length; o++) {
        String options = "-N " + KMeansSets.CLUSTERS + " -S " + seed + " " + OPTIONS.get(o);
        long start = System.nanoTime();
        build.run(Utils.splitOptions(options), data);
        // Seed 0 warms up, and is overwritten.
        seconds[o][Math.max(0, seed - 1)] = (System.nanoTime() - start) / 1e9;
      }
    }
    double plain = Measure.median(seconds[0]);
    List<String> cells = new ArrayList<>(List.of(name, scheme, Table.seconds(plain)));
    for (int o = 1; o < seconds.length; o++) {
      cells.add(Table.fixed(Measure.median(seconds[o]) / plain, 2) + "x");
    }
    return cells.toArray();
  }

  private static void cluster(String[] options, Instances data) throws Exception {
    CoresetKMeans clusterer = new CoresetKMeans();
    clusterer.setOptions(options);
    clusterer.buildClusterer(data);
  }

  /** A filter's work without Weka's copying of every row, which would flatter the ratios. */
  private static void summarize(String[] options, Instances data) throws Exception {
    CoresetKMeans settings = new CoresetKMeans();
    settings.setOptions(options);
    Run run = Run.seeded(settings.getSeed());
    Summarizer.of(EpsilonSizes.OBJECTIVE)
        .withEpsilon(settings.getEpsilon())
        .withMeasurement(settings.getReport())
        .summarize(EncodedData.of(data, Columns.all(data), Scaling.RANGE, run).points(), run);
  }
}
