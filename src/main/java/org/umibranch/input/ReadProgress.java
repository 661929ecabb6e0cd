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

  /** Takes a sentence on why reading is slower than it could be. */
  default void notice(String sentence) {}

  /** Called once when reading ends, also by failing. */
  default void finish() {}
}
