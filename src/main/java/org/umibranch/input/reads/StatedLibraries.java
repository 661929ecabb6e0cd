package org.umibranch.input.reads;

import java.util.Optional;
import org.umibranch.checks.Part;

/** The parts into which a file's records sort themselves, by their read groups or their indexes. */
public interface StatedLibraries {
  /** The library that all records state, which may be an empty text; absent if they may not. */
  Optional<String> common();

  /** Whether all records are of one part. */
  boolean isOnePart();

  Part of(Read read);
}
