package org.umibranch.input.stream;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

/** Inflates plain gzip, which cannot be split, on a thread of its own. */
final class GzipChunks implements Chunk.Source, Closeable {
  private static final int CHUNKS = 8;

  private final GzipMembers members;
  private final boolean threaded;
  private final BlockingQueue<Chunk> ready = new ArrayBlockingQueue<>(CHUNKS);
  private final BlockingQueue<Chunk> spare = new ArrayBlockingQueue<>(CHUNKS);
  private Chunk inUse;
  private Thread inflating;

  GzipChunks(ByteWindow raw, Workers workers) {
    members = new GzipMembers(raw);
    threaded = workers.threads() > 1;
  }

  @Override
  public Chunk next() {
    if (inUse == null || !threaded) {
      inUse = fill(inUse == null ? new Chunk() : inUse);
      return inUse;
    }
    spare.add(inUse);
    if (inflating == null) {
      while (spare.remainingCapacity() > 0) {
        spare.add(new Chunk());
      }
      inflating = Workers.daemon(this::fillAll);
      inflating.start();
    }
    try {
      inUse = ready.take();
      return inUse;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      Chunk none = new Chunk();
      none.fail(new InterruptedIOException("interrupted"));
      return none;
    }
  }

  @Override
  public void close() {
    if (inflating != null) {
      inflating.interrupt();
    }
  }

  private void fillAll() {
    try {
      boolean last = false;
      while (!last) {
        Chunk chunk = fill(spare.take());
        last = chunk.last;
        ready.add(chunk);
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  private Chunk fill(Chunk chunk) {
    chunk.end = Chunk.START;
    try {
      chunk.last = !members.fill(chunk);
    } catch (IOException e) {
      chunk.fail(e);
    } catch (RuntimeException | OutOfMemoryError e) {
      // The reader waits for this chunk, so the failure must travel with it.
      chunk.fail(new IOException(e));
    }

    return chunk;
  }
}
