package org.umibranch.step;

import org.umibranch.constants.Priors;
import org.umibranch.estimate.Estimator;
import org.umibranch.estimate.LibraryEstimate;
import org.umibranch.family.Library;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.verdict.Assessments;

/**
 * The middle of the main job: from a library's families to its verdict and molecules, with no file
 * touched.
 */
public final class Analysis {
  private Analysis() {}

  /** The result is the same on any number of threads. */
  public static LibraryAssessment of(Library library, FitSettings settings, int threads) {
    LibraryEstimate estimate = Estimator.estimate(library, settings, Priors.STANDARD, threads);
    return Assessments.of(estimate, threads);
  }
}
