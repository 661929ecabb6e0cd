package org.umibranch.estimate.histogram;

import static org.umibranch.estimate.histogram.Parameter.CLUSTERS;
import static org.umibranch.estimate.histogram.Parameter.EFFICIENCY;
import static org.umibranch.estimate.histogram.Parameter.SPREAD;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.umibranch.constants.FitLimit;
import org.umibranch.constants.Prior;
import org.umibranch.constants.Priors;
import org.umibranch.estimate.clusters.ClusterClasses;
import org.umibranch.estimate.clusters.QuadraticDeviance;
import org.umibranch.estimate.histogram.ObservationModel.Expectation;
import org.umibranch.estimate.protocols.Protocols;
import org.umibranch.estimate.protocols.SharePath;
import org.umibranch.estimate.protocols.ShareProfile;
import org.umibranch.estimate.reads.ReadModel;
import org.umibranch.estimate.reads.SizeBins;
import org.umibranch.estimate.solve.LevenbergMarquardt;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.UmiClashes;
import org.umibranch.fit.FittedCurve;
import org.umibranch.fit.Interval;

/** One target's histogram, fitted under the stated protocol and under the others. */
public final class HistogramFit {

  private final long reads;

  /** The mean reads that error UMIs may have beyond the usual bound. */
  private final double errorReads;

  private final boolean direct;
  private final Priors priors;
  private final Histogram data;
  private final Likelihood likelihood;
  private final ProfileFits profileFits;
  private final WeighedModes modes;
  private final SecondPeak secondPeak;
  private final Optional<Solution> bySpreadAlone;

  /**
   * Fits families of at least {@code smallest} reads, of which there must be some.
   *
   * @param protocols made for the same kind of observation
   */
  public HistogramFit(
      FamilySizes sizes, int smallest, UmiClashes clashes, Protocols protocols, Priors priors) {
    this.priors = priors;
    reads = sizes.reads();
    direct = protocols.direct();
    data = new Histogram(sizes, smallest);
    boolean oneStrand = protocols.stated().oneStrandEach();
    errorReads =
        oneStrand
            ? Math.min(
                FitLimit.MOST_ERROR_MEAN.value(),
                FitLimit.MOST_ERROR_READS.value() * data.typicalSize())
            : 0;
    Prior spread = oneStrand ? Prior.ONE_STRAND_SPREAD_SCALE : Prior.SPREAD_SCALE;
    ObservationModel observation =
        direct ? new DirectObservation(data) : new ReadObservation(data, priors, spread);
    likelihood =
        new Likelihood(
            data, observation, new ChanceMerges(data, clashes), priors.of(Prior.BIN_ERROR));
    ModeSearch search = new ModeSearch(likelihood, priors.of(Prior.MOST_OUTLIERS), errorReads / 2);
    profileFits = new ProfileFits(search, protocols);
    secondPeak = oneStrand && !direct ? SecondPeak.of(search, profileFits.best()) : SecondPeak.NONE;
    bySpreadAlone = oneStrand && !direct ? withoutOutliers(search) : Optional.empty();
    modes = new WeighedModes(profileFits, protocols, priors.of(Prior.PROTOCOL_SCALE));
  }

  /** The least deviance under any protocol. */
  public double deviance() {
    return profileFits.best().deviance();
  }

  public ShareProfile profile() {
    return profileFits.profile();
  }

  public ReadFigures figures() {
    Solution likeliest = modes.likeliest();
    Expectation expected = expect(likeliest);
    // Clusters with too few reads to be fitted are not among the families.
    double seen = Vectors.sum(expected.clusters) / likeliest.parameters().get(CLUSTERS);
    double most = 2 * data.families();
    double clustersError = direct ? 0 : priors.of(Prior.CLUSTERS_ERROR);
    return new ReadFigures(
        reads,
        mapped(
            modes.interval(Solution::logClusters, clustersError),
            log -> Math.min(most, seen * Math.exp(log))),
        mapped(modes.interval(Solution::logDepth, priors.of(Prior.DEPTH_ERROR)), Math::exp),
        mapped(
            modes.interval(
                Solution::firstEfficiency, priors.of(Prior.FIRST_CYCLE_EFFICIENCY_ERROR)),
            e1 -> Math.max(0, Math.min(1, e1))),
        direct ? Double.NaN : modes.mean(mode -> mode.parameters().get(EFFICIENCY)),
        direct ? Double.NaN : modes.mean(mode -> mode.parameters().get(SPREAD)),
        clusterReadShare(likeliest, expected),
        likelihood.merges().lostAmong(expected.clusters));
  }

  private static Interval mapped(Interval interval, DoubleUnaryOperator rising) {
    return new Interval(
        rising.applyAsDouble(interval.estimate()),
        rising.applyAsDouble(interval.low()),
        rising.applyAsDouble(interval.high()));
  }

  /** Each bin's reads are shared out by its expected make-up. */
  private double clusterReadShare(Solution fit, Expectation expected) {
    double[] outliers = likelihood.outliersByBin(fit.parameters());
    double inClusters = 0;
    for (int bin = 0; bin < data.bins().open(); bin++) {
      double all = expected.clusters[bin] + expected.lateUmis[bin] + expected.errorUmis[bin];
      inClusters += data.reads()[bin] * expected.clusters[bin] / (all + outliers[bin]);
    }
    return inClusters / Vectors.sum(data.reads());
  }

  /** The misfit of the nearest healthy library. */
  public Misfit healthyMisfit() {
    return misfit(profileFits.healthy());
  }

  /** The misfit that no protocol removes. */
  public Misfit leastMisfit() {
    return misfit(profileFits.best());
  }

  private Misfit misfit(Solution fit) {
    SizeBins bins = data.bins();
    double[] expected = likelihood.total(fit.parameters(), expect(fit));
    int from =
        direct
            ? 0
            : Math.max(0, bins.binOf(FitLimit.SMALLEST_IN_CHI2.asInt() + (long) (4 * errorReads)));
    // The error UMIs' two parameters lie below these bins, and three more are held by priors or
    // bounds.
    int parameters = direct ? 1 : fit.parameters().names().size() - 5;
    return Misfit.of(data.counts(), expected, from, bins.open(), parameters);
  }

  /**
   * How the best fit's families per log size, near the typical size or above it, stand to the dip
   * at an eighth to a third of that size. Well under 1 they only fall, and nothing marks one
   * strand.
   */
  public double peakHeight() {
    SizeBins bins = data.bins();
    double[] density = likelihood.explained(expect(profileFits.best()));
    double height = 0;
    for (int bin = 0; bin < bins.open(); bin++) {
      density[bin] *= bins.centre(bin) / (double) bins.width(bin);
      int below = bins.binOf((long) (bins.centre(bin) / 3));
      if (below >= 0
          && 2 * bins.centre(bin) >= data.typicalSize()
          && bins.centre(bin) <= 2 * data.typicalSize()) {
        int from = Math.max(0, bins.binOf((long) (bins.centre(bin) / 8)));
        height =
            Math.max(
                height, density[bin] / Arrays.stream(density, from, below + 1).min().orElseThrow());
      }
    }
    return height;
  }

  /** Sought only with one strand per UMI; otherwise the shares show it. */
  public SecondPeak secondPeak() {
    return secondPeak;
  }

  /** The outsize families that every plausible fit leaves unexplained. */
  public Jackpots jackpots() {
    // By chance the likeliest fit can be one of fewer cycles, which lacks the largest clusters.
    return Stream.concat(
            Stream.of(modes.likeliest(), profileFits.healthy()), bySpreadAlone.stream())
        .map(this::jackpots)
        .min(Comparator.comparingDouble(Jackpots::excess))
        .orElseThrow();
  }

  /** Outliers can take the tail of a broad peak, and so hide that the spread would explain it. */
  private Optional<Solution> withoutOutliers(ModeSearch search) {
    Solution best = profileFits.best();
    LevenbergMarquardt descent =
        new ModeSearch(likelihood, 0, search.mostErrorPairs())
            .descend(best.path(), best.parameters().with(Parameter.OUTLIERS, 0), 0, 0)
            .run(ProfileFits.MOST_STEPS);
    return Optional.of(Solution.of(best.path(), descent, false));
  }

  private Jackpots jackpots(Solution fit) {
    Expectation expected = expect(fit);
    return Jackpots.of(
        data.counts(),
        likelihood.explained(expected),
        expected.clusters,
        FitLimit.JACKPOT_TAIL.value());
  }

  /** The closest that the stated protocol comes to the histogram. */
  public FittedCurve curve() {
    Solution fit = profileFits.healthy();
    SizeBins bins = data.bins();
    List<Double> outliers =
        Arrays.stream(likelihood.outliersByBin(fit.parameters())).boxed().toList();
    return new SizeCurve(
        likelihood.observation().curve(fit.path(), fit.parameters()),
        bins,
        likelihood.merges(),
        outliers);
  }

  /** The likeliest fit's model; empty under direct observation. */
  public Optional<ReadModel> readModel() {
    Solution fit = modes.likeliest();
    return likelihood.observation().readModel(fit.path(), fit.parameters());
  }

  /** What the histogram says of the counts of each cluster size, near the fit at a given share. */
  public QuadraticDeviance quadratic(SharePath path, double share, ClusterClasses classes) {
    double error = direct ? 0 : priors.of(Prior.BIN_ERROR);
    return CountExpansion.near(profileFits.at(path, share), likelihood, classes, error);
  }

  private Expectation expect(Solution fit) {
    return likelihood.observation().expect(fit.path(), fit.parameters());
  }
}
