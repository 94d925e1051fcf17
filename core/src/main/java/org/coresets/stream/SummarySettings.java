package org.coresets.stream;

import java.io.Serializable;
import java.util.Objects;
import org.coresets.encoding.Scaling;
import org.coresets.internal.check.Require;

/** The settings that a summary was made with. A size of 0 stands for the objective's default. */
record SummarySettings(String objective, int k, Scaling scaling, int size) implements Serializable {
  private static final long serialVersionUID = 1L;

  SummarySettings {
    Objects.requireNonNull(objective, "objective");
    Objects.requireNonNull(scaling, "scaling");
    Require.atLeast(0, k, "k");
    Require.atLeast(0, size, "The size");
  }

  SummarySettings withSize(int newSize) {
    return new SummarySettings(objective, k, scaling, newSize);
  }
}
