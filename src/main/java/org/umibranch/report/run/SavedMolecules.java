package org.umibranch.report.run;

import java.util.Arrays;
import org.umibranch.files.FileException;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Interval;
import org.umibranch.model.Template;
import org.umibranch.model.Umis;

/**
 * What a library's summary says of its molecules, and the settings that they rest on. A report
 * without these columns has unknown figures and the default settings, the only ones there were.
 */
public record SavedMolecules(
    Umis umis,
    Template template,
    int consensusCutoff,
    double consensusFamilies,
    Interval count,
    double detectionLimit) {

  static SavedMolecules of(SavedCsv summary) throws FileException {
    long cutoff =
        summary.has("consensus_cutoff")
            ? summary.count("consensus_cutoff")
            : FitSettings.DEFAULT_CONSENSUS_CUTOFF;
    if (cutoff < 1 || cutoff > FitSettings.MAX_CONSENSUS_CUTOFF) {
      throw summary.badCell("consensus_cutoff", "from 1 to " + FitSettings.MAX_CONSENSUS_CUTOFF);
    }
    return new SavedMolecules(
        choice(summary, "umis", Umis.ONE_PRIMER),
        choice(summary, "template", Template.DOUBLE),
        (int) cutoff,
        summary.numberIfPresent("consensus_families"),
        summary.intervalIfPresent("molecules"),
        summary.numberIfPresent("detection_limit"));
  }

  private static <E extends Enum<E>> E choice(SavedCsv summary, String column, E usual)
      throws FileException {
    if (!summary.has(column)) {
      return usual;
    }
    E[] choices = usual.getDeclaringClass().getEnumConstants();
    for (E choice : choices) {
      if (choice.toString().equals(summary.text(column))) {
        return choice;
      }
    }
    throw summary.badCell(column, "one of " + Arrays.toString(choices));
  }
}
