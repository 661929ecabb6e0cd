package org.umibranch.run.saved;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.umibranch.constants.AmpliconLimit;
import org.umibranch.constants.PanelLimit;
import org.umibranch.family.TargetStart;
import org.umibranch.family.TargetStart.Position;
import org.umibranch.files.FileException;
import org.umibranch.fit.Interval;

/**
 * One target of a library, as its report or a run's table has it.
 *
 * @param starts empty if they are not known
 * @param listed whether it is from a list of all its library's amplicons
 * @param reads NaN in a run's table, as are the families
 */
public record SavedTarget(
    String name,
    List<TargetStart> starts,
    boolean listed,
    boolean weak,
    double reads,
    double families,
    double consensusFamilies,
    Interval molecules) {
  public static final String START_COLUMN = "start";
  public static final String LISTED_COLUMN = "listed";

  public SavedTarget {
    starts = List.copyOf(starts);
  }

  /** Where no start was saved, a target that was found from the reads still has it as its name. */
  public static SavedTarget named(String name, double families, Interval molecules) {
    return new SavedTarget(
        name,
        TargetStart.parse(name).stream().toList(),
        false,
        false,
        Double.NaN,
        families,
        Double.NaN,
        molecules);
  }

  /** Takes a row of a library's targets. */
  static SavedTarget of(SavedCsv row) throws FileException {
    // A plate repeats each name hundreds of times, and matches and compares by it.
    String name = row.text("target").intern();
    Stream<String> texts =
        row.has(START_COLUMN)
            ? Arrays.stream(row.text(START_COLUMN).split(" ", -1))
            : Stream.of(name);
    return new SavedTarget(
        name,
        texts.flatMap(text -> TargetStart.parse(text).stream()).toList(),
        // Earlier releases did not say, and most names that are no start came from a list.
        row.has(LISTED_COLUMN)
            ? row.flagIfPresent(LISTED_COLUMN)
            : TargetStart.parse(name).isEmpty(),
        row.flagIfPresent("weak"),
        (double) row.count("reads"),
        (double) row.count("families"),
        row.numberIfPresent("consensus_families"),
        row.intervalIfPresent("molecules"));
  }

  /** A space parts the starts, since a contig's name may hold any other character. */
  public static String startCell(List<TargetStart> starts) {
    return starts.stream().map(TargetStart::text).collect(Collectors.joining(" "));
  }

  public TargetStart.Kind startKind() {
    return starts.isEmpty() ? TargetStart.Kind.NONE : starts.get(0).kind();
  }

  /** Some real libraries have a second, smaller start within an amplicon, and others do not. */
  public boolean isSideStartAmong(List<SavedTarget> targets) {
    return !listed
        && startKind() == TargetStart.Kind.POSITION
        && targets.stream()
            .filter(larger -> reads < PanelLimit.SIDE_START.value() * larger.reads)
            .flatMap(larger -> larger.starts.stream())
            .anyMatch(start -> areNear(start, (Position) starts.get(0)));
  }

  private static boolean areNear(TargetStart start, Position place) {
    return start instanceof Position other
        && Math.abs(other.position() - place.position()) <= AmpliconLimit.FAR.asInt()
        && other.strand() == place.strand()
        && other.contig().equals(place.contig());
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
