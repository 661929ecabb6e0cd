package org.umibranch.verdict;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.umibranch.fit.Finding;
import org.umibranch.fit.Molecules;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;
import org.umibranch.text.Figures;

/** Warns of the targets that have fewer molecules than the settings ask for, or must have. */
record TooFewMolecules(double least) {
  private static final int MOST_NAMED = 10;

  Optional<Finding> atTarget(Molecules molecules) {
    return Optional.of(molecules)
        .filter(this::fallsShort)
        .map(few -> warning(": " + Figures.molecules(few)));
  }

  /** Takes the molecules of a panel's targets by name. */
  Optional<Finding> inPanel(Map<String, Molecules> targets) {
    List<String> names =
        targets.entrySet().stream()
            .filter(target -> fallsShort(target.getValue()))
            .sorted(Comparator.comparingDouble(target -> target.getValue().estimateOrMost()))
            .map(target -> target.getKey() + " (" + Figures.molecules(target.getValue()) + ")")
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            warning(
                " at "
                    + Figures.count(names.size())
                    + " of "
                    + Figures.count(targets.size(), "target", "targets")
                    + ": "
                    + Figures.names(names, MOST_NAMED)));
  }

  private boolean fallsShort(Molecules molecules) {
    return molecules.estimateOrMost() < least;
  }

  private Finding warning(String where) {
    return new Finding(
        Verdict.WARN,
        Reason.TOO_FEW_MOLECULES,
        "Fewer molecules than the " + Figures.brief(least) + " required" + where + ".");
  }
}
