package org.coresets.benchmarks.kmeans;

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

  public static void run(DataFolder data) throws Exception {
    String weka = DataFolder.projectRoot().resolve("bin/weka").toString();
    // Builds and installs the package, which is not to be timed.
    Commands.output(weka, ".CoresetKMeans", "-h");
    Table table =
        new Table(
            "data",
            "first training in a new JVM",
            "bin/weka, file to printed model",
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
      double command =
          Measure.once(() -> Commands.output(weka, ".CoresetKMeans", "-N", k, "-t", file))
              .seconds();
      String[] stock =
          Stream.concat(
                  Stream.of(weka, ".SimpleKMeans", "-t", file),
                  Stream.of(Peers.simpleKMeansOptions(KMeansSets.CLUSTERS)))
              .toArray(String[]::new);
      String peer =
          Comparison.withPeers()
              ? Table.seconds(Measure.once(() -> Commands.output(stock)).seconds())
              : "";
      table.row(name, firstTraining.strip(), Table.seconds(command), peer);
    }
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
