package org.umibranch.run.crosstalk;

import static org.umibranch.constants.CrossTalkLimit.MOST_ARTEFACTS;
import static org.umibranch.constants.CrossTalkLimit.UNEVEN_UMIS;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umibranch.constants.CrossTalkLimit;
import org.umibranch.files.FileException;
import org.umibranch.run.crosstalk.SharedUmis.Role;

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
  /**
   * How many of all of a library's large families another has, whether or not they are sources.
   *
   * @param byChance as the chains alone give it
   * @param reads the other's, in those families
   */
  record Holding(double families, double outOf, double byChance, double reads) {}

  // By source, then by library.
  private final double[][] sources;
  private final double[][] sourceReads;
  private final int[][] small;
  private final int[][] large;
  private final double[][] expectedSmall;
  private final double[][] expectedLarge;
  private final int[][] held;
  private final float[][] heldReads;
  private final float[][] heldOutOf;
  private final float[][] heldByChance;

  // By library.
  private final double[] reads;
  private final double[] allLarge;
  private final double[] dwarfed;
  private final double[] artefacts;
  private final double[] overdispersion;
  private final List<BitSet> compared;
  private final BitSet manyArtefacts = new BitSet();

  private final Kinship kinship;
  private final BitSet flooded;

  /** Takes the libraries that an earlier count found {@link #withTooManyArtefacts}. */
  PairCounts(int libraries, RunTargets targets, Kinship kinship, BitSet flooded)
      throws FileException {
    this.flooded = flooded;
    this.kinship = kinship;
    sources = new double[libraries][libraries];
    sourceReads = new double[libraries][libraries];
    small = new int[libraries][libraries];
    large = new int[libraries][libraries];
    expectedSmall = new double[libraries][libraries];
    expectedLarge = new double[libraries][libraries];
    held = new int[libraries][libraries];
    heldReads = new float[libraries][libraries];
    heldOutOf = new float[libraries][libraries];
    heldByChance = new float[libraries][libraries];
    reads = new double[libraries];
    allLarge = new double[libraries];
    dwarfed = new double[libraries];
    artefacts = new double[libraries];
    overdispersion = new double[libraries];
    compared = Stream.generate(BitSet::new).limit(libraries).toList();
    targets.forEach(this::addTarget);
    Arrays.setAll(overdispersion, this::overdispersionOf);
  }

  private void addTarget(List<TargetUmis> atTarget) {
    int[] setAside = new int[sources.length];
    int[] common = new int[sources.length];
    long[] readsSetAside = new long[sources.length];
    SharedUmis.visit(
        atTarget,
        kinship,
        flooded,
        new SharedUmis.Visitor() {
          @Override
          public void match(
              Role role, TargetUmis source, int reads, TargetUmis library, int family) {
            int size = library.umis.readsAt(family);
            if (role != Role.SMALL) {
              held[source.library][library.library]++;
              heldReads[source.library][library.library] += (float) size;
            }
            if (role == Role.SOURCE) {
              (library.isLarge(size) ? large : small)[source.library][library.library]++;
            }
          }

          @Override
          public void setAside(Role role, TargetUmis library, int reads) {
            setAside[library.library]++;
            readsSetAside[library.library] += reads;
            dwarfed[library.library] += role == Role.DWARFED ? 1 : 0;
            common[library.library] += role == Role.ARTEFACT ? 1 : 0;
          }
        });
    Map<UmiChain, Chances> byChain = new HashMap<>();
    for (TargetUmis source : atTarget) {
      int from = source.library;
      Chances chances =
          byChain.computeIfAbsent(source.largeChain(), chain -> new Chances(chain, atTarget));
      double families = source.large() - setAside[from];
      reads[from] += (double) source.reads();
      allLarge[from] += source.large();
      artefacts[from] += common[from];
      if (common[from] > MOST_ARTEFACTS.value()) {
        manyArtefacts.set(from);
      }
      for (int at = 0; at < atTarget.size(); at++) {
        int to = atTarget.get(at).library;
        if (source.isComparedWith(atTarget.get(at))) {
          compared.get(from).set(to);
          sources[from][to] += families;
          sourceReads[from][to] += (double) (source.largeReads() - readsSetAside[from]);
          expectedSmall[from][to] += families * chances.small[at];
          expectedLarge[from][to] += families * chances.large[at];
          heldOutOf[from][to] += (float) source.large();
          heldByChance[from][to] +=
              (float) (source.large() * (chances.small[at] + chances.large[at]));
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

  /**
   * The sources that can tell of the library's UMIs, by their shared large families over chance.
   */
  private List<Integer> partnersOf(int library) {
    return IntStream.range(0, sources.length)
        .filter(source -> expectedLarge[source][library] > 0 && !kinship.areOne(source, library))
        .filter(source -> kinship.leakRate(source, library) == 0)
        .boxed()
        .sorted(Comparator.comparingDouble(source -> ratio(source, library)))
        .toList();
  }

  /** Observed over expected, among the sources that are in line with the median one. */
  private double overdispersionOf(int library) {
    List<Integer> partners = partnersOf(library);
    if (partners.size() < CrossTalkLimit.LEAST_PARTNERS.asInt()) {
      return 1;
    }
    double usual = ratio(partners.get((partners.size() - 1) / 2), library);
    // A list is common to all, so one source that shares far less shows that there is none.
    for (int source : partners) {
      usual =
          Math.min(
              usual,
              PairCount.threshold(large[source][library] + 1) / expectedLarge[source][library]);
    }
    double observed = 0;
    double expected = 0;
    for (int source : partners) {
      if (large[source][library]
          <= PairCount.threshold(Math.max(1, usual) * expectedLarge[source][library])) {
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

  /** The libraries that have UMIs at one of its targets. */
  BitSet comparedWith(int library) {
    return compared.get(library);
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

  Holding holding(int source, int library) {
    return new Holding(
        held[source][library],
        heldOutOf[source][library],
        heldByChance[source][library],
        heldReads[source][library]);
  }

  /** The libraries that had more families set aside as artefacts than can be such. */
  BitSet withTooManyArtefacts() {
    return manyArtefacts;
  }

  /** At the targets that it shares with any other. */
  double readsOf(int library) {
    return reads[library];
  }

  /** Whether most of its large families are far larger in other libraries. */
  boolean isMostlyDwarfed(int library) {
    return 2 * dwarfed[library] > allLarge[library];
  }

  /**
   * The share of its large families that the search takes for artefacts or for a fixed list,
   * because so many libraries have them.
   */
  double commonShare(int library) {
    List<Integer> partners = partnersOf(library);
    double listed = 0;
    if (!partners.isEmpty()) {
      int partner = partners.get(partners.size() / 2);
      PairCount pair = of(library, partner);
      boolean uneven =
          overdispersion(library, partner) >= UNEVEN_UMIS.value() && pair.sources() > 0;
      listed = uneven ? Math.min(1, pair.expectedLarge() / pair.sources()) : 0;
    }
    double common = artefacts[library] / Math.max(1, allLarge[library]);
    return common + (1 - common) * listed;
  }
}
