package org.umibranch.report.page;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.umibranch.fit.Verdict;
import org.umibranch.report.text.Notice;
import org.umibranch.run.RunSummary;
import org.umibranch.run.UnreadLibrary;
import org.umibranch.text.Figures;

/** The box at the top of a run's page. It is green only if nothing on the page needs a look. */
record RunBox(
    Verdict colour,
    String headline,
    List<VerdictCount> tallies,
    List<UnreadLibrary> unread,
    List<Notice> notices) {
  private static final int MOST_IN_HEADLINE = 2;

  static RunBox of(RunSummary run, List<Notice> notices) {
    List<UnreadLibrary> unread = run.notes().unread();
    List<Verdict> verdicts = run.rows().stream().map(row -> row.library().verdict()).toList();
    Verdict colour =
        unread.isEmpty()
            ? Collections.max(
                Stream.concat(verdicts.stream(), notices.stream().map(Notice::colour)).toList())
            : Verdict.FAIL;
    return new RunBox(
        colour,
        headline(verdicts, unread.size(), notices),
        VerdictCount.of(
            Stream.concat(verdicts.stream(), unread.stream().map(one -> UnreadLibrary.VERDICT))
                .toList()),
        unread,
        notices);
  }

  private static String headline(List<Verdict> verdicts, int unread, List<Notice> notices) {
    int flagged = verdicts.size() - Collections.frequency(verdicts, Verdict.PASS);
    String ofAll = " of " + Figures.count(verdicts.size() + (long) unread, "library", "libraries");
    List<String> briefs =
        notices.stream()
            .filter(Notice::needsALook)
            .map(Notice::brief)
            .distinct()
            .limit(MOST_IN_HEADLINE)
            .toList();
    String also = briefs.isEmpty() ? "" : "; " + String.join("; ", briefs);
    if (unread > 0) {
      return Figures.count(unread)
          + ofAll
          + " could not be read"
          + (flagged == 0 ? "" : ", and " + Figures.count(flagged) + " more did not pass")
          + also;
    }
    if (flagged > 0) {
      return Figures.count(flagged) + ofAll + " did not pass" + also;
    }
    return briefs.isEmpty()
        ? "Every library passed"
        : "The barcoding passed, but " + String.join(", and ", briefs);
  }
}
