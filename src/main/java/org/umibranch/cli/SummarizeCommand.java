package org.umibranch.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.umibranch.files.FileException;
import org.umibranch.fit.Verdict;
import org.umibranch.step.Summarize;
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
      "Sets many libraries side by side, and marks those that are unlike the others.",
      "Reads each library's .summary.csv and .targets.csv, and writes PREFIX.csv and PREFIX.html."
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
      description = "Start of the two files' names; not that of a library's report.")
  private Path prefix;

  @Option(
      names = "--baseline",
      paramLabel = "CSV",
      description =
          "The .csv that summarize wrote for an earlier run. Its PASS libraries join the comparison"
              + " that finds libraries unlike the others. May be repeated.")
  private List<Path> baselines = new ArrayList<>();

  @Mixin private VerdictGate gate;

  @Option(names = "--quiet", description = "Print only errors on standard error.")
  private boolean quiet;

  @Override
  public Integer call() throws FileException {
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
    Summarize.Result result = Summarize.run(byKind.get(false), earlier, prefix);
    List<Verdict> verdicts = result.libraries().stream().map(Summarize.Outcome::verdict).toList();
    if (!quiet) {
      StringJoiner tally = new StringJoiner(", ");
      verdicts.stream()
          .distinct()
          .forEach(verdict -> tally.add(Collections.frequency(verdicts, verdict) + " " + verdict));
      command.commandLine().getErr().println(tally + ". See " + prefix + ".html");
      command.commandLine().getErr().println(result.comparison());
    }
    return gate.exitCode(verdicts.get(0));
  }

  private static boolean isRunTable(Path path) {
    String name = path.toString();
    return name.endsWith(".csv")
        && !name.endsWith(".summary.csv")
        && Files.isRegularFile(path)
        && !Files.exists(Path.of(name + ".summary.csv"));
  }
}
