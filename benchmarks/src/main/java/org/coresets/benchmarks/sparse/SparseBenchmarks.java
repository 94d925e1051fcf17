package org.coresets.benchmarks.sparse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.coresets.benchmarks.support.Commands;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.FashionMnist;
import org.coresets.benchmarks.support.GeneratedTexts;
import org.coresets.benchmarks.support.Glosses;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Standings;
import org.coresets.benchmarks.support.Table;
import org.coresets.clustering.BregmanObjective;
import org.coresets.clustering.Divergence;
import org.coresets.clustering.HardClustering;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeans;
import org.coresets.kmeans.KMeansModel;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.learn.Learn;
import org.coresets.run.Run;
import org.coresets.subspace.ProjectiveClustering;
import org.coresets.weka.internal.rows.PointInstances;
import weka.clusterers.CoresetKMeans;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializationHelper;

/** k-means on texts and by cosine, and projective clustering on images. */
public final class SparseBenchmarks {
  private SparseBenchmarks() {}

  /** WordNet's glosses beside scikit-learn, which gets one seed where it takes a minute. */
  public static void glosses(DataFolder unused) throws Exception {
    Optional<Rows> glosses = Glosses.load().map(Glosses::tfIdf);
    if (glosses.isEmpty()) {
      return;
    }
    Rows rows = glosses.get();
    Instances instances = PointInstances.of(rows);
    Table table = Standings.newTable();
    for (int k : clusterCounts("20,200")) {
      Race race = new Race(table, "glosses, k = " + k, rows, k == 20 ? Measure.SEEDS : 1);
      if (!Boolean.getBoolean("skipPeers") && Commands.pythonHas("sklearn")) {
        race.add("scikit-learn", ScikitLearn.kMeans(rows, k, k == 20 ? Measure.SEEDS : 1));
      }
      double seconds = race.add("core", run -> Learn.from(rows).with(run).kMeans(k));
      race.addUniform(seconds, KMeansObjective.of(k).defaultSize(rows), KMeans.of(k)::fit);
      race.add(
          "CoresetKMeans",
          run -> {
            CoresetKMeans model = inWeka(instances, k, run.random().nextInt());
            return (all, costing) ->
                KMeansModel.of(cells(model), all, costing).rowCosts(all, costing);
          });
    }
  }

  private static CoresetKMeans inWeka(Instances data, int k, int seed) throws Exception {
    CoresetKMeans clusterer = new CoresetKMeans();
    clusterer.setNumClusters(k);
    clusterer.setSeed(seed);
    clusterer.setDontNormalize(true);
    clusterer.buildClusterer(data);
    return clusterer;
  }

  private static double[][] cells(CoresetKMeans model) {
    return model.getClusterCentroids().stream()
        .map(Instance::toDoubleArray)
        .toArray(double[][]::new);
  }

  /** 96,000 texts on 641,000 words, in single runs. Start it with {@code -Xmx2g}. */
  public static void large(DataFolder unused) throws Exception {
    Instances texts = PointInstances.of(GeneratedTexts.of(96_000, 641_000, 1000, 98));
    Table table = new Table("k", "heap", "time", "cost", "saved model", "as dense centres");
    for (int k : clusterCounts("1000,10000")) {
      Measure.Timed<CoresetKMeans> fit = Measure.once(() -> inWeka(texts, k, 1));
      table.row(
          Table.fixed(k, 0),
          megabytes((double) Runtime.getRuntime().maxMemory()),
          Table.seconds(fit.seconds()),
          Table.fixed(fit.result().getSquaredError(), 0),
          megabytes((double) savedBytes(fit.result())),
          megabytes(8.0 * k * texts.numAttributes()));
    }
  }

  private static int[] clusterCounts(String usual) {
    return Stream.of(System.getProperty("k", usual).split(",", -1))
        .mapToInt(Integer::parseInt)
        .toArray();
  }

  private static long savedBytes(Object model) throws Exception {
    Path file = Files.createTempFile("sparse", ".model");
    try {
      SerializationHelper.write(file.toString(), model);
      return Files.size(file);
    } finally {
      Files.delete(file);
    }
  }

  private static String megabytes(double bytes) {
    return Table.fixed(bytes / (1 << 20), 0) + " MB";
  }

  /** On rows of unit length, beside plain k-means with its centres taken as directions. */
  public static void cosine(DataFolder unused) throws Exception {
    Table table = Standings.newTable();
    Optional<Rows> glosses = Glosses.load().map(Glosses::tfIdf);
    Optional<Rows> images = FashionMnist.images().map(cells -> Rows.of(atUnitLength(cells)));
    for (int k : clusterCounts("20,200")) {
      if (glosses.isPresent()) {
        cosine(table, "glosses", glosses.get(), k);
      }
      if (images.isPresent()) {
        cosine(table, "Fashion-MNIST", images.get(), k);
      }
    }
  }

  private static void cosine(Table table, String name, Rows rows, int k) throws Exception {
    Race race = new Race(table, name + ", k = " + k, rows, k == 20 ? 3 : 1);

    race.add(
        "k-means",
        run -> {
          KMeansModel means = Learn.from(rows).with(run).kMeans(k);
          return (all, costing) -> byCosine(means, all, costing);
        });
    double seconds =
        race.add("cosine", run -> Learn.from(rows).with(run).bregman(k, Divergence.COSINE));
    race.addUniform(
        seconds,
        BregmanObjective.of(k, Divergence.COSINE).defaultSize(rows),
        HardClustering.bregman(k, Divergence.COSINE)::fit);
  }

  private static double[] byCosine(KMeansModel means, CheckedRows unit, Run run) {
    double[] distances =
        KMeansModel.of(atUnitLength(means.centres()), unit, run).rowCosts(unit, run);
    return Arrays.stream(distances).map(distance -> distance / 2).toArray();
  }

  private static double[][] atUnitLength(double[][] vectors) {
    for (double[] vector : vectors) {
      double length = Math.sqrt(new Row().wrap(vector).dot(vector));
      Arrays.setAll(vector, j -> vector[j] / length);
    }
    return vectors;
  }

  /** Four lines in Fashion-MNIST's 784 columns. */
  public static void projective(DataFolder unused) throws Exception {
    Optional<Rows> images = FashionMnist.images().map(Rows::of);
    if (images.isPresent()) {
      Rows rows = images.get();
      ProjectiveClustering lines = ProjectiveClustering.of(4, 1);
      Race race = new Race(Standings.newTable(), "Fashion-MNIST", rows, 3);
      double seconds =
          race.add("coreset", run -> lines.fit(lines.objective().summarize(rows, run), run));
      race.addUniform(seconds, lines.objective().defaultSize(rows), lines::fit);
    }
  }
}
