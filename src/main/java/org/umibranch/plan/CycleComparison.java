package org.umibranch.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.umibranch.constants.Advice;
import org.umibranch.constants.Threshold;
import org.umibranch.fit.Interval;

/**
 * Several numbers of cycles for one input and transfer, at equal rates. They are compared by their
 * molecules: more cycles also lower the calling limit by giving each molecule more families, but an
 * early error gets as many.
 *
 * @param candidates by rising cycles
 * @param goalSetsReads whether each has the reads that reach a goal, so that only their cost is
 *     left
 */
public record CycleComparison(List<Candidate> candidates, boolean goalSetsReads) {
  /** What rules a number of cycles out, unless all the others fare as badly. The worst is last. */
  public enum Drawback {
    NONE,
    CLASHES,
    UNJUDGEABLE,
    OUT_OF_REACH
  }

  /** One number of cycles. */
  public record Candidate(Forecast forecast, Drawback drawback) {
    static Candidate of(Forecast forecast, boolean inReach) {
      if (!inReach) {
        return new Candidate(forecast, Drawback.OUT_OF_REACH);
      }
      boolean clashes = forecast.umiClashShare() > Threshold.MOST_CLASHES.value();
      Drawback lesser = clashes ? Drawback.CLASHES : Drawback.NONE;
      return new Candidate(forecast, forecast.judgeable() ? lesser : Drawback.UNJUDGEABLE);
    }
  }

  public CycleComparison {
    candidates =
        candidates.stream()
            .sorted(Comparator.comparingInt(candidate -> candidate.forecast().cycles()))
            .toList();
  }

  public List<Forecast> forecasts() {
    return candidates.stream().map(Candidate::forecast).toList();
  }

  /** The mildest that any candidate has, and so that of the chosen one. */
  public Drawback leastDrawback() {
    return candidates.stream()
        .map(Candidate::drawback)
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  public Forecast chosen() {
    return chosenBy(Interval::estimate);
  }

  /** What would be chosen at the low end of the molecules, if that is another. */
  public Optional<Forecast> chosenAtWorst() {
    return Optional.of(chosenBy(Interval::low)).filter(other -> !other.equals(chosen()));
  }

  private Forecast chosenBy(ToDoubleFunction<Interval> end) {
    Drawback least = leastDrawback();
    List<Forecast> open =
        candidates.stream()
            .filter(one -> one.drawback() == least)
            .map(Candidate::forecast)
            .toList();
    if (goalSetsReads) {
      return open.stream().min(Comparator.comparingDouble(Forecast::reads)).orElseThrow();
    }
    ToDoubleFunction<Forecast> molecules = one -> end.applyAsDouble(one.molecules());
    double enough =
        (1 - Advice.WORTHWHILE_GAIN.value())
            * open.stream().mapToDouble(molecules).max().orElseThrow();
    return open.stream()
        .filter(one -> molecules.applyAsDouble(one) >= enough)
        .findFirst()
        .orElseThrow();
  }
}
