package org.coresets.tribuo;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.coresets.catalog.ObjectiveType;
import org.coresets.clustering.Divergence;
import org.coresets.mixture.Covariance;
import org.coresets.mixture.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.ensemble.VotingCombiner;
import org.tribuo.clustering.ClusterID;
import org.tribuo.clustering.ClusteringFactory;
import org.tribuo.ensemble.BaggingTrainer;

/** Writes a release's files for {@link SavedModelsTest}, into a folder that must be new. */
@EnabledIfSystemProperty(named = "saved.release", matches = ".+")
class SavedModelsWriter {
  private final Path folder =
      Path.of("src/test/resources/saved", System.getProperty("saved.release"));

  @Test
  void write() throws IOException {
    Files.createDirectory(folder);
    writeClusterings();
    writeKindsOfMixture();
    writeClassifiers();
    Dataset<ClusterID> summary =
        new CoresetSummarizer(ObjectiveType.K_MEANS, 4, 1).withSize(20).summarize(Data.blobs(1000));
    summary.serializeToFile(folder.resolve("summary.tribuo"));
    saveAsJava("summary", summary);
  }

  private void writeClusterings() throws IOException {
    Dataset<ClusterID> pairs =
        points(
            List.of(
                Data.point(0, 0),
                Data.point(2, 4),
                weigh(Data.point(100, 100), 3),
                weigh(Data.point(102, 104), 3)));
    save("k-means", new CoresetKMeansTrainer(2, 1).train(pairs));
    Dataset<ClusterID> rays =
        points(List.of(Data.point(3, 4), Data.point(60, 80), Data.point(0, -2), Data.point(0, -5)));
    save("cosine", new CoresetKMeansTrainer(2, 1).withDivergence(Divergence.COSINE).train(rays));
    Model<ClusterID> mixture =
        new CoresetEMTrainer(2, 1)
            .withCovariance(Covariance.FULL)
            .withRegularization(1)
            .train(pairs);
    save("mixture", mixture);
    saveAsJava("mixture", mixture);
  }

  private void writeKindsOfMixture() throws IOException {
    Dataset<ClusterID> pair = points(List.of(Data.point(1, 2), Data.point(3, 6)));
    CoresetEMTrainer one = new CoresetEMTrainer(1, 1);
    for (Covariance shape : List.of(Covariance.DIAGONAL, Covariance.SPHERICAL)) {
      save(mixtureName(shape), one.withCovariance(shape).withRegularization(1).train(pair));
    }
    for (Family family : List.of(Family.POISSON, Family.MULTINOMIAL, Family.EXPONENTIAL)) {
      save(mixtureName(family), one.withFamily(family).train(pair));
    }
  }

  private void writeClassifiers() throws IOException {
    List<Example<Label>> votes =
        List.of(
            labelled(true, 1),
            weigh(labelled(false, 1), 4),
            weigh(labelled(true, 3), 4),
            labelled(false, 3));
    save(
        "logistic",
        new CoresetLogisticRegressionTrainer()
            .train(Data.of(new LabelFactory(), votes.size(), votes::get)));

    Dataset<Label> step = Data.of(new LabelFactory(), 1000, i -> labelled(i % 10 >= 5, i % 10));
    save("wrapped", wrap(new CARTClassificationTrainer()).train(step));
    Trainer<Label> tree = new CARTClassificationTrainer();
    save("wrapped-ensemble", wrap(new BaggingTrainer<>(tree, new VotingCombiner(), 2)).train(step));
  }

  private static Trainer<Label> wrap(Trainer<Label> inner) {
    return new CoresetTrainer<>(inner, ObjectiveType.K_MEANS, 10, 1).withSize(100);
  }

  private static String mixtureName(Enum<?> kind) {
    return "mixture-" + kind.name().toLowerCase(Locale.ROOT);
  }

  private static Dataset<ClusterID> points(List<Example<ClusterID>> examples) {
    return Data.of(new ClusteringFactory(), examples.size(), examples::get);
  }

  private static Example<Label> labelled(boolean yes, double x0) {
    return Data.example(new Label(yes ? "yes" : "no"), x0);
  }

  private static <T extends Output<T>> Example<T> weigh(Example<T> example, float weight) {
    example.setWeight(weight);
    return example;
  }

  private void save(String name, Model<?> model) throws IOException {
    model.serializeToFile(folder.resolve(name + ".tribuo"));
  }

  private void saveAsJava(String name, Serializable object) throws IOException {
    try (var out = new ObjectOutputStream(Files.newOutputStream(folder.resolve(name + ".ser")))) {
      out.writeObject(object);
    }
  }
}
