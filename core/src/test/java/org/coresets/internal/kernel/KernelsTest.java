package org.coresets.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class KernelsTest {
  @Test
  void theVectorKernelIsChosenWhereItsModuleIsPresent() {
    boolean present = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
    assertThat(Kernels.best().getClass().getSimpleName())
        .isEqualTo(present ? "VectorKernel" : "PlainKernel");
  }

  @Property(tries = 60, seed = "1")
  void kernelsAgreeWithTheDefinitionToTheLastBit(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int rowSteps,
      @ForAll @IntRange(min = 0, max = 9) int columnSteps,
      @ForAll @IntRange(min = 1, max = 9) int centres) {
    int rows = rowSteps * ScoreKernel.ROW_STEP;
    int columnCount = columnSteps * ScoreKernel.STEP;
    Random random = new Random(seed);
    float[][] columns = gaussians(random, columnCount, rows);
    float[][] slopes = gaussians(random, centres, columnCount);
    float[] bias = gaussians(random, 1, centres)[0];
    float[][] expected = new float[centres][rows];
    for (int c = 0; c < centres; c++) {
      for (int i = 0; i < rows; i++) {
        expected[c][i] = bias[c];
        for (int j = 0; j < columnCount; j++) {
          expected[c][i] += slopes[c][j] * columns[j][i];
        }
      }
    }
    for (ScoreKernel kernel : List.of(new PlainKernel(), Kernels.best())) {
      float[][] scores = gaussians(random, centres, rows);
      kernel.score(columns, columnCount, rows, slopes, bias, scores);
      assertThat(scores).isDeepEqualTo(expected);
    }
  }

  private static float[][] gaussians(Random random, int count, int length) {
    float[][] arrays = new float[count][length];
    for (float[] array : arrays) {
      for (int i = 0; i < length; i++) {
        array[i] = (float) random.nextGaussian();
      }
    }
    return arrays;
  }
}
