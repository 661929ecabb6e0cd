package org.umibranch.molecules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.KthSelector;
import org.umibranch.constants.Prior;
import org.umibranch.constants.Priors;
import org.umibranch.estimate.StatedInput;
import org.umibranch.estimate.solve.ChiSquare;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.fit.Interval;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Rates;
import org.umibranch.model.Template;
import org.umibranch.model.Umis;

/**
 * The one answer to which rates explain a target's clusters. It is a fixed set of equally likely
 * draws, and copies and molecules at any depth and cutoff are quantiles over the same draws.
 *
 * <p>A point θ of the grid, at which a copy leaves c clusters with the multi-strand share x, has
 * the weight prior(θ) · φ((x − x̂) / σx) · φ(ln(N / (c·n₀)) / σ). The last factor applies if n₀
 * copies were stated and fit; σ joins the errors of the clusters N and of the input. Each draw then
 * takes its copies n from the normal law of ln n given θ. See docs/evidence/molecules-method.md.
 *
 * @param draws by rising yield
 * @param input the copies put in, as far as they are known
 * @param mostCopies what that input allows
 */
public record RateWeighing(
    List<Draw> draws, double input, double mostCopies, Premises premises, Priors priors) {
  private static final int DRAWS = 401;
  private static final double Z = Math.sqrt(ChiSquare.CUTOFF);

  /**
   * Of ln N. It already allows a thousandth of the estimate, and more could draw no copy at all.
   */
  private static final double WIDEST_VARIANCE = 9;

  /** A standard normal value for each draw, in an order that has nothing to do with its yield. */
  private static final double[] NORMAL = normalScores();

  /**
   * One way in which the target may have been made.
   *
   * @param counted its transferred clusters as a fit would count them
   */
  public record Draw(CopyYield copy, double copies, double counted) {
    /** The law of the families that a copy has, or one strand of it. */
    public FamilyLaw law(ConsensusCounts consensus, Template strands) {
      double rest =
          consensus.families() - consensus.clustersKept() * counted - consensus.firstTaggings();
      return copy.law(copies, consensus, Math.max(0, rest), strands);
    }

    public FamilyLaw law(ConsensusCounts consensus) {
      return law(consensus, copy.barcoding().template());
    }
  }

  public RateWeighing {
    draws = List.copyOf(draws);
  }

  /** One copy that is yet to be barcoded, at each of some rates. */
  public static RateWeighing ofOneCopy(Barcoding barcoding, double transfer, List<Rates> rising) {
    List<Draw> draws =
        rising.stream()
            .map(rates -> new CopyYield(barcoding, rates, transfer))
            .map(copy -> new Draw(copy, 1, copy.clusters()))
            .toList();
    return new RateWeighing(draws, 1, 1, new Premises(Set.of()), Priors.STANDARD);
  }

  /** Holds every point of the grid against a target. */
  public static RateWeighing of(
      RateGrid grid, CountedClusters counted, OptionalDouble stated, Premises premises) {
    Priors priors = grid.priors();
    double input = premises.mostInput(stated).orElse(Double.POSITIVE_INFINITY);
    // With attached UMIs the clusters are only the strands that started early.
    boolean weighed =
        Double.isFinite(input)
            && !premises.weakBarcoding()
            && grid.points().get(0).copy().barcoding().umis() != Umis.ATTACHED;
    Copies copies =
        new Copies(counted.transferred(), input, !weighed, priors.of(Prior.INPUT_ERROR));
    Interval share = withinReach(counted.multiStrandShare(), grid);
    double[] logWeights =
        grid.points().stream()
            .mapToDouble(
                point ->
                    point.logPrior()
                        - (deviance(share, point.copy().multiStrandShare())
                                + copies.deviance(point.copy()))
                            / 2)
            .toArray();
    double mostCopies = input * StatedInput.slack(priors);
    List<Draw> draws = new ArrayList<>();
    for (int point : resample(logWeights)) {
      CopyYield copy = grid.points().get(point).copy();
      double drawn = Math.min(mostCopies, copies.draw(copy, NORMAL[draws.size()]));
      draws.add(new Draw(copy, drawn, counted.transferred().estimate()));
    }
    return new RateWeighing(draws, input, mostCopies, premises, priors);
  }

  /**
   * What the clusters and the input say of the copies at given rates.
   *
   * @param atMost whether the input is only an upper bound; an unknown one is infinite
   */
  private record Copies(Interval clusters, double input, boolean atMost, double inputSd) {
    double deviance(CopyYield copy) {
      if (Double.isInfinite(input)) {
        return 0;
      }
      double gap = atMost ? Math.max(0, gap(copy)) : gap(copy);
      return gap * gap / (countVariance(-gap) + inputSd * inputSd);
    }

    double draw(CopyYield copy, double z) {
      double needed = clusters.estimate() / copy.clusters();
      double chance = copy.relativeVariance() / Math.max(1, needed);
      if (atMost) {
        return needed * Math.exp(z * Math.sqrt(countVariance(z) + chance));
      }
      double gap = gap(copy);
      double variance = countVariance(-gap) + chance;
      double blamedOnInput = inputSd * inputSd / (variance + inputSd * inputSd);
      return input * Math.exp(blamedOnInput * gap + z * Math.sqrt(blamedOnInput * variance));
    }

    private double gap(CopyYield copy) {
      return Math.log(clusters.estimate() / (input * copy.clusters()));
    }

    /** Of ln N, to one side: the interval leans where it spans two readings of the peaks. */
    private double countVariance(double side) {
      double sd = Math.log((side < 0 ? clusters.low() : clusters.high()) / clusters.estimate()) / Z;
      return Double.isNaN(sd) ? 0 : Math.min(WIDEST_VARIANCE, sd * sd);
    }
  }

  /**
   * Good real libraries can show a share that no rates give. Moved to the nearest that they do
   * give, it cannot pin the rates to the very edge of their range.
   */
  private static Interval withinReach(Interval share, RateGrid grid) {
    double nearest = Math.max(grid.leastShare(), Math.min(grid.mostShare(), share.estimate()));
    double half = Math.max(share.high() - share.estimate(), share.estimate() - share.low());
    return new Interval(nearest, nearest - half, nearest + half);
  }

  private static double deviance(Interval share, double expected) {
    double z = Z * (expected - share.estimate()) / (share.high() - share.estimate());
    return Double.isFinite(z) ? z * z : 0;
  }

  /** Systematic resampling: the points at even steps of the summed weight. */
  private static int[] resample(double[] logWeights) {
    double best = Arrays.stream(logWeights).max().orElseThrow();
    double[] weights =
        Vectors.shares(Arrays.stream(logWeights).map(log -> Math.exp(log - best)).toArray());
    int[] points = new int[DRAWS];
    int point = 0;
    double sum = weights[0];
    for (int i = 0; i < DRAWS; i++) {
      while (sum < (i + 0.5) / DRAWS && point < weights.length - 1) {
        sum += weights[++point];
      }
      points[i] = point;
    }
    return points;
  }

  /** A stride near the golden section of the draws spreads any run of them over the whole law. */
  private static double[] normalScores() {
    int stride = (int) (DRAWS * (Math.sqrt(5) - 1) / 2);
    return IntStream.range(0, DRAWS)
        .mapToDouble(i -> ((i * stride + DRAWS / 2) % DRAWS + 0.5) / DRAWS)
        .map(share -> Math.sqrt(2) * Erf.erfInv(2 * share - 1))
        .toArray();
  }

  /** The same rates and slips of the transfer, for other copies and another protocol. */
  public RateWeighing carriedTo(double copiesFactor, Barcoding barcoding, double transferFactor) {
    List<Draw> carried = new ArrayList<>();
    for (Draw draw : draws) {
      CopyYield old = draw.copy();
      CopyYield copy =
          new CopyYield(barcoding, old.rates(), Math.min(1, old.transfer() * transferFactor));
      carried.add(
          new Draw(
              copy,
              copiesFactor * draw.copies(),
              copiesFactor * draw.counted() * copy.clusters() / old.clusters()));
    }
    return new RateWeighing(
        carried, copiesFactor * input, copiesFactor * mostCopies, premises, priors);
  }

  /**
   * The copies that were put in.
   *
   * @param lateStarters the attached UMIs that are no clusters, each of which may be another strand
   */
  Interval copies(double lateStarters) {
    return interval(
        draws.stream().mapToDouble(Draw::copies).toArray(),
        draws.stream()
            .mapToDouble(draw -> draw.copies() + lateStarters / draw.copy().clusters())
            .toArray());
  }

  /**
   * The estimate and the high end take the first taggings for what they are. The low end takes only
   * a part of them, and the rest for copies of clusters, which add no molecule.
   */
  public MoleculeCount count(Function<Draw, ConsensusCounts> consensus) {
    // Which strands were there to be tagged depends on the transfer.
    double taken = premises.transferKnown() ? priors.of(Prior.LOW_END_TAGGINGS) : 0;
    boolean weakBarcoding = premises.weakBarcoding();
    double[] fewer = new double[draws.size()];
    double[] all = new double[draws.size()];
    countAtEachDraw(consensus, taken, fewer, all);
    Interval found = interval(fewer, all);
    double high =
        weakBarcoding ? consensus.apply(draws.get(draws.size() / 2)).families() : found.high();
    int perCopy = mostPerCopy(draws.get(0).copy().barcoding());
    double estimate = Math.min(perCopy * input, found.estimate());
    double low = Math.min(estimate, found.low());
    // The copies pick the draws at both ends, which are thus the same at every depth and cutoff.
    double[] copies = draws.stream().mapToDouble(Draw::copies).toArray();
    Draw fewest = draws.get(place(copies, lowRank()));
    Draw most = draws.get(place(copies, highRank()));
    ConsensusCounts cautious = consensus.apply(fewest).withTaggings(taken);
    return new MoleculeCount(
        new Interval(estimate, low, Math.max(estimate, Math.min(perCopy * mostCopies, high))),
        low / fewest.copy().moleculesPerSeenCopy(fewest.copies(), cautious),
        fewest.law(cautious),
        weakBarcoding ? FamilyLaw.single() : most.law(consensus.apply(most)));
  }

  // Apart from its caller, all of which Java would otherwise compile for this loop's sake.
  private void countAtEachDraw(
      Function<Draw, ConsensusCounts> consensus, double taken, double[] fewer, double[] all) {
    for (int i = 0; i < all.length; i++) {
      Draw draw = draws.get(i);
      CopyYield copy = draw.copy();
      ConsensusCounts own = consensus.apply(draw);
      double[] seen = copy.largestFirst(own.clustersKept());
      fewer[i] =
          Math.min(
              own.families(), copy.molecules(draw.copies(), seen, taken * own.firstTaggings()));
      all[i] = Math.min(own.families(), copy.molecules(draw.copies(), seen, own.firstTaggings()));
    }
  }

  /** The draws at the low end, the middle and the high end of a figure's 95% interval. */
  public List<Draw> spanning(ToDoubleFunction<Draw> figure) {
    double[] values = draws.stream().mapToDouble(figure).toArray();
    return IntStream.of(draws.size() - 1 - highRank(), draws.size() / 2, highRank())
        .mapToObj(rank -> draws.get(place(values, rank)))
        .toList();
  }

  /** With attached UMIs each strand of a copy is a molecule. */
  public static int mostPerCopy(Barcoding barcoding) {
    return barcoding.umis() == Umis.ATTACHED ? barcoding.template().strands() : 1;
  }

  private Interval interval(double[] cautious, double[] values) {
    return new Interval(
        values[place(values, draws.size() / 2)],
        cautious[place(cautious, lowRank())],
        values[place(values, highRank())]);
  }

  private int lowRank() {
    return (int) (priors.of(Prior.LOW_TAIL) * draws.size());
  }

  private int highRank() {
    return draws.size() - 1 - (int) (priors.of(Prior.HIGH_TAIL) * draws.size());
  }

  /** Where the value of a rank stands. */
  private static int place(double[] values, int rank) {
    return ArrayUtils.indexOf(values, new KthSelector().select(values.clone(), null, rank));
  }
}
