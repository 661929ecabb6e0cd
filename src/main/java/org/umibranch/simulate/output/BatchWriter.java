package org.umibranch.simulate.output;

import htsjdk.samtools.util.BlockCompressedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.zip.GZIPOutputStream;
import org.umibranch.parallel.ParallelJobs;

/** Makes batches of records on several threads, and writes them in order, holding only a few. */
final class BatchWriter implements AutoCloseable {
  /** More threads than this cannot be kept busy by the one that draws and compresses the reads. */
  private static final int MOST_THREADS = 4;

  /** A fast level, since compressing takes most of a simulation's time. */
  private static final int GZIP_LEVEL = 2;

  enum Compression {
    NONE,
    GZIP,
    BGZF
  }

  private final OutputStream out;
  private final ParallelJobs jobs;
  private final ParallelJobs.Line<byte[]> pending;

  BatchWriter(OutputStream file, Compression compression, int threads) throws IOException {
    out =
        switch (compression) {
          case NONE -> file;
          case GZIP -> new FastGzip(file);
          case BGZF -> new BlockCompressedOutputStream(file, (Path) null);
        };
    jobs = new ParallelJobs(Math.min(threads, MOST_THREADS));
    pending = jobs.newLine();
  }

  void add(Callable<byte[]> batch) throws IOException {
    pending.add(batch);
    if (pending.isFull()) {
      out.write(pending.take());
    }
  }

  /** Writes the remaining batches and the format's ending. */
  void finish() throws IOException {
    while (pending.size() > 0) {
      out.write(pending.take());
    }
    out.close();
  }

  @Override
  public void close() {
    jobs.close();
  }

  private static final class FastGzip extends GZIPOutputStream {
    FastGzip(OutputStream file) throws IOException {
      super(file, 1 << 16);
      def.setLevel(GZIP_LEVEL);
    }
  }
}
