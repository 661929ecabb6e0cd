package org.umibranch.input;

import java.util.OptionalDouble;

/** Hears how far reading has come, on the thread that called the reader. */
@FunctionalInterface
public interface ReadProgress {
  ReadProgress SILENT = (records, shareRead) -> {};

  /**
   * Called every few thousand records.
   *
   * @param shareRead of all input bytes; empty if an input is a pipe
   */
  void update(long records, OptionalDouble shareRead);

  /** Called once when reading ends, also by failing. */
  default void finish() {}
}
