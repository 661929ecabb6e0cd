package org.umibranch.estimate;

import java.util.List;
import org.umibranch.estimate.histogram.Jackpots;
import org.umibranch.estimate.histogram.ReadFigures;
import org.umibranch.estimate.histogram.SecondPeak;
import org.umibranch.estimate.protocols.ShareComparison;
import org.umibranch.fit.Interval;
import org.umibranch.fit.RateEstimate;

/** Whether cluster sizes could be read off the families, and if so what they show. */
public sealed interface Recovery {
  /** What the data lack. */
  enum Lack {
    FAMILIES,
    /** Nearly every read is alone in its family. */
    REPEATED_READS,
    DEPTH,
    PEAK,
    /** So many UMIs clash that the families no longer stand for molecules. */
    UMI_SPACE,
    /** No target of a panel gave cluster sizes. */
    TARGETS
  }

  /**
   * The data cannot tell.
   *
   * @param depth reads per strand if it is the depth that lacks, otherwise NaN
   */
  record NoData(Lack lack, double depth) implements Recovery {
    public NoData(Lack lack) {
      this(lack, Double.NaN);
    }
  }

  /** The data contradict the model: no protocol reproduces the family sizes. */
  record Unexplained() implements Recovery {}

  /**
   * The cluster sizes were recovered.
   *
   * @param copiesNeeded per target, for the clusters' number at any healthy rates
   * @param peaked whether a peak marks one strand; only with one strand per UMI can it be missing
   */
  record Recovered(
      ReadFigures figures,
      ShareComparison shares,
      Jackpots jackpots,
      List<RateEstimate> rates,
      Interval copiesNeeded,
      boolean peaked,
      SecondPeak secondPeak)
      implements Recovery {
    public Recovered {
      rates = List.copyOf(rates);
    }
  }
}
