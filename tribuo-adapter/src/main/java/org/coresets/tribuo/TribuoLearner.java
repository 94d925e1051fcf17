package org.coresets.tribuo;

import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.coresets.subset.Subset;
import org.coresets.subset.SubsetLearner;
import org.tribuo.Example;
import org.tribuo.ImmutableOutputInfo;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.Prediction;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.provenance.TrainerProvenance;
import org.tribuo.regression.Regressor;

/**
 * Trains and asks one of Tribuo's trainers, on examples of the given data. One runs at a time, as
 * LibSVM and LibLinear share a random generator among all their trainers.
 */
record TribuoLearner<T extends Output<T>>(
    Trainer<T> trainer,
    DatasetRows<T> data,
    TrainerProvenance wrapper,
    Map<String, Provenance> runProvenance,
    int invocation,
    Run run)
    implements SubsetLearner<Model<T>> {
  /** Settles a tie between scores as the model did. */
  private static final double TIE_BREAK = 1e-9;

  @Override
  public Model<T> train(Subset subset) {
    Rows rows = subset.rows();
    boolean uneven =
        IntStream.range(0, rows.size()).anyMatch(i -> rows.weight(i) != rows.weight(0));
    List<Example<T>> copies =
        uneven && !WeightRules.honoursWeights(trainer) ? repeated(subset) : weighted(subset);
    return InnerTrainers.train(
        trainer, CoresetDataset.of(data, copies, wrapper), runProvenance, invocation);
  }

  private List<Example<T>> weighted(Subset subset) {
    Rows rows = subset.rows();
    List<Example<T>> copies = new ArrayList<>();
    for (Example<T> example : examples(subset)) {
      copies.add(copy(example, rows.weight(copies.size())));
    }
    return copies;
  }

  /** Repeats or drops examples in proportion to their weights, but keeps one of each label. */
  private List<Example<T>> repeated(Subset subset) {
    Rows rows = subset.rows();
    double mean = IntStream.range(0, rows.size()).mapToDouble(rows::weight).sum() / rows.size();
    SplittableRandom random = run.random();
    Set<T> labels = new HashSet<>();
    List<Example<T>> copies = new ArrayList<>();
    List<Example<T>> examples = examples(subset);
    for (int i = 0; i < examples.size(); i++) {
      T output = examples.get(i).getOutput();
      int least = output instanceof Label && labels.add(output) ? 1 : 0;
      int times = Math.max(least, (int) (rows.weight(i) / mean + random.nextDouble()));
      for (int time = 0; time < times; time++) {
        copies.add(copy(examples.get(i), 1));
      }
    }
    return copies;
  }

  private Example<T> copy(Example<T> example, double weight) {
    Example<T> copy = example.copy();
    copy.setWeight((float) weight);
    return copy;
  }

  private List<Example<T>> examples(Subset subset) {
    return Arrays.stream(subset.ids()).mapToObj(id -> data.example((int) id)).toList();
  }

  @Override
  public double[][] predict(Model<T> model, Subset rows) {
    return model.predict(examples(rows)).stream()
        .map(
            prediction ->
                prediction.getOutput() instanceof Regressor number
                    ? number.getValues()
                    : shares(prediction, data.outputs()))
        .toArray(double[][]::new);
  }

  /** A classifier's scores by label id. Those that are no probabilities go through a softmax. */
  static <T extends Output<T>> double[] shares(
      Prediction<T> prediction, ImmutableOutputInfo<T> ids) {
    double[] shares = new double[ids.size()];
    int choice = ids.getID(prediction.getOutput());
    double top = ((Label) prediction.getOutput()).getScore();
    for (T output : prediction.getOutputScores().values()) {
      double score = ((Label) output).getScore();
      double share = prediction.hasProbabilities() ? score : Math.exp(Math.min(0, score - top));
      shares[ids.getID(output)] = share > 0 ? share : 0;
    }
    shares[choice] = Arrays.stream(shares).max().orElseThrow() + TIE_BREAK;
    double total = Arrays.stream(shares).sum();
    return Arrays.stream(shares).map(share -> share / total).toArray();
  }

  @Override
  public String toString() {
    return trainer.toString();
  }
}
