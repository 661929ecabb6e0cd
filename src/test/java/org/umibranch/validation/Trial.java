package org.umibranch.validation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.ClusterShare;
import org.umibranch.fit.Interval;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.RateEstimate;
import org.umibranch.fit.RateEstimate.Rate;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;
import org.umibranch.model.ExpectedCounts;
import org.umibranch.model.Rates;
import org.umibranch.simulate.SimulatedTarget;

/** One simulated library with its truth and its assessment. */
public record Trial(Experiment experiment, List<SimulatedTarget> truth, LibraryAssessment result) {
  public Assessment whole() {
    return result.whole();
  }

  public Verdict verdict() {
    return whole().verdict();
  }

  public boolean flagged() {
    return verdict().atLeast(Verdict.WARN);
  }

  public boolean found(Reason reason) {
    return whole().findings().stream().anyMatch(finding -> finding.reason() == reason);
  }

  /** Whether the cluster sizes were recovered, so that there are intervals to check. */
  public boolean recovered() {
    return !Double.isNaN(whole().figures().pValue());
  }

  /** Whether the interval of size m holds the exact share at the true rates. */
  public boolean coversShare(int m) {
    return covers(
        row(m).observed(), ExpectedCounts.of(experiment.cycles, experiment.rates).share(m));
  }

  /** Whether the interval of size m holds the share that this library really had after transfer. */
  public boolean coversTransferredShare(int m) {
    double ofSize = truth.stream().mapToLong(target -> target.transferred()[m - 1]).sum();
    double all = truth.stream().flatMapToLong(target -> Arrays.stream(target.transferred())).sum();
    return covers(row(m).transferred(), ofSize / all);
  }

  /** The sizes that barcoding can make. */
  public IntStream sizes() {
    return IntStream.range(1, experiment.cycles);
  }

  public RateEstimate rate(Rate rate) {
    return whole().rates().get(rate.ordinal());
  }

  /** The common rate has a true value only where all five are equal. */
  public boolean coversRate(Rate rate) {
    Rates rates = experiment.rates;
    double value =
        switch (rate) {
          case R1 -> rates.r1();
          case R2 -> rates.r2();
          case R3 -> rates.r3();
          case R4 -> rates.r4();
          case R, COMMON -> rates.r();
          case R1R3 -> rates.r1() * rates.r3();
        };
    return covers(rate(rate).interval(), value);
  }

  public double width(Rate rate) {
    return rate(rate).interval().high() - rate(rate).interval().low();
  }

  boolean copiesStated() {
    return result.settings().inputCopies().isPresent();
  }

  public boolean coversCopies() {
    return covers(whole().figures().inputCopies(), (double) experiment.inputCopies());
  }

  private ClusterShare row(int m) {
    return whole().shares().get(m - 1);
  }

  /** An interval that is missing counts as a miss. */
  static boolean covers(Interval interval, double truth) {
    return interval.low() <= truth + 1e-9 && truth - 1e-9 <= interval.high();
  }
}
