package org.umibranch.run.crosstalk;

import java.util.Map;
import java.util.function.Predicate;
import org.umibranch.family.FamilyUmis;
import org.umibranch.files.FileException;

/**
 * A library as the search for cross-talk needs it.
 *
 * @param families those whose UMIs are known
 * @param smallestSize 2 if the UMIs of one-read families are not, otherwise 1
 * @param control whether it had no template
 */
public record LibraryUmis(
    long families, int smallestSize, int consensusCutoff, boolean control, Loader loader) {

  /** Fetches families when they are needed, since a run's may not fit in memory together. */
  @FunctionalInterface
  public interface Loader {
    /** Every target that has families, with those of the wanted ones and none of the others. */
    Map<String, FamilyUmis> load(Predicate<String> wanted) throws FileException;
  }
}
