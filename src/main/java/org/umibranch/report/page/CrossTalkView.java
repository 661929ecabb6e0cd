package org.umibranch.report.page;

import java.util.List;
import java.util.function.Function;
import org.umibranch.fit.Verdict;
import org.umibranch.report.text.CrossTalkSentences;
import org.umibranch.run.RunRow;
import org.umibranch.run.RunSummary;
import org.umibranch.run.crosstalk.ForeignFamily;
import org.umibranch.run.crosstalk.Leak;
import org.umibranch.text.Figures;

/**
 * Who leaks into whom, what that means for each library, and what the controls hold.
 *
 * @param map empty if no pair was found
 * @param anyIndex whether index cross-talk was found, so that its cure is to be given
 */
record CrossTalkView(
    String summary,
    boolean anyAtRisk,
    List<LeakMapView> map,
    Grid table,
    boolean anyIndex,
    boolean anyHeavy,
    boolean anyCarryOver,
    String sensitivity,
    List<String> untold,
    List<Control> controls) {

  /** The cutoff that is shown would drop this share of a library's foreign families. */
  private static final double NEARLY_ALL = 0.95;

  record Control(String name, String link, Verdict verdict, String holds) {}

  static CrossTalkView of(RunSummary run, Function<RunRow, String> link) {
    List<Leak> leaks =
        run.rows().stream().flatMap(row -> row.crossTalk().leaks().stream()).toList();
    return new CrossTalkView(
        CrossTalkSentences.summary(run),
        run.rows().stream().anyMatch(RunRow::atRisk),
        leaks.isEmpty() ? List.of() : List.of(LeakMapView.of(run, leaks)),
        table(run, link),
        leaks.stream().anyMatch(leak -> leak.kind() == Leak.Kind.INDEX && !leak.isHeavy()),
        leaks.stream().anyMatch(Leak::isHeavy),
        leaks.stream().anyMatch(leak -> leak.kind() == Leak.Kind.CARRY_OVER),
        CrossTalkSentences.sensitivity(run),
        CrossTalkSentences.untold(run),
        run.byName().stream()
            .filter(row -> row.library().control())
            .map(
                row ->
                    new Control(
                        row.name(),
                        link.apply(row),
                        row.library().verdict(),
                        CrossTalkSentences.control(run, row)))
            .toList());
  }

  boolean anyUntold() {
    return !untold.isEmpty();
  }

  boolean anyDirty() {
    return controls.stream().anyMatch(control -> control.verdict != Verdict.PASS);
  }

  boolean anyControls() {
    return !controls.isEmpty();
  }

  private static Grid table(RunSummary run, Function<RunRow, String> link) {
    return Grid.of(run.byForeignShare())
        .name("Library", RunRow::name, link)
        .name("Mostly from", row -> run.at(largest(row).source()).name(), row -> "")
        .text("Kind", row -> LeakMapView.inWords(largest(row).kind()))
        .number("Foreign families", row -> Figures.roughly(row.crossTalk().foreignFamilies()))
        .number("Foreign share", row -> Figures.smallPercent(row.foreignShare()))
        .number("Calling limit", row -> Figures.smallPercent(row.library().callingLimit()))
        .text("What it means", CrossTalkView::meaning)
        .number("Cutoff that drops them", CrossTalkView::cutoff)
        .build();
  }

  private static Leak largest(RunRow row) {
    return row.crossTalk().largestLeak().orElseThrow();
  }

  private static String meaning(RunRow row) {
    return row.atRisk()
        ? "Variants up to " + Figures.smallPercent(row.foreignShare()) + " may be false"
        : "Too few for a false call";
  }

  private static String cutoff(RunRow row) {
    int[] sizes =
        row.crossTalk().foreign().stream().mapToInt(ForeignFamily::reads).sorted().toArray();
    return row.atRisk()
            && largest(row).kind() == Leak.Kind.INDEX
            && !largest(row).isHeavy()
            && sizes.length > 0
        ? Figures.count(sizes[(int) Math.ceil(NEARLY_ALL * sizes.length) - 1] + 1L)
        : "";
  }
}
