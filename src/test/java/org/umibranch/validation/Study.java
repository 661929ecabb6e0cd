package org.umibranch.validation;

import static org.umibranch.validation.Table.percent;
import static org.umibranch.validation.Tables.only;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.umibranch.fit.RateEstimate.Rate;
import org.umibranch.fit.Verdict;
import org.umibranch.model.Rates;
import org.umibranch.simulate.LateUmis;

/** The validation study. It rewrites the tables between the markers of docs/validation.md. */
public final class Study {
  private static final List<String> PARTS =
      List.of("healthy", "large", "faults", "shallow", "rates", "real");

  /** The thresholds were set on seeds below 1,000; the published tables use only this one. */
  private static final long REPORTING_SEED = 20_261_220;

  private static final Map<LateUmis, String> LATE =
      Map.of(
          LateUmis.NONE, "no late UMIs",
          LateUmis.RELABELLED, "relabelled late UMIs",
          LateUmis.EXTRA, "extra late UMIs");

  private final Path page;
  private final double scale = Double.parseDouble(System.getProperty("scale", "1"));
  private long seed;

  private Study(Path page) {
    this.page = page;
  }

  /** Takes the page, then the parts to run; all of them if none is named. */
  public static void main(String[] args) throws IOException {
    Study study = new Study(Path.of(args[0]));
    for (String part : args.length > 1 ? List.of(args).subList(1, args.length) : PARTS) {
      study.seed = Long.getLong("seed", REPORTING_SEED) + 100L * PARTS.indexOf(part);
      switch (part) {
        case "healthy" -> study.healthy();
        case "large" -> study.large();
        case "faults" -> study.faults();
        case "shallow" -> study.shallow();
        case "rates" -> study.rates();
        case "real" -> study.real();
        default -> throw new IllegalArgumentException("the parts are " + PARTS);
      }
    }
  }

  private void healthy() throws IOException {
    List<Trial> all = sample(2400, Grid::healthy);
    List<Trial> direct = sample(1200, random -> Grid.healthy(random).direct());
    List<Trial> otherPcr =
        sample(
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
    byDepth.put("other adapter PCR", otherPcr);
    byDepth.put("direct observation", direct);
    publish("healthy", Tables.verdicts(byDepth));

    Map<String, List<Trial>> byCycles = byCycles(all, "");
    byCycles.putAll(byCycles(direct, ", direct"));
    publish("p-values", Tables.pValues(byCycles));

    Map<String, List<Trial>> imperfect = byLate(all);
    imperfect.putAll(byCycles(all, ""));
    imperfect.put("with `--input-copies`", only(all, Trial::copiesStated));
    imperfect.put("other adapter PCR", otherPcr);
    imperfect.put("direct observation", direct);
    imperfect.replaceAll((label, trials) -> only(trials, Study::imperfect));
    publish("coverage", Tables.coverage(imperfect));
    publish("point-errors", Tables.pointErrors(byLate(only(all, t -> t.experiment().depth >= 25))));
  }

  private void large() throws IOException {
    Map<String, List<Trial>> groups = new LinkedHashMap<>();
    groups.put("1,000,000 clusters", sample(100, random -> deep(random).clusters(1e6)));
    groups.put(
        "200 targets of 3,000 clusters",
        sample(100, random -> deep(random).clusters(3e3).targets(200)));
    publish("large", Tables.verdicts(groups));
    groups.replaceAll((label, trials) -> only(trials, Study::imperfect));
    publish("large-coverage", Tables.coverage(groups));
  }

  private void faults() throws IOException {
    Table table = tableByLate();
    Map<LateUmis, List<Trial>> ofClusters = new LinkedHashMap<>();
    for (Fault fault : Fault.values()) {
      if (fault == Fault.FILTERED) {
        List<Object> overall = new ArrayList<>(List.of("**all five above**"));
        ofClusters
            .values()
            .forEach(trials -> overall.add("**" + percent(trials, Trial::flagged) + "**"));
        table.row(overall);
      }
      List<Object> row = new ArrayList<>(List.of(fault.label));
      for (LateUmis late : LateUmis.values()) {
        List<Trial> trials = sampleAsDrawn(200, random -> fault.draw(late, random));
        ofClusters.computeIfAbsent(late, key -> new ArrayList<>()).addAll(trials);
        row.add(
            percent(trials, Trial::flagged)
                + " ("
                + percent(trials, trial -> trial.verdict() == Verdict.FAIL)
                + "; "
                + percent(trials, trial -> trial.found(fault.rightReason))
                + ")");
      }
      table.row(row);
    }
    publish("faults", table);
    hardFaults();
  }

  private void hardFaults() throws IOException {
    Map<String, Function<SplittableRandom, Experiment>> cases = new LinkedHashMap<>();
    for (int clusters : new int[] {1_500, 3_000}) {
      cases.put(
          "2 cycles claimed as 3, transfer 1/3, " + clusters + " clusters",
          random ->
              new Experiment(2, 1.0 / 3, Grid.anyRates(random))
                  .clusters(clusters)
                  .claimedAs(3, 1.0 / 3));
    }
    cases.put(
        "t = 3, one target of 10 all transferred",
        random ->
            new Experiment(3, 1.0 / 3, Grid.anyRates(random))
                .targets(10)
                .withLastTargetAllTransferred());
    Table table = tableByLate();
    cases.forEach(
        (label, draw) -> {
          List<Object> row = new ArrayList<>(List.of(label));
          for (LateUmis late : LateUmis.values()) {
            List<Trial> trials = sampleAsDrawn(100, random -> draw.apply(random).late(late));
            row.add(
                percent(trials, Trial::flagged)
                    + " ("
                    + percent(trials, trial -> trial.verdict() == Verdict.PASS)
                    + ")");
          }
          table.row(row);
        });
    publish("hard-faults", table);
  }

  private static Table tableByLate() {
    return new Table(
        "fault", LATE.get(LateUmis.NONE), LATE.get(LateUmis.RELABELLED), LATE.get(LateUmis.EXTRA));
  }

  private void shallow() throws IOException {
    Map<String, List<Trial>> groups = new LinkedHashMap<>();
    for (double depth : new double[] {0.5, 2, 4, 6, 7, 8}) {
      groups.put(
          depth + " reads per strand", sample(150, random -> Grid.healthy(random).depth(depth)));
    }
    publish("shallow", Tables.verdicts(groups));
  }

  private void rates() throws IOException {
    Map<String, List<Trial>> groups = new LinkedHashMap<>();
    Rates rates = Grid.IMPERFECT.get(0);
    for (boolean stated : new boolean[] {false, true}) {
      String copies = stated ? ", copies stated" : "";
      for (int cycles : Grid.CYCLES) {
        groups.put(
            "t = " + cycles + copies,
            sampleAsDrawn(
                40,
                random ->
                    new Experiment(cycles, 1, rates)
                        .clusters(20_000)
                        .late(LateUmis.EXTRA)
                        .statingCopies(stated)));
      }
      groups.put(
          "t = 5, direct, 100,000 copies" + copies,
          sampleAsDrawn(
              40,
              random ->
                  new Experiment(5, 1, rates).copies(100_000).direct().statingCopies(stated)));
    }
    publish("widths", Tables.widths(groups));

    Table common = new Table("all five rates", "n", "`common` covered");
    for (double rate : new double[] {0.5, 0.7, 0.9}) {
      List<Trial> trials =
          only(sample(150, random -> Grid.healthy(Rates.common(rate), random)), Trial::recovered);
      common.row(
          List.of(rate, trials.size(), percent(trials, trial -> trial.coversRate(Rate.COMMON))));
    }
    publish("common", common);
  }

  private void real() throws IOException {
    String folder = System.getenv("UMIBRANCH_REAL_DATA");
    if (folder == null) {
      System.err.println("real: skipped, since UMIBRANCH_REAL_DATA is not set");
      return;
    }
    RealLibraries libraries = new RealLibraries(Path.of(folder));
    publish("real-verdicts", libraries.verdicts());
    publish("real-fits", libraries.fits());
  }

  private static Experiment deep(SplittableRandom random) {
    return Grid.healthy(random).depth(Grid.any(List.of(25.0, 60.0), random));
  }

  private static boolean imperfect(Trial trial) {
    return !trial.experiment().rates.equals(Rates.PERFECT);
  }

  private static Map<String, List<Trial>> byLate(List<Trial> trials) {
    Map<String, List<Trial>> groups = new LinkedHashMap<>();
    for (LateUmis late : LateUmis.values()) {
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

  /** Half of the libraries state their input copies. */
  private List<Trial> sample(int count, Function<SplittableRandom, Experiment> draw) {
    return sampleAsDrawn(count, random -> draw.apply(random).statingCopies(random.nextBoolean()));
  }

  private List<Trial> sampleAsDrawn(int count, Function<SplittableRandom, Experiment> draw) {
    return Grid.sample((int) Math.ceil(scale * count), seed++, draw);
  }

  private void publish(String name, Table table) throws IOException {
    System.out.println(name + "\n" + table);
    String marker = "<!-- study: " + name + " -->\n";
    String text = Files.readString(page);
    int start = text.indexOf(marker);
    if (start < 0) {
      throw new IOException(page + " lacks " + marker);
    }
    int end = text.indexOf("<!-- end -->", start);
    Files.writeString(page, text.substring(0, start) + marker + table + text.substring(end));
  }
}
