package org.umibranch.input.stream;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

/** Inflates plain gzip, which cannot be split, on a thread of its own. */
final class GzipStream extends ChunkStream {
  private static final int CHUNKS = 8;

  private final GzipMembers members;
  private final boolean threaded;
  private final BlockingQueue<Chunk> ready = new ArrayBlockingQueue<>(CHUNKS);
  private final BlockingQueue<Chunk> spare = new ArrayBlockingQueue<>(CHUNKS);
  private Chunk inUse;
  private Thread inflating;

  GzipStream(ByteWindow raw, Workers workers) {
    members = new GzipMembers(raw);
    threaded = workers.threads() > 1;
  }

  @Override
  Chunk nextChunk() throws IOException {
    if (inUse == null || !threaded) {
      inUse = fill(inUse == null ? new Chunk(CHUNK_BYTES) : inUse);
      return inUse;
    }
    spare.add(inUse);
    if (inflating == null) {
      while (spare.remainingCapacity() > 0) {
        spare.add(new Chunk(CHUNK_BYTES));
      }
      inflating = Workers.daemon(this::fillAll);
      inflating.start();
    }
    try {
      inUse = ready.take();
      return inUse;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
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
    chunk.length = 0;
    try {
      chunk.last = !members.fill(chunk);
    } catch (IOException e) {
      chunk.failure = e;
    } catch (RuntimeException | OutOfMemoryError e) {
      // The reader waits for this chunk, so the failure must travel with it.
      chunk.failure = new IOException(e);
    }
    chunk.last |= chunk.failure != null;
    return chunk;
  }
}
