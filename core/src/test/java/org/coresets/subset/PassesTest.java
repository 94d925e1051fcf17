package org.coresets.subset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.coresets.subset.Problems.PLANE;
import static org.coresets.subset.Problems.RUN;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;

class PassesTest {
  private static final SubsetGrower GROWER = SubsetGrower.forClasses(PLANE).withSize(300);
  private static final Rows ROWS = Problems.discs(20_000);

  private static <T> T sent(T value, Class<T> type) {
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(value);
      }
      return type.cast(
          new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  private static Rows sparse(Rows rows) {
    int[][] columns = new int[rows.size()][];
    Arrays.fill(columns, new int[] {0, 1});
    return Rows.sparse(2, columns, Problems.cells(rows))
        .withLabels(IntStream.range(0, rows.size()).mapToDouble(rows::label).toArray());
  }

  @Test
  void workersOnPartitionsAndThreadsFindTheSameRows() {
    Passes partitions =
        (pass, run) -> {
          Haul all = pass.newHaul();
          for (int from : new int[] {15_000, 0, 10_000, 5000}) {
            Rows part = ROWS.select(IntStream.range(from, from + 5000).toArray());
            Pass remote = sent(pass, Pass.class);
            Haul haul = remote.newHaul();
            remote.read(from == 0 ? sparse(part) : part, from, haul, Run.seeded(from));
            all = sent(haul, Haul.class).merge(all);
          }
          return all;
        };
    SubsetFit<Subset> inMemory = GROWER.select(Passes.over(ROWS), RUN);

    for (Passes data : List.of(partitions, Passes.over(ROWS))) {
      SubsetFit<Subset> fit = GROWER.select(data, RUN.withThreads(3));
      assertThat(fit.subset().ids()).isEqualTo(inMemory.subset().ids());
      assertThat(fit.toString()).isEqualTo(inMemory.toString());
      int[] indices = Arrays.stream(fit.subset().ids()).mapToInt(id -> (int) id).toArray();
      assertThat(Problems.cells(fit.subset().rows()))
          .isDeepEqualTo(Problems.cells(ROWS.select(indices)));
    }
    assertThat(GROWER.select(Passes.over(ROWS), Run.seeded(2)).subset().ids())
        .isNotEqualTo(inMemory.subset().ids());
  }

  @Test
  void noModelIsTestedOnARowThatOneWasTrainedOn() {
    Set<Long> trained = new HashSet<>();
    Set<Long> tested = new HashSet<>();
    SubsetLearner<String> spy =
        new SubsetLearner<>() {
          @Override
          public String train(Subset rows) {
            Arrays.stream(rows.ids()).forEach(trained::add);
            return "";
          }

          @Override
          public double[][] predict(String model, Subset rows) {
            Arrays.stream(rows.ids()).forEach(tested::add);
            return Stream.generate(() -> new double[] {1, 0})
                .limit(rows.size())
                .toArray(double[][]::new);
          }
        };
    SubsetFit<String> fit = GROWER.withSize(0).fit(Passes.over(ROWS), List.of(spy), RUN);

    assertThat(trained).hasSizeGreaterThan(4000);
    assertThat(tested).hasSizeGreaterThan(3000);
    assertThat(Collections.disjoint(trained, tested)).isTrue();
    // Always class 0, so the error is the disc's area.
    assertThat(fit.chosen().error()).isBetween(0.18, 0.215);
  }

  @Test
  void dataThatChangesIsRefused() {
    AtomicInteger rows = new AtomicInteger(1000);
    Passes shrinking =
        (pass, run) -> Passes.over(Problems.discs(rows.getAndDecrement())).run(pass, run);

    assertThatIllegalStateException()
        .isThrownBy(() -> GROWER.select(shrinking, RUN))
        .withMessageContaining("changed between two passes, from 1000 to 999 rows");
  }
}
