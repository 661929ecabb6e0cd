package org.umibranch.input.stream;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;

/** Counts the bytes and records of all inputs, and tells the progress listener now and then. */
public final class Meter {
  private static final int RECORDS_PER_UPDATE = 1 << 14;

  private final BiConsumer<Long, OptionalDouble> progress;
  private final long totalBytes;
  private final AtomicLong bytes = new AtomicLong();
  private long records;

  /**
   * The listener hears the records so far, and the share of the bytes unless an input is a pipe.
   */
  public Meter(List<Path> inputs, BiConsumer<Long, OptionalDouble> progress) {
    this.progress = progress;
    totalBytes =
        inputs.stream().allMatch(Files::isRegularFile)
            ? inputs.stream().mapToLong(input -> input.toFile().length()).sum()
            : 0;
  }

  public void countRecord() {
    if (++records % RECORDS_PER_UPDATE == 0) {
      progress.accept(
          records,
          totalBytes == 0
              ? OptionalDouble.empty()
              : OptionalDouble.of(Math.min(1, (double) bytes.get() / totalBytes)));
    }
  }

  InputStream counting(InputStream source) {
    return new FilterInputStream(source) {
      @Override
      public int read(byte[] into, int at, int most) throws IOException {
        int count = in.read(into, at, most);
        bytes.addAndGet(Math.max(0, count));
        return count;
      }
    };
  }
}
