package org.umibranch.validation;

import static org.umibranch.validation.Table.fixed;
import static org.umibranch.validation.Table.percent;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.umibranch.constants.Priors;
import org.umibranch.estimate.Estimator;
import org.umibranch.estimate.TargetEstimate;
import org.umibranch.family.Library;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.FitFigures;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Molecules;
import org.umibranch.model.Rates;
import org.umibranch.model.Umis;
import org.umibranch.simulate.LateUmis;
import org.umibranch.step.Analysis;
import org.umibranch.text.Figures;
import org.umibranch.validation.MoleculeTrial.Setup;

/** The part of the study that measures molecules and saturation. */
final class MoleculeStudy {
  static final double CLOSE = 0.07;

  private final Page page;
  private final Sampler sampler;
  private final long seed;

  MoleculeStudy(Page page, Sampler sampler, long seed) {
    this.page = page;
    this.sampler = sampler;
    this.seed = seed;
  }

  void run() throws IOException {
    simulated();
    String data = System.getenv("UMIBRANCH_REAL_DATA");
    if (data == null) {
      System.err.println("molecules: real libraries skipped, since UMIBRANCH_REAL_DATA is not set");
    } else {
      real(Path.of(data));
    }
  }

  private void simulated() throws IOException {
    List<MoleculeTrial> all = MoleculeTrial.sample(sampler.scaled(2000), seed, Setup::any);
    List<MoleculeTrial> simsen = MoleculeTrial.sample(sampler.scaled(600), seed + 1, Setup::simsen);
    Table table =
        new Table(
            "Libraries",
            "Number",
            "Counted",
            "Interval holds the truth",
            "Low end too high",
            "Width",
            "Width with the input");
    row(table, "**all**", all);
    for (LateUmis late : Setup.LATE) {
      row(table, Study.LATE.get(late), only(all, setup -> setup.library().late == late));
    }
    for (Umis umis : Umis.values()) {
      row(table, "`--umis " + umis + "`", only(all, setup -> setup.umis() == umis));
    }
    for (int cycles : Grid.CYCLES) {
      row(
          table,
          cycles + " cycles",
          only(all, setup -> setup.umis() != Umis.ATTACHED && setup.library().cycles == cycles));
    }
    row(table, "**SiMSen-seq**", simsen);
    row(
        table,
        "SiMSen-seq, perfect PCR",
        only(simsen, setup -> setup.library().rates.equals(Rates.PERFECT)));
    row(
        table,
        "SiMSen-seq, cutoff 20",
        MoleculeTrial.sample(
            sampler.scaled(200), seed + 2, random -> Setup.simsen(random).withCutoff(20)));
    row(
        table,
        "SiMSen-seq, 150 to 400 clusters",
        MoleculeTrial.sample(
            sampler.scaled(200),
            seed + 3,
            random -> Setup.simsen(random).withClusters(random.nextDouble(400, 1000))));
    row(
        table,
        "one strand per UMI, 2 to 6 reads per strand",
        MoleculeTrial.sample(sampler.scaled(300), seed + 4, Setup::shallow));
    row(
        table,
        "SiMSen-seq whose late UMIs are all copies",
        MoleculeTrial.sample(
            sampler.scaled(200),
            seed + 5,
            random -> Setup.simsen(random).withCopiesOfClusters(random)));
    page.publish("molecules", table);
    Table close =
        new Table("With first taggings and the input stated", "Counted", "Estimate within 15%");
    Predicate<Setup> stated =
        setup -> setup.inputStated() && setup.library().late == LateUmis.FIRST_TAGGINGS;
    for (List<MoleculeTrial> group : List.of(all, simsen)) {
      List<MoleculeTrial> counted =
          only(group, stated).stream().filter(MoleculeTrial::counted).toList();
      close.row(
          List.of(
              group == all ? "all chemistries" : "SiMSen-seq",
              counted.size(),
              percent(counted, trial -> trial.within(0.15))));
    }
    page.publish("estimates", close);
  }

  private static void row(Table table, String label, List<MoleculeTrial> trials) {
    List<MoleculeTrial> counted = trials.stream().filter(MoleculeTrial::counted).toList();
    table.row(
        List.of(
            label,
            Figures.count(trials.size()),
            percent(trials, MoleculeTrial::counted),
            percent(counted, MoleculeTrial::covers),
            percent(counted, MoleculeTrial::lowEndTooHigh),
            fixed(medianWidth(trials, false), 2),
            fixed(medianWidth(trials, true), 2)));
  }

  static double medianWidth(List<MoleculeTrial> trials, boolean inputStated) {
    return median(only(trials, setup -> setup.inputStated() == inputStated), MoleculeTrial::width);
  }

  private static List<MoleculeTrial> only(List<MoleculeTrial> trials, Predicate<Setup> test) {
    return trials.stream().filter(trial -> test.test(trial.setup())).toList();
  }

  private void real(Path data) throws IOException {
    Corpus corpus = new Corpus(data, Priors.STANDARD);
    List<Pair> pairs = thirds(corpus);
    Table table =
        new Table("Forecast", "Within 7%, of " + pairs.size(), "Median error", "Worst error");
    forecastRow(table, "`saturation.csv`", pairs, Pair::forecast);
    forecastRow(table, "a constant", pairs, pair -> (double) pair.third().consensusFamilies());
    forecastRow(
        table,
        "a straight line through zero",
        pairs,
        pair -> 3.0 * pair.third().consensusFamilies());
    forecastRow(table, "a straight line at the present slope", pairs, Pair::tangent);
    page.publish("saturation", table);
    Marks marks = new Marks(data);
    page.publish("marked-sets", marks.setsTable());
    page.publish("marks-kept", marks.keptTable());
    page.publish("marks-joint", marks.jointTable());
    page.publish("genomic", genomic(data));
    page.publish("typical", typical(corpus));
  }

  /** A third of a library's reads, and the consensus families of all of them. */
  record Pair(Molecules third, long whole) {
    double forecast() {
      return at(3);
    }

    double tangent() {
      return at(1) + 2 * (at(1) - at(0.75)) / 0.25;
    }

    double error(double forecast) {
      return Double.isNaN(forecast) ? Double.POSITIVE_INFINITY : forecast / whole - 1;
    }

    private double at(double factor) {
      return third.atReadsTimes(factor).orElseThrow().consensusFamilies();
    }
  }

  static List<Pair> thirds(Corpus corpus) {
    Map<String, Assessment> wholes = corpus.judged("simsen", Corpus.SIMSEN);
    return corpus.thinned(1.0 / 3).entrySet().stream()
        .map(
            third ->
                new Pair(
                    third.getValue().molecules(),
                    wholes.get(third.getKey()).molecules().consensusFamilies()))
        .toList();
  }

  private static void forecastRow(
      Table table, String label, List<Pair> pairs, ToDoubleFunction<Pair> forecast) {
    double[] errors =
        pairs.stream()
            .mapToDouble(pair -> pair.error(forecast.applyAsDouble(pair)))
            .sorted()
            .toArray();
    double worst = -errors[0] > errors[errors.length - 1] ? errors[0] : errors[errors.length - 1];
    table.row(
        List.of(
            label,
            Arrays.stream(errors).filter(error -> Math.abs(error) <= CLOSE).count(),
            percent(new Median().evaluate(errors)),
            percent(worst)));
  }

  private static Table genomic(Path data) {
    Table table =
        new Table(
            "Library",
            "Amplicon",
            "Consensus families",
            "Clusters",
            "Molecules",
            "With `--input-ng 20`",
            "Its interval");
    FitSettings stated = FitSettings.builder(3).transfer(1.0 / 3).inputCopies(20 * 303).build();
    for (String name : List.of("VAF-1", "WT")) {
      Library library =
          Corpus.read(data.resolve("simsen").resolve(name + "-5ng-1-10x.family_sizes.csv"));
      List<Assessment> free = Analysis.of(library, Corpus.SIMSEN, 1).targets();
      List<Assessment> narrowed = Analysis.of(library, stated, 1).targets();
      for (int i = 0; i < free.size(); i++) {
        Assessment target = free.get(i);
        table.row(
            List.of(
                i == 0 ? name : "",
                target.target(),
                Figures.count(target.molecules().consensusFamilies()),
                Figures.roughly(target.figures().clusters()),
                interval(target.molecules()),
                Figures.roughly(narrowed.get(i).molecules().count().estimate()),
                interval(narrowed.get(i).molecules())));
      }
    }
    return table;
  }

  private static String interval(Molecules molecules) {
    return Figures.range(molecules.count(), Figures::roughly);
  }

  private static Table typical(Corpus corpus) {
    List<Assessment> libraries = List.copyOf(corpus.judged("simsen", Corpus.SIMSEN).values());
    List<FitFigures> figures = libraries.stream().map(Assessment::figures).toList();
    Table table =
        new Table(
            "`first_cycle_efficiency`",
            "`adapter_efficiency`",
            "`spread`",
            "`cluster_read_share`",
            "Growth of late UMIs");
    table.row(
        List.of(
            fixed(median(figures, each -> each.intervals().firstCycleEfficiency().estimate()), 2),
            fixed(median(figures, FitFigures::adapterEfficiency), 2),
            fixed(median(figures, FitFigures::spread), 2),
            fixed(median(figures, FitFigures::clusterReadShare), 2),
            fixed(
                median(List.copyOf(corpus.libraries("simsen").values()), MoleculeStudy::lateGrowth),
                2)));
    return table;
  }

  /** At the library's largest target. */
  private static double lateGrowth(Library library) {
    return Estimator.estimate(library, Corpus.SIMSEN, Priors.STANDARD, 1).targets().stream()
        .max(Comparator.comparingLong(each -> each.target().sizes().reads()))
        .flatMap(TargetEstimate::model)
        .map(model -> model.late().growth())
        .orElse(Double.NaN);
  }

  /** Leaves out unknown values. */
  private static <T> double median(List<T> items, ToDoubleFunction<T> value) {
    return new Median().evaluate(items.stream().mapToDouble(value).toArray());
  }
}
