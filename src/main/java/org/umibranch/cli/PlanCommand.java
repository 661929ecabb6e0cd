package org.umibranch.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.umibranch.files.FileException;
import org.umibranch.plan.Forecast;
import org.umibranch.plan.MeasuredLibrary;
import org.umibranch.plan.Plan;
import org.umibranch.plan.PlanRequest;
import org.umibranch.report.PlanReports;
import org.umibranch.report.text.PlanSentences;
import org.umibranch.step.Version;
import org.umibranch.text.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "plan",
    description = {
      "Forecasts each target's molecules and calling limit before the bench, as CSV.",
      "--cycles, --transfer, the input and --reads take lists; each combination gets a row.",
      "Given several numbers of cycles, it says which it would choose."
    },
    footer = {
      "",
      "Examples:",
      "  umibranch plan --protocol simsen --input-ng 5,20,80 --targets 20 --reads 2e6,10e6",
      "  umibranch plan --like out/library --calling-limit 0.001 -o out/plan"
    })
final class PlanCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Option(
      names = "--like",
      paramLabel = "PREFIX",
      description =
          "Start from the report that qc wrote to this prefix: its protocol, input, reads and"
              + " fitted figures. Other options override them.")
  private Path like;

  @Mixin private PlanOptions options;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PREFIX",
      description = "Also write PREFIX.csv and PREFIX.html.")
  private Path prefix;

  @Mixin private RunOptions run;

  @Override
  public Integer call() throws FileException {
    Optional<MeasuredLibrary> measured =
        like == null ? Optional.empty() : Optional.of(MeasuredLibrary.read(like));
    PlanRequest request;
    double copiesPerNg;
    try {
      request = options.request(measured);
      copiesPerNg = options.copiesPerNg();
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
    Plan plan = Plan.of(request);
    if (plan.rows().isEmpty()) {
      throw new ParameterException(
          command.commandLine(),
          "the "
              + request.goal().orElseThrow().kind()
              + " is out of reach. "
              + String.join(" ", plan.outOfReach()));
    }
    if (prefix != null) {
      PlanReports.write(plan, copiesPerNg, Version.current(), prefix);
    }
    PrintWriter out = command.commandLine().getOut();
    out.print(PlanReports.csv(plan));
    if (out.checkError()) {
      throw new FileException("standard output", "cannot be written. Is the disk full?");
    }
    PrintWriter err = command.commandLine().getErr();
    plan.outOfReach().forEach(reason -> err.println("Out of reach, so left out: " + reason));
    if (!run.quiet()) {
      for (PlanSentences choice : PlanSentences.of(plan)) {
        err.println(choice.choice());
        choice.reasons().forEach(reason -> err.println("  " + reason));
      }
      Optional.of(PlanSentences.omitted(plan))
          .filter(text -> !text.isEmpty())
          .ifPresent(err::println);
      measured.map(this::caveat).filter(text -> !text.isEmpty()).ifPresent(err::println);
      if (request.goal().isPresent() && !plan.rows().stream().allMatch(Forecast::judgeable)) {
        err.println("Where judgeable is false, qc may give no verdict and no calling limit.");
      }
    }
    return 0;
  }

  private String caveat(MeasuredLibrary library) {
    if (!options.anchoredOn(library)) {
      return "That report does not state its input, so the range of rates stays wide. Run qc with"
          + " --input-ng to narrow it.";
    }
    return library.inputMisfits() > 0
        ? "The input stated in that report does not fit its clusters at "
            + Figures.count(library.inputMisfits(), "target", "targets")
            + ". The plan holds only for DNA that is measured, and barcoded, as that was."
        : "";
  }
}
