package org.coresets;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coresets.catalog.ObjectiveType;
import org.coresets.clustering.EnclosingBall;
import org.coresets.cvm.Kernel;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeansSweep;
import org.coresets.learn.Learn;
import org.coresets.run.Run;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Threads that share a fresh model get the answers that one thread gets from its twin. */
class SharedModelsTest {
  private static final int THREADS = 4;
  private static final int ROUNDS = 6;
  private static final int ROWS = 60;
  private static final Run RUN = Run.seeded(1).withThreads(1);
  private static final double[][] CELLS =
      IntStream.range(0, ROWS)
          .mapToObj(i -> new SplittableRandom(i).doubles(4, 1 + i % 3, 3 + 2 * (i % 3)).toArray())
          .toArray(double[][]::new);
  private static final double[] LABELS = IntStream.range(0, ROWS).mapToDouble(i -> i % 3).toArray();
  private static final List<CheckedRows> FORMS =
      Stream.of(
              Rows.of(CELLS),
              Rows.sparse(
                  4,
                  Collections.nCopies(ROWS, new int[] {0, 1, 2, 3}).toArray(int[][]::new),
                  CELLS))
          .map(rows -> CheckedRows.of(rows.withLabels(LABELS), RUN))
          .toList();

  /** Every learner of the front door with every choice, and every objective's trial fit. */
  static List<Named<Callable<Object>>> models() {
    List<Named<Callable<Object>>> models = new ArrayList<>();
    for (Method learner : Learn.class.getDeclaredMethods()) {
      if (Modifier.isPublic(learner.getModifiers()) && learner.getReturnType() != Learn.class) {
        int choices =
            Stream.of(learner.getParameterTypes())
                .filter(Class::isEnum)
                .mapToInt(type -> type.getEnumConstants().length)
                .max()
                .orElse(1);
        for (int choice = 0; choice < choices; choice++) {
          int chosen = choice;
          Object[] settings =
              Stream.of(learner.getParameterTypes()).map(type -> setting(type, chosen)).toArray();
          models.add(
              Named.of(
                  learner.getName() + " " + choice,
                  () -> learner.invoke(Learn.from(FORMS.get(0)).with(RUN), settings)));
        }
      }
    }
    for (ObjectiveType type : ObjectiveType.values()) {
      if (type.create(2) instanceof MeasurableObjective objective) {
        models.add(
            Named.of(
                type.id(),
                () ->
                    objective.trialFits(FORMS.get(1), RUN).stream()
                        .findFirst()
                        .orElseGet(() -> objective.candidate(FORMS.get(1), RUN))));
      }
    }
    return models;
  }

  private static Object setting(Class<?> type, int choice) {
    if (type.isEnum()) {
      return type.getEnumConstants()[choice % type.getEnumConstants().length];
    }
    Map<Class<?>, Object> settings =
        Map.of(
            int.class,
            2,
            double.class,
            0.5,
            double[].class,
            LABELS,
            int[].class,
            Arrays.stream(LABELS).mapToInt(label -> (int) label).toArray(),
            Kernel.class,
            Kernel.gaussian(0.5));
    return Objects.requireNonNull(settings.get(type), "Give this test a value of " + type);
  }

  /** The arguments with which a method answers for one row, if it is such a method. */
  private static Optional<Object[]> question(Method method, int row) {
    CheckedRows rows = FORMS.get(row % 2);
    Row read = new Row();
    rows.read(row, read);
    CheckedRows one = CheckedRows.of(rows.select(new int[] {row}), RUN);
    Map<Class<?>, Object> given =
        Map.of(
            Row.class,
            read,
            double[].class,
            CELLS[row],
            Rows.class,
            one,
            CheckedRows.class,
            one,
            int.class,
            0,
            Run.class,
            RUN);
    List<Class<?>> types = List.of(method.getParameterTypes());
    boolean asks =
        !types.isEmpty()
            && types.get(0) != int.class
            && given.keySet().containsAll(types)
            && !Modifier.isStatic(method.getModifiers());
    boolean answers = method.getReturnType().isPrimitive() || method.getReturnType().isArray();
    return asks && answers
        ? Optional.of(types.stream().map(given::get).toArray())
        : Optional.empty();
  }

  private static List<Callable<Object>> questions(Object model) {
    Object asked = model instanceof KMeansSweep sweep ? sweep.model() : model;
    Class<?> type =
        Modifier.isPublic(asked.getClass().getModifiers()) ? asked.getClass() : Solution.class;
    List<Callable<Object>> questions = new ArrayList<>();
    for (Method method :
        Stream.of(type.getMethods()).sorted(Comparator.comparing(Method::toString)).toList()) {
      for (int row = 0; row < ROWS; row++) {
        question(method, row)
            .ifPresent(arguments -> questions.add(() -> method.invoke(asked, arguments)));
      }
    }
    return questions;
  }

  @ParameterizedTest
  @MethodSource("models")
  void aSharedModelAnswersAsOneThatIsAlone(Callable<Object> training) throws Exception {
    List<Object> expected = new ArrayList<>();
    for (Callable<Object> question : questions(training.call())) {
      expected.add(question.call());
    }
    Object shared = training.call();
    CyclicBarrier start = new CyclicBarrier(THREADS);
    Callable<Integer> asking =
        () -> {
          List<Callable<Object>> questions = questions(shared);
          int first = start.await() * ROWS / THREADS;
          int wrong = 0;
          for (int i = first; i < first + ROUNDS * questions.size(); i++) {
            int q = i % questions.size();
            wrong += Objects.deepEquals(questions.get(q).call(), expected.get(q)) ? 0 : 1;
          }
          return wrong;
        };
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<Integer> wrong : pool.invokeAll(Collections.nCopies(THREADS, asking))) {
        assertThat(wrong.get()).isZero();
      }
    } finally {
      pool.shutdown();
    }
    assertThat(expected.isEmpty()).isEqualTo(shared instanceof EnclosingBall);
  }
}
