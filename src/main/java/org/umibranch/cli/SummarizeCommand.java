package org.umibranch.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.umibranch.files.FileException;
import org.umibranch.files.StagedFiles;
import org.umibranch.report.RunReports;
import org.umibranch.run.RunNotes;
import org.umibranch.sheet.SheetLabels;
import org.umibranch.step.Summarize;
import org.umibranch.text.OwnColumns;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "summarize",
    description = {
      "Compares many libraries, finds cross-talk, and decides what to do with each.",
      "Reads each library's .summary.csv, .targets.csv and .umis.tsv.gz.",
      "Writes PREFIX.html, PREFIX.decisions.csv and the tables behind them."
    })
final class SummarizeCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      arity = "1..*",
      paramLabel = "REPORT",
      description = "A prefix that qc wrote to, or its .summary.csv.")
  private List<Path> reports;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "PREFIX",
      description = "Start of the files' names; not that of a library's report.")
  private Path prefix;

  @Option(
      names = "--sheet",
      paramLabel = "CSV",
      description = "A sample sheet, whose own columns, such as well, go with the decisions.")
  private Path sheet;

  @Mixin private SummaryOptions summary;
  @Mixin private VerdictGate gate;
  @Mixin private RunOptions run;

  @Override
  public Integer call() throws FileException {
    List<Path> baselines = summary.baselines();
    // A pattern after --baseline leaves all but its first file among the reports.
    Map<Boolean, List<Path>> byKind =
        reports.stream()
            .collect(Collectors.partitioningBy(path -> !baselines.isEmpty() && isRunTable(path)));
    if (byKind.get(false).isEmpty()) {
      throw new ParameterException(
          command.commandLine(),
          "Give the reports of this run's libraries too, not only baselines.");
    }
    List<Path> earlier = Stream.concat(baselines.stream(), byKind.get(true).stream()).toList();
    if (sheet != null) {
      StagedFiles.checkAreNoInputs(RunReports.files(prefix), List.of(sheet));
    }
    Summarize.Result result =
        Summarize.run(
            byKind.get(false),
            new Summarize.Settings(earlier, summary.maxCallingLimit(), false, run.threads()),
            RunNotes.of(List.of(), sheet == null ? OwnColumns.NONE : SheetLabels.read(sheet)),
            prefix);
    if (!run.quiet()) {
      summary.print(result, prefix, command.commandLine().getErr());
    }
    return summary.exitCode(result, gate);
  }

  private static boolean isRunTable(Path path) {
    String name = path.toString();
    return name.endsWith(".csv")
        && !name.endsWith(".summary.csv")
        && Files.isRegularFile(path)
        && !Files.exists(Path.of(name + ".summary.csv"));
  }
}
