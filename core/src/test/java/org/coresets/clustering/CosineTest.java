package org.coresets.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.coresets.Coreset;
import org.coresets.TestData;
import org.coresets.Texts;
import org.coresets.catalog.ObjectiveType;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.dense.Vectors;
import org.coresets.quality.Summarizer;
import org.coresets.run.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CosineTest {
  private static final Run RUN = Run.seeded(1);

  private static HardClustering solver(int clusters) {
    return HardClustering.bregman(clusters, Divergence.COSINE);
  }

  private static double cosine(double[] left, double[] right) {
    return Vectors.dot(left, right)
        / Math.sqrt(Vectors.dot(left, left) * Vectors.dot(right, right));
  }

  private static Rows inForm(double[][] cells, boolean sparse) {
    return sparse ? TestData.sparse(cells) : Rows.of(cells);
  }

  @ParameterizedTest
  @CsvSource({"false, 4", "true, 4", "false, 70", "true, 70"})
  void rowsAreAtTheCentreOfTheGreatestCosine(boolean sparse, int clusters) {
    double[][] cells = Texts.counts(500, 4, 200);
    Random random = new Random(1);
    for (double[] row : cells) {
      double length = Math.exp(5 * random.nextGaussian());
      Arrays.setAll(row, j -> row[j] * length * random.nextDouble(1, 2));
    }
    double[] weights = random.doubles(cells.length, 0.5, 2).toArray();
    Rows rows = inForm(cells, sparse).withWeights(weights);
    ClusterModel model = solver(clusters).withPolishingPasses(100).fit(rows, rows, RUN);
    assertThat(model.centreRows().isSparse()).isEqualTo(sparse);
    double[][] centres = model.centres();
    int[] labels = model.assign(rows, RUN);
    double[][] sums = new double[clusters][cells[0].length];
    double cost = 0;
    for (int i = 0; i < cells.length; i++) {
      double[] row = cells[i];
      double best = Arrays.stream(centres).mapToDouble(c -> cosine(row, c)).max().orElseThrow();
      assertThat(cosine(row, centres[labels[i]])).isEqualTo(best);
      assertThat(model.nearest(row)).isEqualTo(labels[i]);
      Vectors.addTo(sums[labels[i]], row, weights[i] / Math.sqrt(Vectors.dot(row, row)));
      cost += weights[i] * (1 - best);
    }
    for (int c = 0; c < clusters; c++) {
      assertThat(Vectors.dot(centres[c], centres[c])).isCloseTo(1, within(1e-12));
      assertThat(cosine(centres[c], sums[c])).isCloseTo(1, within(1e-12));
    }
    assertThat(model.trainingCost()).isCloseTo(cost, within(1e-9));
    assertThat(model.cost(rows, RUN)).isCloseTo(cost, within(1e-9));
    assertThat(clusters > 4 || Texts.purity(labels, 4) == 1).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 500})
  void rowsOfZerosCostOneInTheFirstClusterAndTinyRowsKeepTheirDirection(int width) {
    double[][] cells = {{0, 0}, {3, 4}, {-1e-200, 0}, {0, 0}, {6e90, 8e90}};
    Arrays.setAll(cells, i -> Arrays.copyOf(cells[i], width));
    Rows rows = inForm(cells, width > 2).withWeights(new double[] {2, 1, 1, 5, 1});
    for (ClusterModel model :
        List.of(solver(2).fit(rows, RUN), solver(2).searchExhaustively(rows, RUN))) {
      assertThat(model.rowCosts(CheckedRows.of(rows, RUN), RUN))
          .containsExactly(new double[] {1, 0, 0, 1, 0}, within(1e-15));
      assertThat(model.trainingCost()).isCloseTo(7, within(1e-14));
      assertThat(model.clusterWeights()[0]).isIn(8.0, 9.0);
      assertThat(model.assign(rows, RUN)).startsWith(0);
      assertThat(model.nearest(cells[0])).isZero();
    }
    assertThatThrownBy(() -> solver(2).fit(rows.select(new int[] {0, 3}), RUN))
        .hasMessageContaining("all zeros");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 500})
  void rowsThatCancelStillGetACentreOfUnitLength(int width) {
    double[][] cells = {
      Arrays.copyOf(new double[] {0, 1}, width), Arrays.copyOf(new double[] {0, -1}, width)
    };
    ClusterModel model = solver(1).fit(inForm(cells, width > 2), RUN);
    assertThat(Vectors.dot(model.centres()[0], model.centres()[0])).isEqualTo(1);
    assertThat(model.trainingCost()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theSolverFindsTheOptimumOfATinyProblem(boolean sparse) {
    double[][] cells = TestData.blobs(3, new double[][] {{0.5, 0, 0}}, 10);
    // The best cost of a part is its size less the norm of the sum of its unit rows.
    double best = Double.POSITIVE_INFINITY;
    for (int mask = 1; mask < 1 << 9; mask++) {
      double[][] sums = new double[2][3];
      for (int i = 0; i < cells.length; i++) {
        Vectors.addTo(
            sums[mask >> i & 1], cells[i], 1 / Math.sqrt(Vectors.dot(cells[i], cells[i])));
      }
      best =
          Math.min(
              best, 10 - Arrays.stream(sums).mapToDouble(s -> Math.sqrt(Vectors.dot(s, s))).sum());
    }
    Arrays.setAll(cells, i -> Arrays.copyOf(cells[i], 100));
    assertThat(solver(2).fit(inForm(cells, sparse), RUN).trainingCost())
        .isCloseTo(best, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSummaryKeepsARareDirectionOfShortRows(boolean sparse) {
    double[][] cells = new double[20_000][];
    Random random = new Random(1);
    for (int i = 0; i < cells.length; i++) {
      cells[i] = new double[60];
      cells[i][i % 5000 == 1 ? 2 : i % 2] = i % 5000 == 1 ? 1e-3 : random.nextDouble(1, 1000);
    }
    Rows rows = inForm(cells, sparse);
    Coreset summary =
        Summarizer.of(ObjectiveType.COSINE.create(3)).withSize(100).summarize(rows, RUN).coreset();
    assertThat(Arrays.stream(solver(3).fit(summary, RUN).clusterWeights()).sorted().toArray())
        .containsExactly(new double[] {4, 9996, 10_000}, within(1e-6));
  }
}
