package org.coresets.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import ai.onnx.proto.OnnxMl;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tribuo.Dataset;
import org.tribuo.Feature;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.evaluation.LabelEvaluator;
import org.tribuo.classification.sgd.linear.LinearSGDModel;
import org.tribuo.classification.sgd.linear.LogisticRegressionTrainer;
import org.tribuo.dataset.DatasetView;
import org.tribuo.evaluation.CrossValidation;
import org.tribuo.impl.ArrayExample;

class CoresetLogisticRegressionTrainerTest extends TrainerContract<Label> {
  @Override
  CoresetLogisticRegressionTrainer trainer() {
    return new CoresetLogisticRegressionTrainer(1).withSize(SIZE);
  }

  @Override
  MutableDataset<Label> data() {
    return Data.labelled(ROWS);
  }

  private static double probability(Model<Label> model, String label, double... values) {
    return model
        .predict(Data.example(LabelFactory.UNKNOWN_LABEL, values))
        .getOutputScores()
        .get(label)
        .getScore();
  }

  @Test
  void recoversTheTrueProbabilitiesWhateverTheUnits() {
    Dataset<Label> plain = Data.labelled(40_000);
    Dataset<Label> data =
        Data.of(
            new LabelFactory(),
            plain.size(),
            i -> {
              double[] x = Data.values(plain.getExample(i));
              return Data.example(plain.getExample(i).getOutput(), 1e6 + 1e3 * x[0], 1e-4 * x[1]);
            });
    LinearSGDModel model = new CoresetLogisticRegressionTrainer(2).train(data);
    assertThat(model.generatesProbabilities()).isTrue();
    for (double[] x : new double[][] {{0, 0}, {1, 1}, {1, -1}, {-1, 0}}) {
      assertThat(probability(model, "yes", 1e6 + 1e3 * x[0], 1e-4 * x[1]))
          .isCloseTo(Data.probabilityOfYes(x[0], x[1]), within(0.02));
    }
    assertThat(model.getTopFeatures(1).values())
        .hasSize(2)
        .allSatisfy(top -> assertThat(top.get(0).getB()).isNotZero());
  }

  /** With one indicator, the fit is each group's shares, so the weights must have been counted. */
  @Test
  void threeLabelsGetTheirWeightedShares() {
    float[] weights = {1, 2, 7, 5, 4, 1};
    Dataset<Label> data =
        Data.of(new LabelFactory(), 6, i -> Data.example(new Label("c" + i % 3), i < 3 ? 1 : 2));
    IntStream.range(0, 6).forEach(i -> data.getExample(i).setWeight(weights[i]));
    Model<Label> model = trainer().train(data);
    for (int i = 0; i < 6; i++) {
      assertThat(probability(model, "c" + i % 3, i < 3 ? 1 : 2))
          .isCloseTo(weights[i] / 10.0, within(1e-4));
    }
  }

  /**
   * Two opposite examples standardise to z = ±1/√2, so the optimum has 2 z (1 - p) = 2 ridge β,
   * where logit p = β z.
   */
  @Test
  void theRidgeIsThatOfTheStatedObjective() {
    Dataset<Label> data =
        Data.of(new LabelFactory(), 2, i -> Data.example(new Label("c" + i), 10 + 30 * i));
    double p = probability(trainer().withRidge(0.25).train(data), "c1", 40);
    assertThat(0.25 * Math.log(p / (1 - p))).isCloseTo((1 - p) / 2, within(1e-5));
    assertThatIllegalArgumentException().isThrownBy(() -> trainer().withRidge(-1));
  }

  @Test
  void aLabelWithoutExamplesHasProbabilityZero() {
    MutableDataset<Label> data = data();
    data.add(Data.example(new Label("rare"), 0, 0));
    Dataset<Label> fold = new DatasetView<>(data, IntStream.range(0, ROWS).toArray(), "fold");
    Model<Label> model = trainer().train(fold);
    assertThat(probability(model, "rare", 0, 0)).isZero();
    assertThat(probability(model, "yes", 0, 0)).isCloseTo(Data.probabilityOfYes(0, 0), within(0.1));
  }

  @Test
  void oneLabelAloneIsAlwaysPredicted() {
    Dataset<Label> data = Data.of(new LabelFactory(), 500, i -> Data.example(new Label("only"), i));
    assertThat(probability(trainer().train(data), "only", 3)).isEqualTo(1);
  }

  @Test
  void wideSparseDataIsLearnt() {
    Dataset<Label> data =
        Data.of(
            new LabelFactory(),
            5000,
            i ->
                new ArrayExample<>(
                    new Label("c" + i % 2),
                    List.of(new Feature("word" + i % 1001, 1), new Feature("topic" + i % 2, 1))));
    Model<Label> model = trainer().withSize(2000).withRidge(1).train(data);
    assertThat(new LabelEvaluator().evaluate(model, data).accuracy()).isGreaterThan(0.99);
  }

  @Test
  void crossValidationReachesTheAccuracyOfTribuosOwn() {
    assertThat(accuracy(trainer().withSize(500)))
        .isGreaterThan(accuracy(new LogisticRegressionTrainer()) - 0.01);
  }

  private double accuracy(Trainer<Label> trainer) {
    return new CrossValidation<>(trainer, data(), new LabelEvaluator(), 3, 1)
        .evaluate().stream().mapToDouble(fold -> fold.getA().accuracy()).average().orElseThrow();
  }

  @Test
  void theOnnxGraphHoldsTheSameModel(@TempDir Path folder) throws IOException {
    LinearSGDModel model = trainer().train(data());
    Path file = folder.resolve("model.onnx");
    model.saveONNXModel("org.example", 1, file);
    OnnxMl.GraphProto graph = OnnxMl.ModelProto.parseFrom(Files.readAllBytes(file)).getGraph();
    assertThat(graph.getNodeList())
        .extracting(OnnxMl.NodeProto::getOpType)
        .containsExactly("Gemm", "Softmax", "Identity");

    Map<Integer, FloatBuffer> byRank = new HashMap<>();
    for (OnnxMl.TensorProto tensor : graph.getInitializerList()) {
      byRank.put(
          tensor.getDimsCount(),
          tensor
              .getRawData()
              .asReadOnlyByteBuffer()
              .order(ByteOrder.LITTLE_ENDIAN)
              .asFloatBuffer());
    }
    IntToDoubleFunction logit =
        id -> byRank.get(1).get(id) + 0.5 * byRank.get(2).get(id) - byRank.get(2).get(2 + id);
    int yes = model.getOutputIDInfo().getID(new Label("yes"));
    assertThat(1 / (1 + Math.exp(logit.applyAsDouble(1 - yes) - logit.applyAsDouble(yes))))
        .isCloseTo(probability(model, "yes", 0.5, -1), within(1e-6));
  }
}
