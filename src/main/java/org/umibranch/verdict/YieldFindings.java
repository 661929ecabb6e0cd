package org.umibranch.verdict;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.umibranch.constants.Priors;
import org.umibranch.constants.Threshold;
import org.umibranch.estimate.StatedInput;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.Finding;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Interval;
import org.umibranch.fit.Reason;
import org.umibranch.molecules.RateWeighing;
import org.umibranch.text.Figures;

/** Holds the number of a target's clusters against the input. */
record YieldFindings(FitSettings settings, Priors priors) {
  private static final Set<Reason> REASONS = Set.of(Reason.YIELD_TOO_LOW, Reason.YIELD_TOO_HIGH);

  /** Takes the copies that the clusters need. */
  Optional<Finding> of(Interval needed) {
    if (settings.inputCopies().isEmpty()) {
      // Shares stop changing after about ten cycles, but a grossly overstated t shows in the count.
      return needed.high() < Threshold.LEAST_COPIES.value()
          ? SideFindings.warn(
              Reason.YIELD_TOO_LOW,
              "A single input copy would give far more clusters than this in the stated cycles.")
          : Optional.empty();
    }
    String misfit =
        "The stated input does not fit. At healthy rates these UMIs come from "
            + Figures.range(
                needed, copies -> Double.isFinite(copies) ? Figures.twoDigits(copies) : "")
            + " copies, not the "
            + stated()
            + " stated.";
    return switch (StatedInput.of(settings.inputCopies().getAsDouble(), needed, priors)) {
      case FITS -> Optional.empty();
      case YIELD_TOO_LOW ->
          SideFindings.warn(
              Reason.YIELD_TOO_LOW,
              misfit + " That input serves only as an upper bound on the molecules.");
      case YIELD_TOO_HIGH ->
          SideFindings.warn(
              Reason.YIELD_TOO_HIGH, misfit + " The molecules are counted without that input.");
    };
  }

  /** A weak target that could not be fitted has at most as many clusters as families. */
  Optional<Finding> ofDropout(long families) {
    Interval needed = StatedInput.copiesNeeded(0, (double) families, settings, priors);
    return settings.inputCopies().stream()
            .anyMatch(copies -> StatedInput.of(copies, needed, priors) == StatedInput.YIELD_TOO_LOW)
        ? SideFindings.warn(
            Reason.YIELD_TOO_LOW,
            "The "
                + stated()
                + " copies stated gave "
                + Figures.count(families, "family", "families")
                + " here, far fewer than at the other targets.")
        : Optional.empty();
  }

  /**
   * Says where the count of molecules reaches the input, and so would rise with a larger one. Empty
   * if it does at none of the targets.
   */
  Optional<String> cap(List<Assessment> targets) {
    long capped = targets.stream().filter(this::capped).count();
    if (capped == 0 || settings.control()) {
      return Optional.empty();
    }
    return Optional.of(
        "The stated input caps the molecules"
            + (targets.size() > 1
                ? " at "
                    + Figures.count(capped)
                    + " of "
                    + Figures.count(targets.size())
                    + " targets"
                : "")
            + ": their range reaches the "
            + stated()
            + " copies stated. If the count seems low, that input is the first suspect.");
  }

  private boolean capped(Assessment target) {
    Interval count = target.molecules().count();
    int perCopy = RateWeighing.mostPerCopy(settings.barcoding());
    return Double.isFinite(count.estimate())
        && target.findings().stream().map(Finding::reason).noneMatch(REASONS::contains)
        && settings.inputCopies().stream().anyMatch(copies -> count.high() >= perCopy * copies);
  }

  private String stated() {
    return Figures.count(Math.round(settings.inputCopies().getAsDouble()));
  }
}
