package org.coresets;

import org.coresets.run.Run;

/**
 * Draws coresets from one data set. The costly analysis is done, so it can draw again at another
 * size or seed. {@link Importance} makes samplers from scores.
 */
@FunctionalInterface
public interface Sampler {
  /** Draws at most {@code size} rows. */
  Coreset draw(int size, Run run);
}
