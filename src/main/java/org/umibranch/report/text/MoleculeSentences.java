package org.umibranch.report.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.Interval;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Molecules;
import org.umibranch.fit.Molecules.AtReads;
import org.umibranch.text.Figures;

/** What the terminal and the page say of molecules. A sentence that does not apply is empty. */
public final class MoleculeSentences {
  /** A target is named if it has less than this share of the median target's molecules. */
  private static final double THIN = 0.1;

  /** Twice the reads are not worth their cost if they add less than this share of molecules. */
  private static final double WORTHWHILE_GAIN = 0.05;

  private final LibraryAssessment result;
  private final Molecules molecules;
  private final int targets;

  public MoleculeSentences(LibraryAssessment result) {
    this.result = result;
    molecules = result.whole().molecules();
    targets = result.library().onTargets().size();
  }

  public String count() {
    Interval count = molecules.count();
    String families =
        Figures.count(molecules.consensusFamilies(), "family", "families")
            + " of at least "
            + Figures.count(result.settings().consensusCutoff(), "read", "reads");
    if (!(count.high() > 0)) {
      return result.whole().sizes().reads() > 0 && count.high() == 0
          ? "No molecules count, since there are " + families + "."
          : "";
    }
    if (Double.isNaN(count.estimate())) {
      return (count.low() > 0
              ? "The molecules cannot be counted at every target. They are at least "
                  + Figures.roughly(count.low())
                  + ", and"
              : "The molecules cannot be counted, but are")
          + " no more than the "
          + families
          + ".";
    }
    return "About "
        + Figures.roughly(count.estimate())
        + " input molecules ("
        + Figures.range(count, Figures::roughly)
        + ") stand behind the "
        + families
        + (targets > 1 && medianOf(Molecules::estimateOrMost) > 0
            ? "; the median target has " + Figures.roughly(medianOf(Molecules::estimateOrMost))
            : "")
        + ".";
  }

  public String detectionLimit() {
    return Double.isNaN(molecules.detectionLimit())
        ? ""
        : "Detection limit"
            + (targets > 1 ? " of the median target: " : ": ")
            + Figures.smallPercent(molecules.detectionLimit())
            + ". A rarer variant may be in none of the molecules.";
  }

  public String twiceTheReads() {
    double gain = gain(AtReads::molecules);
    if (!Double.isFinite(gain)) {
      double families = gain(AtReads::consensusFamilies);
      return Double.isFinite(families)
          ? "Twice the reads would add "
              + wholePercent(families)
              + " to those families; what that adds in molecules cannot be told."
          : "";
    }
    long uncounted =
        result.targets().stream()
            .filter(target -> Double.isNaN(target.molecules().count().estimate()))
            .count();
    return "Twice the reads would add "
        + wholePercent(gain)
        + " to the molecules"
        + (gain >= WORTHWHILE_GAIN
            ? ", so sequencing this library again would help."
            : ", so only more input would find many more.")
        + (uncounted == 0
            ? ""
            : " These figures leave out "
                + Figures.count(uncounted, "target", "targets")
                + " without a count, where more reads may do more.");
  }

  /** The targets with no reads, then those with few molecules; each sentence names some. */
  public List<String> thinTargets(int mostNamed) {
    List<String> sentences = new ArrayList<>();
    List<Assessment> empty =
        result.targets().stream().filter(target -> target.sizes().reads() == 0).toList();
    if (!empty.isEmpty() && result.whole().sizes().reads() > 0) {
      sentences.add(
          "No reads at "
              + Figures.names(empty.stream().map(Assessment::target).toList(), mostNamed)
              + ".");
    }
    // A bound is several times an estimate, so it cannot stand in for the median's molecules.
    boolean counted = Double.isFinite(molecules.count().estimate());
    ToDoubleFunction<Molecules> amount =
        counted ? Molecules::estimateOrMost : each -> (double) each.consensusFamilies();
    double least = THIN * medianOf(amount);
    List<String> thin =
        result.targets().stream()
            .filter(target -> target.sizes().reads() > 0)
            .filter(target -> amount.applyAsDouble(target.molecules()) < least)
            .sorted(Comparator.comparingDouble(target -> amount.applyAsDouble(target.molecules())))
            .map(target -> target.target() + " (" + Figures.molecules(target.molecules()) + ")")
            .toList();
    if (!thin.isEmpty()) {
      sentences.add(
          "Under a tenth of the median target's "
              + (counted ? "molecules" : "consensus families")
              + " at "
              + Figures.names(thin, mostNamed)
              + ".");
    }
    return sentences;
  }

  private double gain(ToDoubleFunction<AtReads> figure) {
    Optional<AtReads> now = molecules.atReadsTimes(1);
    Optional<AtReads> twice = molecules.atReadsTimes(2);
    return now.isEmpty() || twice.isEmpty()
        ? Double.NaN
        : figure.applyAsDouble(twice.get()) / figure.applyAsDouble(now.get()) - 1;
  }

  private static String wholePercent(double share) {
    return share < 0.01
        ? "under 1%"
        : "about " + Figures.twoDigits((double) Math.round(100 * share)) + "%";
  }

  private double medianOf(ToDoubleFunction<Molecules> figure) {
    return new Median()
        .evaluate(
            result.targets().stream().map(Assessment::molecules).mapToDouble(figure).toArray());
  }
}
