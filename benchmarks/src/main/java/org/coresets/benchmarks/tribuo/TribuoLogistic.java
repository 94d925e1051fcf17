package org.coresets.benchmarks.tribuo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Scaling;
import org.coresets.run.Run;
import org.coresets.tribuo.CoresetLogisticRegressionTrainer;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.rows.EncodedData;
import org.tribuo.Dataset;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.sgd.linear.LinearSGDModel;
import org.tribuo.classification.sgd.linear.LogisticRegressionTrainer;
import org.tribuo.math.la.DenseMatrix;
import org.tribuo.math.la.DenseVector;
import weka.core.Instances;

/** Time from a Dataset to a linear model of one class against the rest, and the model's loss. */
public final class TribuoLogistic {
  private static final int THREADS = 2;
  private static final double RIDGE = 1;
  private static final Map<String, String> POSITIVE_CLASSES =
      Map.of("covertype", "2", "kddcup99", "normal", "adult", ">50K");

  private TribuoLogistic() {}

  public static void run(DataFolder folder) throws Exception {
    Table table = new Table("data", "trainer", "time", "log loss", "over all rows");
    for (String name : folder.present("covertype", "kddcup99", "adult")) {
      Dataset<Label> data = load(folder, name);
      Measure.Timed<LinearSGDModel> whole =
          Measure.once(() -> ours(1).withSize(data.size()).train(data));
      double least = loss(whole.result(), data);
      double[] losses = Measure.overSeeds(seed -> loss(ours(seed).train(data), data));
      double[] times =
          Measure.overSeeds(seed -> Measure.once(() -> ours(seed).train(data)).seconds());
      table.row(
          name,
          "CoresetLogisticRegressionTrainer",
          Table.seconds(Measure.median(times)),
          Table.fixed(Measure.median(losses), 5),
          "%s (%s)"
              .formatted(
                  Table.fixed(Measure.median(losses) / least, 3),
                  Table.fixed(Measure.max(losses) / least, 3)));
      table.row(
          name, "the same on all rows", Table.seconds(whole.seconds()), Table.fixed(least, 5), 1);
      if (!Boolean.getBoolean("skipPeers")) {
        Measure.Timed<LinearSGDModel> peer =
            Measure.once(() -> new LogisticRegressionTrainer().train(data));
        double loss = loss(peer.result(), data);
        table.row(
            name,
            "LogisticRegressionTrainer",
            Table.seconds(peer.seconds()),
            Table.fixed(loss, 5),
            Table.fixed(loss / least, 3));
      }
    }
  }

  private static CoresetLogisticRegressionTrainer ours(int seed) {
    return new CoresetLogisticRegressionTrainer(seed).withRidge(RIDGE).withThreads(THREADS);
  }

  /** Features are scaled to [0, 1], which the peer's gradient steps need. */
  private static Dataset<Label> load(DataFolder folder, String name) throws IOException {
    Instances data = folder.load(name);
    int last = data.numAttributes() - 1;
    List<ColumnKind> kinds = new ArrayList<>(Columns.all(data));
    kinds.set(last, ColumnKind.IGNORED);
    String positive = POSITIVE_CLASSES.get(name);
    return Datasets.of(
        EncodedData.of(data, kinds, Scaling.RANGE, Run.seeded(0)).points(),
        new LabelFactory(),
        row -> new Label(data.get(row).stringValue(last).equals(positive) ? "yes" : "no"));
  }

  /** The mean log loss, from Tribuo's own vectors and the model's weights. */
  private static double loss(LinearSGDModel model, Dataset<Label> data) {
    DenseMatrix weights = model.getWeightsCopy();
    return data.getData().parallelStream()
        .mapToDouble(
            example -> {
              DenseVector logits =
                  weights.leftMultiply(
                      DenseVector.createDenseVector(example, model.getFeatureIDMap(), true));
              int own = model.getOutputIDInfo().getID(example.getOutput());
              double against = logits.get(1 - own) - logits.get(own);
              return Math.max(against, 0) + Math.log1p(Math.exp(-Math.abs(against)));
            })
        .average()
        .orElseThrow();
  }
}
