package org.coresets;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coresets.catalog.ObjectiveType;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.coresets.stream.Column;
import org.coresets.stream.StreamSummary;
import org.coresets.stream.SummaryPlan;
import org.coresets.subspace.Nmf;
import org.coresets.subspace.ProjectiveClustering;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every objective and method errs no more on ordered rows than on the same rows shuffled. */
class RowOrderTest {
  /** One draw falls to each period, so that fixed steps would keep in step. */
  private static final int PERIOD = 96;

  private static final int ROWS = 50 * PERIOD;
  private static final int SIZE = 50;
  private static final int QUERIES = 6;
  private static final Run RUN = Run.seeded(0).withThreads(1);

  /** An error that looks worse than the shuffled one gets more seeds, before it is judged. */
  private static final int[] SEEDS = {2, 8, 40, 200};

  /** The ratio of errors that noise explains at so many seeds. Draws in step give 5 and more. */
  private static final double[] NOISE = {2.5, 1.8, 1.5, 1.3};

  private enum Order {
    SHUFFLED,
    PERIODIC,
    SORTED,
    REVERSED,
    /** Blocks of 24 rows, each repeated before the next begins. */
    BLOCKWISE;

    /** Each row's place in the period. */
    int[] phases() {
      List<Integer> phases = new ArrayList<>();
      IntStream.range(0, ROWS).forEach(i -> phases.add(i % PERIOD));
      switch (this) {
        case SHUFFLED -> Collections.shuffle(phases, new Random(1));
        case PERIODIC -> {}
        case SORTED -> phases.sort(Comparator.comparingDouble(phase -> point(phase)[0]));
        case REVERSED -> phases.sort(Comparator.comparingDouble(phase -> -point(phase)[0]));
        case BLOCKWISE -> phases.sort(Comparator.comparingInt(phase -> phase / 24));
      }
      return phases.stream().mapToInt(phase -> phase).toArray();
    }
  }

  private static final Map<Order, int[]> PHASES =
      Stream.of(Order.values()).collect(Collectors.toMap(order -> order, Order::phases));

  private record Case(
      String name, Objective objective, ObjectiveType.Target target, boolean streamed) {
    double label(int phase) {
      double wave = Math.sin(4 * Math.PI * phase / PERIOD) + point(phase)[0];
      return target == ObjectiveType.Target.CLASS ? (wave > 2 ? 1 : 0) : wave;
    }

    Rows period() {
      return Rows.of(
              IntStream.range(0, PERIOD).mapToObj(RowOrderTest::point).toArray(double[][]::new))
          .withLabels(IntStream.range(0, PERIOD).mapToDouble(this::label).toArray());
    }

    @Override
    public String toString() {
      return name + (streamed ? ", streamed" : "");
    }
  }

  private static double[] point(int phase) {
    double angle = 2 * Math.PI * phase / PERIOD;
    return new double[] {2 + Math.sin(angle), 2 + Math.cos(angle)};
  }

  /** The catalogue's objectives and the others, under each method that they offer. */
  static List<Case> cases() throws ReflectiveOperationException {
    List<Case> cases = new ArrayList<>();
    for (ObjectiveType type : ObjectiveType.values()) {
      Objective objective = type.create(type.count() == ObjectiveType.Count.DIMENSIONS ? 1 : 3);
      addMethods(cases, type.id(), objective, type.target());
    }
    addMethods(cases, "nmf", Nmf.of(1).objective(), ObjectiveType.Target.NONE);
    addMethods(
        cases, "projective", ProjectiveClustering.of(2, 1).objective(), ObjectiveType.Target.NONE);
    return cases;
  }

  private static void addMethods(
      List<Case> cases, String name, Objective objective, ObjectiveType.Target target)
      throws ReflectiveOperationException {
    Map<String, Objective> variants = new LinkedHashMap<>();
    for (Method setter : objective.getClass().getMethods()) {
      if (setter.getName().equals("withMethod")) {
        for (Object method : setter.getParameterTypes()[0].getEnumConstants()) {
          variants.put(name + " " + method, (Objective) setter.invoke(objective, method));
        }
      }
    }
    (variants.isEmpty() ? Map.of(name, objective) : variants)
        .forEach(
            (label, variant) -> {
              cases.add(new Case(label, variant, target, false));
              cases.add(new Case(label, variant, target, true));
            });
  }

  /** Another start for each seed, so that a deterministic method's error varies too. */
  private static int[] rotated(int[] phases, Run run) {
    int start = run.step(-1).random().nextInt(ROWS);
    return IntStream.range(0, ROWS).map(i -> phases[(start + i) % ROWS]).toArray();
  }

  private static Rows summarize(Case of, int[] phases, Run run) {
    if (!of.streamed) {
      return of.objective.summarize(of.period().select(phases), SIZE, run).rows();
    }
    Column label =
        Column.number("label")
            .as(of.target == ObjectiveType.Target.NONE ? Column.Role.CARRIED : Column.Role.LABEL);
    List<Column> columns = List.of(Column.number("x"), Column.number("y"), label);
    SummaryPlan plan = SummaryPlan.of(columns, "test", 0, encoding -> of.objective).withSize(SIZE);
    StreamSummary stream = new StreamSummary(plan, run);
    double[][] cells = new double[PERIOD][];
    Arrays.setAll(cells, phase -> new double[] {point(phase)[0], point(phase)[1], of.label(phase)});
    Arrays.stream(phases).forEach(phase -> stream.add(cells[phase], 1));
    return stream.summary().points();
  }

  /** The mean squared error in some solutions' costs, or else the squared radius of the cover. */
  private static ToDoubleFunction<Rows> squaredError(Case of) {
    Rows period = of.period();
    if (!(of.objective instanceof MeasurableObjective measurable)) {
      return summary -> {
        double[][] kept = TestData.cells(summary);
        return IntStream.range(0, PERIOD)
            .mapToDouble(phase -> TestData.cost(period.select(new int[] {phase}), kept))
            .max()
            .orElseThrow();
      };
    }
    List<Solution> queries =
        IntStream.range(0, QUERIES)
            .mapToObj(q -> measurable.candidate(of.objective.check(period, RUN), RUN.step(q)))
            .toList();
    double[] costs =
        queries.stream().mapToDouble(q -> q.cost(period, RUN) * ROWS / PERIOD).toArray();
    return summary ->
        IntStream.range(0, QUERIES)
            .mapToDouble(q -> Math.pow(queries.get(q).cost(summary, RUN) / costs[q] - 1, 2))
            .average()
            .orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void orderedRowsErrNoMoreThanShuffledOnes(Case of) {
    ToDoubleFunction<Rows> error = squaredError(of);
    Map<Order, List<Double>> known = new EnumMap<>(Order.class);
    ToDoubleBiFunction<Order, Integer> meanError =
        (order, seeds) -> {
          List<Double> errors = known.computeIfAbsent(order, unseen -> new ArrayList<>());
          while (errors.size() < seeds) {
            Run run = RUN.step(errors.size());
            errors.add(error.applyAsDouble(summarize(of, rotated(PHASES.get(order), run), run)));
          }
          return Math.sqrt(errors.stream().mapToDouble(e -> e).average().orElseThrow());
        };
    for (Order order : EnumSet.complementOf(EnumSet.of(Order.SHUFFLED))) {
      double excess = Double.POSITIVE_INFINITY;
      for (int i = 0; i < SEEDS.length && excess > 1; i++) {
        double shuffled = meanError.applyAsDouble(Order.SHUFFLED, SEEDS[i]) + 1e-9;
        excess = meanError.applyAsDouble(order, SEEDS[i]) / shuffled / NOISE[i];
      }
      assertThat(excess).as("%s: %s over shuffled and noise", of, order).isLessThanOrEqualTo(1);
    }
  }
}
