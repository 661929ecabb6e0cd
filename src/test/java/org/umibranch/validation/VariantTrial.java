package org.umibranch.validation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.umibranch.fit.FitSettings;
import org.umibranch.simulate.Amplicon;
import org.umibranch.simulate.Mutations;
import org.umibranch.simulate.Scenario;
import org.umibranch.simulate.SimulatedTarget;
import org.umibranch.simulate.TargetSimulator;
import org.umibranch.validation.MoleculeTrial.Setup;
import org.umibranch.validation.VariantBench.Bases;
import org.umibranch.variants.Variant;
import org.umibranch.variants.counts.Change;

/**
 * One simulated library with three normals, and what {@code variants} makes of changes put into it.
 * All lists are empty if it has no count of molecules.
 *
 * @param clean variants with no errors beside them
 * @param falseCall whether anything stands out if there are errors alone
 * @param atLimit variants at the calling limit of {@code qc}
 * @param amongAll variants among errors, with every site tested
 * @param amongListed the same with only those sites tested
 */
record VariantTrial(
    Setup setup,
    List<Found> clean,
    boolean falseCall,
    List<Mutations.Variant> atLimit,
    List<Called> amongAll,
    List<Called> amongListed) {
  static final List<Integer> COPIES = List.of(1, 2, 5, 20, 100);
  static final List<Integer> TIMES_LIMIT = List.of(1, 2, 4);

  private static final List<Double> ERROR_RATES = List.of(1e-5, 1e-4, 1e-3);
  private static final int NORMALS = 3;
  private static final int EACH = 3;
  private static final int AT_LIMIT = 30;

  /** A variant in that many copies, or in a Poisson number with that mean, and its row. */
  record Found(int copies, Mutations.Variant truth, Variant row) {}

  /** A variant at so many times the calling limit. */
  record Called(int timesLimit, boolean standsOut) {}

  /** Runs on all cores; the outcome depends on the seed alone. */
  static List<VariantTrial> sample(int count, long seed, Function<SplittableRandom, Setup> draw) {
    long[] seeds = new SplittableRandom(seed).longs(count).toArray();
    return IntStream.range(0, count)
        .parallel()
        .mapToObj(i -> new SplittableRandom(seeds[i]))
        .map(random -> new Maker(draw.apply(random), random).run())
        .toList();
  }

  boolean counted() {
    return !clean.isEmpty();
  }

  private static final class Maker {
    private final Setup setup;
    private final SplittableRandom random;
    private final Amplicon amplicon;
    private final SimulatedTarget target;
    private final int[] byStrand;
    private final int copies;
    private final double strandErrors;
    private final double familyErrors;

    Maker(Setup setup, SplittableRandom random) {
      this.setup = setup;
      this.random = random;
      StringBuilder bases = new StringBuilder();
      random.ints(Amplicon.LENGTH, 0, 4).forEach(i -> bases.append(Mutations.BASES.charAt(i)));
      amplicon = new Amplicon("", "", 0, false, bases.toString(), "");
      copies = (int) setup.copies();
      target = follow();
      byStrand = byStrand(target);
      strandErrors = Grid.any(ERROR_RATES, random);
      familyErrors = random.nextBoolean() ? 0 : Grid.any(ERROR_RATES, random);
    }

    private SimulatedTarget follow() {
      Scenario scenario = setup.scenario(random);
      return TargetSimulator.follow(scenario, random, random.split());
    }

    private int[] byStrand(SimulatedTarget library) {
      return library
          .origins()
          .orElseThrow()
          .familiesByStrand(library.sizes(), FitSettings.DEFAULT_CONSENSUS_CUTOFF, copies, random);
    }

    VariantTrial run() {
      try (VariantBench bench =
          new VariantBench(Experiment.library(List.of(target.sizes())), setup.claim())) {
        if (!Double.isFinite(bench.amplicon().molecules().count().estimate())) {
          return new VariantTrial(setup, List.of(), false, List.of(), List.of(), List.of());
        }
        List<Bases> normals = new ArrayList<>();
        while (normals.size() < NORMALS) {
          normals.add(bases(amongErrors(List.of(), byStrand(follow()))));
        }
        boolean falseCall =
            bench.rows(bases(amongErrors(List.of(), byStrand)), normals, List.of()).stream()
                .anyMatch(Variant::standsOut);
        double limit = bench.amplicon().molecules().callingLimit();
        if (!(limit * Collections.max(TIMES_LIMIT) <= 1)) {
          return new VariantTrial(
              setup, clean(bench), falseCall, atLimit(limit), List.of(), List.of());
        }
        Mutations.Counts counts =
            amongErrors(TIMES_LIMIT.stream().map(times -> times * limit).toList(), byStrand);
        return new VariantTrial(
            setup,
            clean(bench),
            falseCall,
            atLimit(limit),
            called(counts, bench.rows(bases(counts), normals, List.of())),
            called(counts, bench.rows(bases(counts), normals, changes(counts))));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private List<Found> clean(VariantBench bench) throws IOException {
      List<Integer> numbers =
          COPIES.stream()
              .filter(number -> number <= copies)
              .flatMap(number -> Collections.nCopies(EACH, number).stream())
              .toList();
      List<Double> fractions = numbers.stream().map(number -> (double) number / copies).toList();
      Mutations.Counts counts =
          new Mutations(fractions, numbers, 0, 0).count(amplicon, byStrand, random);
      List<Variant> rows = bench.rows(bases(counts), List.of(), changes(counts));
      return IntStream.range(0, rows.size())
          .mapToObj(
              i ->
                  new Found(numbers.get(i % numbers.size()), counts.variants().get(i), rows.get(i)))
          .toList();
    }

    private List<Mutations.Variant> atLimit(double limit) {
      List<Double> fractions = Collections.nCopies(Double.isNaN(limit) ? 0 : AT_LIMIT, limit);
      return new Mutations(fractions, List.of(), 0, 0).count(amplicon, byStrand, random).variants();
    }

    private List<Called> called(Mutations.Counts counts, List<Variant> rows) {
      List<Change> calls = rows.stream().filter(Variant::standsOut).map(Variant::change).toList();
      List<Change> changes = changes(counts);
      return IntStream.range(0, changes.size())
          .mapToObj(i -> new Called(TIMES_LIMIT.get(i), calls.contains(changes.get(i))))
          .toList();
    }

    private Mutations.Counts amongErrors(List<Double> fractions, int[] families) {
      return new Mutations(fractions, List.of(), strandErrors, familyErrors)
          .count(amplicon, families, random);
    }

    private Bases bases(Mutations.Counts counts) {
      return new Bases(amplicon.bases(), counts.bases());
    }

    private List<Change> changes(Mutations.Counts counts) {
      return counts.variants().stream()
          .map(
              one ->
                  VariantBench.change(
                      one.offset() + 1, amplicon.bases().charAt(one.offset()), one.alt()))
          .toList();
    }
  }
}
