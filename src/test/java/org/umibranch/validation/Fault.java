package org.umibranch.validation;

import java.util.List;
import java.util.SplittableRandom;
import org.umibranch.fit.Reason;
import org.umibranch.model.Rates;
import org.umibranch.simulate.LateUmis;

/** The faults whose detection is measured, at 25 reads per strand and 5,000 clusters. */
enum Fault {
  TWO_AS_THREE("2 cycles claimed as 3", Reason.TOO_FEW_LARGE_CLUSTERS),
  EIGHT_AS_THREE("8 cycles claimed as 3", Reason.TOO_MANY_LARGE_CLUSTERS),
  THREE_AS_TEN("3 cycles claimed as 10", Reason.TOO_FEW_LARGE_CLUSTERS),
  ALL_TRANSFERRED(
      "all transferred, a third claimed (t = 3, 5, 10)", Reason.TOO_MANY_LARGE_CLUSTERS),
  JACKPOTS("1% of families ten times too large", Reason.JACKPOT_FAMILIES),
  FILTERED("families under 3 reads removed", Reason.SMALL_FAMILIES_FILTERED);

  /** Those that change the clusters or their families, rather than what is kept of them. */
  static final List<Fault> OF_CLUSTERS =
      List.of(TWO_AS_THREE, EIGHT_AS_THREE, THREE_AS_TEN, ALL_TRANSFERRED, JACKPOTS);

  final String label;
  final Reason rightReason;

  Fault(String label, Reason rightReason) {
    this.label = label;
    this.rightReason = rightReason;
  }

  Experiment draw(LateUmis late, SplittableRandom random) {
    Rates rates = Grid.anyRates(random);
    double transfer = Grid.any(Grid.TRANSFERS, random);
    int cycles = Grid.any(Grid.CYCLES, random);
    // At t = 2 every cluster has one strand, so the transfer leaves no trace.
    int severalStrands = Grid.any(List.of(3, 5, 10), random);
    Experiment experiment =
        switch (this) {
          case TWO_AS_THREE -> new Experiment(2, transfer, rates).claimedAs(3, transfer);
          case EIGHT_AS_THREE -> new Experiment(8, transfer, rates).claimedAs(3, transfer);
          case THREE_AS_TEN -> new Experiment(3, transfer, rates).claimedAs(10, transfer);
          case ALL_TRANSFERRED ->
              new Experiment(severalStrands, 1, rates).claimedAs(severalStrands, 1.0 / 3);
          case JACKPOTS -> new Experiment(cycles, transfer, rates).jackpots(0.01);
          case FILTERED -> new Experiment(cycles, transfer, rates).removingFamiliesUnder(3);
        };
    experiment.rightReason = rightReason;
    return experiment.late(late);
  }
}
