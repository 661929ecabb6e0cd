package org.umibranch.input.reads;

import java.util.Optional;

/** The libraries that a file's records state, by their read groups or their indexes. */
public interface StatedLibraries {
  /** The one that all records state, which may be an empty text; absent if they may differ. */
  Optional<String> common();

  /** An empty text if the record states none. */
  String of(Read read);
}
