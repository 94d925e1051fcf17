package org.coresets.weka.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.coresets.weka.internal.linear.LinearData.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.coresets.weka.Arff;
import org.coresets.weka.internal.scheme.FilterReports;
import org.junit.jupiter.api.Test;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.filters.unsupervised.attribute.CoresetTopics;
import weka.filters.unsupervised.attribute.StringToWordVector;

class TopicsFilterTest {
  private static final List<String> THEMES = List.of("sea", "law", "art");

  /** Each text has "the" four times, and eight of its theme's twelve words. */
  private static Instances texts() {
    Random random = new Random(1);
    Instances texts =
        Arff.of(
            "text string; theme {sea,law,art}",
            900,
            i ->
                random
                    .ints(8, 0, 12)
                    .mapToObj(word -> THEMES.get(i % 3) + word)
                    .collect(
                        Collectors.joining(" ", "'the the the the ", "'," + THEMES.get(i % 3))));
    texts.setClassIndex(1);
    return texts;
  }

  @Test
  void findsTheThemesOfTextsAndPrintsTheirWords() throws Exception {
    CoresetTopics topics = new CoresetTopics();
    Instances counts = filter(new StringToWordVector(), "-C", texts());
    List<String> said = new ArrayList<>();
    Instances shares =
        FilterReports.collecting(said, () -> filter(topics, "-M 3 -size 150", counts));
    assertThat(said).contains(topics.toString());
    assertThat(shares.numAttributes()).isEqualTo(4);
    List<String> lines = topics.toString().lines().toList();
    for (Instance row : shares) {
      double[] own = Arrays.copyOf(row.toDoubleArray(), 3);
      assertThat(Utils.sum(own)).isCloseTo(1, within(1e-9));
      assertThat(own[Utils.maxIndex(own)]).isGreaterThan(0.85);
      assertThat(lines.get(Utils.maxIndex(own)))
          .matches("topic\\d:( " + row.stringValue(3) + "\\d+){10}");
    }
  }

  @Test
  void saysWhatToDoWithRawTexts() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> filter(new CoresetTopics(), "", texts()))
        .withMessageContaining("StringToWordVector");
  }
}
