package org.coresets.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.catalyst.InternalRow;
import org.coresets.run.Run;
import org.coresets.stream.StreamSummary;
import org.coresets.stream.Summary;
import org.coresets.stream.SummaryPlan;
import scala.Tuple2;

/**
 * One pass over the data as one Spark job. A node of the tree merges its children in their order,
 * with a seed that follows from its place, so neither timing nor retries change the result. The
 * root runs on an executor too, and only its result reaches the driver.
 */
final class MergeTree {
  private static final int FAN_IN = 16;

  private MergeTree() {}

  static Summary gather(JavaRDD<InternalRow> rows, RowReader reader, SummaryPlan plan, Run run) {
    if (rows.getNumPartitions() == 0) {
      return new StreamSummary(plan, run).summary();
    }
    Level leaves = new Level(plan, run.random().nextLong(), 0, rows.getNumPartitions());
    JavaRDD<Tuple2<Integer, byte[]>> nodes =
        rows.mapPartitionsWithIndex(
            (partition, input) -> leaves.node(partition, leaf -> reader.feed(input, leaf)), false);
    for (Level level = leaves; level.nodes > 1; level = level.parents()) {
      nodes = merge(nodes, level.parents());
    }
    return open(collectRoot(nodes));
  }

  private static JavaRDD<Tuple2<Integer, byte[]>> merge(
      JavaRDD<Tuple2<Integer, byte[]>> children, Level level) {
    return children
        .mapToPair(child -> child)
        .repartitionAndSortWithinPartitions(new ToParent(level.nodes))
        .values()
        .mapPartitionsWithIndex(
            (node, parts) ->
                level.node(
                    node, parent -> parts.forEachRemaining(part -> parent.merge(open(part)))),
            false);
  }

  /** Bad input is the user's to mend, so its message is not left buried in a failed job's. */
  private static byte[] collectRoot(JavaRDD<Tuple2<Integer, byte[]>> root) {
    try {
      return root.map(Tuple2::_2).collect().get(0);
    } catch (Exception e) { // Scala throws SparkException without declaring it.
      if (e.getCause() instanceof IllegalArgumentException refusal) {
        throw new IllegalArgumentException(refusal.getMessage(), e);
      }
      throw e;
    }
  }

  private static Summary open(byte[] sent) {
    try (ObjectInputStream input = new ObjectInputStream(new ByteArrayInputStream(sent))) {
      return (Summary) input.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("Cannot read a task's result", e);
    }
  }

  private record Level(SummaryPlan plan, long seed, int height, int nodes) implements Serializable {
    Level parents() {
      return new Level(plan, seed, height + 1, (nodes - 1) / FAN_IN + 1);
    }

    /** Results travel as bytes, which works under any of Spark's serialisers. */
    Iterator<Tuple2<Integer, byte[]>> node(int index, Consumer<StreamSummary> fill)
        throws IOException {
      Run run = Run.seeded(seed).step(height).step(index).withThreads(1);
      StreamSummary node = new StreamSummary(plan, run);
      ByteArrayOutputStream saved = new ByteArrayOutputStream();
      try (ObjectOutputStream output = new ObjectOutputStream(saved)) {
        fill.accept(node);
        output.writeObject(nodes == 1 ? node.summary() : node.summaryToMerge());
      } catch (IllegalArgumentException e) {
        String place = height == 0 ? "In partition " + index + ": " : "";
        throw new IllegalArgumentException(place + e.getMessage(), e);
      }
      return List.of(new Tuple2<>(index, saved.toByteArray())).iterator();
    }
  }

  private static final class ToParent extends Partitioner {
    private static final long serialVersionUID = 1L;

    private final int parents;

    ToParent(int parents) {
      this.parents = parents;
    }

    @Override
    public int numPartitions() {
      return parents;
    }

    @Override
    public int getPartition(Object child) {
      return (Integer) child / FAN_IN;
    }
  }
}
