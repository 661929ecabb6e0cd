package org.umibranch.fit;

import java.util.Locale;

/** Why a verdict is not PASS. */
public enum Reason {
  NO_READS("No read could be counted.", "A failed library or a wrong sample sheet."),
  TOO_FEW_LARGE_CLUSTERS(
      "Fewer UMIs sit on several strands than the protocol predicts.",
      "Fewer barcoding cycles than stated, or weak barcoding PCR.");

  private final String meaning;
  private final String causes;

  Reason(String meaning, String causes) {
    this.meaning = meaning;
    this.causes = causes;
  }

  /** The name in the {@code reasons} column. */
  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String meaning() {
    return meaning;
  }

  /** The likely causes, at the bench or upstream. */
  public String causes() {
    return causes;
  }
}
