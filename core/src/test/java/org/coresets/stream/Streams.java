package org.coresets.stream;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coresets.catalog.ObjectiveType;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.run.Run;

/** Small streams for tests. */
final class Streams {
  static final Run RUN = Run.seeded(1);

  private Streams() {}

  static SummaryPlan kMeans(int size, Column... columns) {
    return SummaryPlan.of(List.of(columns), ObjectiveType.K_MEANS, 5).withSize(size);
  }

  static SummaryPlan plane(int size) {
    return kMeans(size, Column.number("x"), Column.number("y"));
  }

  static Summary summarize(SummaryPlan plan, Run run, double[]... rows) {
    StreamSummary stream = new StreamSummary(plan, run);
    stream.add(Rows.of(rows));
    return stream.summary();
  }

  /** Sorted clusters of halving sizes, each farther out, so that the last rows cost the most. */
  static double[][] sortedClusters(int count) {
    SplittableRandom random = new SplittableRandom(7);
    double[][] rows = new double[count][];
    for (int i = 0; i < count; i++) {
      int cluster = Integer.numberOfLeadingZeros(count - i) - Integer.numberOfLeadingZeros(count);
      rows[i] =
          new double[] {Math.pow(1.6, cluster) + random.nextGaussian(), random.nextGaussian()};
    }
    return rows;
  }

  static double[] cells(Summary summary, int row) {
    Row holder = new Row();
    summary.rows().read(row, holder);
    return holder.toArray(summary.columns().size());
  }

  static double weight(Rows rows) {
    return IntStream.range(0, rows.size()).mapToDouble(rows::weight).sum();
  }

  static long[] positions(Summary summary) {
    return IntStream.range(0, summary.size()).mapToLong(summary::position).toArray();
  }

  static byte[] bytes(Summary summary) throws IOException {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    summary.write(output);
    return output.toByteArray();
  }

  static Summary read(byte[] bytes) throws IOException {
    return Summary.read(new ByteArrayInputStream(bytes));
  }
}
