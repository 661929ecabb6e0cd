package org.umibranch.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Every outcome of barcoding one copy, from the chemistry alone: each strand has two ends, and a
 * primer puts its own end on the new strand.
 */
final class BruteForce {
  /** An end that no primer made. */
  private static final int NATIVE = -1;

  /** The ends are the serial numbers of the primers that made them. */
  private record Strand(boolean sense, int forwardEnd, int reverseEnd) {
    boolean complete() {
      return forwardEnd != NATIVE && reverseEnd != NATIVE;
    }

    Strand copy(int primer) {
      return sense ? new Strand(false, forwardEnd, primer) : new Strand(true, primer, reverseEnd);
    }

    double rate(Rates rates) {
      if (complete()) {
        return rates.r();
      }
      if (forwardEnd == reverseEnd) {
        return sense ? rates.r1() : rates.r2();
      }
      return sense ? rates.r4() : rates.r3();
    }
  }

  private final Barcoding barcoding;
  private final Rates rates;
  private final Map<List<Integer>, Double> law = new HashMap<>();
  private final List<Strand> tube = new ArrayList<>();

  private BruteForce(Barcoding barcoding, Rates rates) {
    this.barcoding = barcoding;
    this.rates = rates;
  }

  /** The chance of each vector of cluster counts, by size from 1. */
  static Map<List<Integer>, Double> law(Barcoding barcoding, Rates rates) {
    BruteForce force = new BruteForce(barcoding, rates);
    if (barcoding.template() != Template.ANTISENSE) {
      force.tube.add(new Strand(true, NATIVE, NATIVE));
    }
    if (barcoding.template() != Template.SENSE) {
      force.tube.add(new Strand(false, NATIVE, NATIVE));
    }
    force.attempt(Math.max(1, barcoding.cycles()), 0, force.tube.size(), 1);
    return force.law;
  }

  private void attempt(int cyclesLeft, int next, int parents, double chance) {
    if (cyclesLeft == 0) {
      law.merge(counts(), chance, Double::sum);
    } else if (next == parents) {
      attempt(cyclesLeft - 1, 0, tube.size(), chance);
    } else {
      Strand parent = tube.get(next);
      attempt(cyclesLeft, next + 1, parents, chance * (1 - parent.rate(rates)));
      int primer = tube.size();
      boolean tagged = barcoding.umis() == Umis.ATTACHED;
      tube.add(tagged ? new Strand(parent.sense(), primer, primer) : parent.copy(primer));
      attempt(cyclesLeft, next + 1, parents, chance * parent.rate(rates));
      tube.remove(primer);
    }
  }

  private List<Integer> counts() {
    Map<List<Integer>, Integer> strandsByUmi = new HashMap<>();
    for (Strand strand : tube) {
      if (strand.complete()) {
        int second = barcoding.umis() == Umis.BOTH_PRIMERS ? strand.reverseEnd() : 0;
        strandsByUmi.merge(List.of(strand.forwardEnd(), second), 1, Integer::sum);
      }
    }
    int[] counts = new int[barcoding.largestCluster()];
    strandsByUmi.values().forEach(size -> counts[size - 1]++);
    return Arrays.stream(counts).boxed().toList();
  }
}
