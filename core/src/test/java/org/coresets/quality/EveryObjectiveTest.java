package org.coresets.quality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.coresets.Coreset;
import org.coresets.MeasurableObjective;
import org.coresets.catalog.ObjectiveType;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Measuring works on what each objective accepts: zero weights, missing labels, a rare class. */
class EveryObjectiveTest {
  private static final int ROWS = 6000;
  private static final Run RUN = Run.seeded(1);

  static Stream<ObjectiveType> measurable() {
    return Stream.of(ObjectiveType.values())
        .filter(type -> type.create(2) instanceof MeasurableObjective);
  }

  private static Rows awkwardRows(boolean sparse) {
    Random random = new Random(1);
    double[][] cells = new double[ROWS][];
    Arrays.setAll(cells, i -> random.ints(4, 1, 10 + 20 * (i % 2)).asDoubleStream().toArray());
    double[] labels = new double[ROWS];
    Arrays.setAll(labels, i -> i == 1 ? 2 : i % 50 == 0 ? Double.NaN : random.nextInt(2));
    int[][] columns = new int[ROWS][];
    Arrays.fill(columns, new int[] {0, 1, 2, 3});
    return (sparse ? Rows.sparse(4, columns, cells) : Rows.of(cells))
        .withLabels(labels)
        .withWeights(random.ints(ROWS, 0, 4).asDoubleStream().toArray());
  }

  @ParameterizedTest
  @MethodSource("measurable")
  void reachesAnEpsilonThatASecondMeasurementConfirms(ObjectiveType type) {
    MeasurableObjective objective = (MeasurableObjective) type.create(2);
    for (boolean sparse : new boolean[] {false, true}) {
      Rows rows = awkwardRows(sparse);
      Coreset coreset = Summarizer.of(objective).withEpsilon(0.2).summarize(rows, RUN).coreset();
      assertThat(coreset.size()).isLessThan(ROWS / 2);
      assertThat(Arrays.stream(coreset.indices())).allMatch(i -> rows.weight(i) > 0);
      assertThat(QualityReport.measure(objective, coreset, Run.seeded(2)).summary().worstError())
          .isBetween(1e-9, 0.2);
    }
  }
}
