package org.umibranch.variants;

import java.util.List;
import java.util.Optional;
import org.umibranch.run.saved.SavedCounts;
import org.umibranch.variants.counts.CountsFile;

/**
 * What one library's counts mean.
 *
 * @param listed whether the rows are the only changes that were asked about
 * @param targets those that have sites
 * @param tests the changes that could have been tested; 0 without normals
 * @param otherSample the sample that the file names, if it may be another library than the report's
 * @param notes what of the files was not used, in sentences
 */
public record LibraryVariants(
    SavedCounts report,
    CountsFile calls,
    boolean listed,
    List<Variant> rows,
    List<TargetSites> targets,
    List<String> normals,
    long tests,
    Optional<String> otherSample,
    List<String> notes) {
  /**
   * One target's sites.
   *
   * @param families those of a typical site
   * @param fits whether they are about as many as the report has
   * @param excluded the high end of the fraction at such a site if no family is mutant
   * @param callingLimit at such a site, without its background
   */
  public record TargetSites(
      String name, int sites, long families, boolean fits, double excluded, double callingLimit) {}

  public String sample() {
    return report.library().sample();
  }
}
