package org.coresets.weka.internal.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.coresets.weka.Arff;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.clusterers.CoresetEM;
import weka.clusterers.CoresetKMeans;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** A meta-learner states what its own predictions cost on all rows. */
class ModelCostTest {
  private static Instances data(String label) {
    Random random = new Random(1);
    Instances data =
        Arff.of(
            "x numeric; g {a,b,c}; y " + label,
            3000,
            i -> {
              double x = random.nextGaussian();
              return (i % 40 == 0 ? "?" : x)
                  + ","
                  + "abc".charAt(i % 3)
                  + ","
                  + (x + i % 3 + random.nextGaussian() > 1 ? 1 : 0);
            });
    data.setClassIndex(2);
    return data;
  }

  @ParameterizedTest
  @CsvSource({
    "Logistic, ''",
    "Logistic, -W weka.classifiers.bayes.NaiveBayes",
    "Linear, ''",
    "Linear, -W weka.classifiers.functions.SimpleLinearRegression"
  })
  void ofAClassifierOrRegressor(String kind, String options) throws Exception {
    boolean linear = kind.equals("Linear");
    Instances data = data(linear ? "numeric" : "{0,1}");
    if (options.contains("Simple")) {
      data.deleteAttributeAt(1);
    }
    Classifier model =
        AbstractClassifier.forName(
            "weka.classifiers.meta.Coreset" + kind + "Regression",
            Utils.splitOptions("-size 200 -report full " + options));
    model.buildClassifier(data);
    double cost = 0;
    for (Instance row : data) {
      double[] answer = model.distributionForInstance(row);
      cost +=
          linear
              ? Math.pow(answer[0] - row.classValue(), 2)
              : -Math.log(answer[(int) row.classValue()]);
    }
    assertThat(((CoresetClassifier) model).getMeasure("measureModelCost"))
        .isCloseTo(cost, withinPercentage(1e-6));
    assertThat(model.toString()).contains("This model costs");
  }

  @Test
  void ofKMeansAndOfAMixture() throws Exception {
    Random random = new Random(1);
    Instances data = Arff.of("x numeric", 3000, i -> "" + random.nextGaussian());
    CoresetKMeans kMeans = new CoresetKMeans();
    kMeans.setOptions(Utils.splitOptions("-N 5 -size 50 -report full -no-normalize"));
    kMeans.buildClusterer(data);
    CoresetEM mixture = new CoresetEM();
    mixture.setOptions(Utils.splitOptions("-N 5 -size 50 -report full"));
    mixture.buildClusterer(data);
    double squares = 0;
    double likelihood = 0;
    for (Instance row : data) {
      squares +=
          Math.pow(
              row.value(0) - kMeans.getClusterCentroids().get(kMeans.clusterInstance(row)).value(0),
              2);
      likelihood += mixture.logDensityForInstance(row) / data.size();
    }
    assertThat(kMeans.getMeasure("measureModelCost")).isCloseTo(squares, withinPercentage(1e-6));
    assertThat(kMeans.getMeasure("measureModelError"))
        .isCloseTo(
            Math.expm1(Math.abs(Math.log(squares / kMeans.getSquaredError()))), within(1e-6));
    String printed =
        mixture.toString().replaceAll("(?s).*Log likelihood on all rows: (\\S+).*", "$1");
    assertThat(Double.parseDouble(printed)).isCloseTo(likelihood, within(1e-4));
  }
}
