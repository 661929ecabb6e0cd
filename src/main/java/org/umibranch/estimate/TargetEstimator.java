package org.umibranch.estimate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.umibranch.constants.FitLimit;
import org.umibranch.constants.Priors;
import org.umibranch.estimate.Recovery.Lack;
import org.umibranch.estimate.Recovery.NoData;
import org.umibranch.estimate.Recovery.Recovered;
import org.umibranch.estimate.Recovery.Unexplained;
import org.umibranch.estimate.clusters.ClusterClasses;
import org.umibranch.estimate.clusters.ClusterCounts;
import org.umibranch.estimate.clusters.HealthyRates;
import org.umibranch.estimate.clusters.QuadraticDeviance;
import org.umibranch.estimate.clusters.RateProfile;
import org.umibranch.estimate.clusters.ShareTable;
import org.umibranch.estimate.histogram.HistogramFit;
import org.umibranch.estimate.histogram.Jackpots;
import org.umibranch.estimate.histogram.Misfit;
import org.umibranch.estimate.histogram.ReadFigures;
import org.umibranch.estimate.histogram.SecondPeak;
import org.umibranch.estimate.protocols.ProfileSummary;
import org.umibranch.estimate.protocols.ProfileSummary.Mode;
import org.umibranch.estimate.protocols.ShareComparison;
import org.umibranch.estimate.protocols.ShareProfile;
import org.umibranch.estimate.reads.ReadModel;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.Target;
import org.umibranch.fit.ClusterShare;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.FittedCurve;
import org.umibranch.fit.Interval;
import org.umibranch.model.Rates;
import org.umibranch.model.Umis;

/**
 * Makes the estimate of one target, or of a pool of them, from the fits of their histograms.
 *
 * @param smallest the least family size that is fitted
 */
record TargetEstimator(
    FitSettings settings,
    ClusterClasses classes,
    HealthyRates healthy,
    boolean direct,
    int smallest,
    Priors priors) {

  /**
   * Takes no fit if the target has too few families.
   *
   * @param withSmallFamilies gives the fit of all families, if a stated least size has hidden some
   */
  TargetEstimate of(
      Target target,
      Optional<HistogramFit> fit,
      Supplier<Optional<HistogramFit>> withSmallFamilies) {
    FittedCurve curve = fit.map(HistogramFit::curve).orElse(FittedCurve.NONE);
    double chi2PerDf = fit.map(found -> found.healthyMisfit().perDegree()).orElse(Double.NaN);
    Optional<ReadFigures> figures = fit.map(HistogramFit::figures);
    Optional<Recovery> obstacle =
        beforeFitting(target)
            .or(() -> afterFitting(fit.orElseThrow(), figures.orElseThrow()))
            // Hiding the small families must not make a peak of what is left.
            .or(
                () ->
                    oneStrandEach()
                        ? Optional.empty()
                        : withSmallFamilies
                            .get()
                            .filter(all -> !peaked(all))
                            .map(all -> new NoData(Lack.PEAK)));
    if (obstacle.isPresent()) {
      return unrecovered(
          target, obstacle.get(), curve, chi2PerDf, fit.flatMap(HistogramFit::readModel));
    }
    HistogramFit found = fit.orElseThrow();
    Shares shares =
        recover(
            target, List.of(found), found.profile(), figures.orElseThrow(), 1, found.jackpots());
    return new TargetEstimate(
        target, shares.recovery(), curve, chi2PerDf, shares.rows(), found.readModel());
  }

  TargetEstimate unrecovered(
      Target target,
      Recovery recovery,
      FittedCurve curve,
      double chi2PerDf,
      Optional<ReadModel> model) {
    List<ClusterShare> rows =
        new ShareTable(classes, target.sizes(), smallest).withoutObserved(healthy.middle());
    return new TargetEstimate(target, recovery, curve, chi2PerDf, rows, model);
  }

  private Optional<Recovery> beforeFitting(Target target) {
    FamilySizes fitted = target.sizes().atLeast(smallest);
    double leastFamilies = FitLimit.LEAST_FAMILIES.value();
    if (target.umiCrowding() > FitLimit.MOST_CROWDING.value()) {
      return Optional.of(new NoData(Lack.UMI_SPACE));
    }
    // A handful of single reads is a stray target, and no sign of duplicate removal.
    if (!direct
        && (double) fitted.families() >= leastFamilies / 5
        && (double) fitted.countOf(1)
            > FitLimit.MOST_READS_ALONE.value() * (double) fitted.reads()) {
      return Optional.of(new NoData(Lack.REPEATED_READS));
    }
    return (double) fitted.families() < Math.max(1, leastFamilies)
        ? Optional.of(new NoData(Lack.FAMILIES))
        : Optional.empty();
  }

  private Optional<Recovery> afterFitting(HistogramFit fit, ReadFigures figures) {
    boolean peaked = peaked(fit);
    Misfit misfit = fit.leastMisfit();
    if (peaked
        && misfit.perFamily() > FitLimit.MOST_MISFIT.value()
        && misfit.pValue() < FitLimit.MISFIT_P.value()) {
      return Optional.of(new Unexplained());
    }
    // Depth and a peak are needed to tell one strand from two, which here is not in question.
    if (oneStrandEach()) {
      return Optional.empty();
    }
    double depth = figures.depth().estimate();
    if (depth < FitLimit.LEAST_DEPTH.value()) {
      return Optional.of(new NoData(Lack.DEPTH, depth));
    }
    return peaked ? Optional.empty() : Optional.of(new NoData(Lack.PEAK));
  }

  /** The most clusters that there can have been, which a shallow fit cannot tell. */
  private double mostTagged(Target target, ReadFigures figures) {
    if (figures.depth().estimate() < FitLimit.LEAST_DEPTH.value()) {
      return Double.POSITIVE_INFINITY;
    }
    // With attached UMIs the small families may be strands that started late.
    boolean attached = settings.barcoding().umis() == Umis.ATTACHED;
    return Math.max(figures.clusters().high(), attached ? (double) target.sizes().families() : 0);
  }

  private boolean peaked(HistogramFit fit) {
    return direct || fit.peakHeight() >= FitLimit.LEAST_PEAK.value();
  }

  private boolean oneStrandEach() {
    return settings.barcoding().umis().oneStrandEach();
  }

  /** Recovered cluster sizes, and their table. */
  record Shares(Recovered recovery, List<ClusterShare> rows) {}

  /**
   * Takes the fits whose profiles add up to the one given.
   *
   * @param pooledFrom the targets that the figures are of
   */
  Shares recover(
      Target target,
      List<HistogramFit> fits,
      ShareProfile profile,
      ReadFigures figures,
      int pooledFrom,
      Jackpots jackpots) {
    ProfileSummary summary = new ProfileSummary(profile, priors);
    ShareComparison comparison = summary.comparison();
    Mode mode = summary.likeliest();
    List<QuadraticDeviance> parts =
        fits.stream().map(fit -> fit.quadratic(mode.path(), mode.share(), classes)).toList();
    QuadraticDeviance quadratic =
        parts.size() == 1 ? parts.get(0) : QuadraticDeviance.pooled(parts);
    ClusterCounts counts = ClusterCounts.of(quadratic, classes, healthy, direct, priors);
    Interval clusters = figures.clusters();
    Interval needed =
        StatedInput.copiesNeeded(
            clusters.low() / pooledFrom,
            mostTagged(target, figures) / pooledFrom,
            settings,
            priors);
    OptionalDouble copies =
        settings.inputCopies().stream()
            .filter(stated -> StatedInput.of(stated, needed, priors) == StatedInput.FITS)
            .findAny();
    Recovered recovery =
        new Recovered(
            figures,
            comparison,
            jackpots,
            RateProfile.of(counts, copies),
            needed,
            fits.stream().anyMatch(this::peaked),
            pooledFrom == 1 ? fits.get(0).secondPeak() : SecondPeak.NONE);
    ShareTable table = new ShareTable(classes, target.sizes(), smallest);
    if (oneStrandEach()) {
      return new Shares(recovery, table.withoutObserved(healthy.middle()));
    }
    // Reads show little of the shares but their multi-strand part, so that alone picks the rates.
    Rates rates =
        direct
            ? counts.rates()
            : profile.protocols().ratesNearest(comparison.multiStrandShare().estimate());
    return new Shares(
        recovery, table.of(counts, rates, comparison.multiStrandShare(), settings.seed()));
  }
}
