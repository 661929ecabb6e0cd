package org.umibranch.fit;

import java.util.List;
import org.umibranch.family.FamilySizes;

/**
 * Everything concluded about one target, or about the whole library.
 *
 * @param findings worst first; empty for PASS
 * @param message the verdict's reason and its likely causes in plain words, on one line
 * @param sizes all families, also those below the smallest size that was fitted
 * @param shares one for each cluster size that either fit allows, from m = 1
 * @param rates one for each {@link RateEstimate.Rate}, in its order
 */
public record Assessment(
    String target,
    Verdict verdict,
    List<Finding> findings,
    String message,
    FamilySizes sizes,
    FitFigures figures,
    FittedCurve curve,
    List<ClusterShare> shares,
    List<RateEstimate> rates,
    Molecules molecules) {
  public Assessment {
    findings = List.copyOf(findings);
    shares = List.copyOf(shares);
    rates = List.copyOf(rates);
  }

  /** An assessment whose molecules are not yet counted. */
  public Assessment(
      String target,
      Verdict verdict,
      List<Finding> findings,
      String message,
      FamilySizes sizes,
      FitFigures figures,
      FittedCurve curve,
      List<ClusterShare> shares,
      List<RateEstimate> rates) {
    this(
        target,
        verdict,
        findings,
        message,
        sizes,
        figures,
        curve,
        shares,
        rates,
        Molecules.UNKNOWN);
  }

  public Assessment with(Molecules counted) {
    return new Assessment(
        target, verdict, findings, message, sizes, figures, curve, shares, rates, counted);
  }
}
