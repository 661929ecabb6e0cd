package org.umibranch.report.page;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.umibranch.decide.DecidedRun;
import org.umibranch.decide.Decision;
import org.umibranch.decide.LibraryDecision;
import org.umibranch.report.text.DecisionSentences;
import org.umibranch.run.saved.SavedLibrary;
import org.umibranch.text.Figures;

/**
 * The tables of decisions.
 *
 * @param first the libraries that need action, or all if they are few or none needs any
 * @param kept the rest, which are folded away
 */
record DecisionsView(Grid first, Grid kept, String keptCount) {
  private static final int FEW = 12;

  static DecisionsView of(
      DecidedRun run,
      Function<LibraryDecision, String> link,
      Function<LibraryDecision, String> variants) {
    List<LibraryDecision> all = run.decisions();
    int kept = run.with(Decision.KEEP).size();
    int shown = all.size() <= FEW || kept == all.size() ? all.size() : all.size() - kept;
    return new DecisionsView(
        table(run, all.subList(0, shown), link, variants),
        table(run, all.subList(shown, all.size()), link, variants),
        Figures.count(kept, "library", "libraries"));
  }

  private static Grid table(
      DecidedRun run,
      List<LibraryDecision> libraries,
      Function<LibraryDecision, String> link,
      Function<LibraryDecision, String> variants) {
    return Grid.of(libraries)
        .text("Well", library -> run.run().notes().ownColumns().well(library.sample()))
        .name("Sample", LibraryDecision::name, link)
        .badge("Decision", library -> library.decision().code())
        .text("Why", library -> DecisionSentences.message(run, library))
        .number(
            "Molecules, at least",
            library -> figure(library, saved -> saved.molecules().low(), Figures::roughly))
        .number(
            "Calling limit",
            library -> figure(library, SavedLibrary::callingLimit, Figures::smallPercent))
        .link("Mutant families", variants)
        .build();
  }

  private static String figure(
      LibraryDecision library,
      ToDoubleFunction<SavedLibrary> figure,
      DoubleFunction<String> format) {
    return library
        .row()
        .filter(row -> !row.library().control())
        .map(row -> format.apply(figure.applyAsDouble(row.library())))
        .orElse("");
  }
}
