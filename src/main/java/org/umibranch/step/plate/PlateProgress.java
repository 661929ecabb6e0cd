package org.umibranch.step.plate;

import java.util.OptionalDouble;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.input.ReadProgress;

/** Adds up the progress of libraries that are read side by side, for one listener. */
final class PlateProgress {
  private final PlateListener listener;
  private final long bytes;
  private long recordsRead;
  private double bytesRead;

  PlateProgress(PlateListener listener, long bytes) {
    this.listener = listener;
    this.bytes = bytes;
  }

  /** Hears of one library, whose files have this size. */
  ReadProgress ofLibrary(long size) {
    return new ReadProgress() {
      private long records;
      private double share;

      @Override
      public void update(long recordsNow, OptionalDouble shareNow) {
        advance(recordsNow - records, size * (shareNow.orElse(share) - share));
        records = recordsNow;
        share = shareNow.orElse(share);
      }

      @Override
      public void finish() {
        update(records, OptionalDouble.of(1));
      }
    };
  }

  synchronized void judged(LibraryAssessment result) {
    listener.judged(result);
  }

  synchronized void failed(String sample, Throwable cause) {
    listener.failed(sample, cause);
  }

  private synchronized void advance(long records, double size) {
    recordsRead += records;
    bytesRead += size;
    listener.read(recordsRead, Math.min(1, bytesRead / Math.max(1, bytes)));
  }
}
