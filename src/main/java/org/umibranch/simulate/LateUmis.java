package org.umibranch.simulate;

/** What happens when a copy made in adapter PCR takes a fresh UMI. */
public enum LateUmis {
  /** It never happens. */
  NONE,
  /** The copy leaves its family and founds a new one. */
  RELABELLED,
  /** As many new families are born, but the old ones lose nothing. */
  EXTRA
}
