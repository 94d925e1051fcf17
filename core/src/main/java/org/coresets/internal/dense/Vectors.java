package org.coresets.internal.dense;

import java.util.Arrays;
import org.coresets.internal.parallel.Parallel;

/** Dense vectors. The loops are simple enough for the JIT to vectorise. */
public final class Vectors {
  private Vectors() {}

  /** The inner product over the length of the left vector, which may be the shorter. */
  public static double dot(double[] left, double[] right) {
    // Four sums, so that an addition need not wait for the one before it.
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i < left.length - 3; i += 4) {
      a += left[i] * right[i];
      b += left[i + 1] * right[i + 1];
      c += left[i + 2] * right[i + 2];
      d += left[i + 3] * right[i + 3];
    }
    for (; i < left.length; i++) {
      a += left[i] * right[i];
    }
    return a + b + c + d;
  }

  /** Fills the array with the vector's products with as many of the others, and returns it. */
  public static double[] dots(double[] vector, double[][] others, double[] into) {
    // Four at a time, so that no addition waits for the one before it.
    for (int first = 0, last = into.length - 1; first <= last; first += 4) {
      double[] a = others[first];
      double[] b = others[Math.min(first + 1, last)];
      double[] c = others[Math.min(first + 2, last)];
      double[] d = others[Math.min(first + 3, last)];
      double withA = 0;
      double withB = 0;
      double withC = 0;
      double withD = 0;
      for (int i = 0; i < vector.length; i++) {
        withA += vector[i] * a[i];
        withB += vector[i] * b[i];
        withC += vector[i] * c[i];
        withD += vector[i] * d[i];
      }
      into[first] = withA;
      into[Math.min(first + 1, last)] = withB;
      into[Math.min(first + 2, last)] = withC;
      into[Math.min(first + 3, last)] = withD;
    }
    return into;
  }

  /** Adds the vector, times the factor, to the sum, which may be the shorter. */
  public static void addTo(double[] sum, double[] vector, double factor) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
  }

  public static double[] times(double[] vector, double factor) {
    double[] product = new double[vector.length];
    addTo(product, vector, factor);
    return product;
  }

  /** The sum of the vectors, each times its factor. */
  public static double[] combine(double[][] vectors, double[] factors, int length) {
    double[] sum = new double[length];
    for (int i = 0; i < vectors.length; i++) {
      addTo(sum, vectors[i], factors[i]);
    }
    return sum;
  }

  public static double[][] copy(double[][] vectors) {
    return Arrays.stream(vectors).map(double[]::clone).toArray(double[][]::new);
  }

  /** The transpose of vectors of the given length, of which there may be none. */
  public static double[][] transpose(double[][] vectors, int length) {
    double[][] transposed = new double[length][vectors.length];
    for (int i = 0; i < vectors.length; i++) {
      for (int j = 0; j < length; j++) {
        transposed[j][i] = vectors[i][j];
      }
    }
    return transposed;
  }

  /** Adds the right vectors to the left ones and returns those: a merge of partial sums. */
  public static double[][] add(double[][] left, double[][] right) {
    Arrays.setAll(left, i -> Parallel.add(left[i], right[i]));
    return left;
  }

  /** A block size for partial sums as large as a model: at most four blocks, however many rows. */
  public static int largeBlock(int rows) {
    return Math.max(Parallel.BLOCK, rows / 4 + 1);
  }
}
