package org.umibranch.run.saved;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.umibranch.family.TargetStart;
import org.umibranch.files.FileException;
import org.umibranch.fit.Interval;

/**
 * One target of a library, as its report or a run's table has it.
 *
 * @param starts empty if they are not known
 * @param families NaN in a run's table
 */
public record SavedTarget(
    String name, List<TargetStart> starts, double families, Interval molecules) {
  public static final String START_COLUMN = "start";

  public SavedTarget {
    starts = List.copyOf(starts);
  }

  /** Where no start was saved, a target that was found from the reads still has it as its name. */
  public static SavedTarget named(String name, double families, Interval molecules) {
    return new SavedTarget(name, TargetStart.parse(name).stream().toList(), families, molecules);
  }

  /** Takes a row of a library's targets. */
  static SavedTarget of(SavedCsv row) throws FileException {
    String name = row.text("target");
    double families = (double) row.count("families");
    Interval molecules = row.intervalIfPresent("molecules");
    if (!row.has(START_COLUMN)) {
      return named(name, families, molecules);
    }
    List<TargetStart> starts =
        Arrays.stream(row.text(START_COLUMN).split(" ", -1))
            .flatMap(text -> TargetStart.parse(text).stream())
            .toList();
    return new SavedTarget(name, starts, families, molecules);
  }

  /** A space parts the starts, since a contig's name may hold any other character. */
  public static String startCell(List<TargetStart> starts) {
    return starts.stream().map(TargetStart::text).collect(Collectors.joining(" "));
  }

  public TargetStart.Kind startKind() {
    return starts.isEmpty() ? TargetStart.Kind.NONE : starts.get(0).kind();
  }

  /** That of one library's targets. It is {@code NONE} only if none of them has a start. */
  public static TargetStart.Kind startKindOf(List<SavedTarget> targets) {
    return targets.stream()
        .map(SavedTarget::startKind)
        .filter(kind -> kind != TargetStart.Kind.NONE)
        .findFirst()
        .orElse(TargetStart.Kind.NONE);
  }
}
