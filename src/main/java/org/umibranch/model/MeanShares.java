package org.umibranch.model;

/**
 * One copy's mean share E[C_t(m) / C_t | C_t &gt; 0], and P(C_t = 0), with no simulation.
 *
 * <p>Since 1/C = ∫ exp(-uC) du, the share's numerator is ∫ E[C_t(m) exp(-uC_t)] du. Weighting each
 * outcome by exp(-uC_t) gives the same branching process with lower chances, which change from
 * cycle to cycle. The integrand is then E exp(-uC_t) times an ordinary expected count.
 */
public final class MeanShares {
  /** In ln u the integrand is analytic, so trapezoids of this width err by about exp(-π²/STEP). */
  private static final double STEP = 0.25;

  /** Both cut-off tails of the integral are under exp(-TAIL). */
  private static final double TAIL = 40;

  /** exp(-u) is 0 as a double, so only outcomes with no cluster keep any weight. */
  private static final double ENDLESS = 800;

  private final double[] shares;
  private final double emptyProbability;

  private MeanShares(double[] shares, double emptyProbability) {
    this.shares = shares;
    this.emptyProbability = emptyProbability;
  }

  /** For 2 to 60 cycles. */
  public static MeanShares of(int cycles, Rates rates) {
    return of(cycles, rates, Template.DOUBLE);
  }

  /** The same for a copy that may have only one strand. */
  public static MeanShares of(int cycles, Rates rates, Template template) {
    Cycles.check(cycles);
    Chances[] chances = new Chances[cycles];
    double logEmpty = weigh(rates, template, ENDLESS, chances);
    double[] shares = new double[cycles - 1];
    double smallestLogU = -TAIL - cycles * Math.log(2);
    for (double logU = Math.log(TAIL); logU > smallestLogU; logU -= STEP) {
      double weight = STEP * Math.exp(logU + weigh(rates, template, Math.exp(logU), chances));
      MeanTube tube = new MeanTube(cycles);
      for (Chances cycle : chances) {
        tube.runCycle(cycle);
      }
      for (int m = 1; m < cycles; m++) {
        shares[m - 1] += weight * (tube.clusters(m) / -Math.expm1(logEmpty));
      }
    }
    return new MeanShares(shares, Math.exp(logEmpty));
  }

  /** The mean share for m ≥ 1; it is 0 from m = t on. */
  public double share(int m) {
    return m > shares.length ? 0 : shares[m - 1];
  }

  /** P(C_t = 0): the chance that a copy leaves no cluster. */
  public double emptyProbability() {
    return emptyProbability;
  }

  /**
   * Returns ln E exp(-uC_t), and fills in each cycle's chances under that weighting.
   *
   * <p>Going back from the last cycle, each variable is ln E exp(-u × clusters) over one strand's
   * descendants. Logarithms keep the digits of values within 2^-t of 1.
   */
  private static double weigh(Rates rates, Template template, double u, Chances[] chances) {
    double sense = template.senseRate(rates);
    double antisense = template.antisenseRate(rates);
    double copy = 0;
    double t1 = 0;
    double t4 = 0;
    double childlessT2 = 0;
    double t2 = -u;
    double t3 = -u;
    for (int cycle = chances.length - 1; cycle >= 0; cycle--) {
      double firstDaughter = t2 + t4 - childlessT2;
      chances[cycle] =
          new Chances(
              weighted(sense, t1),
              weighted(antisense, childlessT2),
              weighted(rates.r3(), t3),
              weighted(rates.r4(), firstDaughter),
              weighted(rates.r4(), t4),
              weighted(rates.r(), t4),
              weighted(rates.r(), t3));
      copy += logMean(sense, t1) + logMean(antisense, childlessT2);
      t1 += logMean(rates.r3(), t3);
      childlessT2 += logMean(rates.r4(), firstDaughter);
      t2 += logMean(rates.r4(), t4);
      double earlierT4 = t4 + logMean(rates.r(), t3);
      t3 += logMean(rates.r(), t4);
      t4 = earlierT4;
    }
    return copy;
  }

  /** The chance of an attempt once its success is weighted by exp(logWeight). */
  private static double weighted(double chance, double logWeight) {
    double success = chance * Math.exp(logWeight);
    return chance == 1 ? 1 : success / (1 - chance + success);
  }

  /** ln(1 - chance + chance × exp(logWeight)), accurate at both ends. */
  private static double logMean(double chance, double logWeight) {
    double change = chance * Math.expm1(logWeight);
    if (change > -0.5) {
      return Math.log1p(change);
    }
    return chance == 1 ? logWeight : Math.log(1 - chance + chance * Math.exp(logWeight));
  }
}
