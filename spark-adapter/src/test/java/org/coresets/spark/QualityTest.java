package org.coresets.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.coresets.spark.Sparks.data;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.util.LongAccumulator;
import org.coresets.quality.QualityReport;
import org.junit.jupiter.api.Test;

class QualityTest {
  private static final int PLACES = 41;

  /** A point at one of a few places on a line. Its label serves as a weight of 0, 1 or 2. */
  private static Row onLine(long id) {
    return RowFactory.create(id, Vectors.dense(place((int) (id % PLACES))), (int) (id % 3), "");
  }

  private static double place(int index) {
    return index * index;
  }

  private static List<Row> line(int count) {
    return LongStream.range(0, count).mapToObj(QualityTest::onLine).toList();
  }

  private static double cost(List<Row> rows, ToDoubleFunction<Row> weight, Vector... centres) {
    double total = 0;
    for (Row row : rows) {
      double nearest = Double.POSITIVE_INFINITY;
      for (Vector centre : centres) {
        nearest = Math.min(nearest, Vectors.sqdist(row.getAs(1), centre));
      }
      total += weight.applyAsDouble(row) * nearest;
    }
    return total;
  }

  private static double distortion(
      List<Row> all, ToDoubleFunction<Row> weight, List<Row> kept, Vector... centres) {
    double ratio =
        cost(all, weight, centres) / cost(kept, row -> row.<Double>getAs("weight"), centres);
    return Math.max(ratio, 1 / ratio);
  }

  @Test
  void theReportIsOfTheTransformedRowsAgainstAllRows() {
    int[] sizes = IntStream.range(0, 18).map(p -> p == 3 ? 9000 : p % 2 * 375).toArray();
    LongAccumulator read = Sparks.local().sparkContext().longAccumulator();
    JavaRDD<Row> rows =
        Sparks.rows(Sparks.local(), sizes)
            .map(
                row -> {
                  read.add(1);
                  return onLine(row.getLong(0));
                });
    Dataset<Row> data = Sparks.local().createDataFrame(rows, Sparks.SCHEMA);
    CoresetSampler sampler = new CoresetSampler().setK(1).setSize(12).setInputWeightCol("label");
    List<Row> kept = sampler.transform(data).collectAsList();
    long readToTransform = read.value();
    QualityReport report = sampler.measure(data);

    // A candidate for k = 1 is one of the places or the kept rows' mean, so all distortions are
    // known.
    ToDoubleFunction<Row> weight = row -> row.<Double>getAs("weight");
    double mean =
        kept.stream()
                .mapToDouble(row -> weight.applyAsDouble(row) * row.<Vector>getAs(1).apply(0))
                .sum()
            / kept.stream().mapToDouble(weight).sum();
    List<Row> all = line(12_000);
    List<Double> possible =
        DoubleStream.concat(
                IntStream.range(0, PLACES).mapToDouble(QualityTest::place), DoubleStream.of(mean))
            .mapToObj(at -> distortion(all, row -> row.getInt(2), kept, Vectors.dense(at)))
            .toList();
    double worst = report.summary().worstDistortion();
    assertThat(worst).isGreaterThan(1.001);
    assertThat(possible).anySatisfy(one -> assertThat(one).isCloseTo(worst, within(1e-7)));
    assertThat(report.size()).isEqualTo(kept.size());
    assertThat(report.rowsMeasured()).isEqualTo(report.rows()).isEqualTo(8000);
    assertThat(read.value()).isEqualTo(2 * readToTransform + 12_000);

    QualityReport again = sampler.measure(data);
    assertThat(again.summary()).isEqualTo(report.summary());
    assertThat(again.uniform()).isEqualTo(report.uniform());
  }

  @Test
  void anEpsilonChoosesTheSizeAndHoldsForOtherCentres() {
    Dataset<Row> data = data(15_000, 0, 15_000);
    CoresetSampler sampler = new CoresetSampler().setK(3).setEpsilon(0.05);
    List<Row> kept = sampler.transform(data).collectAsList();
    List<Row> all = LongStream.range(0, 30_000).mapToObj(Sparks::row).toList();
    assertThat(kept).hasSizeLessThan(4000);
    assertThat(Sparks.weight(kept)).isCloseTo(30_000, within(1e-6));
    for (int i = 0; i < 10; i++) {
      Vector[] centres = {
        all.get(2 * i).getAs(1), all.get(2 * i + 1).getAs(1), all.get(2000 * i + 1999).getAs(1)
      };
      assertThat(distortion(all, row -> 1, kept, centres)).isLessThan(1.05);
    }
    QualityReport report = sampler.measure(data);
    assertThat(report.size()).isEqualTo(kept.size());
    assertThat(report.summary().worstError()).isLessThan(0.05);
    assertThat(report.uniform().worstError()).isGreaterThan(report.summary().worstError());
  }

  @Test
  void aSizeLimitsAnEpsilonAfterPilotRounds() {
    CoresetSampler sampler =
        new CoresetSampler().setObjective("logistic").setEpsilon(0.0001).setSize(100);
    QualityReport report = sampler.measure(data(2000, 2000));
    assertThat(report.size()).isEqualTo(100);
    assertThat(report.rowsMeasured()).isEqualTo(4000);
  }

  @Test
  void whatCannotBeMeasuredIsRefused() {
    CoresetSampler kCenter = new CoresetSampler().setObjective("k-center");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> kCenter.measure(data(5)))
        .withMessageContaining("objective k-center lacks");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> kCenter.setEpsilon(0.1).transformSchema(Sparks.SCHEMA))
        .withMessageContaining("epsilon needs a cost");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new CoresetSampler().setEpsilon(1))
        .withMessageContaining("parameter epsilon");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new CoresetSampler().measure(data(0)))
        .withMessageContaining("no rows");
  }
}
