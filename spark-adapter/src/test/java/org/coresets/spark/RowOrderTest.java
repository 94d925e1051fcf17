package org.coresets.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.coresets.catalog.ObjectiveType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Hourly rows in any order and two partitions leave each hour its weight, as shuffled ones do. */
class RowOrderTest {
  private static final int HOURS = 24;
  private static final int ROWS = 200 * HOURS;
  private static final int SIZE = 200;

  /**
   * Independent draws from shuffled rows misplace 0.14 of the weight, with a deviation of 0.02.
   * Draws that keep step with the hours misplace half or more.
   */
  private static final double MOST_MISPLACED = 0.25;

  private enum Order {
    PERIODIC,
    SORTED,
    REVERSED,
    BLOCKWISE;

    int hour(int row) {
      return switch (this) {
        case PERIODIC -> row % HOURS;
        case SORTED -> row * HOURS / ROWS;
        case REVERSED -> HOURS - 1 - row * HOURS / ROWS;
        case BLOCKWISE -> row % 6 + 6 * (4 * row / ROWS);
      };
    }
  }

  /**
   * Core tests every pair of an objective and an order; a job here takes a hundred times longer.
   */
  static Stream<Arguments> cases() {
    return Stream.concat(
        Stream.of(ObjectiveType.values()).map(type -> Arguments.of(type, Order.PERIODIC)),
        Stream.of(Order.values())
            .skip(1)
            .map(order -> Arguments.of(ObjectiveType.SUBSPACE, order)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everyHourKeepsItsWeight(ObjectiveType objective, Order order) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < ROWS; i++) {
      int hour = order.hour(i);
      double angle = 2 * Math.PI * hour / HOURS;
      rows.add(
          RowFactory.create(
              (long) hour,
              Vectors.dense(2 + Math.sin(angle), 2 + Math.cos(angle)),
              hour % 2,
              null));
    }
    JavaRDD<Row> parts =
        JavaSparkContext.fromSparkContext(Sparks.local().sparkContext()).parallelize(rows, 2);
    Dataset<Row> data = Sparks.local().createDataFrame(parts, Sparks.SCHEMA);
    double[] weights = new double[HOURS];
    new CoresetSampler()
        .setObjective(objective.id())
        .setK(2)
        .setSize(SIZE)
        .transform(data)
        .collectAsList()
        .forEach(row -> weights[(int) row.getLong(0)] += row.<Double>getAs("weight") / ROWS);
    assertThat(Arrays.stream(weights).map(weight -> Math.abs(weight - 1.0 / HOURS)).sum() / 2)
        .isLessThan(MOST_MISPLACED);
  }
}
