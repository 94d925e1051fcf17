package org.coresets.internal.geometry;

import java.lang.ref.WeakReference;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.coresets.internal.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * One thread's scratch space for tiles. Fresh memory costs a short pass more than its arithmetic
 * does, so idle benches are reused until the garbage collector takes them.
 */
final class Workbench {
  private static final Deque<WeakReference<Workbench>> IDLE = new ConcurrentLinkedDeque<>();

  final TileSearch search;
  final TileCaps caps;
  private final WeakReference<Workbench> handle = new WeakReference<>(this);
  private final int width;
  private final int tileRows;
  private @Nullable Tile tile;

  private Workbench(int width, int tileRows) {
    this.width = width;
    this.tileRows = tileRows;
    TileScores scorer = new TileScores(Kernels.best(), tileRows);
    search = new TileSearch(scorer, tileRows);
    caps = new TileCaps(scorer, tileRows);
  }

  /** A bench for tiles of this width and up to so many rows. */
  static Workbench borrow(int width, int tileRows) {
    for (WeakReference<Workbench> next = IDLE.poll(); next != null; next = IDLE.poll()) {
      Workbench idle = next.get();
      if (idle != null && idle.width == width && idle.tileRows >= tileRows) {
        return idle;
      }
    }
    return new Workbench(width, tileRows);
  }

  void giveBack() {
    IDLE.push(handle);
  }

  /** A tile to load rows into. */
  Tile tile() {
    if (tile == null) {
      tile = new Tile(width, tileRows);
    }
    return tile;
  }
}
