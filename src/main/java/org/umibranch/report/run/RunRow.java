package org.umibranch.report.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.umibranch.report.compare.Comparison;
import org.umibranch.report.compare.Sibling;
import org.umibranch.report.compare.Standing;

/** One library of a run, and how it stands among the others. */
public record RunRow(SavedReport report, Sibling figures, Standing standing) {
  /** A library that is both in the run and in a baseline, or in two baselines, counts once. */
  public static List<RunRow> compare(List<SavedReport> reports, List<Baseline.Entry> baseline) {
    Set<Baseline.Identity> seen =
        reports.stream()
            .map(
                report ->
                    new Baseline.Identity(report.sample(), report.records(), report.families()))
            .collect(Collectors.toCollection(HashSet::new));
    List<Sibling> earlier = new ArrayList<>();
    for (Baseline.Entry entry : baseline) {
      if (seen.add(entry.identity())) {
        earlier.add(entry.figures());
      }
    }
    List<Sibling> run = reports.stream().map(Siblings::of).toList();
    List<Standing> standings = Comparison.of(run, earlier);
    List<RunRow> rows = new ArrayList<>();
    for (int i = 0; i < reports.size(); i++) {
      rows.add(new RunRow(reports.get(i), run.get(i), standings.get(i)));
    }
    return rows;
  }
}
