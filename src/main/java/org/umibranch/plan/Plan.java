package org.umibranch.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.umibranch.model.Barcoding;
import org.umibranch.plan.CycleComparison.Candidate;
import org.umibranch.text.Figures;

/**
 * The answer to a request.
 *
 * @param rows one for each combination that is possible, in the order of the request
 * @param outOfReach for each other one, why not, and what can be had
 * @param comparisons one for each combination of all else, if there are several numbers of cycles
 */
public record Plan(
    PlanRequest request,
    List<Forecast> rows,
    List<String> outOfReach,
    List<CycleComparison> comparisons) {
  private static final int CURVE_POINTS = 40;

  /** A combination but for its cycles; a goal solves for what is empty. */
  private record Given(double transfer, OptionalDouble copies, OptionalDouble reads) {}

  /** One number of cycles, and its row unless the goal is out of reach. */
  private record Attempt(
      Forecaster forecaster, Optional<LimitSolver> solver, Optional<Forecast> row) {
    Candidate with(double copies, OptionalDouble reads) {
      Forecast forecast =
          row.filter(own -> own.inputCopies() == copies)
              .orElseGet(
                  () ->
                      forecaster.at(
                          copies, reads.orElseGet(() -> solver.orElseThrow().ampleReads(copies))));
      return Candidate.of(forecast, row.isPresent());
    }
  }

  public Plan {
    rows = List.copyOf(rows);
    outOfReach = List.copyOf(outOfReach);
    comparisons = List.copyOf(comparisons);
  }

  public static Plan of(PlanRequest request) {
    List<Forecast> rows = new ArrayList<>();
    List<String> outOfReach = new ArrayList<>();
    Map<Given, List<Attempt>> attempts = new LinkedHashMap<>();
    for (Barcoding barcoding : request.barcodings()) {
      for (double transfer : request.transfers()) {
        Forecaster forecaster = new Forecaster(barcoding, transfer, request.assumptions());
        Optional<LimitSolver> solver =
            request.goal().map(goal -> new LimitSolver(forecaster, goal));
        for (Given given : combinations(request, transfer)) {
          Optional<Forecast> row = Optional.empty();
          try {
            row = Optional.of(row(given, forecaster, solver));
          } catch (LimitSolver.OutOfReach e) {
            outOfReach.add(
                "With "
                    + Figures.protocol(barcoding.cycles(), transfer)
                    + ", "
                    + e.getMessage()
                    + ".");
          }
          row.ifPresent(rows::add);
          if (request.barcodings().size() > 1) {
            attempts
                .computeIfAbsent(given, key -> new ArrayList<>())
                .add(new Attempt(forecaster, solver, row));
          }
        }
      }
    }
    List<CycleComparison> comparisons = new ArrayList<>();
    attempts.forEach((given, each) -> compare(given, each).ifPresent(comparisons::add));
    return new Plan(request, rows, outOfReach, comparisons);
  }

  /** The library of one row, at even steps of reads up to {@code mostReads}. */
  public List<Forecast> withReadsUpTo(Forecast row, double mostReads) {
    Barcoding barcoding = request.barcodings().get(0).withCycles(row.cycles());
    Forecaster forecaster = new Forecaster(barcoding, row.transfer(), request.assumptions());
    return IntStream.rangeClosed(1, CURVE_POINTS)
        .mapToObj(step -> forecaster.at(row.inputCopies(), mostReads * step / CURVE_POINTS))
        .toList();
  }

  private static List<Given> combinations(PlanRequest request, double transfer) {
    return each(request.inputCopies()).stream()
        .flatMap(
            copies ->
                each(request.reads()).stream().map(reads -> new Given(transfer, copies, reads)))
        .toList();
  }

  private static List<OptionalDouble> each(List<Double> values) {
    return values.isEmpty()
        ? List.of(OptionalDouble.empty())
        : values.stream().map(OptionalDouble::of).toList();
  }

  private static Forecast row(Given given, Forecaster forecaster, Optional<LimitSolver> solver)
      throws LimitSolver.OutOfReach {
    if (solver.isEmpty()) {
      return forecaster.at(given.copies().getAsDouble(), given.reads().getAsDouble());
    }
    if (given.copies().isPresent()) {
      return solver.get().readsFor(given.copies().getAsDouble());
    }
    return given.reads().isPresent()
        ? solver.get().inputFor(given.reads().getAsDouble())
        : solver.get().leastInput();
  }

  /** Where the input was solved for, all are given that of the fewest cycles. */
  private static Optional<CycleComparison> compare(Given given, List<Attempt> attempts) {
    return attempts.stream()
        .flatMap(attempt -> attempt.row().stream())
        .min(Comparator.comparingInt(Forecast::cycles))
        .map(
            fewest ->
                new CycleComparison(
                    attempts.stream()
                        .map(one -> one.with(fewest.inputCopies(), given.reads()))
                        .toList(),
                    given.copies().isPresent() && given.reads().isEmpty()));
  }
}
