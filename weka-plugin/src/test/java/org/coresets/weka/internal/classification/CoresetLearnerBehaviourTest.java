package org.coresets.weka.internal.classification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.functions.SGD;
import weka.classifiers.meta.CVParameterSelection;
import weka.classifiers.meta.CoresetLearner;
import weka.classifiers.meta.FilteredClassifier;
import weka.classifiers.meta.MultiScheme;
import weka.classifiers.rules.ZeroR;
import weka.classifiers.trees.J48;
import weka.classifiers.trees.REPTree;
import weka.classifiers.trees.RandomForest;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;

class CoresetLearnerBehaviourTest {
  private static final Instances DATA = Board.of(20_000, 1);

  private static CoresetLearner around(Classifier learner, int size) {
    CoresetLearner scheme = new CoresetLearner();
    scheme.setClassifier(learner);
    scheme.setSize(size);
    return scheme;
  }

  private static RandomForest forest() {
    RandomForest forest = new RandomForest();
    forest.setNumIterations(15);
    return forest;
  }

  private static CVParameterSelection grid(String parameter) throws Exception {
    CVParameterSelection grid = new CVParameterSelection();
    grid.setClassifier(new J48());
    grid.addCVParameter(parameter);
    return grid;
  }

  @Test
  void aForestBeatsAUniformSampleInErrorAndLogLossAndKeepsTheClassShare() throws Exception {
    CoresetLearner grown = Board.trained(around(forest(), 600), DATA);
    Evaluation ours = Board.test(grown);
    Evaluation uniform = Board.test(Board.trained(forest(), new Instances(DATA, 0, 600)));

    assertThat(ours.errorRate()).isLessThan(0.6 * uniform.errorRate());
    assertThat(ours.SFMeanSchemeEntropy()).isLessThan(0.7 * uniform.SFMeanSchemeEntropy());
    double share = 0;
    for (Instance row : DATA) {
      share += grown.distributionForInstance(row)[1] / DATA.size();
    }
    assertThat(share).isCloseTo(Math.PI * 0.04 * 2 / 3, within(0.006));
    assertThat(grown.toString())
        .contains("Chosen: the grown subset, 600 of 20,000", "RandomForest");
    assertThat(grown.getMeasure("measureRowsKept")).isEqualTo(600);
    assertThat(grown.getMeasure("measureHeldOutError"))
        .isLessThan(grown.getMeasure("measureUniformHeldOutError"));
  }

  @Test
  void sparseRowsAndThreadsChangeNothing() throws Exception {
    Instances sparse = new Instances(DATA, 0);
    DATA.forEach(row -> sparse.add(new SparseInstance(row)));
    CoresetLearner alone = around(new J48(), 500);
    alone.setNumExecutionSlots(1);
    CoresetLearner together = around(new J48(), 500);
    together.setNumExecutionSlots(3);

    assertThat(Board.trained(together, sparse)).hasToString(Board.trained(alone, DATA).toString());
  }

  @Test
  void aLearnerThatRefusesWeightsStillFollowsThem() throws Exception {
    Instances weighted = new Instances(DATA, 0, 1000);
    weighted.forEach(row -> row.setWeight(row.classValue() == 1 ? 1000 : 1));
    SGD unaware = new SGD();
    unaware.setEpochs(20);

    for (int size : new int[] {300, 1000}) {
      assertThat(Board.test(Board.trained(around(unaware, size), weighted)).recall(1))
          .isGreaterThan(0.9);
    }
  }

  @Test
  void withoutASizeItPrintsTheCurveOfARegressor() throws Exception {
    Instances data = new Instances(DATA);
    data.setClassIndex(1);
    CoresetLearner scheme = Board.trained(around(new ZeroR(), 0), data);

    assertThat(scheme.toString())
        .contains("Root mean squared error", "2,000", "4,000", "1,000 of 20,000 rows")
        .doesNotContain("8,000");
    assertThat(scheme.classifyInstance(data.get(0))).isCloseTo(0.5, within(0.03));
    assertThat(scheme.getMeasure("measureHeldOutError"))
        .isCloseTo(Math.sqrt(1 / 12.0), within(0.01));
  }

  @Test
  void aGridIsRankedOnRowsThatRepresentTheData() throws Exception {
    MultiScheme choice = new MultiScheme();
    choice.setClassifiers(new Classifier[] {new ZeroR(), grid("M 2 202 3")});
    CoresetLearner scheme = Board.trained(around(choice, 600), DATA);

    assertThat(scheme.toString())
        .contains("ZeroR", "J48 -M 102", "J48 -M 202", "Best learner: J48 -M 2\n")
        .doesNotContain("Warning");
    assertThat(scheme.getMeasure("measureHeldOutError"))
        .isCloseTo(Board.test(scheme).errorRate(), within(0.005));
  }

  @Test
  void aSearchThatCannotBeTakenApartGetsAWarning() throws Exception {
    FilteredClassifier wrapped = new FilteredClassifier();
    wrapped.setClassifier(grid("M 2 4 2"));

    assertThat(Board.trained(around(wrapped, 100), new Instances(DATA, 0, 500)).toString())
        .contains("Warning: CVParameterSelection ranks its candidates on the subset");
  }

  @Test
  void faultsOfTheLearnerAndOfAGridReachTheUser() {
    assertThatThrownBy(() -> around(grid("nosuch 1 2 2"), 100).buildClassifier(DATA))
        .hasMessageContaining("Option -W: J48 -nosuch 1");
    REPTree failing = new REPTree();
    failing.setNumFolds(1000);
    assertThatThrownBy(() -> around(failing, 100).buildClassifier(DATA))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("folds");
  }
}
