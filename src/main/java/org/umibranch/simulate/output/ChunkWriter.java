package org.umibranch.simulate.output;

import htsjdk.samtools.util.BlockCompressedStreamConstants;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.zip.CRC32;

/** Makes and compresses chunks on several threads, and writes them in order, holding only a few. */
final class ChunkWriter implements AutoCloseable {
  /** More threads than this cannot be kept busy by the one that draws the reads. */
  private static final int MOST_THREADS = 16;

  private static final byte[] GZIP_HEADER = {0x1f, (byte) 0x8b, 8, 0, 0, 0, 0, 0, 0, (byte) 0xff};
  private static final byte[] LAST_DEFLATE_BLOCK = {3, 0};

  @SuppressWarnings("ArrayRecordComponent") // Handed between threads, and never compared.
  private record Chunk(byte[] plain, byte[] packed) {}

  private final OutputStream out;
  private final Compression compression;
  private final int workers;
  private final ExecutorService pool;
  private final Deque<Future<Chunk>> pending = new ArrayDeque<>();
  private final CRC32 checksum = new CRC32();
  private long plainBytes;

  ChunkWriter(OutputStream out, Compression compression, int threads) throws IOException {
    this.out = out;
    this.compression = compression;
    if (compression == Compression.GZIP) {
      out.write(GZIP_HEADER);
    }
    workers = Math.min(threads, MOST_THREADS);
    pool = Executors.newFixedThreadPool(workers);
  }

  void add(Supplier<byte[]> content) throws IOException {
    pending.add(
        pool.submit(
            () -> {
              byte[] plain = content.get();
              return new Chunk(plain, compression.pack(plain));
            }));
    drainTo(2 * workers);
  }

  /** Writes the remaining chunks and the format's ending. */
  void finish() throws IOException {
    drainTo(0);
    if (compression == Compression.BGZF) {
      out.write(BlockCompressedStreamConstants.EMPTY_GZIP_BLOCK);
    } else if (compression == Compression.GZIP) {
      out.write(LAST_DEFLATE_BLOCK);
      ByteBuffer trailer = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN);
      out.write(trailer.putInt((int) checksum.getValue()).putInt((int) plainBytes).array());
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }

  private void drainTo(int left) throws IOException {
    try {
      while (pending.size() > left) {
        Chunk chunk = pending.remove().get();
        plainBytes += chunk.plain().length;
        checksum.update(chunk.plain());
        out.write(chunk.packed());
      }
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    }
  }
}
