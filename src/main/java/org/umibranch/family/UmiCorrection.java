package org.umibranch.family;

import java.util.Locale;

/** How UMIs that differ by a sequencing or PCR error are joined into one family. */
public enum UmiCorrection {
  /** UMI-tools' rule: n reads take a one-mismatch neighbour of c reads when n >= 2c - 1. */
  DIRECTIONAL,
  /** Every distinct UMI is a family. */
  NONE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
