package org.umibranch.report.text;

import org.umibranch.fit.Verdict;

/**
 * Something that a reader of a run should know.
 *
 * @param colour PASS if it needs no look
 * @param brief a few words for the headline; empty if it needs no look, or is decided
 * @param decided whether the libraries' decisions say it too
 */
public record Notice(Verdict colour, String brief, String text, boolean decided) {
  public Notice(Verdict colour, String brief, String text) {
    this(colour, brief, text, false);
  }

  /** What the decisions on its libraries say too. */
  public static Notice decided(String text) {
    return new Notice(Verdict.WARN, "", text, true);
  }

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
