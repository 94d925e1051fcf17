package org.coresets.subset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.junit.jupiter.api.Test;

/** The pilot has to learn rules that are known, on every kind of column. */
class PilotTest {
  private static double heldOutError(Rows rows, List<ColumnKind> kinds) {
    return SubsetGrower.forClasses(kinds)
        .withSize(600)
        .select(Passes.over(rows), Problems.RUN)
        .chosen()
        .error();
  }

  private static double heldOutError(
      ColumnKind kind, DoubleUnaryOperator cell, DoubleUnaryOperator label) {
    double[][] points = Problems.square(5000, 1);
    double[] labels = Arrays.stream(points).mapToDouble(p -> label.applyAsDouble(p[0])).toArray();
    Arrays.stream(points).forEach(p -> p[0] = cell.applyAsDouble(p[0]));
    return heldOutError(Rows.of(points).withLabels(labels), List.of(kind, ColumnKind.NUMERIC));
  }

  @Test
  void findsAThresholdAtAnyScale() {
    List<DoubleUnaryOperator> scales =
        List.of(
            x -> x - 0.3,
            x -> 1.7e12 + x,
            x -> -Math.exp(20 * x),
            x -> x > 0.99 ? Double.POSITIVE_INFINITY : x < 0.01 ? -1e300 : x,
            x -> x < 0.3 ? Double.NaN : x);
    for (DoubleUnaryOperator scale : scales) {
      assertThat(heldOutError(ColumnKind.NUMERIC, scale, x -> x < 0.3 ? 1 : 0)).isLessThan(0.005);
    }
  }

  @Test
  void findsScatteredNominalValues() {
    DoubleUnaryOperator value = x -> Math.floor(40 * x);
    assertThat(heldOutError(ColumnKind.NOMINAL, value, value.andThen(v -> v % 3))).isLessThan(0.01);
  }

  @Test
  void doesNotLookAtAnIgnoredColumn() {
    assertThat(heldOutError(ColumnKind.IGNORED, x -> x, x -> x < 0.5 ? 1 : 0)).isGreaterThan(0.4);
  }

  @Test
  void findsTheTellingColumnsOfWideSparseRows() {
    int width = 50_000;
    SplittableRandom random = new SplittableRandom(1);
    double[] labels = random.ints(5000, 0, 2).asDoubleStream().toArray();
    int[][] columns = new int[labels.length][];
    double[][] values = new double[labels.length][];
    for (int i = 0; i < labels.length; i++) {
      int telling = width - 1 - 2 * random.nextInt(8) - (int) labels[i];
      columns[i] =
          IntStream.concat(random.ints(20, 0, width - 16), IntStream.of(telling))
              .sorted()
              .distinct()
              .toArray();
      values[i] = random.doubles(columns[i].length, 1, 2).toArray();
    }
    Rows rows = Rows.sparse(width, columns, values).withLabels(labels);

    assertThat(heldOutError(rows, Collections.nCopies(width, ColumnKind.NUMERIC))).isLessThan(0.01);
  }
}
