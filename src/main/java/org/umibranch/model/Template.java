package org.umibranch.model;

import java.util.Locale;

/** The strands of one input copy. The UMI primer copies the antisense one. */
public enum Template {
  DOUBLE,
  SENSE,
  ANTISENSE;

  /** The strands that a copy has. */
  public int strands() {
    return this == DOUBLE ? 2 : 1;
  }

  /** The chance that the copy's sense strand is copied or tagged: r1, if it has one. */
  double senseRate(Rates rates) {
    return this == ANTISENSE ? 0 : rates.r1();
  }

  /** The same for its antisense strand: r2, if it has one. */
  double antisenseRate(Rates rates) {
    return this == SENSE ? 0 : rates.r2();
  }

  /** The name that {@code --template} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
