package org.coresets.weka.saved;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coresets.weka.Arff;
import weka.core.Instances;

/**
 * What a saved model was trained for. Row i belongs to group i % 3 of three far-apart groups, which
 * is its class, and its numeric target is {@code 3 + 2x - y}. The columns and probes must stay as
 * they are, because the saved models depend on them.
 */
enum Task {
  CLUSTER,
  /** Saved with rows that have not been fitted yet. */
  CLUSTER_LATER,
  /** With so many nominal values that the centres are sparse. */
  CLUSTER_WIDE,
  CLASSIFY,
  REGRESS,
  /** With so many nominal values that the core's own solver fits it. */
  REGRESS_WIDE,
  /** A filter that lets test data through. */
  PASS,
  /** A filter that gives coordinates. */
  PROJECT;

  static final int GROUPS = 3;
  static final int ROWS = 1800;

  /** How each training row's text begins. */
  static final String PRIVATE = "private-";

  private static final int[][] CENTRES = {{6, 200}, {200, 6}, {150, 170}};
  private static final int WIDE_VALUES = 600;

  static double target(double x, double y) {
    return 3 + 2 * x - y;
  }

  Instances training(int rows) {
    Random random = new Random(1);
    return data(rows, i -> row(i, random.nextInt(9) - 4, random.nextInt(9) - 4, PRIVATE + i));
  }

  /** Each group's centre, and then a row near each. */
  Instances probes() {
    return data(2 * GROUPS, i -> row(i, i < GROUPS ? 0 : 3, i < GROUPS ? 0 : -2, "probe" + i));
  }

  private int kinds() {
    return this == REGRESS_WIDE || this == CLUSTER_WIDE ? WIDE_VALUES : GROUPS;
  }

  private String row(int i, int dx, int dy, String note) {
    int x = CENTRES[i % GROUPS][0] + dx;
    int y = CENTRES[i % GROUPS][1] + dy;
    return x
        + ","
        + y
        + ",v"
        + i % kinds()
        + ","
        + note
        + switch (this) {
          case CLASSIFY -> ",g" + i % GROUPS;
          case REGRESS, REGRESS_WIDE -> "," + target(x, y);
          default -> "";
        };
  }

  private Instances data(int rows, IntFunction<String> row) {
    String values =
        IntStream.range(0, kinds()).mapToObj(v -> "v" + v).collect(Collectors.joining(","));
    String label =
        switch (this) {
          case CLASSIFY -> "; group {g0,g1,g2}";
          case REGRESS, REGRESS_WIDE -> "; target numeric";
          default -> "";
        };
    Instances data =
        Arff.of("x numeric; y numeric; kind {" + values + "}; note string" + label, rows, row);
    data.setClassIndex(label.isEmpty() ? -1 : data.numAttributes() - 1);
    return data;
  }
}
