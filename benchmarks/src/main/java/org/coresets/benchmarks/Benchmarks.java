package org.coresets.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.coresets.benchmarks.classification.KernelSpeed;
import org.coresets.benchmarks.classification.LogisticQuality;
import org.coresets.benchmarks.classification.LogisticSpeed;
import org.coresets.benchmarks.classification.MarginQuality;
import org.coresets.benchmarks.classification.PosteriorQuality;
import org.coresets.benchmarks.classification.StreamedLogistic;
import org.coresets.benchmarks.clustering.CostBenchmarks;
import org.coresets.benchmarks.clustering.DPMeansBenchmark;
import org.coresets.benchmarks.clustering.ExhaustiveBenchmark;
import org.coresets.benchmarks.clustering.RadiusBenchmarks;
import org.coresets.benchmarks.files.FileDistortion;
import org.coresets.benchmarks.files.FileSpeed;
import org.coresets.benchmarks.files.WideFile;
import org.coresets.benchmarks.kmeans.KMeansChoice;
import org.coresets.benchmarks.kmeans.KMeansCold;
import org.coresets.benchmarks.kmeans.KMeansGenerated;
import org.coresets.benchmarks.kmeans.KMeansLarge;
import org.coresets.benchmarks.kmeans.KMeansQuality;
import org.coresets.benchmarks.kmeans.KMeansScaling;
import org.coresets.benchmarks.kmeans.KMeansSmall;
import org.coresets.benchmarks.kmeans.KMeansSpeed;
import org.coresets.benchmarks.kmeans.LineSnapping;
import org.coresets.benchmarks.linear.RegressionQuality;
import org.coresets.benchmarks.linear.SubspaceQuality;
import org.coresets.benchmarks.linear.TopicQuality;
import org.coresets.benchmarks.mixture.MixtureQuality;
import org.coresets.benchmarks.mixture.MixtureSpeed;
import org.coresets.benchmarks.quality.EpsilonModels;
import org.coresets.benchmarks.quality.EpsilonSizes;
import org.coresets.benchmarks.quality.MeasuringSpeed;
import org.coresets.benchmarks.quality.TradeOffSpeed;
import org.coresets.benchmarks.sparse.SparseBenchmarks;
import org.coresets.benchmarks.subset.SubsetBenchmarks;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.tribuo.TribuoKMeans;
import org.coresets.benchmarks.tribuo.TribuoLogistic;

/** Runs the named benchmarks, or all of them, and prints their tables as Markdown. */
public final class Benchmarks {
  private interface Benchmark {
    void run(DataFolder data) throws Exception;
  }

  private Benchmarks() {}

  private static Map<String, Benchmark> all() {
    Map<String, Benchmark> all = new LinkedHashMap<>();
    all.put("kmeans-quality", KMeansQuality::run);
    all.put("kmeans-speed", KMeansSpeed::run);
    all.put("kmeans-generated", KMeansGenerated::run);
    all.put("kmeans-fashion", KMeansLarge::fashion);
    all.put("kmeans-skewed", KMeansLarge::skewed);
    all.put("kmeans-flat", KMeansLarge::flat);
    all.put("kmeans-embeddings", KMeansLarge::embeddings);
    all.put("kmeans-assigning", KMeansLarge::assigning);
    all.put("kmeans-choice", KMeansChoice::accuracy);
    all.put("kmeans-choice-speed", KMeansChoice::speed);
    all.put("kmeans-small", KMeansSmall::run);
    all.put("kmeans-cold", KMeansCold::run);
    all.put("kmeans-labelling", KMeansCold::labelling);
    all.put("kmeans-scaling", KMeansScaling::run);
    all.put("kmeans-glosses", SparseBenchmarks::glosses);
    all.put("kmeans-sparse", SparseBenchmarks::large);
    all.put("cosine", SparseBenchmarks::cosine);
    all.put("wide-file", WideFile::run);
    all.put("projective-wide", SparseBenchmarks::projective);
    all.put("mixture-quality", MixtureQuality::run);
    all.put("mixture-speed", MixtureSpeed::run);
    all.put("mixture-choice", MixtureSpeed::choosing);
    all.put("regression-quality", RegressionQuality::run);
    all.put("regression-weka", RegressionQuality::inWeka);
    all.put("pca-quality", SubspaceQuality::pca);
    all.put("pca-speed", SubspaceQuality::pcaSpeed);
    all.put("nmf-quality", SubspaceQuality::nmf);
    all.put("topics", TopicQuality::run);
    all.put("projective-quality", SubspaceQuality::projective);
    all.put("tribuo-kmeans", TribuoKMeans::run);
    all.put("lines", LineSnapping::run);
    all.put("k-median", CostBenchmarks::kMedian);
    all.put("bregman", CostBenchmarks::bregman);
    all.put("dp-means", DPMeansBenchmark::run);
    all.put("k-center", RadiusBenchmarks::kCenter);
    all.put("enclosing-ball", RadiusBenchmarks::enclosingBall);
    all.put("exhaustive-search", ExhaustiveBenchmark::run);
    all.put("tribuo-logistic", TribuoLogistic::run);
    all.put("logistic-methods", LogisticQuality::methods);
    all.put("logistic-defaults", LogisticQuality::defaults);
    all.put("logistic-classes", LogisticQuality::manyClasses);
    all.put("logistic-speed", LogisticSpeed::run);
    all.put("posterior", PosteriorQuality::run);
    all.put("margin", MarginQuality::run);
    all.put("cvm-large", KernelSpeed::large);
    all.put("cvm-overlapping", KernelSpeed::overlapping);
    all.put("epsilon-sizes", EpsilonSizes::run);
    all.put("epsilon-models", EpsilonModels::run);
    all.put("measuring-speed", MeasuringSpeed::run);
    all.put("trade-off", TradeOffSpeed::run);
    all.put("files-speed", FileSpeed::speed);
    all.put("files-scaling", FileSpeed::scaling);
    all.put("files-distortion", FileDistortion::run);
    all.put("files-logistic", StreamedLogistic::run);
    all.put("subset-forests", SubsetBenchmarks::forests);
    all.put("subset-learners", SubsetBenchmarks::learners);
    all.put("subset-speed", SubsetBenchmarks::speed);
    return all;
  }

  /** Arguments: {@code [--data FOLDER] [NAME...]}, or {@code --list} for the names. */
  public static void main(String[] arguments) throws Exception {
    List<String> names = new ArrayList<>(List.of(arguments));
    DataFolder data = DataFolder.bundled();
    int flag = names.indexOf("--data");
    if (flag >= 0 && flag + 1 < names.size()) {
      data = DataFolder.at(Path.of(names.get(flag + 1)));
      names.subList(flag, flag + 2).clear();
    }
    Map<String, Benchmark> all = all();
    if (names.equals(List.of("--list"))) {
      all.keySet().forEach(System.out::println);
      return;
    }
    if (!all.keySet().containsAll(names)) {
      System.err.println("Usage: benchmarks/run [--no-build] [--data FOLDER] [NAME...]");
      System.err.println("Names: " + String.join(" ", all.keySet()) + " spark");
      System.exit(2);
    }
    for (String name : names.isEmpty() ? all.keySet() : names) {
      System.out.println("\n## " + name);
      Objects.requireNonNull(all.get(name)).run(data);
    }
  }
}
