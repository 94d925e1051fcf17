package org.coresets.subspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.coresets.internal.dense.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ActiveSetsTest {
  private static double[] products(double[][] vectors, double[] target) {
    return Arrays.stream(vectors).mapToDouble(vector -> Vectors.dot(vector, target)).toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 10})
  void answersNearlyAllTargetsAsTheGeneralSolverDoes(int size) {
    SplittableRandom random = new SplittableRandom(size);
    double[][] vectors = new double[size][];
    Arrays.setAll(vectors, a -> random.doubles(20).toArray());
    double[][] gram = new double[size][];
    Arrays.setAll(gram, a -> products(vectors, vectors[a]));
    ActiveSets sets = new ActiveSets(gram, 10_000);
    NonNegativeSolver solver = new NonNegativeSolver(gram);
    int answered = 0;
    for (int i = 0; i < 500; i++) {
      double[] products = products(vectors, random.doubles(20, -0.5, 1).toArray());
      double[] amounts = new double[size];
      if (sets.solve(products, amounts)) {
        answered++;
        assertThat(amounts).containsExactly(solver.solve(products, new double[size]), within(1e-9));
      }
    }

    assertThat(answered).isGreaterThan(480);
  }

  @Test
  void leavesDependentVectorsToTheGeneralSolver() {
    ActiveSets sets = new ActiveSets(new double[][] {{1, 1}, {1, 1}}, 10_000);

    assertThat(sets.solve(new double[] {2, 2}, new double[2])).isFalse();
  }
}
