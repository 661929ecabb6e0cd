package org.umibranch.variants;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.umibranch.fit.Interval;
import org.umibranch.model.Template;
import org.umibranch.molecules.ConsensusCounts;
import org.umibranch.molecules.CountBasis;
import org.umibranch.molecules.FamilyLaw;
import org.umibranch.molecules.MoleculeCount;
import org.umibranch.molecules.RateGrid;
import org.umibranch.molecules.RateWeighing;
import org.umibranch.molecules.RateWeighing.Draw;
import org.umibranch.variants.counts.Count;

/**
 * How one target's mutant families clump, from the weighing that counted its molecules. Each end of
 * an interval takes the draw that makes it widest. One thread at a time may use it.
 */
public final class TargetLaw {
  private static final double TAIL = 0.025;

  private final double families;
  private final MoleculeCount count;
  private final Interval inflation;
  private final FamilyLaw middle;
  private final FamilyLaw strand;
  private final Map<Count, Interval> fractions = new HashMap<>();
  private final Map<Long, Interval> molecules = new HashMap<>();

  public TargetLaw(CountBasis basis, RateGrid grid) {
    ConsensusCounts consensus = basis.consensus();
    RateWeighing weighing = basis.weighing(grid);
    families = consensus.families();
    count = weighing.count(draw -> consensus);
    List<Draw> span = weighing.spanning(draw -> draw.law(consensus).inflation());
    Draw clumped = span.get(2);
    middle = span.get(1).law(consensus);
    inflation =
        new Interval(
            middle.inflation(),
            Math.min(span.get(0).law(consensus).inflation(), count.atMost().inflation()),
            clumped.law(consensus).inflation());
    Template template = clumped.copy().barcoding().template();
    // Damage at a site lies in one of the two strands, and which one is not known.
    strand =
        (template == Template.DOUBLE
                ? Stream.of(Template.SENSE, Template.ANTISENSE)
                : Stream.of(template))
            .map(one -> clumped.law(consensus, one))
            .max(Comparator.comparingDouble(FamilyLaw::inflation))
            .orElseThrow();
  }

  public Interval inflation() {
    return inflation;
  }

  /** The families that an error in one input strand reaches. */
  FamilyLaw strand() {
    return strand;
  }

  public Interval fraction(Count found) {
    return fractions.computeIfAbsent(found, own -> ClopperPearson.of(own, inflation.high()));
  }

  /** The input copies behind so many families: all numbers of them that could well give those. */
  public Interval molecules(long mutant) {
    return molecules.computeIfAbsent(mutant, this::moleculesBehind);
  }

  private Interval moleculesBehind(long mutant) {
    if (mutant == 0) {
      return new Interval(0, 0, 0);
    }
    long low =
        Search.first(
            1, mutant, copies -> count.atFewest().chanceOfFewer(mutant, copies) <= 1 - TAIL);
    long high =
        Search.first(
            low, mutant, copies -> count.atMost().chanceOfFewer(mutant + 1, copies + 1) < TAIL);
    double estimate =
        Math.max((double) low, Math.min((double) high, (double) mutant / middle.mean()));
    return new Interval(estimate, (double) low, (double) high);
  }

  /** At a site that so many of the target's families cover, for a call of so many mutant ones. */
  double callingLimit(long covering, long needed) {
    return MoleculeCount.callingLimit(count.reach(needed) * (double) covering / families);
  }
}
