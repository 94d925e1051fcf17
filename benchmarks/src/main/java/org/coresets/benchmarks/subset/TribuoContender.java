package org.coresets.benchmarks.subset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.coresets.tribuo.CoresetLearnerTrainer;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import weka.core.Instance;

/**
 * One of Tribuo's classifiers. A nominal value is a feature of its own, and a missing cell is 0.
 */
final class TribuoContender implements Contender {
  private static final Logger TRIBUO_LOG = Logger.getLogger("org.tribuo");
  private static final Logger OUR_LOG = Logger.getLogger("org.coresets.tribuo");

  private final IntFunction<Trainer<Label>> seeded;
  private final Dataset<Label> train;
  private final List<Example<Label>> test;
  private final int classes;

  TribuoContender(Split split, IntFunction<Trainer<Label>> seeded) {
    TRIBUO_LOG.setLevel(Level.WARNING);
    OUR_LOG.setLevel(Level.WARNING);
    this.seeded = seeded;
    train = dataset(split.train().stream().map(TribuoContender::example));
    test = split.test().stream().map(TribuoContender::example).toList();
    classes = split.train().numClasses();
  }

  private static Example<Label> example(Instance row) {
    Example<Label> example = new ArrayExample<>(new Label("" + (int) row.classValue()));
    List<Feature> features = new ArrayList<>();
    for (int c = 0; c < row.classIndex(); c++) {
      double value = row.isMissing(c) ? 0 : row.value(c);
      features.add(
          row.attribute(c).isNominal()
              ? new Feature(c + "=" + row.value(c), 1)
              : new Feature("" + c, value));
    }
    example.addAll(features);
    return example;
  }

  private static Dataset<Label> dataset(Stream<Example<Label>> examples) {
    LabelFactory labels = new LabelFactory();
    MutableDataset<Label> data =
        new MutableDataset<>(new SimpleDataSourceProvenance("benchmark", labels), labels);
    examples.forEach(data::add);
    return data;
  }

  @Override
  public Trained onRows(int[] rows, int seed) {
    return trained(
        seeded.apply(seed).train(dataset(Arrays.stream(rows).mapToObj(train::getExample))));
  }

  @Override
  public Trained onSubset(int size, int seed) {
    return trained(
        new CoresetLearnerTrainer<>(seeded.apply(seed), seed)
            .withSize(size)
            .withThreads(1)
            .train(train));
  }

  /** Only the choice counts here. */
  private Trained trained(Model<Label> model) {
    return () ->
        model.predict(test).stream()
            .map(
                prediction -> {
                  double[] answer = new double[classes];
                  answer[Integer.parseInt(prediction.getOutput().getLabel())] = 1;
                  return answer;
                })
            .toArray(double[][]::new);
  }
}
