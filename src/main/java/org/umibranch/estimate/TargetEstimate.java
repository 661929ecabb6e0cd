package org.umibranch.estimate;

import java.util.List;
import java.util.Optional;
import org.umibranch.estimate.Recovery.Lack;
import org.umibranch.estimate.Recovery.NoData;
import org.umibranch.estimate.Recovery.Recovered;
import org.umibranch.estimate.reads.ReadModel;
import org.umibranch.family.Target;
import org.umibranch.fit.ClusterShare;
import org.umibranch.fit.FittedCurve;
import org.umibranch.fit.Interval;

/**
 * All that the families of one target, or of a whole library, show.
 *
 * @param curve the closest that the stated protocol comes to the histogram
 * @param chi2PerDf the misfit of that curve
 * @param model the likeliest fit; empty for a panel, under direct observation, and without a fit
 */
public record TargetEstimate(
    Target target,
    Recovery recovery,
    FittedCurve curve,
    double chi2PerDf,
    List<ClusterShare> shares,
    Optional<ReadModel> model) {

  public TargetEstimate {
    shares = List.copyOf(shares);
  }

  /** The same families, with all that a fit said of them taken away. */
  public TargetEstimate withoutFit() {
    Interval none = Interval.UNKNOWN;
    List<ClusterShare> expected =
        shares.stream()
            .map(
                row ->
                    new ClusterShare(
                        row.m(),
                        row.andLarger(),
                        row.raw(),
                        none,
                        row.exact(),
                        none,
                        row.limit(),
                        none,
                        row.transferredExact()))
            .toList();
    return new TargetEstimate(
        target,
        new NoData(Lack.FAMILIES),
        FittedCurve.NONE,
        Double.NaN,
        expected,
        Optional.empty());
  }

  public Optional<Recovered> recovered() {
    return recovery instanceof Recovered recovered ? Optional.of(recovered) : Optional.empty();
  }
}
