package org.coresets.weka.saved;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.coresets.weka.OwnClasses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import weka.classifiers.Classifier;
import weka.classifiers.meta.FilteredClassifier;
import weka.clusterers.Clusterer;
import weka.core.Instances;

/** Threads that share a loaded model get the answers that one thread gets from another copy. */
class SharedModelsTest {
  private static final int THREADS = 4;
  private static final int CALLS = 4000;

  /** Filters are left out: Weka's interface makes them hold each row between two calls. */
  static List<Fixture> learners() throws IOException {
    return Fixture.all().stream()
        .filter(fixture -> fixture.command().matches("weka\\.(clusterers|classifiers)\\..*"))
        .filter(fixture -> !fixture.command().startsWith(FilteredClassifier.class.getName()))
        .toList();
  }

  @Test
  void everyLearnerOfThePackageIsRaced() throws IOException {
    assertThat(learners().stream().map(fixture -> fixture.command().split(" ", -1)[0]))
        .containsAll(
            Stream.of(Classifier.class, Clusterer.class)
                .flatMap(kind -> OwnClasses.schemes().stream().filter(kind::isAssignableFrom))
                .map(Class::getName)
                .toList());
  }

  @ParameterizedTest
  @MethodSource("learners")
  void aSharedModelAnswersAsOneThatIsAlone(Fixture fixture) throws Exception {
    double[][] expected = fixture.answers(fixture.load());
    Object shared = fixture.load();
    CyclicBarrier start = new CyclicBarrier(THREADS);
    Callable<Integer> asking =
        () -> {
          Instances probes = fixture.task().probes();
          int first = start.await();
          int wrong = 0;
          for (int i = first; i < first + CALLS; i++) {
            int probe = i % expected.length;
            wrong +=
                Arrays.equals(Fixture.answer(shared, probes.get(probe)), expected[probe]) ? 0 : 1;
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
  }
}
