package org.umibranch.fit;

import java.util.Locale;

/** How family sizes relate to cluster sizes. */
public enum Observation {
  /** Decide from the data. As a result, it means that nothing could be fitted. */
  AUTO,
  /** Each strand was amplified by adapter PCR and sampled by sequencing. */
  READS,
  /** Each read is one strand. */
  DIRECT;

  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }
}
