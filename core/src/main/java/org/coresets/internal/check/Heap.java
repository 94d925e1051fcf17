package org.coresets.internal.check;

import java.util.Locale;

/** Refuses work that cannot fit the heap, before it starts. */
public final class Heap {
  private static final double MEGABYTE = 1 << 20;

  private Heap() {}

  /**
   * Refuses arrays of so many bytes in all, if the heap cannot hold them beside what is in use.
   *
   * @param what the start of a sentence, such as "A dense copy of 1000 centres"
   */
  public static void require(double bytes, String what) {
    if (!hasRoomFor(bytes)) {
      long limit = Runtime.getRuntime().maxMemory();
      long used = used();
      long enough = (long) Math.ceil(1.25 * (bytes + used) / MEGABYTE);
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "%s needs %,.0f MB, but only %,.0f MB of the heap are free."
                  + " Ask for less, or start Java with -Xmx%dm or more",
              what,
              Math.ceil(bytes / MEGABYTE),
              Math.floor((limit - used) / MEGABYTE),
              enough));
    }
  }

  /** Whether the heap can hold arrays of so many bytes in all, beside what is in use. */
  public static boolean hasRoomFor(double bytes) {
    long limit = Runtime.getRuntime().maxMemory();
    if (bytes > limit - used()) {
      // Garbage counts as used until it is collected.
      System.gc();
    }
    return bytes <= limit - used();
  }

  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
