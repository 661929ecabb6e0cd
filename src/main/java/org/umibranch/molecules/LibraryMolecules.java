package org.umibranch.molecules;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.umibranch.fit.Interval;
import org.umibranch.fit.Molecules;
import org.umibranch.fit.Molecules.AtCutoff;
import org.umibranch.fit.Molecules.AtReads;

/**
 * Adds up a library's targets. They share their errors, such as the rates, so the ends of their
 * intervals add too. A target that has only an upper bound adds only to the upper end.
 */
final class LibraryMolecules {
  /** The library has an estimate if uncounted targets hold at most this share of the families. */
  private static final double MOST_UNCOUNTED = 0.1;

  /** A target, and all its transferred clusters; 0 if they could not be counted. */
  record Part(Molecules molecules, double clusters) {}

  private final List<Part> parts;
  private final boolean counted;

  private LibraryMolecules(List<Part> parts) {
    this.parts = parts;
    double uncounted =
        sum(part -> part.clusters() > 0 ? 0 : (double) part.molecules().consensusFamilies());
    counted =
        sum(Part::clusters) > 0
            && uncounted
                <= MOST_UNCOUNTED * sum(part -> (double) part.molecules().consensusFamilies());
  }

  /** Takes one target or more. */
  static Molecules of(List<Part> parts) {
    return new LibraryMolecules(parts).total();
  }

  /** The middle value; between two, their mean. Unknown values count as the largest. */
  static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  private Molecules total() {
    Molecules first = parts.get(0).molecules();
    double low = known(part -> part.molecules().count().low());
    double high = sum(part -> part.molecules().count().high());
    return new Molecules(
        parts.stream().mapToLong(part -> part.molecules().consensusFamilies()).sum(),
        new Interval(
            modelled(part -> part.molecules().count().estimate()),
            low > 0 || high == 0 ? low : Double.NaN,
            high),
        median(parts.stream().mapToDouble(part -> part.molecules().detectionLimit()).toArray()),
        IntStream.range(0, first.saturation().size()).mapToObj(this::atReads).toList(),
        IntStream.range(0, first.cutoffs().size()).mapToObj(this::atCutoff).toList());
  }

  private AtReads atReads(int row) {
    return new AtReads(
        parts.get(0).molecules().saturation().get(row).factor(),
        sum(part -> part.molecules().saturation().get(row).reads()),
        families(row, AtReads::families),
        families(row, AtReads::consensusFamilies),
        modelled(part -> part.molecules().saturation().get(row).consensusClusters()),
        modelled(part -> part.molecules().saturation().get(row).molecules()));
  }

  /** With more reads, a target that has no model keeps at least the families that it has now. */
  private double families(int row, ToDoubleFunction<AtReads> figure) {
    return sum(
        part -> {
          double then = figure.applyAsDouble(part.molecules().saturation().get(row));
          return counted && Double.isNaN(then)
              ? figure.applyAsDouble(part.molecules().atReadsTimes(1).orElseThrow())
              : then;
        });
  }

  private AtCutoff atCutoff(int row) {
    ToDoubleFunction<Part> families = part -> (double) cutoff(part, row).families();
    double clusters =
        modelled(part -> families.applyAsDouble(part) * cutoff(part, row).clusterShare());
    return new AtCutoff(
        cutoff(parts.get(0), row).cutoff(),
        parts.stream().mapToLong(part -> cutoff(part, row).families()).sum(),
        clusters / sum(part -> part.clusters() > 0 ? families.applyAsDouble(part) : 0),
        Math.min(1, clusters / sum(Part::clusters)),
        modelled(part -> cutoff(part, row).molecules()));
  }

  private static AtCutoff cutoff(Part part, int row) {
    return part.molecules().cutoffs().get(row);
  }

  /** Leaves out the uncounted targets if they are few; otherwise they make the sum unknown. */
  private double modelled(ToDoubleFunction<Part> figure) {
    return counted ? known(figure) : sum(figure);
  }

  private double known(ToDoubleFunction<Part> figure) {
    return parts.stream().mapToDouble(figure).filter(Double::isFinite).sum();
  }

  private double sum(ToDoubleFunction<Part> figure) {
    return parts.stream().mapToDouble(figure).sum();
  }
}
