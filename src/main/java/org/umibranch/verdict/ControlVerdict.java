package org.umibranch.verdict;

import java.util.List;
import org.umibranch.family.FamilySizes;
import org.umibranch.fit.Finding;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;
import org.umibranch.text.Figures;

/** Judges a library that had no template. Only its consensus families at the targets count. */
record ControlVerdict(FitSettings settings, long families) {
  /** Takes the families of all targets, weak ones too. */
  static ControlVerdict of(FamilySizes all, FitSettings settings) {
    return new ControlVerdict(settings, all.countOfAtLeast(settings.consensusCutoff()));
  }

  /** Replaces the findings on the whole control, or on one of its targets. */
  TargetFindings judge(TargetFindings asLibrary) {
    long own = asLibrary.sizes().countOfAtLeast(settings.consensusCutoff());
    String held =
        (own == 0 ? "no family" : Figures.count(own, "family", "families"))
            + " of at least "
            + Figures.count(settings.consensusCutoff(), "read", "reads");
    String allowed =
        "; stray molecules may leave up to "
            + Figures.count(settings.maxControlFamilies())
            + " in all.";
    List<Finding> findings =
        own > 0 && families > settings.maxControlFamilies()
            ? List.of(
                new Finding(
                    Verdict.WARN, Reason.CONTROL_NOT_EMPTY, "The control holds " + held + allowed))
            : List.of();
    return new TargetFindings(
        asLibrary.estimate(),
        findings,
        "The control is clean. It holds " + held + (own == 0 ? " at a target." : allowed));
  }
}
