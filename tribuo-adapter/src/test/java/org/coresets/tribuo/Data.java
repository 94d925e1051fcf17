package org.coresets.tribuo;

import com.oracle.labs.mlrg.olcut.config.Configurable;
import com.oracle.labs.mlrg.olcut.config.ConfigurationData;
import com.oracle.labs.mlrg.olcut.config.ConfigurationManager;
import com.oracle.labs.mlrg.olcut.provenance.ConfiguredObjectProvenance;
import com.oracle.labs.mlrg.olcut.provenance.PrimitiveProvenance;
import com.oracle.labs.mlrg.olcut.provenance.ProvenanceUtil;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.Output;
import org.tribuo.OutputFactory;
import org.tribuo.Prediction;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.clustering.ClusterID;
import org.tribuo.clustering.ClusteringFactory;
import org.tribuo.clustering.kmeans.KMeansModel;
import org.tribuo.impl.ArrayExample;
import org.tribuo.math.la.DenseVector;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;

/** Small generated data sets whose answers are known, and ways to compare results. */
final class Data {
  /** The last is far away, and has one example in a thousand. */
  static final double[][] CENTRES = {{0, 0}, {20, 0}, {0, 20}, {900, 900}};

  private static final Logger TRIBUO_LOG = Logger.getLogger("org.tribuo");

  static {
    TRIBUO_LOG.setLevel(Level.WARNING);
  }

  private Data() {}

  static <T extends Output<T>> Example<T> example(T output, double... values) {
    String[] names = new String[values.length];
    Arrays.setAll(names, j -> "x" + j);
    return new ArrayExample<>(output, names, values);
  }

  static Example<ClusterID> point(double... values) {
    return example(ClusteringFactory.UNASSIGNED_CLUSTER_ID, values);
  }

  static <T extends Output<T>> MutableDataset<T> of(
      OutputFactory<T> factory, int size, IntFunction<Example<T>> examples) {
    OffsetDateTime time = OffsetDateTime.parse("2026-01-01T00:00:00Z");
    MutableDataset<T> data =
        new MutableDataset<>(new SimpleDataSourceProvenance("generated", time, factory), factory);
    IntStream.range(0, size).mapToObj(examples).forEach(data::add);
    return data;
  }

  /** Unit Gaussians around {@link #CENTRES}. */
  static MutableDataset<ClusterID> blobs(int size) {
    Random random = new Random(1);
    return of(
        new ClusteringFactory(),
        size,
        i -> {
          int blob = i % 1000 == 999 ? 3 : i % 3;
          double x = CENTRES[blob][0] + random.nextGaussian();
          return example(new ClusterID(blob), x, CENTRES[blob][1] + random.nextGaussian());
        });
  }

  static double probabilityOfYes(double x0, double x1) {
    return 1 / (1 + Math.exp(1 - 2 * x0 + x1));
  }

  /** Labels drawn by {@link #probabilityOfYes}. */
  static MutableDataset<Label> labelled(int size) {
    Random random = new Random(2);
    return of(
        new LabelFactory(),
        size,
        i -> {
          double x0 = random.nextGaussian();
          double x1 = random.nextGaussian();
          boolean yes = random.nextDouble() < probabilityOfYes(x0, x1);
          return example(new Label(yes ? "yes" : "no"), x0, x1);
        });
  }

  /** y = 5 + 3 x0 - 2 x1, with noise of deviation 0.1. */
  static MutableDataset<Regressor> linear(int size) {
    Random random = new Random(3);
    return of(
        new RegressionFactory(),
        size,
        i -> {
          double x0 = random.nextGaussian();
          double x1 = random.nextGaussian();
          double y = 5 + 3 * x0 - 2 * x1 + 0.1 * random.nextGaussian();
          return example(new Regressor("y", y), x0, x1);
        });
  }

  static double[] values(Example<?> example) {
    return StreamSupport.stream(example.spliterator(), false)
        .mapToDouble(Feature::getValue)
        .toArray();
  }

  static double totalWeight(Dataset<?> data) {
    return data.getData().stream().mapToDouble(Example::getWeight).sum();
  }

  /** Every feature, output and weight, as text. */
  static List<String> contents(Dataset<?> data) {
    return data.getData().stream().map(Object::toString).toList();
  }

  /** The predictions and scores for the first examples, as text, and any centroids. */
  static <T extends Output<T>> List<String> behaviour(Model<T> model, Dataset<T> data) {
    List<String> text = new ArrayList<>();
    for (Prediction<T> prediction : model.predict(data.getData().subList(0, 50))) {
      text.add(prediction.getOutput() + " " + new TreeMap<>(prediction.getOutputScores()));
    }
    if (model instanceof KMeansModel kMeans) {
      text.add(Arrays.deepToString(centroids(kMeans)));
    }
    return text;
  }

  static double[][] centroids(KMeansModel model) {
    return Arrays.stream(model.getCentroidVectors())
        .map(DenseVector::toArray)
        .toArray(double[][]::new);
  }

  /** The greatest distance from one of the wanted points to the nearest of those found. */
  static double worstMiss(double[][] wanted, double[][] found) {
    return Arrays.stream(wanted)
        .mapToDouble(
            a ->
                Arrays.stream(found)
                    .mapToDouble(b -> Math.hypot(a[0] - b[0], a[1] - b[1]))
                    .min()
                    .orElseThrow())
        .max()
        .orElseThrow();
  }

  /** The object that a provenance describes, made anew by the configuration system. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <C extends Configurable> C rebuild(ConfiguredObjectProvenance provenance) {
    List<ConfigurationData> parts = ProvenanceUtil.extractConfiguration(provenance);
    try (ConfigurationManager manager = new ConfigurationManager()) {
      manager.addConfiguration(parts);
      return (C) manager.lookup(parts.get(0).getName());
    }
  }

  static Object figure(Model<?> model, String name) {
    return ((PrimitiveProvenance<?>)
            model.getProvenance().getInstanceProvenance().getMap().get(name))
        .getValue();
  }
}
