package org.umibranch.report.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.umibranch.constants.Advice;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.Interval;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Molecules;
import org.umibranch.fit.Molecules.AtReads;
import org.umibranch.fit.Reason;
import org.umibranch.model.Umis;
import org.umibranch.text.Figures;

/** What the terminal and the page say of molecules. A sentence that does not apply is empty. */
public final class MoleculeSentences {

  private final LibraryAssessment result;
  private final Molecules molecules;
  private final List<Assessment> members;

  public MoleculeSentences(LibraryAssessment result) {
    this.result = result;
    molecules = result.whole().molecules();
    members = result.targets().stream().filter(target -> !isWeak(target)).toList();
  }

  /** Whether the library's figures are those of several targets. */
  public boolean ofPanel() {
    return members.size() > 1;
  }

  public String count() {
    Interval count = molecules.count();
    String least =
        "at least " + Figures.count(result.settings().consensusCutoff(), "read", "reads");
    if (molecules.consensusFamilies() == 0) {
      return result.whole().sizes().reads() > 0 && count.high() == 0
          ? "No family has " + least + ", so no molecule counts."
          : "";
    }
    if (!(count.high() > 0)) {
      return "";
    }
    if (molecules.consensusFamilies() == 1) {
      return "Only one family has " + least + ", and so one molecule.";
    }
    String families =
        "the "
            + Figures.count(molecules.consensusFamilies())
            + " families of "
            + least
            + (ofPanel() ? " at all targets" : "");
    DoubleFunction<String> rounded = Figures.roughlyUpTo(molecules.consensusFamilies());
    String low = rounded.apply(count.low());
    String high = rounded.apply(count.high());
    if (Double.isNaN(count.estimate())) {
      return "The molecules behind "
          + families
          + " cannot be counted"
          + (count.low() > 0 ? " everywhere. They are at least " + low + ", and" : ", but are")
          + (count.high() < (double) molecules.consensusFamilies()
              ? " at most " + high + "."
              : " no more than those.");
    }
    if (Figures.isWide(count)) {
      return "At least "
          + low
          + ", and up to "
          + high
          + ", input molecules stand behind "
          + families
          + "."
          + (narrowable()
              ? " State the input with --input-ng or --input-copies to narrow that."
              : "");
    }
    return "About "
        + rounded.apply(count.estimate())
        + (high.equals("1") ? " input molecule " : " input molecules ")
        + (low.equals(high) ? "" : "(" + low + " to " + high + ") ")
        + (high.equals("1") ? "stands" : "stand")
        + " behind "
        + families
        + ".";
  }

  /** Whether stating the input would narrow the interval. */
  public boolean narrowable() {
    return result.settings().inputCopies().isEmpty()
        && !result.settings().control()
        && result.settings().barcoding().umis() != Umis.ATTACHED;
  }

  public String callingLimit() {
    double limit = molecules.callingLimit();
    if (Double.isNaN(limit) || result.settings().control()) {
      return "";
    }
    int needed = result.settings().minMutantFamilies();
    String worst =
        members.stream()
            .filter(
                target -> target.molecules().callingLimit() > Advice.NOTABLY_WORSE.value() * limit)
            .max(Comparator.comparingDouble(target -> target.molecules().callingLimit()))
            .map(
                target ->
                    " ("
                        + Figures.smallPercent(target.molecules().callingLimit())
                        + " at the worst, "
                        + target.target()
                        + ")")
            .orElse("");
    return "Calling limit"
        + (ofPanel() ? " of the median target: " : ": ")
        + Figures.smallPercent(limit)
        + worst
        + ". A rarer variant may give "
        + (needed == 1
            ? "no mutant family."
            : "fewer than " + Figures.mutantFamilies(needed) + ".");
  }

  public String twiceTheReads() {
    Optional<AtReads> twice = molecules.atReadsTimes(2);
    if (twice.isEmpty()
        || result.settings().control()
        || molecules.consensusFamilies() == 0
        || Double.isNaN(twice.get().consensusFamilies())) {
      return "";
    }
    AtReads now = molecules.atReadsTimes(1).orElseThrow();
    AtReads then = twice.get();
    if (Double.isNaN(now.molecules() + then.molecules())) {
      double families = then.consensusFamilies() / now.consensusFamilies();
      return "Twice the reads would "
          + growth(families, families, "those families")
          + "; what that adds in molecules cannot be told.";
    }
    DoubleSummaryStatistics gains =
        DoubleStream.of(
                then.moleculesLow() / now.moleculesLow(),
                then.molecules() / now.molecules(),
                then.moleculesHigh() / now.moleculesHigh())
            .summaryStatistics();
    long uncounted =
        members.stream()
            .filter(target -> Double.isNaN(target.molecules().count().estimate()))
            .count();
    return "Twice the reads would "
        + growth(gains.getMin(), gains.getMax(), "the molecules")
        + limitWithTwiceTheReads(now.callingLimit(), then.callingLimit())
        + (uncounted == 0
            ? ""
            : " These figures leave out "
                + Figures.count(uncounted, "target", "targets")
                + " without a count, where more reads may do more.");
  }

  private static String limitWithTwiceTheReads(double now, double then) {
    if (Double.isNaN(then)) {
      return ". They would still be too few for a calling limit; that takes more input.";
    }
    return then > (1 - Advice.WORTHWHILE_GAIN.value()) * now
        ? ". The calling limit would move little; lowering it takes more input."
        : " and lower the calling limit to "
            + Figures.smallPercent(then)
            + ", so sequencing this library again would help.";
  }

  /** As in "add 2% to 19% to the molecules"; takes the factors by which they grow. */
  private static String growth(double least, double most, String what) {
    if (most > 2) {
      return "multiply "
          + what
          + " by "
          + Figures.range(new Interval(Double.NaN, least, most), Figures::twoDigits);
    }
    String from = Math.round(100 * (least - 1)) + "%";
    String to = Math.round(100 * (most - 1)) + "%";
    String range =
        from.equals(to) ? "about " + to : least < 1.005 ? "up to " + to : from + " to " + to;
    return "add " + (most < 1.01 ? "under 1%" : range) + " to " + what;
  }

  /** What the figures assume, the targets with no reads, and the other weak ones. */
  public List<String> notes(int mostNamed) {
    List<Assessment> weak =
        result.targets().stream()
            .filter(target -> isWeak(target) && !result.settings().control())
            // The verdict names a target whose reads were dropped, and says why.
            .filter(
                target ->
                    target.findings().stream()
                        .noneMatch(finding -> finding.reason() == Reason.LOW_MAPPING_QUALITY))
            .sorted(Comparator.comparingLong(target -> target.sizes().families()))
            .toList();
    List<String> empty =
        weak.stream()
            .filter(target -> target.sizes().reads() == 0)
            .map(Assessment::target)
            .toList();
    List<String> thin =
        weak.stream()
            .filter(target -> target.sizes().reads() > 0)
            .map(target -> target.target() + " (" + Figures.count(target.sizes().families()) + ")")
            .toList();
    List<String> sentences = new ArrayList<>(result.whole().notes());
    if (!empty.isEmpty()) {
      sentences.add("No reads at " + Figures.names(empty, mostNamed) + ".");
    }
    if (!thin.isEmpty()) {
      sentences.add(
          "Left out of the library's figures, for having under a tenth of the typical target's"
              + " families: "
              + Figures.names(thin, mostNamed)
              + ".");
    }
    return sentences;
  }

  private boolean isWeak(Assessment target) {
    return result.weakTargets().contains(target.target());
  }
}
