package org.umibranch.estimate.histogram;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.umibranch.estimate.clusters.ClusterClasses;
import org.umibranch.estimate.clusters.HealthyRates;
import org.umibranch.estimate.histogram.SizeModel.Start;
import org.umibranch.estimate.solve.Descent;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.family.FamilySizes;

/**
 * One histogram fitted twice: restricted to the barcoding model at healthy rates, and with free
 * shares. The first is nested in the second.
 */
public final class HistogramFit {
  /** The parameters that the chi-square of the read model is charged for. */
  private static final int READ_PARAMETERS = 8;

  private final FamilySizes sizes;
  private final int smallest;
  private final boolean direct;
  private final Mixture restricted;
  private final Mixture free;

  private HistogramFit(
      FamilySizes sizes,
      int smallest,
      ClusterClasses classes,
      HealthyRates healthy,
      Function<BinnedSizes, SizeModel> modelFor) {
    this.sizes = sizes;
    this.smallest = smallest;

    BinnedSizes data = new BinnedSizes(sizes, smallest);
    SizeModel model = modelFor.apply(data);
    direct = model instanceof DirectModel;
    Likelihood underModel = new Likelihood(data, model, new ShareLaw.Restricted(classes, healthy));
    Likelihood underAny = new Likelihood(data, model, new ShareLaw.Free(classes, !direct));
    double[] usual = Vectors.shares(classes.transferred(healthy.middle()));

    Descent bestRestricted = ModeSearch.best(starts(underModel, model, usual));
    List<Descent> freeStarts = starts(underAny, model, spread(classes.count()));
    Descent nested = carryOver(bestRestricted, underModel, underAny);
    freeStarts.add(nested);
    Descent bestFree = ModeSearch.best(freeStarts);
    // The free fit may have found a mode that the restricted search missed.
    Descent retried = carryOver(bestFree, underAny, underModel).run(25);
    if (retried.value() < bestRestricted.value()) {
      bestRestricted = retried.run(60);
    }
    if (bestRestricted.value() < bestFree.value()) {
      bestFree = carryOver(bestRestricted, underModel, underAny).run(60);
    }
    restricted = new Mixture(data, model, underModel, bestRestricted, classes.count());
    free = new Mixture(data, model, underAny, bestFree, classes.count());
  }

  /** Fits families of at least {@code smallest} reads through the read model. */
  public static HistogramFit ofReads(
      FamilySizes sizes, int smallest, ClusterClasses classes, HealthyRates healthy) {
    return new HistogramFit(
        sizes, smallest, classes, healthy, data -> new ReadModel(data, classes));
  }

  /** Fits families of at least {@code smallest} reads as if each read were one strand. */
  public static HistogramFit ofStrands(
      FamilySizes sizes,
      int smallest,
      ClusterClasses classes,
      HealthyRates healthy,
      double umiCrowding) {
    return new HistogramFit(
        sizes, smallest, classes, healthy, data -> new DirectModel(data, classes, umiCrowding));
  }

  private static List<Descent> starts(Likelihood likelihood, SizeModel model, double[] shares) {
    List<Descent> descents = new ArrayList<>();
    for (Start start : model.starts()) {
      descents.add(likelihood.descendFrom(start.nuisances, Vectors.scaled(start.clusters, shares)));
    }
    return descents;
  }

  private static Descent carryOver(Descent found, Likelihood from, Likelihood to) {
    return to.descendFrom(from.nuisancesAt(found.point()), from.weightsAt(found.point()));
  }

  /** Shares between those of few cycles and of many, as a start that favours neither. */
  private static double[] spread(int classes) {
    double[] weights = new double[classes];
    for (int c = 0; c < classes; c++) {
      weights[c] = Math.pow(0.3, c);
    }
    return Vectors.shares(weights);
  }

  public boolean direct() {
    return direct;
  }

  public FamilySizes sizes() {
    return sizes;
  }

  public Mixture restricted() {
    return restricted;
  }

  public Mixture free() {
    return free;
  }

  /** Twice the log-likelihood ratio of the free fit to the restricted one. */
  public double likelihoodRatio() {
    return Math.max(0, restricted.deviance() - free.deviance());
  }

  public SizeCurve curveOf(Mixture mixture) {
    return mixture.curve(smallest);
  }

  /** The misfit of a curve, size by size. */
  public Misfit misfitOf(SizeCurve curve) {
    return curve.misfit(sizes, direct ? 1 : READ_PARAMETERS);
  }

  /** The misfit that no choice of cluster sizes removes. */
  public Misfit freeMisfit() {
    return free.misfit(direct ? 1 : READ_PARAMETERS);
  }
}
