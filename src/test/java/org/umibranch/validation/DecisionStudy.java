package org.umibranch.validation;

import static org.umibranch.validation.Table.percent;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.umibranch.constants.Priors;
import org.umibranch.family.FamilySizes;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.FitSettings;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Template;
import org.umibranch.model.Umis;
import org.umibranch.simulate.Panel;
import org.umibranch.simulate.Scenario;
import org.umibranch.simulate.UmiPattern;
import org.umibranch.validation.FaultyPlate.Kind;
import org.umibranch.validation.FaultyPlate.Outcome;

/** How often a decision is right, and whether its advice on reads works when it is followed. */
record DecisionStudy(long seed, Path scratch) {
  /** The reads per strand that a simulated library has to be thinned from. */
  private static final double DEEP = 200;

  static void run(Page page, Sampler sampler, long seed) throws IOException {
    Path scratch = Files.createTempDirectory("decisions");
    try {
      DecisionStudy study = new DecisionStudy(seed, scratch);
      study.publishAdvice(page, sampler);
      study.publishPlates(page, sampler.scaled(20));
    } finally {
      PathUtils.deleteDirectory(scratch);
    }
  }

  private void publishPlates(Page page, int count) throws IOException {
    List<Outcome> outcomes = plates(count);
    Table table = new Table("library", "right decision", "n", "decided so");
    for (Kind kind : Kind.values()) {
      List<Outcome> own = outcomes.stream().filter(one -> one.kind() == kind).toList();
      table.row(
          List.of(
              kind.label,
              "`" + kind.right.code() + "`",
              own.size(),
              percent(own, Outcome::isRight)));
    }
    outcomes.stream().filter(one -> !one.isRight()).forEach(System.out::println);
    page.publish("decisions", table);
  }

  List<Outcome> plates(int count) {
    SplittableRandom random = new SplittableRandom(seed);
    return IntStream.range(0, count)
        .boxed()
        .flatMap(
            plate -> FaultyPlate.run(scratch.resolve("plate" + plate), random.split()).stream())
        .toList();
  }

  private void publishAdvice(Page page, Sampler sampler) throws IOException {
    Table table =
        new Table(
            "libraries",
            "n",
            "`sequence_more`",
            "of those, `keep` after the advice",
            "after half of the extra reads",
            "with half of the reads in all");
    int count = sampler.scaled(60);
    addRow(table, "1 to 7 reads per strand", shallow(Umis.ONE_PRIMER, 1, 7, count));
    addRow(
        table, "UMIs on both primers, 0.5 to 1.5", shallow(Umis.BOTH_PRIMERS, 0.5, 1.5, count / 2));
    addRow(table, "short of a calling limit", shortOfLimit(count));
    String realData = System.getenv("UMIBRANCH_REAL_DATA");
    if (realData == null) {
      System.out.println("top-ups: not published; set UMIBRANCH_REAL_DATA\n" + table);
      return;
    }
    List<Assessment> real = real(Path.of(realData), count);
    addRow(table, "real, thinned to 1 to 7", realShallow(real));
    addRow(table, "real, thinned to 12 and short of a limit", realShortOfLimit(real));
    page.publish("top-ups", table);
  }

  private static void addRow(Table table, String label, List<TopUpTrial.Result> results) {
    List<TopUpTrial.Result> advised = results.stream().filter(TopUpTrial.Result::advised).toList();
    results.stream()
        .filter(one -> !one.kept())
        .forEach(
            one ->
                System.out.println(
                    label + ": " + one.first().message() + " -> " + one.last().reasons()));
    table.row(
        List.of(
            label,
            results.size(),
            percent(results, TopUpTrial.Result::advised),
            percent(advised, TopUpTrial.Result::kept),
            percent(advised, TopUpTrial.Result::halfWouldDo),
            percent(advised, TopUpTrial.Result::halfInAllWouldDo)));
  }

  /** Healthy libraries of one or three amplicons, at a depth between the two. */
  List<TopUpTrial.Result> shallow(Umis umis, double least, double most, int count) {
    return trials(
        count,
        (place, random) ->
            simulated(umis, 3, place, random)
                .follow(random.nextDouble(least, most) / DEEP, OptionalDouble.empty()));
  }

  /** With a cutoff of 10 and 12 reads per strand. The limit is that of 1.5 to 3 times the reads. */
  List<TopUpTrial.Result> shortOfLimit(int count) {
    return trials(
        count,
        (place, random) ->
            towardLimit(simulated(Umis.ONE_PRIMER, 10, place, random), DEEP, random));
  }

  /** The main amplicon of the first so many published libraries. */
  static List<Assessment> real(Path realData, int most) {
    return new Corpus(realData, Priors.STANDARD)
        .libraries("simsen").entrySet().stream()
            .sorted(Map.Entry.comparingByKey())
            .limit(most)
            .toList()
            .parallelStream()
            .map(
                library ->
                    Corpus.amplicon(Judged.of(library.getValue(), Corpus.SIMSEN, Priors.STANDARD)))
            .toList();
  }

  List<TopUpTrial.Result> realShallow(List<Assessment> real) {
    return trials(
        real.size(),
        (place, random) ->
            thinned(real.get(place), 3, place, random)
                .follow(
                    random.nextDouble(1, 7) / real.get(place).figures().depth(),
                    OptionalDouble.empty()));
  }

  private List<TopUpTrial.Result> realShortOfLimit(List<Assessment> real) {
    List<Assessment> deep = real.stream().filter(one -> one.figures().depth() > 100).toList();
    return trials(
        deep.size(),
        (place, random) ->
            towardLimit(
                thinned(deep.get(place), 10, place, random),
                deep.get(place).figures().depth(),
                random));
  }

  private static TopUpTrial.Result towardLimit(
      TopUpTrial trial, double depth, SplittableRandom random) {
    double start = 12 / depth;
    double limit = trial.limitAt(start * random.nextDouble(1.5, 3));
    // A library that is flagged at that depth has no limit, and counts as not advised.
    return trial.follow(
        start, Double.isNaN(limit) ? OptionalDouble.empty() : OptionalDouble.of(limit));
  }

  private TopUpTrial thinned(Assessment real, int cutoff, int place, SplittableRandom random) {
    FitSettings settings = FitSettings.builder(3).transfer(1.0 / 3).consensusCutoff(cutoff).build();
    return new TopUpTrial(
        List.of(real.sizes()), settings, scratch.resolve("library" + place), random);
  }

  private TopUpTrial simulated(Umis umis, int cutoff, int place, SplittableRandom random) {
    long copies = random.nextLong(3_000, 10_000);
    FitSettings.Builder settings =
        FitSettings.builder(umis, Template.DOUBLE, 3).transfer(1.0 / 3).consensusCutoff(cutoff);
    if (random.nextBoolean()) {
      settings.inputCopies((double) copies);
    }
    Barcoding barcoding = settings.build().barcoding();
    Scenario scenario =
        Scenario.builder(barcoding, copies)
            .transfer(1.0 / 3)
            .rates(Grid.IMPERFECT.get(0))
            .depth(DEEP)
            .spread(Grid.any(Grid.SPREADS, random))
            .lateUmis(Grid.any(Grid.LATE, random))
            .build();
    Panel.Design design =
        new Panel.Design(random.nextBoolean() ? 1 : 3, 0.2, UmiPattern.ofLength(16), 0);
    List<FamilySizes> targets =
        new Panel(scenario, design, random.nextLong(), OptionalInt.empty())
            .targets().stream().map(target -> target.truth().sizes()).toList();
    return new TopUpTrial(targets, settings.build(), scratch.resolve("library" + place), random);
  }

  private <T> List<T> trials(int count, BiFunction<Integer, SplittableRandom, T> trial) {
    List<SplittableRandom> streams =
        Stream.generate(new SplittableRandom(seed)::split).limit(count).toList();
    return IntStream.range(0, count)
        .parallel()
        .mapToObj(place -> trial.apply(place, streams.get(place)))
        .toList();
  }
}
