package org.umibranch.report.text;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.umibranch.constants.Advice;
import org.umibranch.fit.ClusterShare;
import org.umibranch.fit.Finding;
import org.umibranch.fit.Interval;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.RateEstimate;
import org.umibranch.fit.RateEstimate.Rate;
import org.umibranch.molecules.Premises;
import org.umibranch.text.Figures;

/** What the terminal and the page say of the pattern 2^-m and of the rates. */
public record ShareSentences(LibraryAssessment result) {
  /** Whether the library has cluster sizes of its own to speak of. */
  public boolean apply() {
    return Shares.recovered(result.whole().shares()) && !result.settings().control();
  }

  /**
   * How near to 2^-m the stated cycles should come, and how near they came. The share of one strand
   * stands for all, as the one that is furthest off and best measured.
   *
   * @param limit how to write 2^-m
   */
  public String nearness(String limit) {
    ClusterShare first = result.whole().shares().get(0);
    Interval healthy = result.shareBands().oneStrand();
    Interval own = first.observed();
    double near = first.limit() + Advice.NEAR_LIMIT.value();
    String expected =
        healthy.high() <= near
            ? "should come near that"
            : healthy.low() <= near
                ? "come near that only with good PCR"
                : "should stay well above that";
    return limit
        + " has 50% of the clusters on one strand; "
        + result.settings().cycles()
        + " cycles "
        + expected
        + ", at "
        + Figures.range(healthy, Figures::percent)
        + ", and this library has "
        + Figures.percent(own.estimate())
        + " ("
        + Figures.range(own, Figures::percent)
        + ")"
        + (result.settings().transfer() == 1
            ? "."
            : " before the transfer" + (contradicted() ? ", if that was as stated." : "."));
  }

  /** Whether the library narrowed a rate, under a protocol that it does not contradict. */
  public boolean measured(RateEstimate rate) {
    return rate.support() == RateEstimate.Support.DATA && !contradicted();
  }

  private boolean contradicted() {
    return !Premises.of(Stream.empty(), result.whole().findings().stream().map(Finding::reason))
        .protocolHolds();
  }

  /** The intervals of the rates that the library narrowed. */
  public String rates() {
    List<RateEstimate> measured =
        Shares.bounded(result.whole().rates()).stream().filter(this::measured).toList();
    if (measured.isEmpty()) {
      return noRates();
    }
    return "Measured rates (1 is perfect PCR), "
        + premise()
        + ": "
        + measured.stream()
            .map(
                rate ->
                    (rate.rate() == Rate.COMMON ? "all five, if equal," : rate.rate().code())
                        + " "
                        + Figures.range(rate.interval(), value -> Figures.fixed(value, 2)))
            .collect(Collectors.joining("; "))
        + ".";
  }

  /** Why no rate has an estimate. */
  public String noRates() {
    if (contradicted() || Shares.bounded(result.whole().rates()).isEmpty()) {
      return "No PCR rate could be measured, since the clusters contradict what was stated.";
    }
    return "No PCR rate could be measured"
        + (result.settings().inputCopies().isEmpty() ? "; stating the input would help." : ".");
  }

  /** What the rates rest on. */
  public String premise() {
    return result.settings().inputCopies().isEmpty()
        ? "if the stated protocol is right"
        : "if the stated protocol and input are right";
  }
}
