package org.umibranch.run.crosstalk;

import static org.umibranch.constants.CrossTalkLimit.TWIN_SHARE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.umibranch.constants.CrossTalkLimit;

/**
 * Counts, for every ordered pair of libraries, the UMIs that they share and those that chance
 * gives:
 *
 * <pre>E = phi sum_targets N_source n_library sum_u p_source(u) p_library(u)</pre>
 *
 * <p>N counts the source's large families, n the other's families, and p is a {@link UmiChain}. The
 * factor phi is 1 unless UMIs are less even than a chain can tell, as those of a fixed list are.
 * Then all libraries share too many large families, which no leak of reads brings about.
 */
final class PairCounts {

  // By source, then by library.
  private final double[][] sources;
  private final double[][] sourceReads;
  private final int[][] small;
  private final int[][] large;
  private final double[][] expectedSmall;
  private final double[][] expectedLarge;

  private final double[] overdispersion;
  private final BitSet sharingTargets = new BitSet();

  PairCounts(int libraries) {
    sources = new double[libraries][libraries];
    sourceReads = new double[libraries][libraries];
    small = new int[libraries][libraries];
    large = new int[libraries][libraries];
    expectedSmall = new double[libraries][libraries];
    expectedLarge = new double[libraries][libraries];
    overdispersion = new double[libraries];
  }

  void addTarget(List<TargetUmis> atTarget) {
    int[] setAside = new int[sources.length];
    long[] readsSetAside = new long[sources.length];
    SharedUmis.visit(
        atTarget,
        new SharedUmis.Visitor() {
          @Override
          public void match(TargetUmis source, int reads, TargetUmis library, int family) {
            int[][] matches = library.isLarge(library.umis.readsAt(family)) ? large : small;
            matches[source.library][library.library]++;
          }

          @Override
          public void setAside(TargetUmis library, int reads) {
            setAside[library.library]++;
            readsSetAside[library.library] += reads;
          }
        });
    Map<UmiChain, Chances> byChain = new HashMap<>();
    for (TargetUmis source : atTarget) {
      int from = source.library;
      sharingTargets.set(from);
      Chances chances =
          byChain.computeIfAbsent(source.largeChain(), chain -> new Chances(chain, atTarget));
      double families = source.large() - setAside[from];
      double reads = (double) (source.largeReads() - readsSetAside[from]);
      for (int at = 0; at < atTarget.size(); at++) {
        int to = atTarget.get(at).library;
        if (to != from) {
          sources[from][to] += families;
          sourceReads[from][to] += reads;
          expectedSmall[from][to] += families * chances.small[at];
          expectedLarge[from][to] += families * chances.large[at];
        }
      }
    }
  }

  /** For each library, the chance that a UMI of one chain is that of a small or a large family. */
  private static final class Chances {
    final double[] small;
    final double[] large;

    Chances(UmiChain source, List<TargetUmis> atTarget) {
      small = new double[atTarget.size()];
      large = new double[atTarget.size()];
      Map<UmiChain, Double> ofPools = new HashMap<>();
      ToDoubleFunction<UmiChain> chance =
          chain ->
              chain.isPooled()
                  ? ofPools.computeIfAbsent(chain, source::matchChance)
                  : source.matchChance(chain);
      for (int at = 0; at < small.length; at++) {
        TargetUmis library = atTarget.get(at);
        small[at] =
            (library.umis.size() - library.large()) * chance.applyAsDouble(library.smallChain());
        large[at] = library.large() * chance.applyAsDouble(library.largeChain());
      }
    }
  }

  /** To be called after the last target. */
  void calibrate() {
    Arrays.setAll(overdispersion, this::overdispersionOf);
  }

  /** Observed over expected, among the sources that are in line with the median one. */
  private double overdispersionOf(int library) {
    List<Integer> partners =
        IntStream.range(0, sources.length)
            .filter(source -> expectedLarge[source][library] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(source -> ratio(source, library)))
            .toList();
    if (partners.size() < CrossTalkLimit.LEAST_PARTNERS.asInt()) {
      return 1;
    }
    double median = Math.max(1, ratio(partners.get((partners.size() - 1) / 2), library));
    double observed = 0;
    double expected = 0;
    for (int source : partners) {
      if (large[source][library] <= PairCount.threshold(median * expectedLarge[source][library])) {
        observed += large[source][library];
        expected += expectedLarge[source][library];
      }
    }
    // The lower end of its interval, so that a few chance matches do not blunt the test.
    return Math.max(1, (observed - 2 * Math.sqrt(observed)) / expected);
  }

  private double ratio(int source, int library) {
    return large[source][library] / expectedLarge[source][library];
  }

  /** The lesser of the two, since a library that was carried into all others has a large one. */
  double overdispersion(int source, int library) {
    return Math.min(overdispersion[source], overdispersion[library]);
  }

  boolean sharesTarget(int library) {
    return sharingTargets.get(library);
  }

  PairCount of(int source, int library) {
    double factor = overdispersion(source, library);
    return new PairCount(
        sources[source][library],
        sourceReads[source][library],
        small[source][library],
        large[source][library],
        factor * expectedSmall[source][library],
        factor * expectedLarge[source][library]);
  }

  /** Whether, beyond chance, the two share most of the large families of both. */
  boolean shareMost(int first, int second) {
    PairCount forth = of(first, second);
    PairCount back = of(second, first);
    return forth.largeBeyondChance()
        && back.largeBeyondChance()
        && Math.min(forth.large(), back.large())
            > TWIN_SHARE.value() * Math.max(forth.sources(), back.sources());
  }

  /** Whether most of one library's large families are among the more that the other has. */
  boolean isMostlyIn(int library, int other) {
    PairCount pair = of(library, other);
    return pair.large() > TWIN_SHARE.value() * pair.sources()
        && pair.sources() < sources[other][library];
  }
}
