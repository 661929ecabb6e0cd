package org.umibranch.report.page;

import java.util.Collections;
import java.util.List;
import org.umibranch.fit.Verdict;
import org.umibranch.text.Figures;

/** How many targets or libraries have one verdict. */
record VerdictCount(Verdict verdict, String count) {
  /** The verdicts that occur, worst first. */
  static List<VerdictCount> of(List<Verdict> verdicts) {
    return verdicts.stream()
        .distinct()
        .sorted(Collections.reverseOrder())
        .map(
            verdict ->
                new VerdictCount(verdict, Figures.count(Collections.frequency(verdicts, verdict))))
        .toList();
  }
}
