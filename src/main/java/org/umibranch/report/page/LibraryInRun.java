package org.umibranch.report.page;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.umibranch.decide.DecidedRun;
import org.umibranch.decide.LibraryDecision;
import org.umibranch.fit.Verdict;
import org.umibranch.report.text.CrossTalkSentences;
import org.umibranch.report.text.DecisionSentences;

/** What a run adds to the top of a library's own page. It replaces what an earlier run added. */
public final class LibraryInRun {
  private static final String START = "<!--run-->";
  private static final String END = "<!--/run-->";

  record View(
      Verdict colour,
      String decision,
      String action,
      String message,
      String crossTalk,
      String link,
      String variants) {}

  private LibraryInRun() {}

  /** Takes the page as it is, and the addresses from there of the run and of any variants. */
  public static void write(
      String page,
      DecidedRun run,
      LibraryDecision library,
      String link,
      String variants,
      OutputStream out)
      throws IOException {
    int start = page.indexOf(START);
    int end = page.indexOf(END);
    if (start < 0 || end < start) {
      out.write(page.getBytes(StandardCharsets.UTF_8));
      return;
    }
    out.write(page.substring(0, start + START.length()).getBytes(StandardCharsets.UTF_8));
    Templates.render(
        "library-in-run.html",
        new View(
            RunBox.colour(library.decision()),
            library.decision().words(),
            library.decision().action(),
            DecisionSentences.message(run, library),
            CrossTalkSentences.ofLibrary(run.run(), library.row().orElseThrow()),
            link,
            variants),
        out);
    out.write(page.substring(end).getBytes(StandardCharsets.UTF_8));
  }
}
