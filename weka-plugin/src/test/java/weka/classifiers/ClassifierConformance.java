package weka.classifiers;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import weka.classifiers.evaluation.NominalPrediction;
import weka.classifiers.evaluation.NumericPrediction;
import weka.classifiers.evaluation.Prediction;
import weka.core.Instances;

/**
 * Weka's conformance tests with rounded predictions. Weka compares those with a record as text, and
 * the last digits depend on the processor and the order of additions.
 */
public abstract class ClassifierConformance extends AbstractClassifierTest {
  private static final MathContext DIGITS = new MathContext(8);

  protected ClassifierConformance(String name) {
    super(name);
  }

  @Override
  @SuppressWarnings("NonApiType") // Weka's signature.
  protected ArrayList<Prediction> useClassifier(Instances data) throws Exception {
    ArrayList<Prediction> predictions = super.useClassifier(data);
    predictions.replaceAll(ClassifierConformance::rounded);
    return predictions;
  }

  private static Prediction rounded(Prediction exact) {
    if (exact instanceof NominalPrediction nominal) {
      double[] shares =
          Arrays.stream(nominal.distribution()).map(share -> rounded(share)).toArray();
      return new NominalPrediction(exact.actual(), shares, exact.weight());
    }
    return new NumericPrediction(exact.actual(), rounded(exact.predicted()), exact.weight());
  }

  private static double rounded(double value) {
    return Double.isFinite(value) ? new BigDecimal(value).round(DIGITS).doubleValue() : value;
  }
}
