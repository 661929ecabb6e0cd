package org.umibranch.fit;

/** The judgement on a library or a target, from best to worst. */
public enum Verdict {
  PASS,
  INCONCLUSIVE,
  WARN,
  FAIL;

  /** Whether this verdict is the given one or worse. */
  public boolean atLeast(Verdict other) {
    return compareTo(other) >= 0;
  }
}
