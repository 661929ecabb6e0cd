package org.umibranch.validation;

import static org.umibranch.validation.Table.percent;
import static org.umibranch.validation.Tables.only;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.umibranch.fit.RateEstimate.Rate;
import org.umibranch.model.Rates;
import org.umibranch.simulate.LateUmis;
import org.umibranch.text.Figures;

/** The validation study, whose main tables are those of docs/evidence/validation.md. */
public final class Study {
  private static final List<String> PARTS =
      List.of(
          "healthy",
          "large",
          "faults",
          "shallow",
          "rates",
          "real",
          "priors",
          "molecules",
          "runs",
          "crosstalk",
          "attached",
          "mixups",
          "variants",
          "decisions");

  /** The thresholds were set on seeds below 1,000; the published tables use only this one. */
  private static final long REPORTING_SEED = 20_261_221;

  static final Map<LateUmis, String> LATE =
      new EnumMap<>(
          Map.of(
              LateUmis.NONE, "no late UMIs",
              LateUmis.RELABELLED, "relabelled late UMIs",
              LateUmis.EXTRA, "extra late UMIs",
              LateUmis.FIRST_TAGGINGS, "first taggings"));

  private final Page page;
  private final Sampler sampler;

  private Study(Page page, long seed) {
    this.page = page;
    sampler = new Sampler(seed);
  }

  /** Takes the page, then the parts to run; all of them if none is named. */
  public static void main(String[] args) throws IOException {
    Page page = new Page(Path.of(args[0]));
    for (String part : args.length > 1 ? List.of(args).subList(1, args.length) : PARTS) {
      long seed = Long.getLong("seed", REPORTING_SEED) + 100L * PARTS.indexOf(part);
      Study study = new Study(page, seed);
      switch (part) {
        case "healthy" -> study.healthy();
        case "large" -> study.large();
        case "faults" -> new FaultStudy(page, study.sampler).run();
        case "attached" -> page.publish("attached", AttachedStudy.simulated(study.sampler, seed));
        case "shallow" -> study.shallow();
        case "rates" -> study.rates();
        case "real", "priors" -> study.withRealData(part);
        case "molecules" -> new MoleculeStudy(page, study.sampler, seed).run();
        case "variants" -> VariantStudy.run(page, study.sampler, seed);
        case "runs" -> page.publish("runs", new RunStudy(seed).table(480, 60));
        case "crosstalk" -> new CrossTalkStudy(seed).run(page);
        case "mixups" -> new MixUpStudy(seed).run(page, study.sampler);
        case "decisions" -> DecisionStudy.run(page, study.sampler, seed);
        default -> throw new IllegalArgumentException("the parts are " + PARTS);
      }
    }
  }

  private void healthy() throws IOException {
    List<Trial> all = sampler.sample(2400, Grid::healthy);
    List<Trial> direct = sampler.sample(1200, random -> Grid.healthy(random).direct());
    List<Trial> otherPcr =
        sampler.sample(
            400,
            random ->
                Grid.healthy(random)
                    .depth(Grid.any(List.of(25.0, 60.0), random))
                    .adapterPcr(random.nextDouble(0.3, 0.95), random.nextDouble(0.7, 0.97)));
    Map<String, List<Trial>> byDepth = new LinkedHashMap<>();
    for (double depth : Grid.DEPTHS) {
      byLate(only(all, trial -> trial.experiment().depth == depth))
          .forEach(
              (late, trials) -> byDepth.put((int) depth + " reads per strand, " + late, trials));
    }
    Map<String, List<Trial>> bySpread = new LinkedHashMap<>();
    for (double spread : Grid.SPREADS) {
      bySpread.put(
          "spread " + Figures.brief(spread),
          only(all, trial -> trial.experiment().spread == spread));
    }
    Map<String, List<Trial>> byInput = new LinkedHashMap<>();
    for (int nanograms : new int[] {5, 20, 80}) {
      byInput.put(
          "SiMSen-seq, 12-base UMIs, " + nanograms + " ng",
          sampler.sample(150, random -> Grid.simsenOf(nanograms, random)));
    }
    byDepth.putAll(bySpread);
    byDepth.putAll(byInput);
    byDepth.put(
        "first taggings, 25 or 60 reads per strand",
        sampler.sample(300, random -> deep(random).late(LateUmis.FIRST_TAGGINGS)));
    byDepth.put("other adapter PCR", otherPcr);
    byDepth.put("direct observation", direct);
    Map<String, List<Trial>> small = small();
    byDepth.putAll(small);
    page.publish("healthy", Tables.verdicts(byDepth));

    Map<String, List<Trial>> byCycles = byCycles(all, "");
    byCycles.putAll(byCycles(direct, ", direct"));
    page.publish("p-values", Tables.pValues(byCycles));

    Map<String, List<Trial>> imperfect = byLate(all);
    imperfect.putAll(byCycles(all, ""));
    imperfect.put("with `--input-copies`", only(all, Trial::copiesStated));
    imperfect.put("other adapter PCR", otherPcr);
    imperfect.put("direct observation", direct);
    imperfect.replaceAll((label, trials) -> only(trials, Study::imperfect));
    page.publish("coverage", Tables.coverage(imperfect));
    Map<String, List<Trial>> figures = byLate(all);
    figures.putAll(bySpread);
    figures.putAll(byCycles(all, ""));
    figures.putAll(byInput);
    figures.putAll(small);
    figures.put("other adapter PCR", otherPcr);
    page.publish("figure-coverage", Tables.figureCoverage(figures));
    page.publish("figure-widths", Tables.figureWidths(figures));
    page.publish(
        "point-errors", Tables.pointErrors(byLate(only(all, t -> t.experiment().depth >= 25))));
  }

  private Map<String, List<Trial>> small() {
    Map<String, List<Trial>> groups = new LinkedHashMap<>();
    groups.put(
        "400 to 600 clusters after transfer",
        sampler.sample(
            800, random -> Grid.healthy(random).transferredClusters(random.nextDouble(400, 600))));
    groups.put(
        "600 to 3,000 clusters after transfer",
        sampler.sample(
            800,
            random ->
                Grid.healthy(random).transferredClusters(600 * Math.pow(5, random.nextDouble()))));
    groups.put(
        "SiMSen-seq, 400 to 550 clusters, 12 reads per strand",
        sampler.sample(600, Grid::smallSimsen));
    return groups;
  }

  private void large() throws IOException {
    Map<String, List<Trial>> groups = new LinkedHashMap<>();
    groups.put("1,000,000 clusters", sampler.sample(100, random -> deep(random).clusters(1e6)));
    groups.put(
        "10 targets of 3,000 clusters",
        sampler.sample(100, random -> deep(random).clusters(3e3).targets(10)));
    groups.put(
        "200 targets of 3,000 clusters",
        sampler.sample(60, random -> deep(random).clusters(3e3).targets(200)));
    page.publish("large", Tables.verdicts(groups));
    page.publish("large-figures", Tables.figureCoverage(groups));
    groups.replaceAll((label, trials) -> only(trials, Study::imperfect));
    page.publish("large-coverage", Tables.coverage(groups));
  }

  private void shallow() throws IOException {
    Map<String, List<Trial>> groups = new LinkedHashMap<>();
    for (double depth : new double[] {0.5, 2, 4, 6, 7, 8}) {
      groups.put(
          depth + " reads per strand",
          sampler.sample(150, random -> Grid.healthy(random).depth(depth)));
    }
    page.publish("shallow", Tables.verdicts(groups));
  }

  private void rates() throws IOException {
    Map<String, List<Trial>> groups = new LinkedHashMap<>();
    Rates rates = Grid.IMPERFECT.get(0);
    for (boolean stated : new boolean[] {false, true}) {
      String copies = stated ? ", copies stated" : "";
      for (int cycles : Grid.CYCLES) {
        groups.put(
            "t = " + cycles + copies,
            sampler.asDrawn(
                40,
                random ->
                    new Experiment(cycles, 1, rates)
                        .clusters(20_000)
                        .late(LateUmis.EXTRA)
                        .statingCopies(stated)));
      }
      groups.put(
          "t = 5, direct, 100,000 copies" + copies,
          sampler.asDrawn(
              40,
              random ->
                  new Experiment(5, 1, rates).copies(100_000).direct().statingCopies(stated)));
    }
    page.publish("widths", Tables.widths(groups));

    Table common = new Table("all five rates", "n", "`common` covered");
    for (double rate : new double[] {0.5, 0.7, 0.9}) {
      List<Trial> trials =
          only(
              sampler.sample(150, random -> Grid.healthy(Rates.common(rate), random)),
              Trial::recovered);
      common.row(
          List.of(rate, trials.size(), percent(trials, trial -> trial.coversRate(Rate.COMMON))));
    }
    page.publish("common", common);
  }

  private void withRealData(String part) throws IOException {
    String folder = System.getenv("UMIBRANCH_REAL_DATA");
    if (folder == null) {
      System.err.println(part + ": skipped, since UMIBRANCH_REAL_DATA is not set");
    } else if (part.equals("priors")) {
      page.publish("priors", new PriorStudy(sampler, Path.of(folder)).table());
    } else {
      RealLibraries libraries = new RealLibraries(Path.of(folder));
      page.publish("corpus", libraries.corpus());
      page.publish("agreement", libraries.agreement());
      page.publish("real-verdicts", libraries.verdicts());
      page.publish("real-fits", libraries.fits());
      page.publish("real-attached", AttachedStudy.real(Path.of(folder)));
    }
  }

  private static Experiment deep(SplittableRandom random) {
    return Grid.healthy(random).depth(Grid.any(List.of(25.0, 60.0), random));
  }

  private static boolean imperfect(Trial trial) {
    return !trial.experiment().rates.equals(Rates.PERFECT);
  }

  private static Map<String, List<Trial>> byLate(List<Trial> trials) {
    Map<String, List<Trial>> groups = new LinkedHashMap<>();
    for (LateUmis late : Grid.LATE) {
      groups.put(LATE.get(late), only(trials, trial -> trial.experiment().late == late));
    }
    return groups;
  }

  private static Map<String, List<Trial>> byCycles(List<Trial> trials, String suffix) {
    Map<String, List<Trial>> groups = new LinkedHashMap<>();
    for (int cycles : Grid.CYCLES) {
      groups.put(
          "t = " + cycles + suffix, only(trials, trial -> trial.experiment().cycles == cycles));
    }
    return groups;
  }
}
