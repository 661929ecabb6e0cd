package org.umibranch.estimate.histogram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.umibranch.constants.Prior;
import org.umibranch.constants.Priors;
import org.umibranch.estimate.clusters.HealthyRates;
import org.umibranch.estimate.protocols.Protocols;
import org.umibranch.estimate.protocols.SharePath;
import org.umibranch.estimate.solve.Objective;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.Target;
import org.umibranch.family.UmiClashes;
import org.umibranch.fit.FitSettings;
import org.umibranch.simulate.LateUmis;
import org.umibranch.validation.Experiment;
import org.umibranch.validation.Grid;

class LikelihoodTest {
  private static Experiment library(int cycles, double transfer) {
    return new Experiment(cycles, transfer, Grid.IMPERFECT.get(0)).late(LateUmis.EXTRA).spread(0.1);
  }

  private static Protocols protocols(Experiment library, boolean direct) {
    FitSettings claim = library.claim().build();
    return new Protocols(claim.barcoding(), claim.transfer(), HealthyRates.of(claim), direct);
  }

  private static Likelihood likelihood(FamilySizes sizes, boolean direct, UmiClashes clashes) {
    Histogram data = new Histogram(sizes, 1);
    ObservationModel observation =
        direct
            ? new DirectObservation(data)
            : new ReadObservation(data, Priors.STANDARD, Prior.SPREAD_SCALE);
    return new Likelihood(data, observation, new ChanceMerges(data, clashes), 0.02);
  }

  @Property(tries = 24, seed = "2")
  void theScoreWithThePriorsIsThatOfFiniteDifferences(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    boolean direct = random.nextInt(4) == 0;
    Experiment library = library(random.nextBoolean() ? 3 : 10, 1).clusters(1500);
    Likelihood likelihood =
        likelihood(
            (direct ? library.direct() : library).sizes(1), direct, new UmiClashes(1e-6, 3e-5));
    Objective deviance = likelihood.on(protocols(library, direct).stated());
    Parameters at = likelihood.observation().starts(random.nextDouble(0.05, 0.3)).get(0);
    for (Parameter name : at.names()) {
      at = at.with(name, at.get(name) + random.nextDouble(0.001, 0.05));
    }

    double[] gradient = deviance.at(at.coordinates()).gradient();

    for (Parameter name : at.names()) {
      double step = 1e-6;
      double above = deviance.at(at.with(name, at.get(name) + step).coordinates()).value();
      double below = deviance.at(at.with(name, at.get(name) - step).coordinates()).value();
      double slope = (above - below) / (2 * step);
      assertEquals(
          slope, 2 * gradient[name.coordinate()], 0.05 + 2e-3 * Math.abs(slope), name.name());
    }
  }

  /** Real correction of random UMIs is the reference. */
  @Test
  void chanceMergesAreThoseThatCorrectionMakes() {
    Experiment library = library(3, 1.0 / 3).clusters(5e4).umis(11);
    FamilySizes before = library.sizes(1);
    Target after = library.library(1).onTargets().get(0);
    Histogram data = new Histogram(after.sizes(), 1);

    ChanceMerges merges = new ChanceMerges(data, after.clashes());

    double unmodelled = 0;
    double modelled = 0;
    for (int bin = 0; bin < data.bins().open(); bin++) {
      double families =
          before.atLeast(data.bins().start(bin)).families()
              - before.atLeast(data.bins().start(bin + 1)).families();
      unmodelled += Math.abs(families - data.counts()[bin]);
      modelled += Math.abs(merges.kept(bin) * families + merges.gained(bin) - data.counts()[bin]);
    }
    assertTrue(
        after.umiCrowding() > 0.15 && modelled < unmodelled / 5, modelled + " of " + unmodelled);
  }

  /** The reference is a full descent from each of many more starts. */
  @Property(tries = 12, seed = "3")
  void theRaceFindsTheBestModeOfManyStarts(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Experiment library =
        library(random.nextInt(2, 6), random.nextBoolean() ? 1 : 1.0 / 3)
            .depth(random.nextDouble(20, 300))
            .adapterPcr(random.nextDouble(0.3, 0.8), random.nextDouble(0.85, 0.97))
            .claimedAs(3, 1.0 / 3);
    Likelihood likelihood = likelihood(library.sizes(seed), false, UmiClashes.NONE);
    Protocols protocols = protocols(library, false);
    ModeSearch search = new ModeSearch(likelihood, Prior.MOST_OUTLIERS.value(), 0);
    DoubleStream.Builder found = DoubleStream.builder();
    for (SharePath path : protocols.paths()) {
      for (Parameters start : likelihood.observation().starts(0.2)) {
        for (double e1 : new double[] {0.3, 0.75}) {
          Parameters guess = start.with(Parameter.FIRST_CYCLE_EFFICIENCY, e1);
          found.add(search.descend(path, guess, 0, path.top()).run(40).value());
        }
      }
    }

    double raced = new ProfileFits(search, protocols).best().deviance();

    assertTrue(raced < found.build().min().orElseThrow() + 1.5);
  }
}
