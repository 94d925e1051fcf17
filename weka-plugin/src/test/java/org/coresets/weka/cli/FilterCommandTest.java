package org.coresets.weka.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import weka.core.Instances;
import weka.filters.unsupervised.instance.ClusteringCoreset;

class FilterCommandTest extends CommandFixture {
  private static String table(int from, int count) {
    return "id,x,note\n"
        + rows(count, i -> "%d,%d,about %d".formatted(from + i, (from + i) % 1000, from + i));
  }

  private static void assertOwnRows(Instances kept, int size, double total) {
    assertThat(kept).hasSizeBetween(size * 9 / 10, size);
    assertThat(kept.sumOfWeights()).isCloseTo(total, within(1e-6));
    assertThat(kept)
        .allSatisfy(
            row -> {
              assertThat(row.stringValue(2)).isEqualTo("about " + row.stringValue(0));
              assertThat(row.value(1)).isEqualTo(Integer.parseInt(row.stringValue(0)) % 1000);
            });
  }

  @Test
  void severalInputsGiveOneSummaryOfTheUsersRows() throws Exception {
    write("a.csv", table(0, 3000));
    write("b.csv", table(3000, 2000));
    Outcome outcome = run(new ClusteringCoreset(), "-size 100 -i @a.csv @b.csv -o @out.csv");
    assertThat(outcome.succeeded().err()).contains("of 5,000 rows", "id (an id)");
    assertOwnRows(read("out.csv"), 100, 5000);
  }

  @Test
  void standardInputGivesWhatTheFileGives() throws Exception {
    input = write("stdin.csv", table(0, 3000));
    assertThat(run(new ClusteringCoreset(), "-size 50").succeeded().out())
        .contains("@data")
        .isEqualTo(run(new ClusteringCoreset(), "-size 50 -i @stdin.csv").out())
        .isEqualTo(run(new ClusteringCoreset(), "-size 50 -i -").out());
  }

  @Test
  void aBadLastRowLeavesTheOldOutput() throws Exception {
    write("a.csv", table(0, 3000) + "1,2\n");
    write("out.arff", "old");
    run(new ClusteringCoreset(), "-i @a.csv -o @out.arff").failedWith("a.csv, line 3002");
    assertThat(folder.resolve("out.arff")).hasContent("old");
  }

  @Test
  void testDataPassesThrough() throws Exception {
    write("a.csv", table(0, 3000));
    write("b.csv", table(3000, 200));
    run(new ClusteringCoreset(), "-size 50 -b -i @a.csv -o @a.arff -r @b.csv -s @b.arff")
        .succeeded();
    assertOwnRows(read("a.arff"), 50, 3000);
    assertOwnRows(read("b.arff"), 200, 200);
  }
}
