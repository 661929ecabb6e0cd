package org.umibranch.report.page;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.umibranch.decide.DecidedRun;
import org.umibranch.decide.Decision;
import org.umibranch.fit.Verdict;
import org.umibranch.report.text.Notice;
import org.umibranch.text.Figures;

/**
 * The box at the top of a run's page. It is green only if nothing on the page needs a look.
 *
 * @param looks what needs one, beyond what the decisions say
 */
record RunBox(
    Verdict colour, String headline, List<Tally> tallies, List<Notice> looks, String limit) {
  record Tally(String code, String mark, String words, String count, String action) {}

  static RunBox of(DecidedRun run, List<Notice> notices) {
    List<Notice> looks =
        notices.stream().filter(notice -> notice.needsALook() && !notice.decided()).toList();
    return new RunBox(
        Collections.max(
            Stream.concat(
                    run.decisions().stream().map(library -> colour(library.decision())),
                    notices.stream().map(Notice::colour))
                .toList()),
        headline(run, looks),
        Stream.of(Decision.values())
            .filter(decision -> !run.with(decision).isEmpty())
            .map(
                decision ->
                    new Tally(
                        decision.code(),
                        PlateMap.mark(decision),
                        decision.words(),
                        Figures.count(run.with(decision).size()),
                        decision.action()))
            .toList(),
        looks,
        limit(run));
  }

  static Verdict colour(Decision decision) {
    return switch (decision) {
      case CHECK, REMAKE -> Verdict.FAIL;
      case SEQUENCE_MORE, FILTER -> Verdict.WARN;
      case KEEP -> Verdict.PASS;
    };
  }

  private static String headline(DecidedRun run, List<Notice> looks) {
    int all = run.decisions().size();
    int others = all - run.with(Decision.KEEP).size();
    if (others > 0) {
      return Figures.count(others)
          + " of "
          + Figures.count(all, "library", "libraries")
          + (others == 1 ? " needs" : " need")
          + " action";
    }
    return (all == 1 ? "Keep the library" : "Keep all " + Figures.count(all) + " libraries")
        + (looks.isEmpty() ? "" : ", but " + looks.get(0).brief());
  }

  private static String limit(DecidedRun run) {
    if (run.maxCallingLimit().isPresent()) {
      return "Every target was held to a calling limit of "
          + Figures.brief(100 * run.maxCallingLimit().getAsDouble())
          + "%.";
    }
    return run.with(Decision.KEEP).stream()
        .flatMap(library -> library.row().stream())
        .filter(row -> !row.library().control())
        .map(row -> row.library().callingLimit())
        .max(Double::compare)
        .map(
            worst ->
                "No calling limit was required (--max-calling-limit). "
                    + (worst.isNaN()
                        ? "Some libraries to keep have none."
                        : "The worst of a library to keep is " + Figures.smallPercent(worst) + "."))
        .orElse("");
  }
}
