package org.coresets.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.coresets.TestData;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;

class PointsTest {
  private static final Run RUN = Run.seeded(1);

  /** Data on which a search in floats alone goes wrong. */
  enum Shape {
    PLAIN,
    TIES,
    OFFSET,
    TWO_DISTANT_GROUPS,
    HUGE,
    TINY,
    ONE_HUGE_COLUMN;

    double cell(double value, int row, int column) {
      return switch (this) {
        case PLAIN -> value;
        case TIES -> Math.rint(value);
        case OFFSET -> value + 1.7e12;
        case TWO_DISTANT_GROUPS -> value + row % 2 * 1e9;
        case HUGE -> value * 1e40;
        case TINY -> value * 1e-30;
        case ONE_HUGE_COLUMN -> column == 0 ? row % 3 * 1e19 : value;
      };
    }
  }

  @Property(tries = 200, seed = "1")
  void searchesEqualThePlainLoop(
      @ForAll long seed,
      @ForAll Shape shape,
      @ForAll boolean sparse,
      @ForAll boolean cached,
      @ForAll @IntRange(min = 1, max = 1200) int count,
      @ForAll @IntRange(min = 1, max = 21) int columns,
      @ForAll @IntRange(min = 1, max = 11) int k) {
    double[][] all = TestData.skewed(seed, count + k, columns, 0.4);
    for (int i = 0; i < all.length; i++) {
      for (int j = 0; j < columns; j++) {
        all[i][j] = shape.cell(all[i][j], i, j);
      }
    }
    double[][] cells = Arrays.copyOf(all, count);
    double[][] centres = Arrays.copyOfRange(all, count - 1, count - 1 + k);
    CheckedRows rows = CheckedRows.of(sparse ? TestData.sparse(cells) : Rows.of(cells), RUN);
    Points points = cached ? Points.cached(rows) : Points.streamed(rows);
    int[] labels = new int[count];
    double[] distances = new double[count];
    points.nearest(new Centres(centres), labels, distances, RUN);
    double[] caps = Arrays.stream(distances).map(d -> 1.5 * d).toArray();
    double[][] capped = new double[k][count];
    points.capped(new Centres(centres), caps, capped, RUN);

    int[] roughLabels = new int[count];
    double[] rough = new double[count];
    points.nearestRoughly(new Centres(centres), roughLabels, rough, Sides.none(), RUN);
    assertThat(roughLabels).isEqualTo(labels);
    int[] labelsAlone = new int[count];
    points.label(new Centres(centres), labelsAlone, RUN);
    assertThat(labelsAlone).isEqualTo(labels);

    Centres promising = points.promising(new Centres(centres), caps, RUN);
    assertThat(IntStream.range(0, promising.count()).mapToObj(promising::point))
        .anyMatch(point -> saving(cells, caps, point) == greatestSaving(cells, caps, centres));

    double tolerance = sparse ? 1e-8 : 1e-14;
    int wrong = 0;
    for (int i = 0; i < count; i++) {
      double least = TestData.nearest(cells[i], centres);
      double chosen = TestData.squaredDistance(cells[i], centres[labels[i]]);
      wrong += Math.abs(distances[i] - least) + (chosen - least) <= tolerance * least ? 0 : 1;
      wrong += Math.abs(rough[i] - least) <= 0.01 * least ? 0 : 1;
      for (int c = 0; c < k; c++) {
        double expected = Math.min(caps[i], TestData.squaredDistance(cells[i], centres[c]));
        wrong += Math.abs(capped[c][i] - expected) <= tolerance * expected ? 0 : 1;
      }
    }
    assertThat(wrong).isZero();
  }

  private static double saving(double[][] cells, double[] caps, double[] point) {
    return IntStream.range(0, cells.length)
        .mapToDouble(i -> Math.max(0, caps[i] - TestData.squaredDistance(cells[i], point)))
        .sum();
  }

  private static double greatestSaving(double[][] cells, double[] caps, double[][] points) {
    return Arrays.stream(points).mapToDouble(p -> saving(cells, caps, p)).max().orElseThrow();
  }

  @Test
  void addingCentresEqualsAssigningToAllAtOnce() {
    CheckedRows rows = CheckedRows.of(Rows.of(TestData.skewed(1, 3000, 4, 0)), RUN);
    Assignment grown = Assignment.of(Points.streamed(rows), Centres.at(rows, 0, 1, 2), RUN);
    grown.add(Centres.at(rows, 3, 4), RUN);
    Assignment whole = Assignment.of(Points.streamed(rows), Centres.at(rows, 0, 1, 2, 3, 4), RUN);
    assertThat(grown.labels()).isEqualTo(whole.labels());
    assertThat(grown.distances()).isEqualTo(whole.distances());
  }
}
