package org.umibranch.estimate.histogram;

import static org.umibranch.estimate.histogram.Parameter.CLUSTERS;
import static org.umibranch.estimate.histogram.Parameter.EFFICIENCY;
import static org.umibranch.estimate.histogram.Parameter.ERRORS;
import static org.umibranch.estimate.histogram.Parameter.ERROR_PAIRS;
import static org.umibranch.estimate.histogram.Parameter.FIRST_CYCLE_EFFICIENCY;
import static org.umibranch.estimate.histogram.Parameter.LAG;
import static org.umibranch.estimate.histogram.Parameter.LATE;
import static org.umibranch.estimate.histogram.Parameter.LOG_FIRST_LATE;
import static org.umibranch.estimate.histogram.Parameter.LOG_GROWTH;
import static org.umibranch.estimate.histogram.Parameter.LOG_UNIT;
import static org.umibranch.estimate.histogram.Parameter.OUTLIERS;
import static org.umibranch.estimate.histogram.Parameter.SHARE;
import static org.umibranch.estimate.histogram.Parameter.SPREAD;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.umibranch.constants.Prior;
import org.umibranch.constants.Priors;
import org.umibranch.estimate.histogram.ObservationModel.Expectation;
import org.umibranch.estimate.protocols.SharePath;
import org.umibranch.estimate.reads.Amplification;
import org.umibranch.estimate.reads.BinnedReads;
import org.umibranch.estimate.reads.BinnedReads.Term;
import org.umibranch.estimate.reads.ErrorFamilies;
import org.umibranch.estimate.reads.LateFamilies;
import org.umibranch.estimate.reads.ReadModel;
import org.umibranch.estimate.solve.Objective.Local;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.fit.FittedCurve;

/**
 * Observation through reads: the {@link ReadModel} as a function of the fit's parameters, with its
 * priors. The late UMIs of cycle j number
 *
 * <pre>L_j = L·g^j,   L_0 = L·b·(e1 / (1 + e1)) / (e / (1 + e))</pre>
 *
 * <p>See steps 2 and 4 of docs/evidence/method.md.
 */
final class ReadObservation implements ObservationModel {
  /**
   * Starting units, relative to the reads per strand of the typical family. These and the other
   * starting values only have to lie near each mode, and need not follow the priors.
   */
  private static final double[] START_UNITS = {0.3, 0.4, 0.52, 0.68, 0.88, 1.15};

  private final Histogram data;
  private final Priors priors;
  private final BinnedReads reads;
  private final double families;
  private final double spreadScale;

  /** The cycle whose late UMIs are the parameter: halfway from one strand to one read. */
  private final int pivot;

  ReadObservation(Histogram data, Priors priors, Prior spreadScale) {
    this.spreadScale = priors.of(spreadScale);
    this.data = data;
    this.priors = priors;
    reads = new BinnedReads(data.bins());
    families = data.families();
    pivot =
        (int)
            Math.max(1, Math.log(data.typicalSize() / (double) data.bins().start(0)) / Math.log(4));
  }

  @Override
  public List<Parameters> starts(double share) {
    List<Parameters> starts = new ArrayList<>();
    for (double ratio : START_UNITS) {
      double unit = ratio * data.typicalSize() * (1 - share);
      // Small families are taken for late UMIs, about equally many from each cycle that shows.
      double singles = data.familiesBelow(2) / families;
      double small = data.familiesBelow(0.7 * unit) / families;
      double late =
          Math.max(0.002, small - singles) / Math.max(1, Math.log(unit / 2) / Math.log(2));
      double clusters = Math.max(0.3 * (1 - small), 1 - small - 0.5 * late) + 1e-6;
      starts.add(
          Parameters.upTo(ERROR_PAIRS)
              .with(SHARE, share)
              .with(CLUSTERS, clusters)
              .with(OUTLIERS, 1e-3 * clusters)
              .with(LOG_UNIT, Math.log(unit))
              // A large unit is the typical family only if few strands are copied at once.
              .with(FIRST_CYCLE_EFFICIENCY, ratio < 0.8 ? 0.65 : 0.35)
              .with(EFFICIENCY, 0.9)
              .with(SPREAD, 0.12)
              .with(LATE, Math.min(late, clusters))
              .with(ERRORS, Math.max(0, singles - 1.5 * late))
              .with(ERROR_PAIRS, 0.05));
    }
    return starts;
  }

  @Override
  public List<Parameters> nearbyStarts(Parameters from, double share) {
    List<Parameters> nearbyStarts = new ArrayList<>();
    for (int octave = -1; octave <= 1; octave++) {
      nearbyStarts.add(
          from.with(SHARE, share)
              .with(LOG_UNIT, from.get(LOG_UNIT) + octave * Math.log(2))
              .with(CLUSTERS, from.get(CLUSTERS) * Math.pow(0.65, octave))
              .with(FIRST_CYCLE_EFFICIENCY, 0.55 - 0.2 * octave)
              .with(EFFICIENCY, 0.92)
              .with(SPREAD, 0.12)
              .with(LOG_FIRST_LATE, 0));
    }
    return nearbyStarts;
  }

  @Override
  public Expectation expect(SharePath path, Parameters parameters) {
    double share = parameters.get(SHARE);
    double clusters = families * parameters.get(CLUSTERS);
    LateFamilies late = late(parameters);
    Map<Term, double[]> terms =
        reads.terms(
            amplification(parameters), clusters, path.sharesAt(share), path.slopeAt(share), late);
    double[] perCluster = terms.get(Term.CLUSTERS);
    double[] perLate = Vectors.scaled(families * trendPerLate(parameters), terms.get(Term.LATER));
    double[] first = terms.get(Term.FIRST_LATE);
    Vectors.addTo(perLate, families * trendPerLate(parameters) * firstFactor(parameters), first);
    double[] perError = reads.errors(new ErrorFamilies(families, parameters.get(ERROR_PAIRS)));
    Expectation expected =
        new Expectation(
            Vectors.scaled(clusters, perCluster),
            Vectors.scaled(parameters.get(LATE), perLate),
            Vectors.scaled(parameters.get(ERRORS), perError));

    Map<Parameter, double[]> slopes = expected.slopes;
    slopes.put(SHARE, Vectors.scaled(clusters, terms.get(Term.CLUSTERS_BY_SHARE)));
    slopes.put(CLUSTERS, Vectors.scaled(families, perCluster));
    slopes.put(LOG_UNIT, terms.get(Term.BY_LOG_UNIT));
    slopes.put(SPREAD, terms.get(Term.BY_SPREAD));
    slopes.put(LAG, terms.get(Term.BY_LAG));
    slopes.put(LATE, perLate);
    slopes.put(LOG_GROWTH, plus(terms.get(Term.BY_LOG_GROWTH), -pivot, expected.lateUmis));
    double[] byLogFirst = Vectors.scaled(late.firstCycle(), first);
    slopes.put(LOG_FIRST_LATE, byLogFirst);
    slopes.put(
        FIRST_CYCLE_EFFICIENCY,
        plus(
            terms.get(Term.BY_FIRST_CYCLE_EFFICIENCY),
            newCopiesSlope(parameters.get(FIRST_CYCLE_EFFICIENCY)),
            byLogFirst));
    slopes.put(
        EFFICIENCY,
        plus(
            terms.get(Term.BY_EFFICIENCY),
            -newCopiesSlope(parameters.get(EFFICIENCY)),
            byLogFirst));
    slopes.put(ERRORS, perError);
    slopes.put(ERROR_PAIRS, errorsByPairs(errors(parameters)));
    return expected;
  }

  private static double[] plus(double[] target, double factor, double[] step) {
    Vectors.addTo(target, factor, step);
    return target;
  }

  private double[] errorsByPairs(ErrorFamilies errors) {
    double step = 1e-6;
    double[] more = reads.errors(new ErrorFamilies(errors.singles(), errors.pairShare() + step));
    return Vectors.scaled(1 / step, Vectors.minus(more, reads.errors(errors)));
  }

  @Override
  public double[][] ofOneCluster(Parameters parameters, int largest) {
    return reads.ofOneCluster(amplification(parameters), largest);
  }

  @Override
  public void addPriors(Parameters parameters, Local local) {
    normal(
        local,
        parameters,
        FIRST_CYCLE_EFFICIENCY,
        priors.of(Prior.FIRST_CYCLE_EFFICIENCY),
        Prior.FIRST_CYCLE_EFFICIENCY_SD);
    normal(local, parameters, EFFICIENCY, priors.of(Prior.EFFICIENCY), Prior.EFFICIENCY_SD);

    addSpreadPrior(parameters, local);
    normal(local, parameters, LOG_GROWTH, 0, Prior.GROWTH_SD);
    normal(local, parameters, LOG_FIRST_LATE, 0, Prior.FIRST_LATE_SD);
    addLatePrior(parameters, local);
  }

  /**
   * Cauchy's law, whose deviance 2·ln(1 + u²) is written as a square: other assays spread widely.
   */
  private void addSpreadPrior(Parameters parameters, Local local) {

    double u = parameters.get(SPREAD) / spreadScale;
    double root = Math.sqrt(2 * Math.log1p(u * u));
    local.penalise(
        parameters.zeroed().with(SPREAD, 2 * u / ((1 + u * u) * spreadScale * root)).coordinates(),
        root,
        1);
  }

  /** Without it, the one-strand peak could pass for late UMIs, and the next peak for one strand. */
  private void addLatePrior(Parameters parameters, Local local) {
    double ratio =
        late(parameters.with(LOG_FIRST_LATE, 0)).firstCycle()
            / (families * parameters.get(CLUSTERS));
    double surplus = Math.log(ratio / priors.of(Prior.USUAL_LATE));
    if (surplus > 0) {
      Parameters slopes =
          parameters
              .zeroed()
              .with(LATE, 1 / parameters.get(LATE))
              .with(LOG_GROWTH, -pivot)
              .with(CLUSTERS, -1 / parameters.get(CLUSTERS))
              .with(FIRST_CYCLE_EFFICIENCY, newCopiesSlope(parameters.get(FIRST_CYCLE_EFFICIENCY)))
              .with(EFFICIENCY, -newCopiesSlope(parameters.get(EFFICIENCY)));
      local.penalise(slopes.coordinates(), surplus, priors.of(Prior.SURPLUS_LATE_SD));
    }
  }

  private void normal(Local local, Parameters parameters, Parameter name, double mean, Prior sd) {
    local.penalise(name.coordinate(), parameters.get(name) - mean, priors.of(sd));
  }

  @Override
  public FittedCurve curve(SharePath path, Parameters parameters) {
    return readModel(path, parameters).orElseThrow();
  }

  @Override
  public Optional<ReadModel> readModel(SharePath path, Parameters parameters) {
    double[] clusters =
        Vectors.scaled(families * parameters.get(CLUSTERS), path.sharesAt(parameters.get(SHARE)));
    return Optional.of(
        new ReadModel(amplification(parameters), clusters, late(parameters), errors(parameters)));
  }

  static Amplification amplification(Parameters parameters) {
    double e1 = parameters.get(FIRST_CYCLE_EFFICIENCY);
    return new Amplification(
        Math.exp(parameters.get(LOG_UNIT))
            * (1 + e1)
            * (1 - parameters.get(LAG) * Amplification.lostToLag(parameters.get(EFFICIENCY))),
        e1,
        parameters.get(EFFICIENCY),
        parameters.get(SPREAD),
        parameters.get(LAG));
  }

  private LateFamilies late(Parameters parameters) {
    double trend = families * parameters.get(LATE) * trendPerLate(parameters);
    return new LateFamilies(
        trend * firstFactor(parameters), trend, Math.exp(parameters.get(LOG_GROWTH)));
  }

  private double trendPerLate(Parameters parameters) {
    return Math.exp(-pivot * parameters.get(LOG_GROWTH));
  }

  /** Late UMIs come with new copies, which are the share e / (1 + e) of a cycle's products. */
  private static double firstFactor(Parameters parameters) {
    double e1 = parameters.get(FIRST_CYCLE_EFFICIENCY);
    double e = parameters.get(EFFICIENCY);
    return Math.exp(parameters.get(LOG_FIRST_LATE)) * e1 * (1 + e) / (e * (1 + e1));
  }

  /** The derivative of the log of that share. */
  private static double newCopiesSlope(double efficiency) {
    return 1 / (efficiency * (1 + efficiency));
  }

  private ErrorFamilies errors(Parameters parameters) {
    return new ErrorFamilies(families * parameters.get(ERRORS), parameters.get(ERROR_PAIRS));
  }
}
