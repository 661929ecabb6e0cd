package org.umibranch.step.plate;

import java.util.List;
import java.util.OptionalDouble;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.input.ReadProgress;
import org.umibranch.sheet.PlateLibrary;

/** Adds up the progress of libraries that are read side by side, for one listener. */
final class PlateProgress {
  private final PlateListener listener;
  private int libraries;
  private int ended;
  private long bytes;
  private long recordsRead;
  private double bytesRead;

  PlateProgress(PlateListener listener, List<PlateLibrary> plate) {
    this.listener = listener;
    libraries = plate.size();
    bytes = plate.stream().mapToLong(PlateLibrary::bytes).sum();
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
      public void notice(String sentence) {
        say(sentence);
      }

      @Override
      public void finish() {
        update(records, OptionalDouble.of(1));
      }
    };
  }

  synchronized void judged(LibraryAssessment result) {
    listener.judged(result, ++ended, libraries);
  }

  synchronized void kept(String sample) {
    listener.kept(sample, ++ended, libraries);
  }

  synchronized void failed(String sample, Throwable cause) {
    ended++;
    listener.failed(sample, cause);
  }

  synchronized void cameApart(PlateLibrary library) {
    libraries += library.apart().size() - 1;
    bytes += library.bytes();
  }

  private synchronized void say(String sentence) {
    listener.notice(sentence);
  }

  private synchronized void advance(long records, double size) {
    recordsRead += records;
    bytesRead += size;
    listener.read(recordsRead, Math.min(1, bytesRead / Math.max(1, bytes)));
  }
}
