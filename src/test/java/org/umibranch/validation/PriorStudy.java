package org.umibranch.validation;

import static org.umibranch.validation.Table.percent;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.umibranch.constants.Prior;
import org.umibranch.constants.Priors;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.Verdict;
import org.umibranch.simulate.LateUmis;

/** Switches each prior off in turn, on the same libraries, to show what needs it. */
final class PriorStudy {
  private static final double FLAT = 1e3;

  private final Path realData;
  private final List<List<Trial>> healthy;
  private final List<Trial> faulty;

  PriorStudy(Sampler sampler, Path realData) {
    this.realData = realData;
    healthy =
        List.of(
            sampler.asDrawn(80, random -> Grid.healthy(random).depth(25).clusters(2000)),
            sampler.asDrawn(80, random -> Grid.healthy(random).depth(25)),
            sampler.asDrawn(60, random -> Grid.healthy(random).depth(60).clusters(1e6)),
            sampler.asDrawn(60, random -> Grid.healthy(random).direct().clusters(1e5)),
            sampler.asDrawn(
                30, random -> Grid.healthy(random).depth(25).clusters(2000).targets(20)));
    faulty =
        sampler.asDrawn(
            120,
            random ->
                Grid.any(Fault.OF_CLUSTERS, random)
                    .draw(Grid.any(List.of(LateUmis.RELABELLED, LateUmis.EXTRA), random), random)
                    .spread(Grid.any(Grid.SPREADS, random)));
  }

  Table table() {
    Table table =
        new Table(
            "switched off",
            "real PASS",
            "doubled flagged",
            "healthy not PASS",
            "healthy with p < 0.01",
            "faults flagged",
            "least coverage",
            "width of `clusters`");
    table.row(row("nothing", Priors.STANDARD));
    for (Prior prior : Prior.values()) {
      double off =
          switch (prior) {
            // A mean goes with its standard deviation.
            case FIRST_CYCLE_EFFICIENCY, EFFICIENCY, USUAL_LATE -> Double.NaN;
            // These shape the molecules or other chemistries, which have studies of their own.
            case ONE_STRAND_SPREAD_SCALE,
                INPUT_ERROR,
                RATE_REACH,
                MOST_TAGGING_GROWTH,
                LOW_END_TAGGINGS,
                LOW_TAIL,
                HIGH_TAIL ->
                Double.NaN;
            case BIN_ERROR,
                SHARE_ERROR,
                CLUSTERS_ERROR,
                DEPTH_ERROR,
                FIRST_CYCLE_EFFICIENCY_ERROR,
                TRANSFER_ERROR,
                SHARED_ERROR,
                SHARED_SHARE_ERROR,
                PANEL_HANDICAP ->
                0;
            default -> FLAT;
          };
      if (!Double.isNaN(off)) {
        String name = prior.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        table.row(row(name, new Priors(Map.of(prior, off))));
      }
    }
    return table;
  }

  private List<Object> row(String label, Priors priors) {
    Corpus corpus = new Corpus(realData, priors);
    Map<String, Assessment> doubled = corpus.judged("doubled", Corpus.SIMSEN);
    List<List<Trial>> groups = healthy.stream().map(group -> again(group, priors)).toList();
    List<Trial> all = groups.stream().flatMap(List::stream).toList();
    List<Trial> recovered = Tables.only(groups.get(0), Trial::recovered);
    return List.of(
        label,
        Corpus.count(corpus.judged("simsen", Corpus.SIMSEN), Verdict.PASS),
        Corpus.count(doubled, Verdict.WARN) + Corpus.count(doubled, Verdict.FAIL),
        percent(all, trial -> trial.verdict() != Verdict.PASS),
        percent(all, trial -> trial.whole().figures().pValue() < 0.01),
        percent(again(faulty, priors), Trial::flagged),
        percent(groups.stream().mapToDouble(PriorStudy::leastCoverage).min().orElseThrow()),
        percent(Tables.quantile(recovered, Figure.CLUSTERS::width, 0.9)));
  }

  private static List<Trial> again(List<Trial> trials, Priors priors) {
    return trials.parallelStream()
        .map(
            trial ->
                new Trial(
                    trial.experiment(),
                    trial.truth(),
                    Judged.of(trial.result().library(), trial.result().settings(), priors)))
        .toList();
  }

  private static double leastCoverage(List<Trial> all) {
    List<Trial> trials = Tables.only(all, Trial::recovered);
    List<Double> coverages =
        new ArrayList<>(List.of(Table.share(trials, trial -> trial.coversShare(1))));
    Stream.of(Figure.values())
        .filter(figure -> Double.isFinite(figure.of(trials.get(0)).estimate()))
        .forEach(figure -> coverages.add(Table.share(trials, figure::covered)));
    return coverages.stream().min(Double::compare).orElseThrow();
  }
}
