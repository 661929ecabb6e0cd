package org.umibranch.family;

/** Reads that are set aside as off-target, and come from no place. */
public enum Artefact {
  PRIMER_DIMERS(ReadingSigns.PRIMER_DIMERS),
  ADAPTER_DIMERS(ReadingSigns.ADAPTER_DIMERS),
  POLY_G_READS(ReadingSigns.POLY_G_READS),
  SCATTERED_READS(ReadingSigns.SCATTERED_READS);

  private final String regionName;

  Artefact(String regionName) {
    this.regionName = regionName;
  }

  /** What the reports call their region. */
  public String regionName() {
    return regionName;
  }
}
