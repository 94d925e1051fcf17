package org.coresets.benchmarks.kmeans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.FashionMnist;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Standings;
import org.coresets.benchmarks.support.Table;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeans;
import org.coresets.kmeans.KMeansModel;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.run.Run;
import org.coresets.weka.internal.rows.PointInstances;
import weka.core.Instances;

/**
 * Large k and wide dense rows, beside faiss and JVector. Times and costs are relative to faiss's.
 */
public final class KMeansLarge {
  private static final int SKEWED_CLUSTERS = 500;
  private static final int SEEDS = 3;

  /** On larger problems JVector takes minutes. */
  private static final double MOST_PRODUCTS_FOR_JVECTOR = 5e9;

  private KMeansLarge() {}

  public static void fashion(DataFolder unused) throws Exception {
    Optional<double[][]> images = FashionMnist.images();
    if (images.isEmpty()) {
      return;
    }
    Table table = Standings.newTable();
    Rows rows = Rows.of(images.get());
    Instances instances = PointInstances.of(rows);
    for (int k : new int[] {10, 100, 1000}) {
      Comparison all = besideFaiss(table, "Fashion-MNIST", rows, k);
      double seconds = addOurs(all, "core", seed -> Ours.core(rows, k, seed));
      addOurs(all, "CoresetKMeans", seed -> Ours.coresetKMeans(instances, k, seed));
      addUniform(all, rows, k, seconds);
      if (Comparison.withPeers()
          && (double) rows.size() * rows.columns() * k <= MOST_PRODUCTS_FOR_JVECTOR) {
        all.addPeer("JVector", List.of(Peers.jvector(images.get(), k)));
      }
    }
  }

  public static void skewed(DataFolder unused) throws Exception {
    Table table = Standings.newTable();
    compare(table, "patches", Rows.of(WideSets.patches()), SKEWED_CLUSTERS);
    for (GeneratedSets.Problem problem : GeneratedSets.hard()) {
      compare(table, problem.name(), Rows.of(problem.points().get()), SKEWED_CLUSTERS);
    }
  }

  /** Data with little structure or none, on which rows must meet more centres. */
  public static void flat(DataFolder unused) throws Exception {
    Table table = Standings.newTable();
    compare(
        table, "embeddings, 40,000 x 300", Rows.of(WideSets.embeddings(40_000, 300, 5000)), 256);
    compare(table, "noise, 125,000 x 128", Rows.of(WideSets.noise(125_000, 128)), 512);
  }

  /** Single runs. faiss takes some minutes. */
  public static void embeddings(DataFolder unused) throws Exception {
    int k = 4096;
    Rows rows = Rows.of(WideSets.embeddings(1_000_000, 128, 5000));
    besideFaiss(Standings.newTable(), "embeddings, 1,000,000 x 128", rows, k)
        .addPeer("core", List.of(Measure.once(() -> Ours.core(rows, k, 1))));
  }

  /** The rate at which a model with 1,000 centres assigns rows. */
  public static void assigning(DataFolder unused) throws Exception {
    boolean vectorApi = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
    Table table =
        new Table(
            "rows", vectorApi ? "ours, Vector API" : "ours, no flag", "faiss", "ours over faiss");
    for (int columns : new int[] {128, 784}) {
      float[][] points = WideSets.embeddings(60_000, columns, 5000);
      Rows rows = Rows.of(points);
      Run run = Run.seeded(1);
      KMeansModel model =
          KMeans.of(1000).withRestarts(1).seed(Rows.of(Arrays.copyOf(points, 2000)), run);
      double work = 2e-9 * rows.size() * columns * model.clusters();
      double ours = work / Measure.warmSeconds(seed -> model.assign(rows, run).length);
      double faiss = Faiss.isPresent() ? work / Faiss.assign(rows, model.centres()) : Double.NaN;
      table.row(
          "60,000 x " + columns,
          Table.fixed(ours, 0) + " GFLOP/s",
          Table.fixed(faiss, 0) + " GFLOP/s",
          Table.fixed(100 * ours / faiss, 0) + "%");
    }
  }

  private static void compare(Table table, String name, Rows rows, int k) throws Exception {
    Comparison all = besideFaiss(table, name, rows, k);
    addUniform(all, rows, k, addOurs(all, "core", seed -> Ours.core(rows, k, seed)));
  }

  private static Comparison besideFaiss(Table table, String name, Rows rows, int k)
      throws Exception {
    Comparison all = new Comparison(table, name + ", k = " + Table.fixed(k, 0), rows, 0);
    if (Comparison.withPeers() && Faiss.isPresent()) {
      all.addPeer("faiss", List.of(Faiss.train(rows, k)));
    }
    return all;
  }

  /** Adds the medians over some seeds, after a run to warm up. Returns the seconds. */
  private static double addOurs(Comparison all, String name, Ours.Learner learner)
      throws Exception {
    learner.centres(0);
    List<Measure.Timed<double[][]>> runs = new ArrayList<>();
    for (int seed = 1; seed <= SEEDS; seed++) {
      int fixed = seed;
      runs.add(Measure.once(() -> learner.centres(fixed)));
    }
    return all.addPeer(name, runs);
  }

  /** A uniform sample that is given the same time, unless the summary has all rows. */
  private static void addUniform(Comparison all, Rows rows, int k, double seconds)
      throws Exception {
    if (KMeansObjective.of(k).defaultSize(rows) < rows.size()) {
      int size = Ours.uniformSizeFor(seconds, rows, k);
      all.addPeer(
          "uniform, " + Table.fixed(size, 0) + " rows",
          List.of(Measure.once(() -> Ours.uniform(rows, k, size, 1))));
    }
  }
}
