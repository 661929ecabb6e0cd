package org.umibranch.validation;

import org.umibranch.constants.Priors;
import org.umibranch.estimate.Estimator;
import org.umibranch.family.Library;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.verdict.Assessments;

/** Judges a library as {@code qc} does, or with other priors. */
public final class Judged {
  private Judged() {}

  public static LibraryAssessment of(Library library, FitSettings settings, Priors priors) {
    return Assessments.of(Estimator.estimate(library, settings, priors, 1), 1);
  }
}
