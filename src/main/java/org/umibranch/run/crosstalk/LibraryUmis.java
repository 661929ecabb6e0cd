package org.umibranch.run.crosstalk;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.umibranch.family.FamilyUmis;
import org.umibranch.family.TargetStart;
import org.umibranch.files.FileException;
import org.umibranch.fit.Interval;
import org.umibranch.run.saved.SavedTarget;

/**
 * A library as the search for cross-talk needs it.
 *
 * @param families those whose UMIs are known
 * @param reads at all of its targets
 * @param smallestSize 2 if the UMIs of one-read families are not, otherwise 1
 * @param control whether it had no template
 * @param targets as its report has them
 */
public record LibraryUmis(
    long families,
    long reads,
    int smallestSize,
    int consensusCutoff,
    boolean control,
    List<SavedTarget> targets,
    Loader loader) {

  /** Libraries whose starts are of different kinds share a target only by its name. */
  public TargetStart.Kind startKind() {
    return SavedTarget.startKindOf(targets);
  }

  /** The targets that have these names in its file of UMIs. */
  List<SavedTarget> targetsNamed(Collection<String> names) {
    Map<String, SavedTarget> byName = new HashMap<>();
    targets.forEach(target -> byName.put(target.name(), target));
    return names.stream()
        .sorted()
        .map(
            name ->
                byName.getOrDefault(name, SavedTarget.named(name, Double.NaN, Interval.UNKNOWN)))
        .toList();
  }

  /** Fetches families when they are needed, since a run's may not fit in memory together. */
  @FunctionalInterface
  public interface Loader {
    /** Every target that has families, with those of the wanted ones and none of the others. */
    Map<String, FamilyUmis> load(Predicate<String> wanted) throws FileException;
  }
}
