package org.coresets.tribuo.example;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.coresets.tribuo.CoresetLogisticRegressionTrainer;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.evaluation.LabelEvaluator;
import org.tribuo.datasource.LibSVMDataSource;
import org.tribuo.evaluation.TrainTestSplitter;
import org.tribuo.transform.TransformTrainer;
import org.tribuo.transform.TransformationMap;
import org.tribuo.transform.transformations.MeanStdDevTransformation;

/** Load, transform, train, evaluate, save and load again. docs/tribuo.md shows this code. */
public final class Pipeline {
  private Pipeline() {}

  /** Arguments: a data file in LibSVM format, and the file to save the model in. */
  public static void main(String[] arguments) throws IOException {
    System.out.println("Accuracy: " + run(Path.of(arguments[0]), Path.of(arguments[1])));
  }

  static double run(Path dataFile, Path modelFile) throws IOException {
    var source = new LibSVMDataSource<>(dataFile, new LabelFactory());
    var split = new TrainTestSplitter<>(source, 0.8, 1);
    var train = new MutableDataset<>(split.getTrain());
    var test = new MutableDataset<>(split.getTest());

    var scaling = new TransformationMap(List.of(new MeanStdDevTransformation()));
    var logistic = new CoresetLogisticRegressionTrainer(1).withRidge(1.0);
    Model<Label> model = new TransformTrainer<>(logistic, scaling).train(train);
    System.out.println(new LabelEvaluator().evaluate(model, test));

    model.serializeToFile(modelFile);
    Model<Label> loaded = Model.deserializeFromFile(modelFile).castModel(Label.class);
    return new LabelEvaluator().evaluate(loaded, test).accuracy();
  }
}
