package org.umibranch.validation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Interval;
import org.umibranch.fit.Molecules;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Template;
import org.umibranch.model.Umis;
import org.umibranch.simulate.LateUmis;
import org.umibranch.simulate.Origins;
import org.umibranch.simulate.Scenario;
import org.umibranch.simulate.SimulatedTarget;
import org.umibranch.simulate.TargetSimulator;
import org.umibranch.step.Analysis;

/** One simulated target whose copies were followed, and the molecules that {@code qc} gives it. */
record MoleculeTrial(Setup setup, Origins truth, Molecules found) {
  /** A library of the study's grid, made with any chemistry and rightly claimed. */
  record Setup(Experiment library, Umis umis, Template template, boolean inputStated, int cutoff) {
    /** The kinds of late UMI that the count is meant for. */
    static final List<LateUmis> LATE = List.of(LateUmis.NONE, LateUmis.FIRST_TAGGINGS);

    /** Any chemistry, with the input stated in half of the cases. */
    static Setup any(SplittableRandom random) {
      return new Setup(
          Grid.healthy(random).late(Grid.any(LATE, random)),
          Grid.any(List.of(Umis.values()), random),
          Grid.any(List.of(Template.values()), random),
          random.nextBoolean(),
          FitSettings.DEFAULT_CONSENSUS_CUTOFF);
    }

    /** The grid's libraries of 3 cycles and a transfer of a third. */
    static Setup simsen(SplittableRandom random) {
      Experiment library = Grid.healthy(random).late(Grid.any(LATE, random));
      return library.cycles == 3 && library.transfer < 1
          ? new Setup(
              library,
              Umis.ONE_PRIMER,
              Template.DOUBLE,
              random.nextBoolean(),
              FitSettings.DEFAULT_CONSENSUS_CUTOFF)
          : simsen(random);
    }

    /** A chemistry with one strand per UMI, read too thinly to show a peak. */
    static Setup shallow(SplittableRandom random) {
      Setup setup = any(random);
      setup.library().depth(random.nextDouble(2, 6));
      return setup.umis() == Umis.ONE_PRIMER ? shallow(random) : setup;
    }

    long copies() {
      return Math.max(
          1, Math.round(library.clusters / barcoding().expectedClusters(library.rates)));
    }

    /** The true transfer is drawn. */
    Scenario scenario(SplittableRandom random) {
      return Scenario.builder(barcoding(), copies())
          .rates(library.rates)
          .transfer(library.transfer * (library.transfer < 1 ? random.nextDouble(0.85, 1.15) : 1))
          .depth(library.depth)
          .spread(library.spread)
          .lateUmis(library.late)
          .errorUmiRate(1.0 / 200)
          .build();
    }

    FitSettings claim() {
      FitSettings.Builder claim =
          FitSettings.builder(umis, template, library.cycles)
              .transfer(library.transfer)
              .consensusCutoff(cutoff);
      return (inputStated ? claim.inputCopies((double) copies()) : claim).build();
    }

    private Barcoding barcoding() {
      return Barcoding.of(umis, template, library.cycles);
    }

    Setup withFirstTaggingsAndInput() {
      return new Setup(library.late(LateUmis.FIRST_TAGGINGS), umis, template, true, cutoff);
    }

    Setup withCopiesOfClusters(SplittableRandom random) {
      library.late(random.nextBoolean() ? LateUmis.RELABELLED : LateUmis.EXTRA);
      return this;
    }

    Setup withCutoff(int reads) {
      return new Setup(library, umis, template, inputStated, reads);
    }

    Setup withClusters(double beforeTransfer) {
      return new Setup(library.clusters(beforeTransfer), umis, template, inputStated, cutoff);
    }
  }

  /** Runs on all cores; the outcome depends on the seed alone. */
  static List<MoleculeTrial> sample(int count, long seed, Function<SplittableRandom, Setup> draw) {
    long[] seeds = new SplittableRandom(seed).longs(count).toArray();
    return IntStream.range(0, count)
        .parallel()
        .mapToObj(i -> new SplittableRandom(seeds[i]))
        .map(random -> run(draw.apply(random), random))
        .toList();
  }

  private static MoleculeTrial run(Setup setup, SplittableRandom random) {
    SimulatedTarget target = TargetSimulator.follow(setup.scenario(random), random, random.split());
    return new MoleculeTrial(
        setup,
        target.origins().orElseThrow(),
        Analysis.of(Experiment.library(List.of(target.sizes())), setup.claim(), 1)
            .whole()
            .molecules());
  }

  boolean counted() {
    return Double.isFinite(found.count().estimate());
  }

  boolean covers() {
    Interval count = found.count();
    double molecules = (double) truth.molecules(setup.cutoff());
    return count.low() <= molecules && molecules <= count.high();
  }

  boolean lowEndTooHigh() {
    return found.count().low() > (double) truth.molecules(setup.cutoff());
  }

  boolean within(double error) {
    return Math.abs(found.count().estimate() / (double) truth.molecules(setup.cutoff()) - 1)
        <= error;
  }

  double width() {
    return found.count().high() / found.count().low();
  }
}
