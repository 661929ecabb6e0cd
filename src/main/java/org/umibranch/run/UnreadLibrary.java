package org.umibranch.run;

import org.umibranch.fit.Verdict;

/**
 * A library of the run that has no report.
 *
 * @param problem why, in one line
 */
public record UnreadLibrary(String sample, String problem) {
  /** What its row of the run's table says. */
  public static final Verdict VERDICT = Verdict.INCONCLUSIVE;

  public static final String REASON = "unreadable";
}
