package org.umibranch.run.crosstalk;

import static org.umibranch.constants.CrossTalkLimit.CARRIED_READS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Shares one library's matching families out among their causes. A family of b reads, whose UMI has
 * a reads in the source s, has the weights
 *
 * <pre>
 * its own:           n(b) p(u) phi
 * index cross-talk:  P(b; mean r_s a), by {@link LeakedReads}
 * carry-over:        q_s g(b)
 * </pre>
 *
 * <p>n(b) counts the library's families of that size, p and phi are those of {@link PairCounts},
 * and g is the law of a carried family's size. The read rates r and the carried shares q of all
 * sources are fitted together by expectation-maximisation (Dempster, Laird and Rubin 1977).
 */
final class LeakMixture {
  private static final int MOST_ROUNDS = 50;

  /** The fit ends when no source gains or loses this share of its part in a round. */
  private static final double SETTLED = 0.002;

  /** A leak that reaches this share of the families needs another start. */
  private static final double HEAVY = 0.9;

  /** A suspected source, and what the last round put down to it. */
  static final class Source {
    final int place;
    final PairCount pair;
    private final double overdispersion;
    private final boolean knownLeak;
    private double rate;
    private double carriedShare;
    private Tally tally = new Tally();

    /** Takes the read rate of a leak that the test of the pair has shown; 0 if it has not. */
    Source(int place, PairCount pair, double overdispersion, double knownRate) {
      this.place = place;
      this.pair = pair;
      this.overdispersion = overdispersion;
      knownLeak = knownRate > 0;
      double excess = Math.max(1, pair.shared() - pair.expected());
      rate = Math.max(knownRate, excess / pair.sourceReads());
      carriedShare = Math.max(1, pair.large() - pair.expectedLarge()) / pair.sources() / 2;
    }

    Leak.Kind kind() {
      return !knownLeak && isCarriedOver() ? Leak.Kind.CARRY_OVER : Leak.Kind.INDEX;
    }

    double readRate() {
      return rate + tally.carriedReads / pair.sourceReads();
    }

    double foreignFamilies() {
      return tally.consensusFamilies;
    }

    private PairCount unexplained() {
      return pair.withMatches(tally.unexplainedSmall, tally.unexplainedLarge);
    }

    /** A few large families that match by chance can hold more reads than a whole leak. */
    private boolean mayBeCarriedOver() {
      return unexplained().largeBeyondChance() || tally.carried > tally.leaked;
    }

    /** In an empty well either cause fits the sizes, but only a leak reaches as many families. */
    private boolean isCarriedOver() {
      double reached = (tally.leaked + tally.carried) / pair.sources();
      double mean = readRate() * pair.sourceReads() / pair.sources();
      return tally.carriedReads > tally.leakedReads
          && reached < 1 - LeakedReads.chance(0, mean / CARRIED_READS.value());
    }
  }

  private static final class Tally {
    double leaked;
    double leakedReads;
    double carried;
    double carriedReads;
    double consensusFamilies;

    // Matches that no other source accounts for.
    double unexplainedSmall;
    double unexplainedLarge;

    boolean isNear(Tally other) {
      return Math.abs(leakedReads - other.leakedReads) <= SETTLED * (1 + leakedReads)
          && Math.abs(carried - other.carried) <= SETTLED * (1 + carried);
    }
  }

  private final Matches matches;
  private final int smallestSize;

  /** By place in the run; null for a library that is not suspected, or no longer. */
  private final Source[] sources;

  // The odds against chance of the current family's matches.
  private final double[] leaked;
  private final double[] carried;

  /** Fits the mixture. Families under the smallest size are missing from the library's list. */
  LeakMixture(Matches matches, List<Source> suspects, int libraries, int smallestSize) {
    this.matches = matches;
    this.smallestSize = smallestSize;
    sources = new Source[libraries];
    suspects.forEach(source -> sources[source.place] = source);
    leaked = new double[suspects.size()];
    carried = new double[suspects.size()];
    startHeavyLeaks();
    fit();
    for (Source source : suspects) {
      // Two libraries that took families from a third share those too.
      if (!source.unexplained().beyondChance()) {
        sources[source.place] = null;
      } else if (!source.mayBeCarriedOver()) {
        source.carriedShare = 0;
      }
    }
    fit();
  }

  /** Those that are left. */
  List<Source> sources() {
    return Stream.of(sources).filter(Objects::nonNull).toList();
  }

  /** The consensus families that are more likely foreign than not, by target and UMI. */
  List<ForeignFamily> foreignFamilies() {
    List<ForeignFamily> foreign = new ArrayList<>();
    for (int family : matches.consensus.keySet()) {
      double odds = weigh(family);
      if (odds > 1) {
        int first = matches.firstMatch(family);
        int best = 0;
        for (int at = 1; first + at < matches.firstMatch(family + 1); at++) {
          best = leaked[at] + carried[at] > leaked[best] + carried[best] ? at : best;
        }
        Matches.Named named = matches.consensus.get(family);
        foreign.add(
            new ForeignFamily(
                named.target(),
                named.umi(),
                matches.reads.getInt(family),
                matches.source.getInt(first + best),
                matches.sourceReads.getInt(first + best),
                odds / (1 + odds)));
      }
    }
    foreign.sort(Comparator.comparing(ForeignFamily::target).thenComparing(ForeignFamily::umi));
    return foreign;
  }

  /**
   * Where most families match, their number says little of the rate, so it starts from their reads.
   */
  private void startHeavyLeaks() {
    double[] reads = new double[sources.length];
    for (int family = 0; family < matches.families(); family++) {
      for (int at = matches.firstMatch(family); at < matches.firstMatch(family + 1); at++) {
        reads[matches.source.getInt(at)] +=
            matches.unfitted.get(at) ? 0 : matches.reads.getInt(family);
      }
    }
    for (Source source : sources()) {
      PairCount pair = source.pair;
      if (pair.shared() - pair.expected() > HEAVY * pair.sources()) {
        source.rate = reads[source.place] / pair.sourceReads();
      }
    }
  }

  private void fit() {
    List<Source> left = sources();
    boolean settled = false;
    for (int round = 0; round < MOST_ROUNDS && !settled; round++) {
      List<Tally> last = left.stream().map(source -> source.tally).toList();
      left.forEach(source -> source.tally = new Tally());
      for (int family = 0; family < matches.families(); family++) {
        shareOut(family);
      }
      for (Source source : left) {
        source.rate =
            (source.tally.leakedReads + unlistedReads(source)) / source.pair.sourceReads();
        source.carriedShare = source.tally.carried / source.pair.sources();
      }
      settled =
          IntStream.range(0, left.size()).allMatch(at -> left.get(at).tally.isNear(last.get(at)));
    }
  }

  /** The single leaked reads that are expected where the list has no one-read families. */
  private double unlistedReads(Source source) {
    double mean = source.rate * source.pair.sourceReads() / source.pair.sources();
    double oneOverNone = LeakedReads.chance(1, mean) / LeakedReads.chance(0, mean);
    double unmatched = source.pair.sources() - source.tally.leaked;
    return smallestSize > 1 ? unmatched * oneOverNone / (1 + oneOverNone) : 0;
  }

  private void shareOut(int family) {
    double all = 1 + weigh(family);
    int size = matches.reads.getInt(family);
    int first = matches.firstMatch(family);
    for (int at = 0; first + at < matches.firstMatch(family + 1); at++) {
      Source source = sources[matches.source.getInt(first + at)];
      if (source != null && matches.isConsensus(family)) {
        source.tally.consensusFamilies += (leaked[at] + carried[at]) / all;
      }
      if (source != null && !matches.unfitted.get(first + at)) {
        Tally tally = source.tally;
        tally.leaked += leaked[at] / all;
        tally.leakedReads += size * leaked[at] / all;
        tally.carried += carried[at] / all;
        tally.carriedReads += size * carried[at] / all;
        double unexplained = (1 + leaked[at] + carried[at]) / all;
        tally.unexplainedLarge += matches.large.get(family) ? unexplained : 0;
        tally.unexplainedSmall += matches.large.get(family) ? 0 : unexplained;
      }
    }
  }

  /** Sets the odds of a family's matches, and returns their sum. */
  private double weigh(int family) {
    int size = matches.reads.getInt(family);
    int first = matches.firstMatch(family);
    double odds = 0;
    for (int at = 0; first + at < matches.firstMatch(family + 1); at++) {
      Source source = sources[matches.source.getInt(first + at)];
      leaked[at] = 0;
      carried[at] = 0;
      if (source != null) {
        double own = matches.ownChance.getFloat(family) * source.overdispersion;
        double mean = source.rate * matches.sourceReads.getInt(first + at);
        leaked[at] = LeakedReads.chance(size, mean) / own;
        carried[at] = source.carriedShare * matches.carriedSizeChance.getFloat(family) / own;
      }
      odds += leaked[at] + carried[at];
    }
    return odds;
  }
}
