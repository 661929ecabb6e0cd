package org.umibranch.simulate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umibranch.model.Binomials;
import org.umibranch.model.Rates;
import org.umibranch.model.Template;
import org.umibranch.model.Umis;

/**
 * Barcodes one copy after another, strand by strand, and keeps the strands that are transferred
 * without being complete. Left-over primers tag those in adapter PCR. Where UMIs are attached, they
 * are the other strands, each of which starts late and only once.
 */
final class FirstTaggings {
  /** With attached UMIs, the chance in each cycle that a strand which has not yet started does. */
  private static final double LATE_START = 0.2;

  private final Scenario scenario;
  private final RandomGenerator random;

  /** For each cluster size from 1, the molecule behind each cluster. */
  private final IntArrayList[] clusters;

  /** The molecule behind each transferred strand that can still be tagged. */
  private final IntArrayList incomplete = new IntArrayList();

  private long tagged;

  FirstTaggings(Scenario scenario, RandomGenerator random) {
    this.scenario = scenario;
    this.random = random;
    clusters =
        Stream.generate(IntArrayList::new)
            .limit(scenario.barcoding().largestCluster())
            .toArray(IntArrayList[]::new);
    Template template = scenario.barcoding().template();
    Rates rates = scenario.rates();
    for (int copy = 0; copy < scenario.copies(); copy++) {
      if (!attached()) {
        barcode(copy);
        continue;
      }
      if (template != Template.ANTISENSE) {
        attach(2 * copy, rates.r1());
      }
      if (template != Template.SENSE) {
        attach(2 * copy + 1, rates.r2());
      }
    }
  }

  private boolean attached() {
    return scenario.barcoding().umis() == Umis.ATTACHED;
  }

  private void attach(int strand, double chance) {
    if (happens(chance)) {
      clusters[0].add(strand);
    } else {
      keepIncomplete(strand, 1);
    }
  }

  /** Each T2 or T3 carries a UMI of its own, and is held as the complete strands that have it. */
  private void barcode(int copy) {
    Rates rates = scenario.rates();
    Template template = scenario.barcoding().template();
    IntArrayList ofT2 = new IntArrayList();
    IntArrayList ofT3 = new IntArrayList();
    long t1 = 0;
    long t4 = 0;
    for (int cycle = 0; cycle < scenario.barcoding().cycles(); cycle++) {
      long newT3 =
          Binomials.sample(random, t1, rates.r3()) + Binomials.sample(random, t4, rates.r());
      t4 += copyEach(ofT2, rates.r4()) + copyEach(ofT3, rates.r());
      for (long i = 0; i < newT3; i++) {
        ofT3.add(1);
      }
      if (template != Template.ANTISENSE && happens(rates.r1())) {
        t1++;
      }
      if (template != Template.SENSE && happens(rates.r2())) {
        ofT2.add(0);
      }
    }
    keepIncomplete(copy, template.strands() + t1 + ofT2.size());
    ofT3.addAll(ofT2);
    for (int strands : ofT3.toIntArray()) {
      if (scenario.barcoding().umis() == Umis.BOTH_PRIMERS) {
        IntStream.range(0, strands).forEach(strand -> clusters[0].add(copy));
      } else if (strands > 0) {
        clusters[strands - 1].add(copy);
      }
    }
  }

  /** Returns how many T4 were made. */
  private int copyEach(IntArrayList strandsByUmi, double rate) {
    int made = 0;
    for (int umi = 0; umi < strandsByUmi.size(); umi++) {
      if (happens(rate)) {
        strandsByUmi.set(umi, strandsByUmi.getInt(umi) + 1);
        made++;
      }
    }
    return made;
  }

  private void keepIncomplete(int molecule, long strands) {
    for (long i = 0; i < strands; i++) {
      if (happens(scenario.transfer())) {
        incomplete.add(molecule);
      }
    }
  }

  private boolean happens(double chance) {
    return random.nextDouble() < chance;
  }

  int[][] clusters() {
    return Stream.of(clusters).map(IntArrayList::toIntArray).toArray(int[][]::new);
  }

  /** The taggings of one cycle, of so many that left-over primers would make. */
  long tag(long byPrimers) {
    if (!attached()) {
      return incomplete.isEmpty() ? 0 : byPrimers;
    }
    long started = Binomials.sample(random, incomplete.size() - tagged, LATE_START);
    tagged += started;
    return started;
  }

  /** The molecule behind one more late family. The strands are alike, so any is as likely. */
  int pick(RandomGenerator picks) {
    int place = picks.nextInt(incomplete.size());
    if (!attached()) {
      return incomplete.getInt(place);
    }
    int strand = incomplete.set(place, incomplete.topInt());
    incomplete.popInt();
    return strand;
  }
}
