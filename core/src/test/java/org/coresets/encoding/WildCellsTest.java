package org.coresets.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coresets.catalog.ObjectiveType;
import org.coresets.data.Rows;
import org.coresets.internal.rows.Spread;
import org.coresets.mixture.Covariance;
import org.coresets.mixture.Family;
import org.coresets.mixture.MixtureEM;
import org.coresets.mixture.MixtureModel;
import org.coresets.run.Run;
import org.coresets.stream.Column;
import org.coresets.stream.StreamSummary;
import org.coresets.stream.Summary;
import org.coresets.stream.SummaryPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class WildCellsTest {
  private static final int ROWS = 9000;
  private static final List<ColumnKind> KINDS = List.of(ColumnKind.NUMERIC, ColumnKind.NUMERIC);

  private final List<String> warnings = new ArrayList<>();
  private final Run run = Run.seeded(1).withThreads(1).withWarnings(warnings::add);

  /** Three unit Gaussians, 8 apart. */
  private static double[][] clusters() {
    Random random = new Random(1);
    double[][] cells = new double[ROWS][];
    Arrays.setAll(
        cells,
        i ->
            new double[] {
              (i % 3 == 1 ? 8 : 0) + random.nextGaussian(),
              (i % 3 == 2 ? 8 : 0) + random.nextGaussian()
            });
    return cells;
  }

  private static double[][] withWildCell(double value) {
    double[][] cells = clusters();
    cells[4321][0] = value;
    return cells;
  }

  private Encoding fit(Rows rows, Scaling scaling) {
    return Encoding.fit(Profile.of(rows, KINDS, run), scaling, rows, run);
  }

  @ParameterizedTest
  @EnumSource(names = {"RANGE", "STANDARD"})
  void aFlattenedColumnIsNamedWithItsRow(Scaling scaling) {
    fit(Rows.of(clusters()), scaling);
    assertThat(warnings).isEmpty();
    double[][] cells = withWildCell(-99999);
    fit(Rows.of(cells), scaling);
    fit(
        Rows.sparse(2, Collections.nCopies(ROWS, new int[] {0, 1}).toArray(int[][]::new), cells),
        scaling);
    assertThat(warnings)
        .hasSize(2)
        .allMatch(text -> text.contains("row 4321, column 0 holds -99999,"));
  }

  @Test
  void rareIndicatorsAndLongTailsAreNotWildButACodeAmongZerosIs() {
    Random random = new Random(1);
    double[][] cells = new double[ROWS][];
    Arrays.setAll(cells, i -> new double[] {i % 25 == 0 ? 1 : 0, -Math.log(random.nextDouble())});
    fit(Rows.of(cells), Scaling.RANGE);
    assertThat(warnings).isEmpty();
    cells[7][0] = 999;
    fit(Rows.of(cells), Scaling.RANGE);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("row 7, column 0 holds 999,", "between 0 and 1.");
  }

  @Test
  void aRarelyBrightPixelIsNotWildButACodeInEveryColumnIs() {
    Random random = new Random(1);
    double[][] cells = new double[ROWS][];
    Arrays.setAll(
        cells,
        i -> IntStream.range(0, 12).mapToDouble(c -> random.nextInt(c == 0 ? 3 : 256)).toArray());
    cells[5][0] = 250;
    Supplier<Optional<String>> described =
        () -> WildCells.of(Spread.profile(Rows.of(cells), run), Rows.of(cells), run).describe(run);
    assertThat(described.get()).isEmpty();
    Arrays.fill(cells[9], 99999);
    assertThat(described.get().orElseThrow()).contains("row 9,", "12 columns");
  }

  @ParameterizedTest
  @ValueSource(doubles = {200, 99999, 1e38})
  void robustScalingIsTheRangeOfTheOtherCells(double wild) {
    Encoding clean = fit(Rows.of(clusters()), Scaling.RANGE);
    Encoding robust = fit(Rows.of(withWildCell(wild)), Scaling.ROBUST);
    assertThat(robust.scale(0) / clean.scale(0)).isBetween(1.0, 1.25);
    assertThat(robust.scale(1)).isEqualTo(clean.scale(1));
    assertThat(warnings).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Encoding.fit(new Profile(KINDS), Scaling.ROBUST));
  }

  private Summary streamed(Scaling scaling) {
    List<Column> columns = List.of(Column.number("x"), Column.number("y"));
    SummaryPlan plan =
        SummaryPlan.of(columns, ObjectiveType.K_MEANS, 4).withSize(300).withScaling(scaling);
    StreamSummary stream = new StreamSummary(plan, run);
    stream.add(Rows.of(withWildCell(99999)));
    return stream.finish().summary();
  }

  @Test
  void aStreamWarnsOnceAndSavesItsRobustScale() throws IOException {
    Summary summary = streamed(Scaling.ROBUST);
    assertThat(warnings).isEmpty();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    summary.write(bytes);
    Summary read = Summary.read(new ByteArrayInputStream(bytes.toByteArray()));
    assertThat(read.encoding().scale(0))
        .isEqualTo(summary.encoding().scale(0))
        .isBetween(1 / 16.0, 1 / 12.0);
    streamed(Scaling.RANGE);
    assertThat(warnings).singleElement().asString().contains("row 4321", "'x'");
  }

  /** The clean rows' mean log density is -ln 3 - ln 2πe. */
  private void assertFindsTheClusters(MixtureEM em, double[][] cells) {
    for (int seed = 0; seed < 3; seed++) {
      Run seeded = run.step(seed);
      MixtureModel model = em.fit(em.objective().summarize(Rows.of(cells), 3000, seeded), seeded);
      assertThat(model.components()).isEqualTo(4);
      assertThat(model.logLikelihood(Rows.of(clusters()), run)).isCloseTo(-3.937, within(0.03));
    }
  }

  @Test
  void aMixtureGivesWildCellsOneComponentAndFindsTheClusters() {
    MixtureEM four = MixtureEM.of(Family.GAUSSIAN, 4);
    assertFindsTheClusters(four, withWildCell(99999));
    assertFindsTheClusters(MixtureEM.choosingUpTo(Family.GAUSSIAN, 8), withWildCell(99999));
    double[][] several = withWildCell(1e12);
    several[10][1] = -9999;
    several[20][0] = 5555;
    several[30][1] = 123456;
    IntStream.range(0, 9).forEach(i -> several[1000 * i][0] = Double.NaN);
    assertFindsTheClusters(four.withCovariance(Covariance.FULL), several);
  }
}
