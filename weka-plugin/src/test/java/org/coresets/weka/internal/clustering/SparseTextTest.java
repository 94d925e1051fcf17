package org.coresets.weka.internal.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.weka.Arff;
import org.junit.jupiter.api.Test;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.CoresetKMeans;
import weka.clusterers.CoresetKMeansUpdateable;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;

/** Word vectors, as a user of CoresetKMeans meets them. */
class SparseTextTest {
  private static final int WORDS = 600;

  /** Text i has "the", three words of topic i % 3 and another word, all times 1 + i % 7. */
  private static Instances texts(int rows, String moreAttributes, IntFunction<String> moreCells) {
    String attributes =
        IntStream.range(1, WORDS)
            .mapToObj(w -> "; w" + w + " numeric")
            .collect(Collectors.joining("", "the numeric", moreAttributes));
    Random random = new Random(1);
    return Arff.of(
        attributes,
        rows,
        i ->
            IntStream.of(0, 1 + i % 3 * 3, 2 + i % 3 * 3, 3 + i % 3 * 3, random.nextInt(10, WORDS))
                .mapToObj(word -> word + " " + (moreAttributes.isEmpty() ? 1 + i % 7 : 2))
                .collect(Collectors.joining(",", "{", moreCells.apply(i) + "}")));
  }

  private static void assertFindsTheTopics(CoresetKMeans clusterer, Instances data)
      throws Exception {
    CoresetKMeans copy = (CoresetKMeans) AbstractClusterer.makeCopy(clusterer);
    int[] labels = data.stream().mapToInt(copy::clusterInstance).toArray();
    assertThat(Arrays.copyOf(labels, 3)).containsExactlyInAnyOrder(0, 1, 2);
    assertThat(IntStream.range(0, labels.length)).allMatch(i -> labels[i] == labels[i % 3]);
    assertThat(copy.toString())
        .contains("Top terms")
        .containsPattern("(?m)^ *" + labels[1] + "  w[456], w[456], w[456]\\b")
        .hasSizeLessThan(4000);
  }

  @Test
  void centroidsAreSparseMeansAndModesInTheUsersUnits() throws Exception {
    Instances data =
        texts(
            900,
            "; year numeric; kind {a,b,c}; flag {no,yes}",
            i ->
                ","
                    + WORDS
                    + " "
                    + (2000 + i % 3)
                    + ",601 "
                    + "abc".charAt(i % 3)
                    + (i % 3 == 2 ? ",602 yes" : ""));
    CoresetKMeans clusterer = Arff.configured(new CoresetKMeans(), "-N 3 -size 300 -polish 1");
    clusterer.buildClusterer(data);
    for (int topic = 0; topic < 3; topic++) {
      Instance centroid =
          clusterer.getClusterCentroids().get(clusterer.clusterInstance(data.get(topic)));
      double[] expected = new double[data.numAttributes()];
      for (int i = topic; i < data.size(); i += 3) {
        new Row().wrap(data.get(i).toDoubleArray()).addTo(expected, 1.0 / 300);
      }
      assertThat(centroid).isInstanceOf(SparseInstance.class);
      assertThat(centroid.toDoubleArray()).containsExactly(expected, within(1e-9));
    }
  }

  @Test
  void theCosineFindsTopicsWhateverTheLengthAndPrintsTheirTerms() throws Exception {
    Instances data = texts(900, "", i -> "");
    CoresetKMeans clusterer =
        Arff.configured(new CoresetKMeans(), "-N 3 -size 300 -divergence cosine");
    clusterer.buildClusterer(data);
    assertFindsTheTopics(clusterer, data);
    // Four of a text's five equal words are its centre's.
    assertThat(clusterer.getSquaredError())
        .isCloseTo(900 * (1 - Math.sqrt(0.8)), withinPercentage(5));
  }

  @Test
  void soDoesAStream() throws Exception {
    Instances data = texts(6000, "", i -> "");
    CoresetKMeansUpdateable clusterer =
        Arff.configured(new CoresetKMeansUpdateable(), "-N 3 -size 300 -divergence cosine");
    clusterer.buildClusterer(new Instances(data, 0));
    for (Instance text : data) {
      clusterer.updateClusterer(text);
    }
    clusterer.updateFinished();
    assertFindsTheTopics(clusterer, data);
  }
}
