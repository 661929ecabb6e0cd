package org.umibranch.input.stream;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.umibranch.parallel.ParallelJobs;

/** Plain gzip cannot be split, so a second thread can only inflate it ahead of its reader. */
final class GzipChunks implements Chunk.Source, Closeable {
  private final InputStream inflated;
  private final boolean threaded;
  private final ParallelJobs background = ParallelJobs.inBackground();
  private final ParallelJobs.Line<Chunk> ahead = background.newLine();
  private Chunk inUse;
  private boolean ended;

  GzipChunks(InputStream inflated, int threads) {
    this.inflated = inflated;
    threaded = threads > 1;
  }

  @Override
  public Chunk next() {
    // The first chunk tells the format; reading ahead waits until the file's turn has come.
    if (inUse == null || !threaded) {
      inUse = fill(inUse == null ? new Chunk() : inUse);
      return inUse;
    }
    fillAhead(inUse);
    while (!ahead.isFull()) {
      fillAhead(new Chunk());
    }
    inUse = ahead.take();
    return inUse;
  }

  @Override
  public void close() throws IOException {
    background.close();
    inflated.close();
  }

  private void fillAhead(Chunk chunk) {
    ahead.add(() -> fill(chunk));
  }

  private Chunk fill(Chunk chunk) {
    if (!ended) {
      chunk.fillFrom(inflated);
      ended = chunk.last;
    }
    return chunk;
  }
}
