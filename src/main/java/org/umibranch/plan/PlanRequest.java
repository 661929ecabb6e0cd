package org.umibranch.plan;

import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.Validate;
import org.umibranch.model.Barcoding;

/**
 * The combinations to forecast. With a goal the inputs, the reads or both are left empty, and are
 * solved for.
 *
 * @param inputCopies of each target
 * @param reads of the whole library
 */
public record PlanRequest(
    List<Barcoding> barcodings,
    List<Double> transfers,
    List<Double> inputCopies,
    List<Double> reads,
    Optional<Goal> goal,
    Assumptions assumptions) {
  static final double MOST_COPIES = 1e15;

  private static final int MOST_ROWS = 10_000;

  public PlanRequest {
    barcodings = barcodings.stream().distinct().toList();
    transfers = checked("--transfer", transfers, 1e-6, 1, "0.000001 to 1");
    inputCopies = checked("--input-copies", inputCopies, 1, MOST_COPIES, "1 to 1e15");
    reads = checked("--reads", reads, 1, 1e15, "1 to 1e15");
    if (goal.isEmpty()) {
      Validate.isTrue(
          !inputCopies.isEmpty(),
          "give the input with --input-ng or --input-copies, or a --calling-limit to solve for");
      Validate.isTrue(
          !reads.isEmpty(), "give the library's --reads, or a --calling-limit to solve for");
    } else {
      Validate.isTrue(
          inputCopies.isEmpty() || reads.isEmpty(),
          goal.get().kind().option()
              + " solves for the input or the reads, so leave out at least one of them");
    }
    double rows =
        (double) barcodings.size()
            * transfers.size()
            * Math.max(1, inputCopies.size())
            * Math.max(1, reads.size());
    Validate.isTrue(
        rows <= MOST_ROWS, "a plan has at most " + MOST_ROWS + " combinations; shorten the lists");
  }

  private static List<Double> checked(
      String option, List<Double> values, double least, double most, String range) {
    for (double value : values) {
      Validate.isTrue(
          value >= least && value <= most, option + " must be from " + range + ", not " + value);
    }
    return values.stream().distinct().toList();
  }
}
