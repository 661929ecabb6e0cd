package org.umibranch.run;

import java.util.List;
import java.util.stream.IntStream;
import org.umibranch.run.compare.Comparison;
import org.umibranch.run.compare.OutlierResult;
import org.umibranch.run.saved.SavedLibrary;

/** All that is known of a run. Its rows have the worst verdict first. */
public record RunSummary(List<RunRow> rows, List<UnreadLibrary> unread) {
  public static RunSummary of(
      List<SavedLibrary> worstFirst, List<SavedLibrary> baseline, List<UnreadLibrary> unread) {
    List<OutlierResult> comparisons = Comparison.of(worstFirst, baseline);
    return new RunSummary(
        IntStream.range(0, worstFirst.size())
            .mapToObj(i -> new RunRow(worstFirst.get(i), comparisons.get(i)))
            .toList(),
        List.copyOf(unread));
  }
}
