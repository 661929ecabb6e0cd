package org.umibranch.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.umibranch.estimate.Recovery.Lack;
import org.umibranch.estimate.Recovery.NoData;
import org.umibranch.estimate.Recovery.Recovered;
import org.umibranch.estimate.TargetEstimator.Shares;
import org.umibranch.estimate.histogram.HistogramFit;
import org.umibranch.estimate.histogram.Jackpots;
import org.umibranch.estimate.histogram.Misfit;
import org.umibranch.estimate.histogram.ReadFigures;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.Target;
import org.umibranch.fit.FittedCurve;

/** Makes the estimate of a whole library from its members whose clusters were recovered. */
final class PanelEstimator {
  /** The library's curve is left out if the targets that were not fitted would show in it. */
  private static final double LEAST_FAMILIES_IN_CURVE = 0.95;

  private record Member(String name, Recovered recovery, HistogramFit fit) {}

  private final TargetEstimator estimator;
  private final List<TargetEstimate> members = new ArrayList<>();
  private final List<TargetEstimate> fitted = new ArrayList<>();
  private final List<Member> recovered = new ArrayList<>();
  private final Optional<Pool> pool;

  /**
   * Takes each target's estimate and its fit, in one order.
   *
   * @param weak the names of the targets that are no members
   */
  PanelEstimator(
      TargetEstimator estimator,
      List<TargetEstimate> targets,
      List<Optional<HistogramFit>> fits,
      Set<String> weak) {
    this.estimator = estimator;
    for (int i = 0; i < targets.size(); i++) {
      TargetEstimate target = targets.get(i);
      fits.get(i).ifPresent(fit -> fitted.add(target));
      if (weak.contains(target.target().name())) {
        continue;
      }
      members.add(target);
      if (target.recovery() instanceof Recovered recovery) {
        recovered.add(new Member(target.target().name(), recovery, fits.get(i).orElseThrow()));
      }
    }
    pool =
        members.size() == 1 || recovered.isEmpty()
            ? Optional.empty()
            : Optional.of(
                Pool.of(recovered.stream().map(PanelEstimator::part).toList(), estimator.priors()));
  }

  private static Pool.Part part(Member member) {
    return new Pool.Part(member.fit().profile(), member.recovery().figures().clusters().estimate());
  }

  /** Takes the families of all the targets. */
  TargetEstimate whole(FamilySizes sizes) {
    Target all = new Target(Target.ALL, true, sizes, Double.NaN);
    if (members.size() == 1) {
      TargetEstimate only = members.get(0);
      return new TargetEstimate(
          all, only.recovery(), curve(sizes), only.chi2PerDf(), only.shares(), only.model());
    }
    if (pool.isEmpty()) {
      return estimator.unrecovered(
          all, new NoData(Lack.TARGETS), curve(sizes), Double.NaN, Optional.empty());
    }
    List<ReadFigures> figures =
        recovered.stream().map(member -> member.recovery().figures()).toList();
    Shares shares =
        estimator.recover(
            all,
            pool.get().members().stream().map(i -> recovered.get(i).fit()).toList(),
            pool.get().profile(),
            figures.size() == 1 ? figures.get(0) : ReadFigures.pooled(figures, estimator.priors()),
            figures.size(),
            recovered.stream()
                .map(member -> member.recovery().jackpots())
                .reduce(Jackpots::plus)
                .orElseThrow());
    Misfit misfit =
        recovered.stream()
            .map(member -> member.fit().healthyMisfit())
            .reduce(Misfit::plus)
            .orElseThrow();
    return new TargetEstimate(
        all, shares.recovery(), curve(sizes), misfit.perDegree(), shares.rows(), Optional.empty());
  }

  /** The names of the targets that are left out of the pooled shares. */
  List<String> outlying() {
    return pool.stream()
        .flatMap(
            found ->
                IntStream.range(0, recovered.size())
                    .filter(i -> !found.members().contains(i))
                    .mapToObj(i -> recovered.get(i).name()))
        .toList();
  }

  private FittedCurve curve(FamilySizes sizes) {
    long families = fitted.stream().mapToLong(target -> target.target().sizes().families()).sum();
    return fitted.isEmpty()
            || (double) families < LEAST_FAMILIES_IN_CURVE * (double) sizes.families()
        ? FittedCurve.NONE
        : FittedCurve.sum(fitted.stream().map(TargetEstimate::curve).toList());
  }
}
