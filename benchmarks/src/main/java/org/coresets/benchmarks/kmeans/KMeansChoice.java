package org.coresets.benchmarks.kmeans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeansSweep;
import org.coresets.learn.Learn;
import org.coresets.weka.internal.rows.PointInstances;
import weka.core.Instances;

/** Choosing k: its time beside one run of SimpleKMeans, and how often it finds a known k. */
public final class KMeansChoice {
  private static final int MOST = 30;
  private static final int ROWS = 50_000;

  private KMeansChoice() {}

  public static void speed(DataFolder data) throws Exception {
    Table table = new Table("data", "CoresetKMeans -N -1", "SimpleKMeans, k = 20", "ratio");
    // The first set is the largest.
    String name = KMeansSets.names(data).get(0);
    Instances instances = PointInstances.of(Rows.of(data.scaledNumeric(name)));
    double ours = Measure.warmSeconds(seed -> Ours.coresetKMeans(instances, -1, seed).length);
    double peer = Peers.simpleKMeans(instances, KMeansSets.CLUSTERS).seconds();
    table.row(name, Table.seconds(ours), Table.seconds(peer), Table.times(peer, ours));
  }

  public static void accuracy(DataFolder unused) {
    Table table =
        new Table(
            "columns",
            "least gap",
            "heaviest over lightest",
            "found, of 29",
            "by the silhouette alone");
    for (int[] shape : new int[][] {{2, 6, 100}, {10, 8, 100}}) {
      int found = 0;
      int bySilhouette = 0;
      for (int k = 2; k <= MOST; k++) {
        KMeansSweep sweep = Learn.from(blobs(k, shape[0], shape[1], shape[2])).kMeansUpTo(MOST);
        found += sweep.standsOut() && sweep.model().clusters() == k ? 1 : 0;
        double own = sweep.silhouette(k);
        bySilhouette +=
            IntStream.rangeClosed(2, MOST).allMatch(other -> sweep.silhouette(other) <= own)
                ? 1
                : 0;
      }
      table.row(shape[0], shape[1], shape[2], found, bySilhouette);
    }
  }

  /** Unit Gaussians at random places at least the gap apart, with sizes that fall geometrically. */
  private static double[][] blobs(int k, int columns, double gap, double ratio) {
    SplittableRandom random = new SplittableRandom(1000L * k + columns);
    List<double[]> centres = new ArrayList<>();
    for (double side = gap / 2; centres.size() < k; side *= 1.002) {
      double[] place = random.doubles(columns, 0, side).toArray();
      if (centres.stream().allMatch(other -> distance(place, other) >= gap)) {
        centres.add(place);
      }
    }
    double[] sizes =
        IntStream.range(0, k).mapToDouble(c -> Math.pow(ratio, -c / (k - 1.0))).toArray();
    double total = Arrays.stream(sizes).sum();
    List<double[]> rows = new ArrayList<>();
    for (int c = 0; c < k; c++) {
      for (int i = 0; i < ROWS * sizes[c] / total; i++) {
        rows.add(Arrays.stream(centres.get(c)).map(x -> x + random.nextGaussian()).toArray());
      }
    }
    return rows.toArray(double[][]::new);
  }

  private static double distance(double[] a, double[] b) {
    return Math.sqrt(IntStream.range(0, a.length).mapToDouble(j -> Math.pow(a[j] - b[j], 2)).sum());
  }
}
