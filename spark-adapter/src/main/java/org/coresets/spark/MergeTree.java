package org.coresets.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterators;
import java.util.stream.StreamSupport;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * One pass over the data as one Spark job. A node of the tree merges its children in their order,
 * and knows its place, so neither timing nor retries change the result.
 *
 * @param leaves what each partition makes of its contents
 * @param merger what a parent makes of its children's results
 */
record MergeTree<T, R extends Serializable>(Node<T, R> leaves, Node<R, R> merger)
    implements Serializable {
  private static final int FAN_IN = 16;
  private static final int DRIVERS_FAN_IN = 4;

  /** A node's place. The leaves have height 0, and their indices are the partitions'. */
  record Place(int height, int index, boolean isRoot) {}

  interface Node<T, R> extends Serializable {
    R from(Iterator<T> input, Place place);
  }

  /** For a costly merge or large results: the root runs on an executor too. */
  R onExecutors(JavaRDD<T> data) {
    List<R> root = gather(data, 1);
    return root.isEmpty() ? ofNothing() : root.get(0);
  }

  /** For a cheap merge: the driver is the root, which saves a shuffle. */
  R endingOnDriver(JavaRDD<T> data) {
    List<R> children = gather(data, DRIVERS_FAN_IN);
    return children.isEmpty()
        ? ofNothing()
        : merger.from(children.iterator(), new Place(-1, 0, true));
  }

  private R ofNothing() {
    return leaves.from(Collections.emptyIterator(), new Place(0, 0, true));
  }

  /** Merges until at most so many results are left, and fetches them. */
  private List<R> gather(JavaRDD<T> data, int most) {
    boolean rootInTask = most == 1;
    JavaRDD<Tuple2<Integer, byte[]>> nodes = level(data, leaves, 0, rootInTask);
    Node<byte[], R> parent =
        (children, place) -> {
          Iterator<R> opened =
              StreamSupport.stream(Spliterators.spliteratorUnknownSize(children, 0), false)
                  .map(this::open)
                  .iterator();
          return merger.from(opened, place);
        };
    for (int height = 1; nodes.getNumPartitions() > most; height++) {
      Partitioner toParent = new ToParent((nodes.getNumPartitions() - 1) / FAN_IN + 1);
      JavaRDD<byte[]> children =
          nodes.mapToPair(child -> child).repartitionAndSortWithinPartitions(toParent).values();
      nodes = level(children, parent, height, rootInTask);
    }
    return Refusals.fromTasks(nodes.map(Tuple2::_2)::collect).stream().map(this::open).toList();
  }

  /** Results travel as bytes, which works under any of Spark's serialisers. */
  private static <T, R> JavaRDD<Tuple2<Integer, byte[]>> level(
      JavaRDD<T> input, Node<T, R> node, int height, boolean rootInTask) {
    boolean isRoot = rootInTask && input.getNumPartitions() == 1;
    return input.mapPartitionsWithIndex(
        (index, contents) -> {
          ByteArrayOutputStream saved = new ByteArrayOutputStream();
          try (ObjectOutputStream output = new ObjectOutputStream(saved)) {
            output.writeObject(node.from(contents, new Place(height, index, isRoot)));
          }
          return List.of(new Tuple2<>(index, saved.toByteArray())).iterator();
        },
        false);
  }

  @SuppressWarnings("unchecked") // Only this tree's nodes write what it opens.
  private R open(byte[] sent) {
    try (ObjectInputStream input = new ObjectInputStream(new ByteArrayInputStream(sent))) {
      return (R) input.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("Cannot read a task's result", e);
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
