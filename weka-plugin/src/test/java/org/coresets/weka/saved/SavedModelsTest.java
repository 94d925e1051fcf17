package org.coresets.weka.saved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.coresets.weka.OwnClasses;
import org.coresets.weka.internal.classification.ClassModel;
import org.coresets.weka.internal.linear.Regressor;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import weka.clusterers.Clusterer;
import weka.clusterers.CoresetEM;
import weka.clusterers.CoresetKMeans;
import weka.clusterers.UpdateableClusterer;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.Utils;

/** Models that a release saved must open, and answer alike, in every later one. */
class SavedModelsTest {
  @BeforeAll
  static void addMissingFixturesOnRequest() throws Exception {
    for (Fixture fixture : Fixture.all()) {
      if (Boolean.getBoolean("addFixtures") && !Files.exists(fixture.modelFile())) {
        fixture.add();
      }
    }
  }

  static List<Fixture> fixtures() throws IOException {
    return Fixture.all();
  }

  static Stream<Fixture> withRecordedAnswers() throws IOException {
    return fixtures().stream().filter(Fixture::hasRecordedAnswers);
  }

  static Stream<Fixture> updateable() throws IOException {
    return fixtures().stream().filter(fixture -> fixture.command().contains("Updateable"));
  }

  @ParameterizedTest
  @MethodSource("withRecordedAnswers")
  void givesTheAnswersThatItGaveWhenItWasSaved(Fixture fixture) throws Exception {
    double[][] recorded = fixture.recordedAnswers();
    double[][] answers = fixture.answers(fixture.load());

    assertThat(answers).hasSameDimensionsAs(recorded);
    for (int probe = 0; probe < answers.length; probe++) {
      assertThat(answers[probe]).containsExactly(recorded[probe], within(1e-8));
    }
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void givesTheAnswersThatFollowFromItsData(Fixture fixture) throws Exception {
    Object model = fixture.load();
    Instances probes = fixture.task().probes();
    double[][] answers = fixture.answers(model);
    for (int i = 0; i < answers.length; i++) {
      double x = probes.get(i).value(0);
      double y = probes.get(i).value(1);
      switch (fixture.task()) {
        case CLUSTER, CLUSTER_LATER, CLUSTER_WIDE ->
            assertSeparatesTheGroups((Clusterer) model, probes);
        case CLASSIFY -> assertThat(Utils.maxIndex(answers[i])).isEqualTo(i % Task.GROUPS);
        case REGRESS, REGRESS_WIDE ->
            assertThat(answers[i][0]).isCloseTo(Task.target(x, y), within(0.01));
        case PASS -> assertThat(answers[i]).containsExactly(x, y);
        case PROJECT -> assertThat(nearestCentre(answers, i)).isEqualTo(i % Task.GROUPS);
      }
    }
  }

  private static void assertSeparatesTheGroups(Clusterer model, Instances probes) throws Exception {
    List<Integer> clusters = new ArrayList<>();
    for (Instance probe : probes) {
      clusters.add(model.clusterInstance(probe));
    }
    assertThat(clusters.subList(0, Task.GROUPS))
        .containsExactlyInAnyOrder(0, 1, 2)
        .isEqualTo(clusters.subList(Task.GROUPS, clusters.size()));
  }

  private static int nearestCentre(double[][] points, int probe) {
    double[] distances = new double[Task.GROUPS];
    Arrays.setAll(
        distances,
        g -> Math.hypot(points[g][0] - points[probe][0], points[g][1] - points[probe][1]));
    return Utils.minIndex(distances);
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void keepsItsOptionsAndPrints(Fixture fixture) throws Exception {
    OptionHandler model = (OptionHandler) fixture.load();

    // FilteredClassifier overwrites the seeds of its parts when it trains.
    assertThat(Utils.joinOptions(model.getOptions()).replaceAll("-S -?\\d+", ""))
        .isEqualTo(Utils.joinOptions(fixture.create().getOptions()).replaceAll("-S -?\\d+", ""));
    assertThat(model.toString()).doesNotContain("No model built");
  }

  @ParameterizedTest
  @MethodSource("updateable")
  void goesOnLearningFromWhereItWasSaved(Fixture fixture) throws Exception {
    Clusterer model = (Clusterer) fixture.load();
    Instances more = fixture.task().training(Task.ROWS);
    for (int i = 0; i < more.size(); i += Task.GROUPS) {
      ((UpdateableClusterer) model).updateClusterer(more.get(i));
    }

    assertThat(model.toString()).contains("Rows in: " + (Task.ROWS + Task.ROWS / Task.GROUPS));
    assertSeparatesTheGroups(model, fixture.task().probes());
    double[] shares =
        model instanceof CoresetKMeans kMeans
            ? kMeans.getClusterSizes()
            : ((CoresetEM) model).clusterPriors();
    Utils.normalize(shares);
    assertThat(shares[model.clusterInstance(more.get(0))]).isCloseTo(0.5, within(0.02));
  }

  @Test
  void everySavedModelHasItsLine() throws IOException {
    try (Stream<Path> files = Files.list(Fixture.FOLDER)) {
      assertThat(files.filter(file -> file.toString().endsWith(".model")))
          .containsExactlyInAnyOrderElementsOf(
              fixtures().stream().map(Fixture::modelFile).toList());
    }
  }

  @Test
  void everySchemeAndEveryClassThatIsSavedTodayIsInAFixture() throws Exception {
    Set<Class<?>> covered = new HashSet<>();
    Set<Class<?>> saved = new HashSet<>(OwnClasses.schemes());
    for (Fixture fixture : fixtures()) {
      covered.addAll(SavedForm.classesIn(fixture.modelFile()));
      saved.addAll(SavedForm.of(fixture.train(Task.ROWS)).ownClasses());
    }
    for (Class<?> kind : List.of(ClassModel.class, Regressor.class)) {
      saved.addAll(OwnClasses.concrete(kind));
    }

    saved.removeAll(covered);
    assertThat(saved).as("Classes that need a new line in %s/cases.txt", Fixture.FOLDER).isEmpty();
  }
}
