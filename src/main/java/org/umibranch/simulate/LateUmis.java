package org.umibranch.simulate;

import java.util.Locale;

/** Where the UMIs come from that first appear in adapter PCR. */
public enum LateUmis {
  /** There are none. */
  NONE,
  /** A copy of a cluster takes a fresh UMI, leaves its family and founds a new one. */
  RELABELLED,
  /** As many new families are born, but the old ones lose nothing. */
  EXTRA,
  /** Left-over primers tag strands that were transferred without being complete. */
  FIRST_TAGGINGS;

  /** The name that {@code --late-umis} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
