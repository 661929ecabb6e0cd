package org.umibranch.run.crosstalk;

import static org.umibranch.constants.CrossTalkLimit.LEAK_MARGIN;
import static org.umibranch.constants.CrossTalkLimit.LEAST_LEAKED_READS;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which libraries of a run are one, and which have taken another's families wholesale. A family
 * that another library accounts for is no source, or every heavy leak would also show the other
 * way.
 */
final class Kinship {
  /** For each library, the place of the deepest that is one with it, or its own. */
  private final int[] deepest;

  private final double[] reads;

  /** For each library, the read rate from each source that leaks into it. */
  private final List<Int2DoubleMap> leakRates;

  /** For each library, those whose families it received, and so cannot have given. */
  private final List<BitSet> donors;

  private final BitSet involved = new BitSet();

  /** Of a run in which no pair has been tested. */
  Kinship(int libraries) {
    this(libraries, List.of());
  }

  /** Takes each pair in one order only. */
  Kinship(int libraries, List<PairTest> pairs) {
    deepest = IntStream.range(0, libraries).toArray();
    reads = new double[libraries];
    leakRates =
        Stream.<Int2DoubleMap>generate(Int2DoubleOpenHashMap::new).limit(libraries).toList();
    donors = Stream.generate(BitSet::new).limit(libraries).toList();
    List<PairTest> bothWays =
        pairs.stream().flatMap(one -> Stream.of(one, one.reversed())).toList();
    joinThoseThatAreOne(bothWays);
    for (PairTest pair : bothWays) {
      int source = pair.first().place();
      int library = pair.second().place();
      // Two of many pieces may miss the test by chance.
      if (areOne(source, library) && !pair.areOneLibrary()) {
        continue;
      }
      if (pair.leaks()) {
        leakRates.get(library).put(source, pair.leakRate());
        involved.set(library);
      }
      if (pair.leaks() ? pair.haveTheSameFamilies() : pair.wasCarriedOver()) {
        donors.get(library).set(source);
        involved.set(library);
      }
    }
  }

  private void joinThoseThatAreOne(List<PairTest> pairs) {
    BitSet strays = new BitSet();
    List<BitSet> apart = Stream.generate(BitSet::new).limit(deepest.length).toList();
    for (PairTest pair : pairs) {
      reads[pair.first().place()] = pair.first().control() ? 0 : pair.first().reads();
      apart.get(pair.first().place()).set(pair.second().place(), pair.areApart());
      // Two controls that hold one sample's stray reads are alike, and yet no library.
      if (pair.second().control() && pair.leaks() && !pair.areOneLibrary()) {
        strays.set(pair.second().place());
      }
    }
    for (PairTest pair : pairs) {
      int first = pair.first().place();
      int second = pair.second().place();
      // A faint copy of a library is also like any other that holds much of it.
      if (pair.areOneLibrary()
          && !strays.get(first)
          && !strays.get(second)
          && !apart.get(deepest[first]).get(deepest[second])) {
        join(first, second);
      }
    }
  }

  boolean isEmpty() {
    return involved.isEmpty();
  }

  /** Whether any of the library's families may be another's, by the tests of its pairs. */
  boolean involves(int library) {
    return involved.get(library);
  }

  boolean areOne(int first, int second) {
    return first != second && deepest[first] == deepest[second];
  }

  List<Integer> sameAs(int library) {
    return IntStream.range(0, deepest.length)
        .filter(other -> areOne(library, other))
        .boxed()
        .toList();
  }

  /** Whether what the two share can have gone this way. */
  boolean mayHaveGiven(int source, int library) {
    return leaks(source, library) || !(areOne(source, library) || donors.get(source).get(library));
  }

  /** 0 unless the test of the pair has shown a leak. */
  double leakRate(int source, int library) {
    return leakRates.get(library).get(source);
  }

  private boolean leaks(int source, int library) {
    return leakRates.get(library).containsKey(source);
  }

  /** Whether a library's family is accounted for by the same UMI's family in another. */
  boolean accountsFor(TargetUmis other, int otherReads, TargetUmis library, int ownReads) {
    if (leaks(other.library, library.library)) {
      double mean = leakRate(other.library, library.library) * otherReads;
      double meanBack = leakRate(library.library, other.library) * ownReads;
      // Two that leak into each other could both account for a small family.
      return isWithinMargin(ownReads, mean)
          && (meanBack == 0
              || !isWithinMargin(otherReads, meanBack)
              || LeakedReads.chance(ownReads, mean) > LeakedReads.chance(otherReads, meanBack));
    }
    return areOne(other.library, library.library)
        && other.isLarge(otherReads)
        && byDepth().compare(other.library, library.library) > 0;
  }

  private static boolean isWithinMargin(int reads, double leakedMean) {
    return reads <= LEAK_MARGIN.value() * (leakedMean + 2);
  }

  /** Whether a family that is too small to show a pair may yet have gone with the large ones. */
  boolean mayHaveFollowed(int source, int sourceReads, int library) {
    return donors.get(library).get(source)
        || leakRate(source, library) * sourceReads >= LEAST_LEAKED_READS.value();
  }

  private void join(int first, int second) {
    int one = deepest[first];
    int other = deepest[second];
    int kept = byDepth().compare(one, other) > 0 ? one : other;
    for (int library = 0; library < deepest.length; library++) {
      if (deepest[library] == one || deepest[library] == other) {
        deepest[library] = kept;
        involved.set(library);
      }
    }
  }

  private Comparator<Integer> byDepth() {
    return Comparator.<Integer>comparingDouble(library -> reads[library])
        .thenComparingInt(library -> -library);
  }
}
