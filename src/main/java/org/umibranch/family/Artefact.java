package org.umibranch.family;

/** Reads that are set aside as off-target, and come from no place. */
public enum Artefact {
  PRIMER_DIMERS("primer dimers"),
  ADAPTER_DIMERS("adapter dimers"),
  POLY_G_READS("poly-G reads"),
  SCATTERED_READS("scattered reads");

  private final String regionName;

  Artefact(String regionName) {
    this.regionName = regionName;
  }

  /** What the reports call their region. */
  public String regionName() {
    return regionName;
  }
}
