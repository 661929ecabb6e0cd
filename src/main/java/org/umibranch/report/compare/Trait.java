package org.umibranch.report.compare;

import java.util.Locale;

/** What libraries of one protocol should have in common, whatever their input. */
public enum Trait {
  MULTI_STRAND_SHARE("multi-strand share", 0.005),
  FIRST_CYCLE_EFFICIENCY("first-cycle efficiency", 0.04),
  CLUSTER_READ_SHARE("share of reads in clusters", 0.04),
  OFF_TARGET_SHARE("off-target share", 0.05),
  /** One target's molecules, relative to those of the library's other targets. */
  TARGET_YIELDS("relative yield", 0.2);

  private final String words;
  private final double leastScatter;

  Trait(String words, double leastScatter) {
    this.words = words;
    this.leastScatter = leastScatter;
  }

  /** The name in the {@code unlike_others} column. */
  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String words() {
    return words;
  }

  /** The standard deviation between good replicates, on the scale of {@link #scaled}. */
  double leastScatter() {
    return leastScatter;
  }

  /** A scale on which libraries scatter about alike, whatever their level. */
  double scaled(double value) {
    return switch (this) {
      case OFF_TARGET_SHARE -> Math.sqrt(value);
      case TARGET_YIELDS -> Math.log(Math.max(1, value));
      default -> value;
    };
  }

  double unscaled(double value) {
    return switch (this) {
      case OFF_TARGET_SHARE -> value * value;
      case TARGET_YIELDS -> Math.exp(value);
      default -> value;
    };
  }
}
