package org.umibranch.report.text;

import org.umibranch.fit.Verdict;

/**
 * Something that a reader of a run should know.
 *
 * @param colour PASS if it needs no look
 * @param brief a few words for the headline; empty if it needs no look
 */
public record Notice(Verdict colour, String brief, String text) {
  public static Notice plain(String text) {
    return new Notice(Verdict.PASS, "", text);
  }

  public static Notice warning(String brief, String text) {
    return new Notice(Verdict.WARN, brief, text);
  }

  public boolean needsALook() {
    return colour != Verdict.PASS;
  }
}
