package org.coresets.weka.internal.explorer;

import java.util.concurrent.Callable;
import weka.core.Memory;

/**
 * Weka ends its GUI once less than 50 MB of heap is free, and counts garbage as used. Streaming
 * makes much garbage, which a JVM would leave until later. This collects it in time.
 */
final class HeapGuard {
  private static final long MARGIN = Memory.OUT_OF_MEMORY_THRESHOLD;
  private static final long POLL_MILLIS = 2;

  private HeapGuard() {}

  static <T> T during(Callable<T> work) throws Exception {
    Thread guard = new Thread(HeapGuard::watch, "coresets-heap-guard");
    guard.setDaemon(true);
    guard.start();
    try {
      return work.call();
    } finally {
      guard.interrupt();
    }
  }

  private static void watch() {
    Memory memory = new Memory();
    long nearlyFull = memory.getMax() - Memory.OUT_OF_MEMORY_THRESHOLD - MARGIN;
    long least = 0;
    try {
      while (true) {
        long used = memory.getCurrent();
        least = Math.min(least, used);
        // A heap that is full of live data is not collected over and over.
        if (used > nearlyFull && used > least + MARGIN / 4) {
          System.gc();
          least = memory.getCurrent();
        }
        Thread.sleep(POLL_MILLIS);
      }
    } catch (InterruptedException workEnded) {
      Thread.currentThread().interrupt();
    }
  }
}
