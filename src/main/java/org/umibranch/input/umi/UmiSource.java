package org.umibranch.input.umi;

import org.umibranch.family.Umi;
import org.umibranch.input.reads.Read;

/** One place where records may hold their UMI. */
public interface UmiSource {
  /** What a record has in this place. */
  enum Found {
    NOTHING,
    EMPTY,
    TOO_SHORT,
    UMI
  }

  /** Leaves the record's UMI in {@code umi} if there is one. */
  Found find(Read read, Umi umi);

  /** For reports, and for telling whether two counts add up; count files keep it. */
  String label();

  /** Whether the values are names of families, which need no correction. */
  default boolean namesFamilies() {
    return false;
  }
}
