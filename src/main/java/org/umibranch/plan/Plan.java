package org.umibranch.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.umibranch.model.Barcoding;
import org.umibranch.text.Figures;

/**
 * The answer to a request.
 *
 * @param rows one for each combination that is possible, in the order of the request
 * @param outOfReach for each other one, why not, and the best that can be had
 */
public record Plan(PlanRequest request, List<Forecast> rows, List<String> outOfReach) {
  private static final int CURVE_POINTS = 40;

  @FunctionalInterface
  private interface Attempt {
    Forecast solve() throws LimitSolver.OutOfReach;
  }

  public Plan {
    rows = List.copyOf(rows);
    outOfReach = List.copyOf(outOfReach);
  }

  public static Plan of(PlanRequest request) {
    List<Forecast> rows = new ArrayList<>();
    List<String> outOfReach = new ArrayList<>();
    for (Barcoding barcoding : request.barcodings()) {
      for (double transfer : request.transfers()) {
        for (Attempt attempt :
            attempts(request, new Forecaster(barcoding, transfer, request.assumptions()))) {
          try {
            rows.add(attempt.solve());
          } catch (LimitSolver.OutOfReach e) {
            outOfReach.add(
                "With "
                    + Figures.protocol(barcoding.cycles(), transfer)
                    + ", "
                    + e.getMessage()
                    + ".");
          }
        }
      }
    }
    return new Plan(request, rows, outOfReach);
  }

  /** The library of one row, at even steps of reads up to {@code mostReads}. */
  public List<Forecast> withReadsUpTo(Forecast row, double mostReads) {
    Barcoding barcoding = request.barcodings().get(0).withCycles(row.cycles());
    Forecaster forecaster = new Forecaster(barcoding, row.transfer(), request.assumptions());
    return IntStream.rangeClosed(1, CURVE_POINTS)
        .mapToObj(step -> forecaster.at(row.inputCopies(), mostReads * step / CURVE_POINTS))
        .toList();
  }

  private static List<Attempt> attempts(PlanRequest request, Forecaster forecaster) {
    List<Attempt> attempts = new ArrayList<>();
    if (request.goal().isEmpty()) {
      for (double copies : request.inputCopies()) {
        request.reads().forEach(reads -> attempts.add(() -> forecaster.at(copies, reads)));
      }
      return attempts;
    }
    LimitSolver solver = new LimitSolver(forecaster, request.goal().get());
    request.inputCopies().forEach(copies -> attempts.add(() -> solver.readsFor(copies)));
    request.reads().forEach(reads -> attempts.add(() -> solver.inputFor(reads)));
    return attempts.isEmpty() ? List.of(solver::leastInput) : attempts;
  }
}
