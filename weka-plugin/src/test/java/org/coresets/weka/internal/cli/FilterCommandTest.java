package org.coresets.weka.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import weka.clusterers.CoresetKMeans;
import weka.clusterers.CoresetKMeansUpdateable;
import weka.core.Instances;
import weka.filters.supervised.instance.RegressionCoreset;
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

  @Test
  void aLargeFileIsStreamedAndItsLastRowCounts() throws Exception {
    input =
        write(
            "stdin.csv",
            "id,x,kind\n"
                + rows(150_000, i -> i + "," + i % 10 + ",k" + i % 2)
                + "last,1e6,late\n");
    run(new ClusteringCoreset(), "-size 100 -i @stdin.csv -o @out.arff").succeeded();
    Instances kept = read("out.arff");
    assertThat(kept.sumOfWeights()).isCloseTo(150_001, within(1e-6));
    assertThat(kept.lastInstance().toString()).isEqualTo("last,1000000,late");
    assertThat(kept.subList(0, kept.size() - 1))
        .hasSizeBetween(50, 99)
        .allMatch(row -> Integer.parseInt(row.stringValue(0)) % 10 == row.value(1));
    String piped = run(new ClusteringCoreset(), "-size 100 -num-slots 1").succeeded().out();
    assertThat(folder.resolve("out.arff"))
        .content()
        .endsWith(piped.substring(piped.indexOf("@data")));
  }

  @Test
  void aStreamStartsAgainWhenCategoriesTurnOutToBeText() throws Exception {
    write("a.csv", "x,c\n" + rows(200_000, i -> i + ",v" + (i < 190_000 ? 0 : i)));
    Outcome outcome = run(new ClusteringCoreset(), "-size 100 -i @a.csv -o @out.arff");
    assertThat(outcome.succeeded().err()).contains("c (many different values)", "of 200,000 rows");
    assertThat(read("out.arff").sumOfWeights()).isCloseTo(200_000, within(1e-6));
  }

  @Test
  void savedSummariesMergeWithEachOtherAndWithFiles() throws Exception {
    write("a.csv", "x,c\n" + rows(3000, i -> i % 10 + ",red"));
    write("b.csv", "x,c\n" + rows(2000, i -> 100 + i % 10 + ",blue"));
    write("c.csv", "c,x\n" + rows(1000, i -> "green," + (200 + i % 10)));
    run(new ClusteringCoreset(), "-N 3 -size 90 -i @a.csv -o @a.coreset").succeeded();
    run(new ClusteringCoreset(), "-N 3 -size 90 -i @b.csv -o @b.arff -save-summary @b.coreset")
        .succeeded();
    assertThat(read("b.coreset").toString()).endsWith(read("b.arff").lastInstance().toString());

    Outcome merged = run(new ClusteringCoreset(), "-i @a.coreset @b.coreset @c.csv -o @all.arff");
    assertThat(merged.succeeded().err()).contains("of 6,000 rows");
    Instances all = read("all.arff");
    assertThat(all).hasSizeLessThanOrEqualTo(90);
    assertThat(all)
        .allMatch(
            row ->
                row.stringValue(1)
                    .equals(List.of("red", "blue", "green").get((int) row.value(0) / 100)));
    assertThat(all.attributeStats(1).nominalWeights)
        .containsExactly(new double[] {3000, 2000, 1000}, within(1e-6));

    assertThat(
            run(new CoresetKMeansUpdateable(), "-N 2 -t @a.coreset @b.coreset").succeeded().out())
        .contains("Rows in: 5000", "60.0%", "40.0%");
    assertThat(run(new CoresetKMeans(), "-t @a.coreset @b.coreset").succeeded().out())
        .containsPattern("60.0% +3000")
        .containsPattern("40.0% +2000");
  }

  @Test
  void summariesThatDoNotMatchAreRefused() throws Exception {
    write("a.csv", "x\n1\n2\n");
    write("b.csv", "y\n1\n2\n");
    write("broken.coreset", "x\n1\n");
    run(new ClusteringCoreset(), "-i @a.csv -o @a.coreset").succeeded();
    run(new ClusteringCoreset(), "-i @b.csv -o @b.coreset").succeeded();
    run(new ClusteringCoreset(), "-i @a.coreset @b.coreset")
        .failedWith("b.coreset", "do not match");
    run(new ClusteringCoreset(), "-N 9 -i @a.coreset").failedWith("k = 9");
    run(new ClusteringCoreset(), "-i @broken.coreset").failedWith("broken.coreset");
  }

  @Test
  void anErrorTargetWorksOnAStream() throws Exception {
    write("a.csv", "x,c\n" + rows(20_000, i -> i * 7 % 1000 + ",c" + i % 3));
    run(new ClusteringCoreset(), "-epsilon 0.1 -i @a.csv -o @a.arff -save-summary @a.coreset")
        .succeeded();
    assertThat(read("a.arff")).hasSizeLessThan(2000);
    assertThat(read("a.arff").sumOfWeights()).isCloseTo(20_000, within(1e-6));
  }

  @Test
  void aReportLeavesTheSavedSummaryAsItIs() throws Exception {
    write("a.csv", table(0, 9000));
    run(new ClusteringCoreset(), "-size 600 -i @a.csv -o @plain.coreset").succeeded();
    Outcome measured =
        run(new ClusteringCoreset(), "-size 600 -report full -i @a.csv -o @measured.coreset");
    assertThat(folder.resolve("measured.coreset"))
        .hasSameBinaryContentAs(folder.resolve("plain.coreset"));
    assertThat(read("measured.coreset")).hasSize(600);
    assertThat(measured.succeeded().err())
        .contains("Summary of 600 rows out of 9000", "Kept 600 of");
  }

  @Test
  void aRowWithoutAClassLeavesSmallDataWhole() throws Exception {
    write("a.csv", "x,y\n" + rows(3000, i -> i % 97 + "," + i * i % 101) + "5,\n");
    Outcome outcome =
        run(new RegressionCoreset(), "-epsilon 0.00001 -i @a.csv -save-summary @a.coreset");
    assertThat(outcome.succeeded().err())
        .contains("Kept 3,000 of 3,001")
        .doesNotContain("larger summary");
  }
}
