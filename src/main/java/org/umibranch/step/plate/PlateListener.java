package org.umibranch.step.plate;

import org.umibranch.fit.LibraryAssessment;

/** Hears how far a plate has come. The calls come from several threads, but one at a time. */
public interface PlateListener {
  PlateListener SILENT = new PlateListener() {};

  /** Takes the records read so far, and their share of the plate's bytes. */
  default void read(long records, double share) {}

  /** A library's report has been written, and so many of the plate's libraries have ended. */
  default void judged(LibraryAssessment result, int ended, int libraries) {}

  /** The same for a library whose earlier report holds, so that it is not read again. */
  default void kept(String sample, int ended, int libraries) {}

  /** Takes a sentence on why the run is slower than it could be. */
  default void notice(String sentence) {}

  /** A library gets no report. */
  default void failed(String sample, Throwable cause) {}

  /** A library's {@code variants} files have been written, and this is what they say. */
  default void interpreted(String sample, String headline) {}

  /** A library has a report, but gets no such files. */
  default void callsRefused(String sample, Throwable cause) {}
}
