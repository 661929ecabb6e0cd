package org.umibranch.molecules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umibranch.constants.FitLimit;
import org.umibranch.estimate.LibraryEstimate;
import org.umibranch.estimate.TargetEstimate;
import org.umibranch.fit.Interval;
import org.umibranch.fit.Molecules;
import org.umibranch.fit.Molecules.AtCutoff;
import org.umibranch.fit.Molecules.AtReads;

/**
 * Adds up a library's members: its targets that are not weak. They share their errors, such as the
 * rates, so the ends of their intervals add too. One that has only an upper bound adds only to the
 * upper end.
 */
final class LibraryMolecules {
  private final List<TargetCount> members = new ArrayList<>();
  private final double reads;

  /** Whether the members without a count are few enough to be left out. */
  private final boolean counted;

  /** Takes the count of each target, of which there is at least one. */
  LibraryMolecules(LibraryEstimate library, List<TargetCount> targets) {
    reads = (double) library.whole().target().sizes().reads();
    double families = 0;
    double uncounted = 0;
    for (int i = 0; i < targets.size(); i++) {
      TargetEstimate target = library.targets().get(i);
      if (!library.isWeak(target)) {
        members.add(targets.get(i));
        double own = (double) target.target().sizes().families();
        families += own;
        uncounted += hasCount(targets.get(i).molecules()) ? 0 : own;
      }
    }
    counted = families > 0 && uncounted <= FitLimit.MOST_UNCOUNTED.value() * families;
  }

  private static boolean hasCount(Molecules target) {
    return !Double.isNaN(target.basis().transferredClusters());
  }

  TargetCount total() {
    Molecules first = members.get(0).molecules();
    List<TargetCount> known =
        members.stream().filter(member -> hasCount(member.molecules())).toList();
    return new TargetCount(
        new Molecules(
            each().mapToLong(Molecules::consensusFamilies).sum(),
            count(Molecules::count),
            limit(Molecules::count),
            IntStream.range(0, first.saturation().size()).mapToObj(this::atReads).toList(),
            IntStream.range(0, first.cutoffs().size()).mapToObj(this::atCutoff).toList(),
            members.size() == 1 ? first.basis() : Molecules.Basis.UNKNOWN,
            callingLimit(Molecules::callingLimit)),
        counted
            ? MedianTarget.of(known, member -> member.copies().estimate()).copies()
            : Interval.UNKNOWN);
  }

  private AtReads atReads(int index) {
    double factor = members.get(0).molecules().saturation().get(index).factor();
    // With more reads, a target that has no model keeps at least what it has now.
    Function<Molecules, AtReads> row =
        target ->
            counted && !hasCount(target) && Double.isNaN(target.saturation().get(index).families())
                ? target.atReadsTimes(1).orElseThrow()
                : target.saturation().get(index);
    Interval count = count(row.andThen(AtReads::count));
    return new AtReads(
        factor,
        factor * reads,
        each().map(row).mapToDouble(AtReads::families).sum(),
        each().map(row).mapToDouble(AtReads::consensusFamilies).sum(),
        sum(target -> row.apply(target).consensusClusters()),
        count.estimate(),
        count.low(),
        count.high(),
        limit(row.andThen(AtReads::count)),
        callingLimit(target -> row.apply(target).callingLimit()));
  }

  private AtCutoff atCutoff(int index) {
    Function<Molecules, AtCutoff> row = target -> target.cutoffs().get(index);
    Interval count = count(row.andThen(AtCutoff::count));
    return new AtCutoff(
        row.apply(members.get(0).molecules()).cutoff(),
        each().map(row).mapToLong(AtCutoff::families).sum(),
        mean(
            target -> row.apply(target).clusterShare(),
            target -> (double) row.apply(target).families()),
        mean(
            target -> row.apply(target).clustersKept(),
            target -> target.basis().transferredClusters()),
        count.estimate(),
        count.low(),
        count.high(),
        limit(row.andThen(AtCutoff::count)),
        callingLimit(target -> row.apply(target).callingLimit()));
  }

  private Interval count(Function<Molecules, Interval> figure) {
    double low = each().map(figure).mapToDouble(Interval::low).filter(Double::isFinite).sum();
    double high = each().map(figure).mapToDouble(Interval::high).sum();
    return new Interval(
        sum(target -> figure.apply(target).estimate()),
        low > 0 || high == 0 ? low : Double.NaN,
        high);
  }

  private double limit(Function<Molecules, Interval> figure) {
    return DetectionLimit.of(MedianTarget.of(each().map(figure).toList(), Interval::low).low());
  }

  private double callingLimit(ToDoubleFunction<Molecules> figure) {
    return MedianTarget.of(each().map(figure::applyAsDouble).toList(), limit -> 1 / limit);
  }

  private double mean(ToDoubleFunction<Molecules> figure, ToDoubleFunction<Molecules> weight) {
    return sum(
            target ->
                weight.applyAsDouble(target) == 0
                    ? 0
                    : weight.applyAsDouble(target) * figure.applyAsDouble(target))
        / sum(weight);
  }

  /** Leaves out the uncounted members if they are few; otherwise they make the sum unknown. */
  private double sum(ToDoubleFunction<Molecules> figure) {
    return each().filter(target -> hasCount(target) || !counted).mapToDouble(figure).sum();
  }

  private Stream<Molecules> each() {
    return members.stream().map(TargetCount::molecules);
  }
}
