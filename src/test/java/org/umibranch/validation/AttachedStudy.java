package org.umibranch.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.umibranch.constants.Priors;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.Library;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Interval;
import org.umibranch.fit.Molecules;
import org.umibranch.fit.Verdict;
import org.umibranch.model.Rates;
import org.umibranch.model.Template;
import org.umibranch.model.Umis;
import org.umibranch.simulate.LateUmis;
import org.umibranch.simulate.Panel;
import org.umibranch.simulate.Scenario;
import org.umibranch.simulate.TargetSimulator;
import org.umibranch.simulate.UmiPattern;
import org.umibranch.step.Analysis;
import org.umibranch.text.Figures;

/** The part of the study on libraries whose UMIs are attached. */
final class AttachedStudy {
  static final FitSettings CLAIM = FitSettings.builder(Umis.ATTACHED, Template.DOUBLE, 0).build();

  /** A way to make a library of 1,000 to 10,000 molecules at 25 to 100 reads each. */
  enum Kind {
    HEALTHY("healthy"),
    UNEVEN("healthy, with a spread of 0.2 to 0.5"),
    JACKPOTS("1% of families ten times too large"),
    CLASHES("UMIs of 6 bases"),
    POOLED("two amplicons as one, at a fivefold difference in depth");

    final String label;

    Kind(String label) {
      this.label = label;
    }

    Library draw(SplittableRandom random) {
      double depth = 25 * Math.pow(4, random.nextDouble());
      Scenario.Builder scenario =
          scenario(random)
              .depth(depth)
              .lateUmis(Grid.any(List.of(LateUmis.values()), random))
              .errorUmiRate(1.0 / 200);
      return switch (this) {
        case HEALTHY -> of(scenario, random);
        case UNEVEN -> of(scenario.spread(random.nextDouble(0.2, 0.5)), random);
        case JACKPOTS -> of(scenario.jackpots(0.01, 10), random);
        case CLASHES ->
            Experiment.libraryOf(
                List.of(Experiment.corrected("t0", sizes(scenario, random), 6, random)));
        case POOLED ->
            Experiment.library(
                List.of(
                    FamilySizes.builder()
                        .addAll(sizes(scenario, random))
                        .addAll(sizes(scenario.depth(depth / 5), random))
                        .build()));
      };
    }
  }

  private AttachedStudy() {}

  private static Scenario.Builder scenario(SplittableRandom random) {
    return Scenario.builder(CLAIM.barcoding(), Math.round(1000 * Math.pow(10, random.nextDouble())))
        .rates(Rates.common(0.5))
        .spread(Grid.any(Grid.SPREADS, random));
  }

  private static FamilySizes sizes(Scenario.Builder scenario, SplittableRandom random) {
    return TargetSimulator.simulate(scenario.build(), random).sizes();
  }

  private static Library of(Scenario.Builder scenario, SplittableRandom random) {
    return Experiment.library(List.of(sizes(scenario, random)));
  }

  static List<Verdict> verdicts(Kind kind, int count, long seed) {
    return each(count, seed, random -> Analysis.of(kind.draw(random), CLAIM, 1).whole().verdict());
  }

  /**
   * The estimate over the truth in deep libraries whose small families are all misread UMIs, left
   * uncorrected.
   */
  static List<Double> withUmiErrors(int count, long seed) {
    return each(
        count,
        seed,
        random -> {
          Scenario scenario =
              scenario(random).depth(100 * Math.pow(20, random.nextDouble())).build();
          Panel.Design design =
              new Panel.Design(
                  1, 0, UmiPattern.ofLength(12), 0.0005 * Math.pow(10, random.nextDouble()));
          Panel panel =
              new Panel(
                  scenario, design, random.nextLong(), OptionalInt.of(CLAIM.consensusCutoff()));
          Panel.Target target = panel.targets().get(0);
          FamilySizes.Builder sizes = FamilySizes.builder();
          panel.readsByUmi(target).values().forEach(reads -> sizes.add(reads, 1));
          Molecules found =
              Analysis.of(Experiment.library(List.of(sizes.build())), CLAIM, 1).whole().molecules();
          return found.count().estimate() / (double) panel.molecules(target).orElseThrow();
        });
  }

  private static <T> List<T> each(int count, long seed, Function<SplittableRandom, T> trial) {
    return Arrays.stream(new SplittableRandom(seed).longs(count).toArray())
        .parallel()
        .mapToObj(SplittableRandom::new)
        .map(trial)
        .toList();
  }

  /** The real panels, then the library whose molecules carry barcodes of their own. */
  static Table real(Path data) throws IOException {
    Corpus corpus = new Corpus(data, Priors.STANDARD);
    Map<String, Assessment> panels = corpus.judged("attached-panels", CLAIM);
    Table table = new Table("Real libraries", "Result");
    table.row(
        List.of(
            panels.size() + " panels of 24 microsatellites",
            Stream.of(Verdict.values())
                    .map(verdict -> Corpus.count(panels, verdict) + " " + verdict)
                    .collect(Collectors.joining(", "))
                + "; "
                + panels.values().stream()
                    .filter(panel -> panel.molecules().count().estimate() > 0)
                    .count()
                + " with an estimate of molecules"));
    for (Spikes spikes : Spikes.of(data)) {
      table.row(
          List.of(
              Figures.count(spikes.truth())
                  + " spike-in molecules at a cutoff of "
                  + spikes.cutoff(),
              Figures.roughly(spikes.found().estimate())
                  + " ("
                  + Figures.range(spikes.found(), Figures::roughly)
                  + ")"));
    }
    return table;
  }

  /** The molecules of the spike-ins by their own barcodes, and as counted. */
  record Spikes(int cutoff, long truth, Interval found) {
    static List<Spikes> of(Path data) throws IOException {
      Path folder = data.resolve("corpus/spikes");
      List<String[]> umis =
          Files.readAllLines(folder.resolve("umis.csv")).stream()
              .skip(1)
              .map(row -> row.split(",", -1))
              .toList();
      return Analysis.of(Corpus.read(folder.resolve("sizes.csv")), CLAIM, 1)
          .whole()
          .molecules()
          .cutoffs()
          .stream()
          .filter(row -> row.cutoff() == 3 || row.cutoff() == 10)
          .map(
              row ->
                  new Spikes(
                      row.cutoff(),
                      umis.stream()
                          .filter(
                              umi -> Long.parseLong(umi[1]) >= row.cutoff() && umi[2].equals("1"))
                          .count(),
                      row.count()))
          .toList();
    }
  }

  static Table simulated(Sampler sampler, long seed) {
    Table table = new Table("Simulated libraries", "n", "Result");
    int count = sampler.scaled(200);
    for (Kind kind : Kind.values()) {
      List<Verdict> verdicts = verdicts(kind, count, seed + kind.ordinal());
      table.row(
          List.of(
              kind.label,
              count,
              Table.percent(verdicts, verdict -> verdict.atLeast(Verdict.WARN)) + " flagged"));
    }
    List<Double> ratios = withUmiErrors(count / 2, seed - 1);
    table.row(
        List.of(
            "100 to 2,000 reads each, with misread UMIs left uncorrected",
            ratios.size(),
            Table.percent(ratios, ratio -> Math.abs(ratio - 1) <= 0.1)
                + " of the estimates within 10%"));
    return table;
  }
}
