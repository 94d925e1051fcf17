package org.coresets.subset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.coresets.subset.Problems.PLANE;
import static org.coresets.subset.Problems.RUN;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubsetGrowerTest {
  private static final SubsetGrower GROWER = SubsetGrower.forClasses(PLANE).withSize(400);
  private static final Problems.Learner NEAREST = Problems.nearestClass(1);

  private static SubsetFit<Function<double[], double[]>> fit(
      SubsetGrower grower, Rows rows, Problems.Learner... learners) {
    return grower.fit(Passes.over(rows), List.of(learners), RUN);
  }

  private static double uniformError(Rows rows, int size) {
    Rows first = rows.select(IntStream.range(0, size).toArray());
    return Problems.error(NEAREST.training().apply(first), Problems::disc);
  }

  @Test
  void aGrownSubsetHalvesTheErrorOfAUniformOne() {
    Rows rows = Problems.discs(40_000);
    var fit = fit(GROWER, rows, NEAREST);

    double error = Problems.error(fit.model(), Problems::disc);
    assertThat(fit.chosen().kind()).isEqualTo(SubsetKind.GROWN);
    assertThat(fit.subset().ids()).hasSize(400).isSorted().doesNotHaveDuplicates();
    assertThat(error).isLessThan(uniformError(rows, 400) / 2);
    assertThat(fit.chosen().error()).isCloseTo(error, within(0.006));
    assertThat(fit.toString()).contains("uniform", "Chosen: the grown subset, 400 of 40,000 rows");
  }

  @Test
  void aLearnerThatHardRowsMisleadGetsAFairSample() {
    // It takes the disc's radius from the share of its class, which only a fair sample keeps.
    Problems.Learner byShare =
        new Problems.Learner(
            "share",
            rows -> {
              double share =
                  IntStream.range(0, rows.size()).mapToDouble(rows::label).sum() / rows.size();
              double radius = Math.sqrt(share / Math.PI);
              return p ->
                  Math.hypot(p[0] - 0.5, p[1] - 0.5) < radius
                      ? new double[] {0, 1}
                      : new double[] {1, 0};
            });
    var fit = fit(GROWER.withSize(1000), Problems.discs(20_000), byShare);

    assertThat(fit.chosen().kind()).isIn(SubsetKind.UNIFORM, SubsetKind.CLEANED);
    assertThat(Problems.error(fit.model(), Problems::disc)).isLessThan(0.03);
    assertThat(fit.trials())
        .filteredOn(trial -> trial.kind() == SubsetKind.GROWN)
        .singleElement()
        .matches(trial -> trial.error() > 0.1);
  }

  @Test
  void withoutEvidenceTheUniformSampleIsKept() {
    Problems.Learner constant = new Problems.Learner("constant", rows -> p -> new double[] {1, 0});
    var fit = fit(GROWER, Problems.discs(10_000), constant);

    assertThat(fit.chosen().kind()).isEqualTo(SubsetKind.UNIFORM);
    assertThat(fit.toString()).contains("no other subset was clearly better");
  }

  @Test
  void flippedLabelsAreLeftOutAndNotChased() {
    SplittableRandom random = new SplittableRandom(2);
    Rows noisy =
        Problems.labelled(
            Problems.square(20_000, 1),
            p -> random.nextInt(4) == 0 ? 1 - Problems.disc(p) : Problems.disc(p));
    var fit = fit(GROWER, noisy, NEAREST);

    assertThat(uniformError(noisy, 400)).isGreaterThan(0.2);
    assertThat(fit.chosen().kind()).isEqualTo(SubsetKind.CLEANED);
    assertThat(Problems.error(fit.model(), Problems::disc)).isLessThan(0.1);
  }

  @Test
  void aRegressorGetsRowsWhereTheTargetIsSteep() {
    ToDoubleFunction<double[]> peak =
        p -> 1e9 + Math.exp(-100 * Math.pow(Math.hypot(p[0] - 0.3, p[1] - 0.6), 2));
    Rows rows = Problems.labelled(Problems.square(20_000, 1), peak);
    var fit =
        fit(
            SubsetGrower.forNumbers(PLANE).withSize(400),
            rows,
            Problems.nearest(1, y -> new double[] {y}));

    assertThat(fit.chosen().error()).isLessThan(0.6 * fit.uniform().orElseThrow().error());
    assertThat(fit.calibrator().apply(new double[] {-3})).containsExactly(-3);
  }

  @Test
  void withoutASizeItStopsWhereTheCurveFlattens() {
    // 900 cells of random class: once each is in the subset, nothing is left to learn.
    double[][] grid = Problems.square(70_000, 1);
    Arrays.stream(grid).forEach(p -> Arrays.setAll(p, c -> Math.floor(30 * p[c])));
    Rows rows =
        Problems.labelled(grid, p -> new SplittableRandom((long) (30 * p[0] + p[1])).nextInt(2));
    SubsetFit<Subset> fit = SubsetGrower.forClasses(PLANE).select(Passes.over(rows), RUN);

    int size = fit.chosen().size();
    assertThat(size).isBetween(2000, 8000);
    assertThat(fit.chosen().error()).isLessThan(0.005);
    assertThat(fit.trials().stream().mapToInt(Trial::size).max()).hasValue(4 * size);
    assertThat(fit.toString()).contains("1,000", "2,000", "did not lower the error by 2% of it");
  }

  @Test
  void aLearnerThatKeepsImprovingGetsAllRows() {
    Problems.Learner hungry =
        new Problems.Learner("hungry", rows -> p -> new double[] {1.0 / rows.size()});
    Rows rows = Problems.labelled(Problems.square(9000, 1), p -> 0);
    var fit = fit(SubsetGrower.forNumbers(PLANE), rows, hungry);

    assertThat(fit.chosen().kind()).isEqualTo(SubsetKind.ALL);
    assertThat(fit.subset().size()).isEqualTo(9000);
    assertThat(fit.uniform()).isEmpty();

    var limited = fit(SubsetGrower.forNumbers(PLANE).withLimit(8500), rows, hungry);
    assertThat(limited.subset().size()).isEqualTo(4000);
    assertThat(limited.toString()).contains("still falling");

    var byPilot = fit(SubsetGrower.forNumbers(PLANE).withSizeByPilot(true), rows, hungry);
    assertThat(byPilot.trials()).isNotEmpty().allMatch(trial -> trial.size() == 1000);
  }

  @ParameterizedTest
  @ValueSource(ints = {400, 3000})
  void aSearchRanksLearnersOnHeldOutRows(int size) {
    var fit =
        fit(
            GROWER.withSize(size),
            Problems.discs(3000),
            Problems.nearestClass(1e4),
            Problems.nearestClass(0),
            NEAREST);

    assertThat(fit.chosen().learner()).isEqualTo(2);
    assertThat(fit.subset().size()).isEqualTo(size);
    assertThat(fit.toString()).contains("scale 0.0", "Best learner: scale 1.0");
  }

  @Test
  void everyClassKeepsARow() {
    double[] labels = new double[20_000];
    Arrays.setAll(labels, i -> i < 30 ? i + 1 : 0);
    Passes data = Passes.over(Rows.of(Problems.square(labels.length, 1)).withLabels(labels));

    for (int size : new int[] {31, 200}) {
      long[] ids = GROWER.withSize(size).select(data, RUN).subset().ids();
      assertThat(ids).hasSize(size).startsWith(LongStream.range(0, 30).toArray());
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GROWER.withSize(30).select(data, RUN))
        .withMessageContaining("at least 31, for a row of each class");
  }

  @Test
  void weightsDecideTheDrawAndOnlyAVeryHeavyRowKeepsOne() {
    double[][] points = Problems.square(20_000, 1);
    double[] weights = Arrays.stream(points).mapToDouble(p -> p[0] < 0.5 ? 9 : 1).toArray();
    Arrays.fill(weights, 0, 20, 5000);
    Arrays.fill(weights, 20, 100, 0);
    Rows rows = Problems.labelled(points, p -> 0).withWeights(weights);
    SubsetFit<Subset> fit = GROWER.withSize(1000).select(Passes.over(rows), RUN);

    Rows kept = fit.subset().rows();
    assertThat(fit.rowsIn()).isEqualTo(19_920);
    assertThat(fit.subset().ids()[20]).isGreaterThanOrEqualTo(100);
    assertThat(Arrays.stream(Problems.cells(kept)).filter(p -> p[0] < 0.5).count())
        .isBetween(860L, 925L);
    // A kept row stands for a weight of about 100.
    assertThat(IntStream.range(0, 20).mapToDouble(kept::weight)).allMatch(w -> w > 44 && w < 56);
    assertThat(IntStream.range(20, 1000).mapToDouble(kept::weight)).containsOnly(1.0);
  }

  @Test
  void everySizeWorksOnTinyData() {
    Rows rows = Problems.discs(12);
    for (int seed = 0; seed < 10; seed++) {
      for (int size = 2; size <= 13; size++) {
        var fit = GROWER.withSize(size).fit(Passes.over(rows), List.of(NEAREST), RUN.step(seed));
        assertThat(fit.subset().size()).isBetween(Math.min(size, 7), size);
      }
    }
    assertThat(fit(GROWER.withSize(0), rows, NEAREST).subset().size()).isEqualTo(12);
  }

  @Test
  void badRowsAreNamed() {
    Rows rows = Rows.of(Problems.square(3, 1));
    Map<Rows, String> messages =
        Map.of(
            rows,
            "No row has both a label and a weight",
            rows.withLabels(new double[] {0, 0.5, 1}),
            "The class of row 1 is 0.5",
            rows.withLabels(new double[3]).withWeights(new double[] {1, 1, -1}),
            "weight of row 2",
            Rows.of(new double[][] {{1}}),
            "has 1 columns, but 2");
    messages.forEach(
        (bad, message) ->
            assertThatIllegalArgumentException()
                .isThrownBy(() -> GROWER.select(Passes.over(bad), RUN))
                .withMessageContaining(message));
  }

  @Test
  void anInterruptStopsIt() {
    Run interrupting = RUN.withProgress((stage, share) -> Thread.currentThread().interrupt());
    assertThatThrownBy(() -> GROWER.select(Passes.over(Problems.discs(1000)), interrupting))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
