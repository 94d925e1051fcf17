package org.coresets.benchmarks.kmeans;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.coresets.benchmarks.support.Commands;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * What a user feels: the first training in a new JVM, and the command from file to printed model.
 */
public final class KMeansCold {
  private KMeansCold() {}

  /**
   * The property {@code otherWeka} names the launcher of another checkout, which takes turns with
   * ours.
   */
  public static void run(DataFolder data) throws Exception {
    String weka = launcher();
    String other = System.getProperty("otherWeka", "");
    Table table =
        new Table(
            "data",
            "first training in a new JVM",
            "bin/weka, file to printed model",
            "the same with -DotherWeka",
            "the same with SimpleKMeans");
    for (String name : KMeansSets.names(data)) {
      String file = data.file(name).toString();
      String firstTraining =
          Commands.output(
              Path.of(System.getProperty("java.home"), "bin", "java").toString(),
              "-Xmx6g",
              "-cp",
              System.getProperty("java.class.path"),
              KMeansCold.class.getName(),
              data.file(name).resolveSibling(".").toString(),
              name);
      String k = Integer.toString(KMeansSets.CLUSTERS);
      double[] own = new double[Measure.SEEDS];
      double[] others = new double[own.length];
      for (int turn = 0; turn < own.length; turn++) {
        own[turn] = seconds(weka, ".CoresetKMeans", "-N", k, "-t", file);
        others[turn] = other.isEmpty() ? 0 : seconds(other, ".CoresetKMeans", "-N", k, "-t", file);
      }
      String[] stock =
          Stream.concat(
                  Stream.of(weka, ".SimpleKMeans", "-t", file),
                  Stream.of(Peers.simpleKMeansOptions(KMeansSets.CLUSTERS)))
              .toArray(String[]::new);
      table.row(
          name,
          firstTraining.strip(),
          Table.seconds(Measure.median(own)),
          other.isEmpty() ? "not given" : Table.seconds(Measure.median(others)),
          Comparison.withPeers() ? Table.seconds(seconds(stock)) : "skipped");
    }
  }

  /** From a file to a file of its rows with their clusters, beside Weka's AddCluster filter. */
  public static void labelling(DataFolder data) throws Exception {
    String weka = launcher();
    Table table =
        new Table("data", "CoresetKMeans -predictions", "AddCluster with SimpleKMeans", "faster");
    Path folder = Files.createTempDirectory("labelled");
    Path labelled = folder.resolve("rows.csv");
    String k = Integer.toString(KMeansSets.CLUSTERS);
    String clusterer =
        "weka.clusterers.SimpleKMeans "
            + String.join(" ", Peers.simpleKMeansOptions(KMeansSets.CLUSTERS));
    try {
      for (String name : data.present("covertype")) {
        String file = data.file(name).toString();
        String out = labelled.toString();
        double own =
            Measure.median(
                Measure.overSeeds(
                    turn ->
                        seconds(weka, ".CoresetKMeans", "-N", k, "-t", file, "-predictions", out)));
        double peer = seconds(weka, ".AddCluster", "-W", clusterer, "-i", file, "-o", out);
        table.row(name, Table.seconds(own), Table.seconds(peer), Table.times(peer, own));
      }
    } finally {
      Files.deleteIfExists(labelled);
      Files.delete(folder);
    }
  }

  /** The first command builds and installs the package, which is not to be timed. */
  private static String launcher() throws Exception {
    String weka = DataFolder.projectRoot().resolve("bin/weka").toString();
    Commands.output(weka, ".CoresetKMeans", "-h");
    return weka;
  }

  private static double seconds(String... command) throws Exception {
    return Measure.once(() -> Commands.output(command)).seconds();
  }

  /** The new JVM. Arguments: a data folder and the name of a set. */
  public static void main(String[] arguments) throws Exception {
    // Weka's own methods, so that none of the library's code is warm.
    Instances data = DataFolder.at(Path.of(arguments[0])).load(arguments[1]);
    data.deleteAttributeType(Attribute.NOMINAL);
    double seconds = Measure.once(() -> Ours.coresetKMeans(data, KMeansSets.CLUSTERS, 1)).seconds();
    System.out.println(Table.seconds(seconds));
  }
}
