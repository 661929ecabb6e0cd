package org.umibranch.simulate;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.umibranch.model.Binomials;

/**
 * The changes to put into each target: true variants, which are in both strands of a copy, and
 * errors. A change shows in every consensus family that descends from a strand that has it.
 *
 * @param fractions each gives a variant that a copy has with that chance
 * @param mutantCopies each gives a variant that exactly so many copies have
 * @param strandErrors the mean chance that a base of an input strand has a given substitution
 * @param familyErrors the same for one consensus family, as from a late cycle or the sequencer
 */
public record Mutations(
    List<Double> fractions, List<Integer> mutantCopies, double strandErrors, double familyErrors) {
  public static final String BASES = "ACGT";

  /** The variants lie this far apart, and the first this far from the amplicon's start. */
  private static final int SPACING = 4;

  /** A true variant at a place of its amplicon, from 0, and what became of its copies. */
  public record Variant(
      int offset, char alt, double fraction, int copies, int molecules, int families) {}

  /**
   * One target's consensus families.
   *
   * @param bases at each place of the amplicon, those with each of {@link #BASES}
   */
  public record Counts(int families, List<int[]> bases, List<Variant> variants) {}

  public Mutations {
    fractions = List.copyOf(fractions);
    mutantCopies = List.copyOf(mutantCopies);
    Ranges.check(
        "the number of variants",
        fractions.size() + mutantCopies.size(),
        0,
        Amplicon.LENGTH / SPACING - 1);
    fractions.forEach(fraction -> Ranges.check("a variant's fraction", fraction, 0, 1));
    Ranges.check("the rate of errors in strands", strandErrors, 0, 0.01);
    Ranges.check("the rate of errors in families", familyErrors, 0, 0.01);
  }

  /** Fails if a variant would be in more copies than there are. */
  public void checkFits(long copies) {
    mutantCopies.forEach(mutant -> Ranges.check("a variant's copies", mutant, 0, (double) copies));
  }

  /**
   * Draws which strands have which change, and counts their families.
   *
   * @param byStrand the consensus families of copy i's strands, at 2i and 2i + 1
   */
  public Counts count(Amplicon amplicon, int[] byStrand, RandomGenerator random) {
    int families = Arrays.stream(byStrand).sum();
    List<int[]> bases = new ArrayList<>();
    List<Variant> variants = new ArrayList<>();
    // As in real libraries some sites are noisier than others, and the same ones in every library.
    RandomGenerator noise = new SplittableRandom(amplicon.bases().hashCode());
    for (int offset = 0; offset < Amplicon.LENGTH; offset++) {
      int ref = BASES.indexOf(amplicon.bases().charAt(offset));
      int[] counts = new int[BASES.length()];
      counts[ref] = families;
      for (int step = 1; step < counts.length; step++) {
        int alt = (ref + step) % counts.length;
        double noisiness = noise.nextExponential();
        long mutant = Binomials.sample(random, families, noisiness * familyErrors);
        long damaged = Binomials.sample(random, byStrand.length, noisiness * strandErrors);
        mutant +=
            pick((int) damaged, byStrand.length, random).intStream().map(i -> byStrand[i]).sum();
        int number = offset / SPACING - 1;
        if (step == 1
            && offset % SPACING == 0
            && number >= 0
            && number < fractions.size() + mutantCopies.size()) {
          Variant variant = variant(number, offset, BASES.charAt(alt), byStrand, random);
          variants.add(variant);
          mutant += variant.families();
        }
        counts[alt] = (int) Math.min(mutant, counts[ref]);
        counts[ref] -= counts[alt];
      }
      bases.add(counts);
    }
    return new Counts(families, bases, variants);
  }

  private Variant variant(
      int number, int offset, char alt, int[] byStrand, RandomGenerator random) {
    int copies = byStrand.length / 2;
    boolean drawn = number < fractions.size();
    int mutant =
        drawn
            ? (int) Binomials.sample(random, copies, fractions.get(number))
            : mutantCopies.get(number - fractions.size());
    int[] families =
        pick(mutant, copies, random)
            .intStream()
            .map(copy -> byStrand[2 * copy] + byStrand[2 * copy + 1])
            .filter(own -> own > 0)
            .toArray();
    return new Variant(
        offset,
        alt,
        drawn ? fractions.get(number) : (double) mutant / copies,
        mutant,
        families.length,
        Arrays.stream(families).sum());
  }

  /** So many different numbers under a bound, by Floyd's method. */
  private static IntSet pick(int count, int bound, RandomGenerator random) {
    IntSet picked = new IntOpenHashSet(count);
    for (int top = bound - count; top < bound; top++) {
      if (!picked.add(random.nextInt(top + 1))) {
        picked.add(top);
      }
    }
    return picked;
  }
}
