package org.umibranch.decide;

import java.util.Locale;

/** What to do with a library. The first that applies wins. */
public enum Decision {
  CHECK("Find out what happened before using it"),
  REMAKE("Make the library again"),
  SEQUENCE_MORE("Order more reads of the same library"),
  FILTER("Drop its foreign families, then use it"),
  KEEP("Use it as it is");

  private final String action;

  Decision(String action) {
    this.action = action;
  }

  /** The name in the {@code decision} column. */
  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String words() {
    return code().replace('_', ' ');
  }

  public String action() {
    return action;
  }
}
