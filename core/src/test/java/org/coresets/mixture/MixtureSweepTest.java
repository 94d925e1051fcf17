package org.coresets.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.TestData;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;

class MixtureSweepTest {
  private static final Run RUN = Run.seeded(1);

  @Test
  void givesTheBicOfEveryNumberUpToBeyondTheBest() {
    double[][] centres = new double[11][];
    Arrays.setAll(centres, c -> new double[] {20 * (c / 4), 20 * (c % 4)});
    int[] counts = new int[centres.length];
    Arrays.fill(counts, 100);
    Rows rows = Rows.of(TestData.blobs(1, centres, counts));
    MixtureSweep sweep = MixtureEM.choosingUpTo(Family.GAUSSIAN, 30).sweep(rows, RUN);

    assertThat(sweep.tried()).startsWith(IntStream.rangeClosed(1, 14).toArray());
    assertThat(sweep.verdict()).isEqualTo("k = 11 has the lowest BIC.");
    assertThat(Arrays.stream(sweep.tried()).mapToDouble(sweep::bic).min()).hasValue(sweep.bic(11));
    // A component has two means, two variances and a share.
    double textbook = -2 * sweep.model().logLikelihood(rows, RUN) + 11 * 5 * Math.log(1100) / 1100;
    assertThat(sweep.bic(11)).isCloseTo(textbook, within(0.02));
  }

  @Test
  void saysWhenTheLimitDecided() {
    Rows rows = Rows.of(Generated.blobs(6, 240, 7));

    assertThat(MixtureEM.choosingUpTo(Family.GAUSSIAN, 3).sweep(rows, RUN).verdict())
        .startsWith("No k stands out");
  }
}
