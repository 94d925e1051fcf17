package org.coresets.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void mergesInBlockOrder(int threads) {
    String merged =
        Parallel.reduce(
            Run.seeded(1).withThreads(threads),
            10,
            3,
            () -> (a, b) -> a + "-" + b + " ",
            String::concat);
    assertThat(merged).isEqualTo("0-3 3-6 6-9 9-10 ");
  }

  @Test
  void throwsTheEarliestBlocksFailureEvenIfItComesLast() {
    CountDownLatch laterBlockFailed = new CountDownLatch(1);
    Parallel.Block block =
        (from, to) -> {
          if (from == 0) {
            await(laterBlockFailed);
          }
          laterBlockFailed.countDown();
          throw new IllegalArgumentException("block " + from);
        };
    assertThatThrownBy(() -> Parallel.forBlocks(Run.seeded(1).withThreads(2), 2, 1, () -> block))
        .hasMessage("block 0");
  }

  @Test
  void anInterruptEndsAllThreadsAndStaysSet() {
    Thread caller = Thread.currentThread();
    List<Thread> workers = Collections.synchronizedList(new ArrayList<>());
    Parallel.Block block =
        (from, to) -> {
          workers.add(Thread.currentThread());
          caller.interrupt();
          await(new CountDownLatch(1));
        };
    assertThatThrownBy(() -> Parallel.forBlocks(Run.seeded(1).withThreads(3), 1000, 1, () -> block))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(workers)
        .hasSizeLessThanOrEqualTo(3)
        .noneMatch(t -> !t.equals(caller) && t.isAlive());
  }

  private static void await(CountDownLatch latch) {
    try {
      assertThat(latch.await(1, TimeUnit.MINUTES)).isTrue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
