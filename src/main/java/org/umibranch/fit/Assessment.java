package org.umibranch.fit;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.umibranch.family.FamilySizes;

/**
 * Everything concluded about one target, or about the whole library.
 *
 * @param findings worst first; empty for PASS
 * @param explanation the verdict's reason and its likely causes in plain words, on one line
 * @param sizes all families, also those below the smallest size that was fitted
 * @param shares one for each cluster size that either fit allows, from m = 1
 * @param rates one for each {@link RateEstimate.Rate}, in its order
 * @param notes what the figures assume or are capped by, in whole sentences
 */
public record Assessment(
    String target,
    Verdict verdict,
    List<Finding> findings,
    String explanation,
    FamilySizes sizes,
    FitFigures figures,
    FittedCurve curve,
    List<ClusterShare> shares,
    List<RateEstimate> rates,
    Molecules molecules,
    List<String> notes) {
  public Assessment {
    findings = List.copyOf(findings);
    shares = List.copyOf(shares);
    rates = List.copyOf(rates);
    notes = List.copyOf(notes);
  }

  /** An assessment without notes. */
  public Assessment(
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
    this(
        target, verdict, findings, message, sizes, figures, curve, shares, rates, molecules,
        List.of());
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

  /** The explanation and the notes, on one line. */
  public String message() {
    return Stream.concat(Stream.of(explanation), notes.stream()).collect(Collectors.joining(" "));
  }

  public Assessment withNotes(List<String> others) {
    return new Assessment(
        target,
        verdict,
        findings,
        explanation,
        sizes,
        figures,
        curve,
        shares,
        rates,
        molecules,
        others);
  }

  public Assessment with(Molecules counted) {
    return new Assessment(
        target,
        verdict,
        findings,
        explanation,
        sizes,
        figures,
        curve,
        shares,
        rates,
        counted,
        notes);
  }
}
