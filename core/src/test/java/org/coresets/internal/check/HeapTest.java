package org.coresets.internal.check;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class HeapTest {
  @Test
  void onlyWhatCannotFitIsRefusedWithItsSize() {
    assertThatCode(() -> Heap.require(1 << 20, "A table")).doesNotThrowAnyException();
    assertThatThrownBy(() -> Heap.require(0x1p50, "A table"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("A table needs 1,073,741,824 MB", "-Xmx");
  }
}
