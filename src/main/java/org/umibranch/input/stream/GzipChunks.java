package org.umibranch.input.stream;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/**
 * Inflates plain gzip, which cannot be split, on a thread of its own. Commons Compress does it,
 * because the JDK's stream may stop after one member on a pipe, and takes a later member's damaged
 * header for the end.
 */
final class GzipChunks implements Chunk.Source, Closeable {
  private static final int CHUNKS = 8;

  private final ByteWindow raw;
  private final boolean threaded;
  private final BlockingQueue<Chunk> ready = new ArrayBlockingQueue<>(CHUNKS);
  private final BlockingQueue<Chunk> spare = new ArrayBlockingQueue<>(CHUNKS);
  private GzipCompressorInputStream members;
  private Chunk inUse;
  private Thread inflating;

  GzipChunks(ByteWindow raw, Workers workers) {
    this.raw = raw;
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
      inflateInto(chunk);
    } catch (IOException e) {
      chunk.fail(raw.failedWith(e) ? e : damage(e));
    } catch (RuntimeException | OutOfMemoryError e) {
      // The reader waits for this chunk, so the failure must travel with it.
      chunk.fail(new IOException(e));
    }

    return chunk;
  }

  private void inflateInto(Chunk chunk) throws IOException {
    if (members == null) {
      members =
          GzipCompressorInputStream.builder()
              .setInputStream(new BufferedInputStream(raw, Chunk.CAPACITY))
              .setDecompressConcatenated(true)
              .get();
    }
    long before = members.getBytesRead();
    try {
      chunk.last = members.readNBytes(chunk.bytes, Chunk.START, Chunk.CAPACITY) < Chunk.CAPACITY;
    } finally {
      // The bytes before a failure count too, so that its message can name the record.
      chunk.end += (int) (members.getBytesRead() - before);
    }
  }

  private static IOException damage(IOException cause) {
    return cause instanceof EOFException
        ? Damage.cutShort("its gzip data end early")
        : Damage.corrupt("its gzip data fail their checks");
  }
}
