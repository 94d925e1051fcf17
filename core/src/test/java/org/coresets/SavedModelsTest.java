package org.coresets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coresets.clustering.DPMeans;
import org.coresets.clustering.Divergence;
import org.coresets.clustering.HardClustering;
import org.coresets.clustering.KCenter;
import org.coresets.cvm.CoreVectorModel;
import org.coresets.cvm.CoreVectorSolver;
import org.coresets.cvm.Kernel;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Profile;
import org.coresets.kmeans.KMeans;
import org.coresets.logistic.LogisticRegression;
import org.coresets.mixture.Covariance;
import org.coresets.mixture.Family;
import org.coresets.mixture.MixtureEM;
import org.coresets.regression.LeastSquares;
import org.coresets.run.Run;
import org.coresets.subspace.Nmf;
import org.coresets.subspace.ProjectiveClustering;
import org.coresets.subspace.Subspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a model rebuilds on loading must give the answers that it gave before saving. */
class SavedModelsTest {
  private static final Run RUN = Run.seeded(1);
  private static final double[][] CELLS = cells();
  private static final Rows ROWS =
      Rows.of(CELLS).withLabels(IntStream.range(0, CELLS.length).mapToDouble(i -> i % 3).toArray());

  /** Two positive numbers and a category, all of which follow the label. */
  private static double[][] cells() {
    SplittableRandom random = new SplittableRandom(1);
    double[][] cells = new double[90][];
    Arrays.setAll(
        cells,
        i ->
            new double[] {
              1 + 3 * (i % 3) + random.nextDouble(),
              9 - i % 3 + random.nextDouble(),
              1 + (i % 3 + random.nextInt(2))
            });
    return cells;
  }

  private static <T> T reloaded(T model, Class<T> type) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream output = new ObjectOutputStream(bytes)) {
      output.writeObject(model);
    }
    return type.cast(
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
  }

  static Stream<Solution> models() {
    Profile profile =
        Profile.of(ROWS, List.of(ColumnKind.IGNORED, ColumnKind.NUMERIC, ColumnKind.NOMINAL), RUN);
    Stream<Solution> single =
        Stream.of(
            KMeans.of(3).fit(ROWS, RUN),
            HardClustering.kMedian(3).fit(ROWS, RUN),
            KCenter.of(3).fit(ROWS, RUN),
            DPMeans.of(20).fit(ROWS, RUN),
            MixtureEM.of(Family.GAUSSIAN, 2).withCovariance(Covariance.FULL).fit(ROWS, RUN),
            LogisticRegression.create().withRidge(1).fit(ROWS, RUN),
            LeastSquares.create().withExtraTargets(2).fit(ROWS, RUN),
            Subspace.fit(ROWS, 1, RUN),
            Nmf.of(2).fit(ROWS, RUN),
            ProjectiveClustering.of(2, 1).fit(ROWS, RUN));
    Stream<Solution> divergences =
        Stream.of(Divergence.values()).map(each -> HardClustering.bregman(3, each).fit(ROWS, RUN));
    Stream<Solution> families =
        Stream.of(Family.values())
            .map(each -> MixtureEM.of(each, 2).withProfile(profile).fit(ROWS, RUN));
    return Stream.concat(single, Stream.concat(divergences, families));
  }

  @ParameterizedTest
  @MethodSource("models")
  void aLoadedModelHasTheSameCosts(Solution model) throws Exception {
    Solution loaded = reloaded(model, Solution.class);
    CheckedRows rows = CheckedRows.of(ROWS, RUN);
    assertThat(loaded.rowCosts(rows, RUN)).containsExactly(model.rowCosts(rows, RUN));
    assertThat(loaded.cost(ROWS, RUN)).isPositive().isEqualTo(model.cost(ROWS, RUN));
  }

  @Test
  void aLoadedKernelModelHasTheSameDecisions() throws Exception {
    CoreVectorModel model = CoreVectorSolver.of(Kernel.gaussian(0.5)).fit(ROWS, RUN);
    CoreVectorModel loaded = reloaded(model, CoreVectorModel.class);
    for (int i = 0; i < CELLS.length; i++) {
      Row row = new Row().wrap(CELLS[i]);
      assertThat(loaded.decisions(row)).containsExactly(model.decisions(row));
      assertThat(loaded.votes(row)[i % 3]).isEqualTo(2.0 / 3);
    }
  }
}
