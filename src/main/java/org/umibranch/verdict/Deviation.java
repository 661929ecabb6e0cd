package org.umibranch.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.umibranch.estimate.Measurement;
import org.umibranch.estimate.clusters.Comparison;
import org.umibranch.estimate.clusters.OtherProtocols;
import org.umibranch.fit.Finding;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Interval;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;
import org.umibranch.text.Figures;

/** Judges cluster shares by whether their departure from the model is significant and material. */
final class Deviation {
  private static final double FAIL_P = 1e-4;
  private static final double WARN_P = 0.01;

  /**
   * A material distance, as a share of the clusters that should hold several strands. It has to
   * scale: losing every two-strand cluster moves a SiMSen-seq library by only 0.04.
   */
  private static final double MATERIAL_SHARE = 0.3;

  private static final double LEAST_MATERIAL = 0.02;

  /** The share of a material distance from which a significant one is a WARN. */
  private static final double BORDERLINE = 1.0 / 3;

  private final FitSettings settings;
  private final Comparison comparison;

  private Deviation(FitSettings settings, Comparison comparison) {
    this.settings = settings;
    this.comparison = comparison;
  }

  private static double material(double largeShare) {
    return Math.max(LEAST_MATERIAL, MATERIAL_SHARE * largeShare);
  }

  /** The p-value thresholds are divided by {@code tests}, the number of targets judged. */
  static Optional<Finding> of(Measurement measured, FitSettings settings, int tests) {
    Deviation deviation = new Deviation(settings, measured.comparison());
    double p = measured.pValue() * tests;
    double distance = measured.comparison().distance();
    double material = material(measured.comparison().exactLargeShare());
    if (p < FAIL_P && distance >= material) {
      return Optional.of(deviation.finding(Verdict.FAIL));
    }
    if (p < WARN_P && distance >= BORDERLINE * material) {
      return Optional.of(deviation.finding(Verdict.WARN));
    }
    if (distance >= material) {
      return Optional.of(deviation.undecided(measured.reads(), p / tests, WARN_P / tests));
    }
    return Optional.empty();
  }

  /** Shares that are materially off cannot PASS, even where chance could explain them. */
  private Finding undecided(long reads, double p, double neededP) {
    // The likelihood ratio, about −2 ln p, grows in proportion to the data.
    double factor = Math.max(2, Math.min(10, Math.log(neededP) / Math.log(Math.min(p, 0.99))));
    return new Finding(
        Verdict.INCONCLUSIVE,
        Reason.SHARES_UNCERTAIN,
        seen()
            + ", but chance could explain that. About "
            + Figures.twoDigits(factor)
            + " times the input DNA and "
            + Figures.twoDigits((factor - 1) * reads)
            + " more reads would settle it.");
  }

  private Finding finding(Verdict severity) {
    OtherProtocols others =
        new OtherProtocols(comparison, largeShare -> BORDERLINE * material(largeShare));
    Optional<Interval> transfer = others.transfer().filter(f -> excludes(f, settings.transfer()));
    if (!settings.transferStated() && !comparison.tooLarge() && transfer.isPresent()) {
      return new Finding(
          Verdict.WARN,
          Reason.TRANSFER_NOT_STATED,
          seen()
              + ". No --transfer was given, and "
              + transferInWords(transfer.get())
              + " would fit.");
    }
    List<String> fitting = new ArrayList<>();
    others
        .cycles()
        .filter(cycles -> excludes(cycles, settings.cycles()))
        .ifPresent(cycles -> fitting.add(cyclesInWords(cycles)));
    transfer.ifPresent(fraction -> fitting.add(transferInWords(fraction)));
    return new Finding(
        severity,
        comparison.tooLarge() ? Reason.TOO_MANY_LARGE_CLUSTERS : Reason.TOO_FEW_LARGE_CLUSTERS,
        seen()
            + (fitting.isEmpty()
                ? ". No other number of cycles or transfer would fit."
                : ". The data would fit " + String.join(", or ", fitting) + "."));
  }

  private static boolean excludes(Interval range, double stated) {
    return stated < range.low() - 0.005 || stated > range.high() + 0.005;
  }

  private String seen() {
    return "About "
        + Figures.roughPercent(comparison.observedLargeShare())
        + " of the clusters hold more than one strand, against "
        + Figures.roughPercent(comparison.exactLargeShare())
        + " in the nearest healthy library with "
        + Figures.protocol(settings.cycles(), settings.transfer());
  }

  private static String cyclesInWords(Interval cycles) {
    String from = Figures.twoDigits(cycles.low());
    if (cycles.high() == OtherProtocols.MOST_CYCLES) {
      return from + " or more cycles";
    }
    return (cycles.low() == cycles.high() ? from : from + " to " + Figures.twoDigits(cycles.high()))
        + " cycles";
  }

  private static String transferInWords(Interval transfer) {
    String about = "a transfer of about " + Figures.twoDigits(transfer.estimate());
    return transfer.low() == transfer.high()
        ? about
        : about
            + " ("
            + Figures.twoDigits(transfer.low())
            + " to "
            + Figures.twoDigits(transfer.high())
            + ")";
  }
}
