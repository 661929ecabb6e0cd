package org.umibranch.simulate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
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

  /** One UMI: the input strand that it descends from, and the complete strands that have it. */
  private record Tag(int origin, int strands) {}

  private final Scenario scenario;
  private final RandomGenerator random;

  /** For each cluster size from 1, the input strand behind each cluster. */
  private final IntArrayList[] clusters;

  /** The input strand behind each transferred strand that can still be tagged. */
  private final IntArrayList incomplete = new IntArrayList();

  private long tagged;

  /** The second generator decides only which input strand is behind which UMI. */
  FirstTaggings(Scenario scenario, RandomGenerator random, RandomGenerator picks) {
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
        barcode(2 * copy, 2 * copy + 1, picks);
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
  private void barcode(int sense, int antisense, RandomGenerator picks) {
    Rates rates = scenario.rates();
    Template template = scenario.barcoding().template();
    List<Tag> ofT2 = new ArrayList<>();
    List<Tag> ofT3 = new ArrayList<>();
    IntArrayList t4 = new IntArrayList();
    long t1 = 0;
    for (int cycle = 0; cycle < scenario.barcoding().cycles(); cycle++) {
      List<Tag> newT3 = new ArrayList<>();
      for (long i = Binomials.sample(random, t1, rates.r3()); i > 0; i--) {
        newT3.add(new Tag(sense, 1));
      }
      long copied = Binomials.sample(random, t4.size(), rates.r());
      for (int i = 0; i < copied; i++) {
        t4.set(i, t4.set(picks.nextInt(i, t4.size()), t4.getInt(i)));
        newT3.add(new Tag(t4.getInt(i), 1));
      }
      copyEach(ofT2, rates.r4(), t4);
      copyEach(ofT3, rates.r(), t4);
      ofT3.addAll(newT3);
      if (template != Template.ANTISENSE && happens(rates.r1())) {
        t1++;
      }
      if (template != Template.SENSE && happens(rates.r2())) {
        ofT2.add(new Tag(antisense, 0));
      }
    }
    keepIncomplete(sense, template == Template.ANTISENSE ? 0 : 1 + t1);
    keepIncomplete(antisense, template == Template.SENSE ? 0 : 1 + ofT2.size());
    ofT3.addAll(ofT2);
    for (Tag tag : ofT3) {
      if (scenario.barcoding().umis() == Umis.BOTH_PRIMERS) {
        IntStream.range(0, tag.strands()).forEach(strand -> clusters[0].add(tag.origin()));
      } else if (tag.strands() > 0) {
        clusters[tag.strands() - 1].add(tag.origin());
      }
    }
  }

  /** Adds the input strand behind each T4 that is made. */
  private void copyEach(List<Tag> tags, double rate, IntArrayList t4) {
    for (int umi = 0; umi < tags.size(); umi++) {
      if (happens(rate)) {
        Tag tag = tags.get(umi);
        tags.set(umi, new Tag(tag.origin(), tag.strands() + 1));
        t4.add(tag.origin());
      }
    }
  }

  private void keepIncomplete(int origin, long strands) {
    for (long i = 0; i < strands; i++) {
      if (happens(scenario.transfer())) {
        incomplete.add(origin);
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

  /** The input strand behind one more late family. The strands are alike, so any is as likely. */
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
