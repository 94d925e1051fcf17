package org.coresets.io.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.coresets.io.internal.table.Binding;
import org.coresets.io.internal.table.BlockBuilder;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.RowBlock;
import org.coresets.io.internal.table.TableSource;
import org.coresets.io.internal.table.TableSource.Piece;
import org.coresets.io.internal.text.TextChunks;
import org.jspecify.annotations.Nullable;

/**
 * Reads ahead of the caller: one thread unpacks and cuts the text, and a pool parses the pieces.
 * Blocks and errors arrive in file order, so the error reported is always the file's first.
 */
final class Pipeline implements AutoCloseable {
  /** Bounds the text in flight, counted in chunks. */
  private static final int MOST_AHEAD = 16;

  private record Slot(@Nullable Future<List<BlockBuilder>> block, int cost) {}

  private final BlockingQueue<Slot> slots = new LinkedBlockingQueue<>();
  private final int ahead;
  private final Semaphore room;
  private final ExecutorService parsers;
  private final Thread cutter;

  Pipeline(TableSource table, List<Binding> bindings, int threads) {
    ahead = Math.min(MOST_AHEAD, 4 + 2 * threads);
    room = new Semaphore(ahead);
    parsers = Executors.newFixedThreadPool(Math.min(threads, ahead), Pipeline::daemon);
    cutter = daemon(() -> cut(table, bindings));
    cutter.start();
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "coresets-reader");
    thread.setDaemon(true);
    return thread;
  }

  private void cut(TableSource table, List<Binding> bindings) {
    try {
      for (Piece piece = table.next(); piece != null; piece = table.next()) {
        int cost = Math.min(ahead, Math.max(1, piece.bytes() / TextChunks.CHUNK_BYTES));
        room.acquire(cost);
        TableSource.Parser parser = piece.parser();
        slots.add(new Slot(parsers.submit(() -> parse(parser, bindings)), cost));
      }
      slots.add(new Slot(null, 0));
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      slots.add(new Slot(CompletableFuture.failedFuture(e), 0));
    }
  }

  private static List<BlockBuilder> parse(TableSource.Parser parser, List<Binding> bindings)
      throws IOException {
    List<BlockBuilder> blocks = new ArrayList<>();
    for (Binding binding : bindings) {
      blocks.add(parser.parse(binding));
    }
    return blocks;
  }

  /** A second binding gives the rows as written. */
  private static RowBlock finish(List<BlockBuilder> blocks) throws DataFileException {
    RowBlock rows = blocks.get(0).finish();
    return blocks.size() == 1 ? rows : rows.with(blocks.get(1).finish());
  }

  /** The next block, or null at the end. */
  @Nullable RowBlock next() throws IOException {
    try {
      Slot slot = slots.take();
      Future<List<BlockBuilder>> block = slot.block();
      RowBlock rows = block == null ? null : finish(block.get());
      room.release(slot.cost());
      return rows;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Reading was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e.getCause());
    }
  }

  @Override
  public void close() {
    cutter.interrupt();
    parsers.shutdownNow();
  }
}
