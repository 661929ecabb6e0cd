package org.umibranch.input.stream;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/**
 * Inflates plain gzip, which cannot be split, on a thread of its own. Commons Compress reads every
 * member, where the JDK's stream may stop at the first one on a pipe.
 */
final class GzipStream extends ChunkStream {
  private static final int CHUNKS = 8;

  private final ByteWindow raw;
  private final boolean threaded;
  private final BlockingQueue<Chunk> ready = new ArrayBlockingQueue<>(CHUNKS);
  private final BlockingQueue<Chunk> spare = new ArrayBlockingQueue<>(CHUNKS);
  private InputStream members;
  private Chunk inUse;
  private Thread inflating;

  GzipStream(ByteWindow raw, Workers workers) {
    this.raw = raw;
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
      if (members == null && raw.has(1)) {
        members = new GzipCompressorInputStream(raw, true);
      }
      while (chunk.length < CHUNK_BYTES && !chunk.last) {
        int room = CHUNK_BYTES - chunk.length;
        // Small steps, because a read that fails loses what it had inflated.
        int count =
            members == null ? -1 : members.read(chunk.bytes, chunk.length, Math.min(room, 1 << 14));
        chunk.last = count < 0;
        chunk.length += Math.max(0, count);
      }
    } catch (EOFException e) {
      chunk.failure = Damage.cutShort("its gzip data end early");
    } catch (IOException | RuntimeException e) {
      chunk.failure = Damage.corrupt("its gzip data fail their checks");
    } catch (OutOfMemoryError e) {
      // The reader waits for this chunk, so the failure must travel with it.
      chunk.failure = new IOException(e);
    }
    chunk.last |= chunk.failure != null;
    return chunk;
  }
}
