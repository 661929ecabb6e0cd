package org.umibranch.verdict;

import static org.umibranch.text.Figures.roughPercent;
import static org.umibranch.text.Figures.twoDigits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.umibranch.constants.Threshold;
import org.umibranch.estimate.clusters.HealthyRates;
import org.umibranch.estimate.histogram.ReadFigures;
import org.umibranch.estimate.protocols.Protocols;
import org.umibranch.estimate.protocols.ShareComparison;
import org.umibranch.fit.Finding;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Interval;
import org.umibranch.fit.Reason;
import org.umibranch.fit.ShareBands;
import org.umibranch.fit.Verdict;
import org.umibranch.text.Figures;

/** Judges cluster shares by whether their departure from the model is significant and material. */
record Deviation(ShareComparison shares, FitSettings settings) {
  /** The reasons that say that the stated protocol does not fit. */
  static final Set<Reason> REASONS =
      Set.of(
          Reason.TOO_MANY_LARGE_CLUSTERS,
          Reason.TOO_FEW_LARGE_CLUSTERS,
          Reason.TRANSFER_NOT_STATED);

  /**
   * Empty if the shares pass.
   *
   * @param tests how many targets share the library's false-alarm rate
   */
  Optional<Finding> finding(ReadFigures figures, int tests) {
    double p = shares.pValue();
    double tolerances = shares.distance() / tolerance();
    boolean far = tolerances >= Threshold.FAIL_FACTOR.value();
    if (far && p * tests < Threshold.FAIL_P.value()) {
      return Optional.of(deviates(Verdict.FAIL));
    }
    double level =
        Math.min(
            Threshold.WARN_P.value() / tests,
            swayedByChance(figures) ? Threshold.SMALL_WARN_P.value() : 1);
    if (tolerances >= 1 && p < level) {
      return Optional.of(deviates(Verdict.WARN));
    }
    return far ? Optional.of(undecided(figures.reads(), level)) : Optional.empty();
  }

  /**
   * In a small library the tolerance no longer keeps false alarms rare, so the p-value must. There
   * a broad peak can pass for clusters of two strands, and at a low depth those can hide in the
   * peak.
   */
  private boolean swayedByChance(ReadFigures figures) {
    double clusters = figures.clusters().estimate();
    if (figures.depth().estimate() < Threshold.ADVISED_DEPTH.value()) {
      return clusters < Threshold.SMALL_SHALLOW_LIBRARY.value();
    }
    return clusters < Threshold.SMALL_LIBRARY.value()
        && (tooLarge() || observed() >= Threshold.ONE_STRAND.value());
  }

  private double tolerance() {
    return tolerance(tooLarge(), shares.nearestHealthy());
  }

  private double tolerance(boolean above, double healthyShare) {
    return Math.max(
        (above ? Threshold.TOLERANCE_ABOVE : Threshold.TOLERANCE_BELOW).value(),
        Threshold.TOLERANCE_SHARE.value() * healthyShare);
  }

  ShareBands bands() {
    Interval healthy = shares.healthy();
    return new ShareBands(
        healthy,
        new Interval(
            Double.NaN,
            Math.max(0, healthy.low() - tolerance(false, healthy.low())),
            healthy.high() + tolerance(true, healthy.high())),
        HealthyRates.of(settings).oneStrandShares(settings.barcoding()));
  }

  /** The reason code and the sentence both rest on whichever of the two shares is further off. */
  private boolean offInOverTwo() {
    return Math.abs(shares.overTwo() - shares.healthyOverTwo())
        > 2 * Math.abs(observed() - shares.nearestHealthy());
  }

  private boolean tooLarge() {
    return offInOverTwo()
        ? shares.overTwo() > shares.healthyOverTwo()
        : observed() > shares.nearestHealthy();
  }

  private double observed() {
    return shares.multiStrandShare().estimate();
  }

  private String seen() {
    return "About "
        + roughPercent(offInOverTwo() ? shares.overTwo() : observed())
        + " of the clusters hold more than "
        + (offInOverTwo() ? "two strands" : "one strand")
        + ", against "
        + roughPercent(offInOverTwo() ? shares.healthyOverTwo() : shares.nearestHealthy())
        + " in the nearest healthy library with "
        + protocol();
  }

  private String protocol() {
    return Figures.protocol(settings.cycles(), settings.transfer());
  }

  /** Shares that are far off cannot PASS, even where chance could explain them. */
  private Finding undecided(long reads, double neededP) {
    // The likelihood ratio, about −2 ln p, grows in proportion to the data.
    double factor = Math.log(neededP) / Math.log(Math.min(shares.pValue(), 0.99));
    factor = Math.max(2, Math.min(10, factor));
    return new Finding(
        Verdict.INCONCLUSIVE,
        Reason.SHARES_UNCERTAIN,
        seen()
            + ", but chance could explain that."
            + rival()
            + " About "
            + twoDigits(factor)
            + " times the input DNA and "
            + twoDigits((factor - 1) * (double) reads)
            + " more reads would settle it.");
  }

  private Finding deviates(Verdict severity) {
    Optional<Interval> transfer =
        shares.fittingTransfer().filter(range -> pointsTheSameWay(range, settings.transfer()));
    if (!settings.transferStated() && transfer.isPresent()) {
      return new Finding(
          Verdict.WARN,
          Reason.TRANSFER_NOT_STATED,
          seen()
              + ". No --transfer was given, and "
              + transferInWords(transfer.get())
              + " would fit.");
    }
    List<String> fitting = new ArrayList<>();
    shares
        .fittingCycles()
        .filter(range -> pointsTheSameWay(range, settings.cycles()))
        .ifPresent(cycles -> fitting.add(cyclesInWords(cycles)));
    transfer.ifPresent(fraction -> fitting.add(transferInWords(fraction)));
    return new Finding(
        severity,
        tooLarge() ? Reason.TOO_MANY_LARGE_CLUSTERS : Reason.TOO_FEW_LARGE_CLUSTERS,
        seen()
            + (fitting.isEmpty()
                ? ". No other number of cycles or transfer would fit."
                : ". The data would fit " + String.join(", or ", fitting) + ".")
            + rival());
  }

  /** Only more cycles or a larger transfer can explain clusters that are too large. */
  private boolean pointsTheSameWay(Interval range, double stated) {
    return tooLarge() ? range.low() > stated + 0.005 : range.high() < stated - 0.005;
  }

  /** Says that the shares pass, and how near they lie. */
  String passMessage() {
    String from = roughPercent(shares.healthy().low());
    String to = roughPercent(shares.healthy().high());
    String range = from.equals(to) ? from : from + " to " + to;
    String relation = observed() == shares.nearestHealthy() ? "within" : "close enough to";
    return "The cluster sizes fit "
        + protocol()
        + ": about "
        + roughPercent(observed())
        + " of the clusters hold more than one strand, "
        + (range.equals(roughPercent(observed())) ? "as" : relation + " the " + range + " that")
        + " healthy rates give."
        + rival();
  }

  private String rival() {
    return shares.rival().isEmpty()
        ? ""
        : " A second fit, with "
            + roughPercent(shares.rival().getAsDouble())
            + ", is less likely but cannot be ruled out.";
  }

  private static String cyclesInWords(Interval cycles) {
    String from = twoDigits(cycles.low());
    if (cycles.high() == Protocols.MANY_CYCLES) {
      return from + " or more cycles";
    }
    return (cycles.low() == cycles.high() ? from : from + " to " + twoDigits(cycles.high()))
        + " cycles";
  }

  private static String transferInWords(Interval transfer) {
    String about = "a transfer of about " + twoDigits(transfer.estimate());
    return transfer.low() == transfer.high()
        ? about
        : about + " (" + twoDigits(transfer.low()) + " to " + twoDigits(transfer.high()) + ")";
  }
}
