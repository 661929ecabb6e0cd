package org.umibranch.validation;

import static org.umibranch.validation.Table.percent;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.umibranch.fit.Verdict;
import org.umibranch.simulate.LateUmis;

/** The study's tables on how often faults are flagged. */
record FaultStudy(Page page, Sampler sampler) {
  private static final int PER_CELL = 70;

  void run() throws IOException {
    Table bySpread = new Table("fault", "no spread", "spread 0.08", "spread 0.15");
    Map<String, List<Trial>> all = new LinkedHashMap<>();
    Map<String, List<Trial>> byLate = new LinkedHashMap<>();
    Table kinds = new Table("fault", "WARN or FAIL", "FAIL", "right reason code");
    for (Fault fault : Fault.OF_CLUSTERS) {
      List<Object> row = new ArrayList<>(List.of(fault.label));
      List<Trial> ofFault = new ArrayList<>();
      for (double spread : Grid.SPREADS) {
        List<Trial> cell = new ArrayList<>();
        for (LateUmis late : Grid.LATE) {
          List<Trial> trials =
              sampler.asDrawn(PER_CELL, random -> fault.draw(late, random).spread(spread));
          cell.addAll(trials);
          byLate.computeIfAbsent(Study.LATE.get(late), key -> new ArrayList<>()).addAll(trials);
        }
        all.computeIfAbsent("" + spread, key -> new ArrayList<>()).addAll(cell);
        ofFault.addAll(cell);
        row.add(percent(cell, Trial::flagged));
      }
      bySpread.row(row);
      kinds.row(outcomes(fault.label, ofFault));
    }
    List<Object> overall = new ArrayList<>(List.of("**all five**"));
    all.values().forEach(trials -> overall.add("**" + percent(trials, Trial::flagged) + "**"));
    bySpread.row(overall);
    byLate.forEach((late, trials) -> kinds.row(outcomes("all five, " + late, trials)));
    kinds.row(
        outcomes(
            Fault.FILTERED.label + ", with late UMIs",
            sampler.asDrawn(100, random -> Fault.FILTERED.draw(LateUmis.EXTRA, random))));
    page.publish("faults", bySpread);
    page.publish("fault-kinds", kinds);
    hardFaults();
  }

  private static List<Object> outcomes(String label, List<Trial> trials) {
    return List.of(
        label,
        percent(trials, Trial::flagged),
        percent(trials, trial -> trial.verdict() == Verdict.FAIL),
        percent(trials, trial -> trial.found(trial.experiment().rightReason)));
  }

  private void hardFaults() throws IOException {
    Map<String, Function<SplittableRandom, Experiment>> cases = new LinkedHashMap<>();
    cases.put(
        "2 cycles claimed as 3, 1,500 clusters",
        random -> simsen(2, 1.0 / 3, random).clusters(1_500));
    cases.put(
        "4 cycles claimed as 3, 20,000 clusters",
        random -> simsen(4, 1.0 / 3, random).clusters(20_000));
    cases.put(
        "one target of 10 all transferred",
        random -> simsen(3, 1.0 / 3, random).targets(10).withLastTargetAllTransferred());
    cases.put(
        "10 targets of 1,500 clusters, all with a transfer of 0.6",
        random -> simsen(3, 0.6, random).clusters(1_500).targets(10));
    cases.put(
        "10 targets of 1,500 clusters, all fully transferred",
        random -> simsen(3, 1, random).clusters(1_500).targets(10));
    cases.put(
        "10 targets of 1,500 clusters, all with 2 cycles",
        random -> simsen(2, 1.0 / 3, random).clusters(1_500).targets(10));
    Map<String, List<Trial>> groups = new LinkedHashMap<>();
    cases.forEach((label, draw) -> groups.put(label, sampler.asDrawn(90, draw)));
    page.publish("hard-faults", Tables.verdicts(groups));
  }

  /** A library that is claimed as SiMSen-seq, with any rates, spread and kind of late UMI. */
  private static Experiment simsen(int cycles, double transfer, SplittableRandom random) {
    return new Experiment(cycles, transfer, Grid.anyRates(random))
        .claimedAs(3, 1.0 / 3)
        .late(Grid.any(Grid.LATE, random))
        .spread(Grid.any(Grid.SPREADS, random));
  }
}
