package org.coresets.topics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.coresets.Coreset;
import org.coresets.data.Rows;
import org.coresets.learn.Learn;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LdaTest {
  private static final Run RUN = Run.seeded(1);
  private static final int TOPICS = 5;
  private static final int WORDS = 120;

  /** Each topic has 20 words of its own, and gives a fifth of its mass to 20 that all share. */
  private static double probability(int topic, int word) {
    return word >= 100 ? 0.01 : word / 20 == topic ? 0.04 : 0;
  }

  /**
   * Documents that give 80% of their words to a main topic, and the rest to one of the first four.
   */
  private static double[][] documents(int count, IntUnaryOperator mainTopic) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] documents = new double[count][WORDS];
    for (int i = 0; i < count; i++) {
      int side = random.nextInt(TOPICS - 1);
      for (int word = 0; word < 30; word++) {
        int topic = random.nextInt(5) == 0 ? side : mainTopic.applyAsInt(i);
        documents[i][(random.nextInt(5) == 0 ? 100 : 20 * topic) + random.nextInt(20)]++;
      }
    }
    return documents;
  }

  private static Rows sparse(double[][] documents) {
    int[][] columns = new int[documents.length][];
    double[][] counts = new double[documents.length][];
    for (int i = 0; i < columns.length; i++) {
      double[] document = documents[i];
      columns[i] = IntStream.range(0, WORDS).filter(word -> document[word] > 0).toArray();
      counts[i] = Arrays.stream(document).filter(count -> count > 0).toArray();
    }
    return Rows.sparse(WORDS, columns, counts);
  }

  /** The total variation distance from a true topic to the nearest one found. */
  private static double miss(TopicModel model, int topic) {
    return Arrays.stream(model.topics())
        .mapToDouble(
            found ->
                IntStream.range(0, WORDS)
                    .mapToDouble(w -> Math.abs(found[w] - probability(topic, w)) / 2)
                    .sum())
        .min()
        .orElseThrow();
  }

  private static TopicModel fit(Rows rows, int size, Run run) {
    Lda lda = Lda.of(TOPICS);
    return lda.fit(lda.objective().summarize(rows, size, run), run);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void recoversGeneratedTopicsAndSharesFromSortedDocuments(int seed) {
    double[][] documents = documents(3000, i -> i / 600);
    TopicModel model = fit(sparse(documents), 400, Run.seeded(seed));
    for (int topic = 0; topic < TOPICS; topic++) {
      assertThat(miss(model, topic)).isLessThan(0.07);
    }
    double[] pure = new double[WORDS];
    Arrays.setAll(pure, word -> 600 * probability(0, word) + 400 * probability(1, word));
    assertThat(Arrays.stream(model.shares(pure)).sorted().toArray())
        .containsExactly(new double[] {0, 0, 0, 0.4, 0.6}, within(0.04));
  }

  @Test
  void theSummaryKeepsASmallTopicThatAUniformSampleWouldHardlySee() {
    Rows rows = sparse(documents(5000, i -> i < 25 ? 4 : i % 4));
    Coreset coreset = Lda.of(TOPICS).objective().summarize(rows, 200, RUN);
    assertThat(Arrays.stream(coreset.indices()).filter(i -> i < 25).count()).isGreaterThan(10);
    assertThat(coreset.totalWeight()).isCloseTo(5000, within(1e-6));
  }

  @Test
  void oneTopicIsTheWeightedFrequencyOfTheWords() {
    Rows rows =
        Rows.of(new double[][] {{3000, 1000, 0}, {0, 1000, 1000}}).withWeights(new double[] {1, 3});
    assertThat(Lda.of(1).fit(rows, RUN).topics()[0])
        .containsExactly(new double[] {0.3, 0.4, 0.3}, within(1e-4));
  }

  @Test
  void neitherThreadsNorSparsityChangeTheTopics() {
    double[][] documents = documents(600, i -> i % TOPICS);
    double[][] expected = fit(sparse(documents), 300, RUN.withThreads(1)).topics();
    assertThat(fit(sparse(documents), 300, RUN.withThreads(3)).topics()).isDeepEqualTo(expected);
    assertThat(fit(Rows.of(documents), 300, RUN).topics()[0])
        .containsExactly(expected[0], within(1e-9));
  }

  @Test
  void emptyDocumentsGetEqualShares() {
    TopicModel model = fit(Rows.of(new double[50][3]), 10, RUN);
    assertThat(model.shares(new double[3])).containsOnly(new double[] {0.2}, within(1e-12));
    assertThat(Arrays.stream(model.topics()[0]).sum()).isCloseTo(1, within(1e-12));
  }

  @Test
  void refusesANegativeCount() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Learn.from(new double[][] {{1, 2}, {3, -1}}).topics(2))
        .withMessageContainingAll("row 1, column 1", "at least 0");
    TopicModel model = Learn.from(new float[][] {{1, 2}, {3, 1}}).topics(2);
    assertThatIllegalArgumentException().isThrownBy(() -> model.shares(new double[] {1, -1}));
  }

  @Test
  void theDigammaFunctionHasItsKnownValues() {
    double euler = 0.5772156649;
    assertThat(Inference.expDigamma(0.5)).isCloseTo(Math.exp(-euler) / 4, withinPercentage(0.01));
    assertThat(Inference.expDigamma(1)).isCloseTo(Math.exp(-euler), withinPercentage(0.01));
    assertThat(Inference.expDigamma(5))
        .isCloseTo(Math.exp(25.0 / 12 - euler), withinPercentage(0.01));
  }

  @Test
  void warnsOfValuesThatAreFarTooSmallForCounts() {
    List<String> warnings = new ArrayList<>();
    Run run = Run.seeded(1).withWarnings(warnings::add);
    Lda.of(2).fit(Rows.of(new double[][] {{0.5, 0.5, 0}, {0, 0, 1}}), run);
    assertThat(warnings).isEmpty();
    Lda.of(2).fit(Rows.of(new double[][] {{0.01, 0.01, 0}, {0, 0, 0.01}}), run);
    assertThat(warnings).singleElement().asString().contains("0.0200", "counts");
  }
}
