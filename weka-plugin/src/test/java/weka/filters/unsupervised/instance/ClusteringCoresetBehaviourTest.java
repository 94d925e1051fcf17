package weka.filters.unsupervised.instance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.coresets.weka.Arff;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.classifiers.Evaluation;
import weka.classifiers.bayes.NaiveBayes;
import weka.classifiers.meta.FilteredClassifier;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;
import weka.filters.Filter;

class ClusteringCoresetBehaviourTest {
  private static Instances people(int rows) {
    return Arff.of(
        "id string; age numeric; group {a,b}",
        rows,
        i ->
            "id%d,%d,%s,{%d}"
                .formatted(i, i % 2 * 1000 + i % 97, i % 2 == 0 ? "a" : "b", 1 + i % 3));
  }

  private static Filter filter(String options, Instances format) throws Exception {
    Filter filter = Arff.configured(new ClusteringCoreset(), options);
    filter.setInputFormat(format);
    return filter;
  }

  private static List<String> lines(Instances data) {
    return data.stream().map(Instance::toString).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"stratified", "sensitivity", "lightweight", "uniform"})
  void outputIsTheUsersOwnRowsEachOnceWithTheirTotalWeight(String method) throws Exception {
    Instances data = people(3000);
    Instances summary = Filter.useFilter(data, filter("-N 3 -size 200 -method " + method, data));
    assertThat(summary.numInstances()).isBetween(170, 200);
    assertThat(summary.sumOfWeights()).isCloseTo(6000, within(1e-8));
    assertThat(summary.stream().map(Instance::toStringNoWeight).toList())
        .doesNotHaveDuplicates()
        .isSubsetOf(data.stream().map(Instance::toStringNoWeight).toList());
    assertThat(lines(data)).isEqualTo(lines(people(3000)));
  }

  @Test
  void smallDataAndLaterBatchesPassUnchanged() throws Exception {
    Instances data = people(300);
    assertThat(lines(Filter.useFilter(data, filter("", data)))).isEqualTo(lines(data));
    Filter trained = filter("-size 20", data);
    assertThat(Filter.useFilter(data, trained)).hasSize(20);
    assertThat(lines(Filter.useFilter(data, trained))).isEqualTo(lines(data));
  }

  @Test
  void sparseRowsStaySparse() throws Exception {
    Instances data =
        Arff.of("a numeric; b numeric; c numeric", 500, i -> "{" + i % 3 + " " + i + "}");
    assertThat(Filter.useFilter(data, filter("-size 30", data)))
        .hasSize(30)
        .allMatch(row -> row instanceof SparseInstance);
  }

  @Test
  void aFarRowInTheClassColumnIsKept() throws Exception {
    Instances data = Arff.of("x numeric; y numeric", 5000, i -> i % 10 + "," + (i == 777 ? 1 : 0));
    data.setClassIndex(1);
    assertThat(lines(Filter.useFilter(data, filter("-size 50", data)))).contains("7,1");
  }

  @Test
  void crossValidationScoresEveryRow() throws Exception {
    Instances data = people(600);
    data.deleteStringAttributes();
    data.setClassIndex(1);
    FilteredClassifier classifier = new FilteredClassifier();
    classifier.setFilter(Arff.configured(new ClusteringCoreset(), "-size 40"));
    classifier.setClassifier(new NaiveBayes());
    Evaluation evaluation = new Evaluation(data);
    evaluation.crossValidateModel(classifier, data, 3, new Random(1));
    assertThat(evaluation.correct()).isEqualTo(data.sumOfWeights());
  }

  @Test
  void noRowsIsAnError() {
    Instances empty = people(0);
    assertThatThrownBy(() -> Filter.useFilter(empty, filter("", empty)))
        .hasMessageContaining("no rows");
  }
}
