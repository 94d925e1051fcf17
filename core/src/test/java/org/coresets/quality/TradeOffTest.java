package org.coresets.quality;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeans;
import org.coresets.kmeans.KMeansModel;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;

class TradeOffTest {
  private static final Run RUN = Run.seeded(1);
  private static final TradeOff<KMeansModel> TRADE_OFF =
      TradeOff.of(KMeansObjective.of(4), KMeans.of(4)::fit);

  @Test
  void anEasyTargetNeedsLittleOfSortedData() {
    Rows rows = Rows.of(QualityData.blobs(200_000));
    TradeOff.Result<KMeansModel> result = TRADE_OFF.reach(rows, 2.2, RUN);
    assertTrue(result.confirmed());
    assertTrue(result.rowsUsed() < 20_000);
    assertEquals(2, result.heldOutCost(), 0.1);
    assertTrue(QualityData.cost(rows, result.solution().centres()) / rows.size() < 2.2);
  }

  @Test
  void aTargetBelowTheOptimumIsNeverConfirmed() {
    TradeOff.Result<KMeansModel> result =
        TRADE_OFF.reach(Rows.of(QualityData.blobs(20_000)), 1.9, RUN);
    assertFalse(result.confirmed());
    assertEquals(16_000, result.rowsUsed());
    assertEquals(16_000, result.size());
  }

  @Test
  void heldOutRowsAreNeverTrainedOn() {
    Rows numbers = QualityData.column(IntStream.range(0, 100).asDoubleStream().toArray());
    RandomSplit split = new RandomSplit(numbers, 20, RUN);
    split.training(30);
    int[] seen = new int[100];
    for (Rows part : new Rows[] {split.heldOut(0, 5), split.training(80), split.heldOut(5, 20)}) {
      Row row = new Row();
      for (int i = 0; i < part.size(); i++) {
        part.read(i, row);
        seen[(int) row.value(0)]++;
      }
    }
    assertTrue(IntStream.of(seen).allMatch(times -> times == 1));
  }
}
