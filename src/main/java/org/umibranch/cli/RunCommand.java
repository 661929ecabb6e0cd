package org.umibranch.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.umibranch.cli.GroupedHelp.Under;
import org.umibranch.options.HelpGroup;
import org.umibranch.options.LibraryOption.Stage;
import org.umibranch.options.Options;
import org.umibranch.run.UnreadLibrary;
import org.umibranch.step.plate.Plate;
import org.umibranch.step.plate.PlateRun;
import org.umibranch.text.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    customSynopsis = {
      "umibranch run SHEET -o FOLDER [OPTIONS]",
      "       umibranch run FILE... (--cycles T | --protocol NAME) -o FOLDER [OPTIONS]"
    },
    description = {
      "Does a whole plate: qc for each library, then summarize. Open FOLDER/run.html.",
      "An option applies to each library whose row of the sheet does not say otherwise."
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:every library has a report, whatever the verdicts",
      "1:the sheet is faulty, a library or its calls are damaged, or an output cannot be written",
      "2:wrong usage",
      "3:see --require-keep, --fail-on and --max-foreign-share"
    })
final class RunCommand implements Callable<Integer> {
  private static final int MOST_NAMED = 5;

  @Spec private CommandSpec command;

  @Parameters(
      arity = "1..*",
      paramLabel = "SHEET | FILE",
      description =
          "A sample sheet with the columns sample and reads_1; or folders of reads, or any inputs"
              + " of qc, which are sorted into libraries by their sample names.")
  private List<Path> inputs;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FOLDER",
      description = "Gets run.* and libraries/NAME.*.")
  private Path folder;

  @Option(
      names = "--resume",
      description =
          "Keep each report in FOLDER whose files, options and version are as run.record.json has"
              + " them, and read only the other libraries.")
  private boolean resume;

  @Under(HelpGroup.VARIANTS)
  @Option(
      names = "--sites",
      paramLabel = "VCF",
      description = "The only changes to test in the sheet's calls, as in 'variants'.")
  private Path sites;

  // A plate names its libraries itself, and checks each for pooling.
  @Mixin
  private LibraryOptionsMixin common =
      new LibraryOptionsMixin(
          Options.without(Stage.PLATE), List.of(Options.SAMPLE, Options.CHECK_POOLING));

  @Mixin private SummaryOptions summary;
  @Mixin private VerdictGate gate;
  @Mixin private RunOptions run;

  @Override
  public Integer call() throws IOException, InterruptedException {
    PrintWriter err = command.commandLine().getErr();
    int threads = run.threads();
    Plate plate = Usage.checked(command, () -> Plate.of(inputs, common.values()));
    if (!run.quiet()) {
      plate.notes().forEach(note -> Messages.say(err, note));
    }
    PlateRun job = new PlateRun(plate);
    Optional.ofNullable(sites).ifPresent(job::sites);
    PlateRun.Result result =
        job.baselines(summary.baselines())
            .maxCallingLimit(summary.maxCallingLimit())
            .threads(threads)
            .resume(resume)
            .command(
                Stream.concat(
                        Stream.of("umibranch"),
                        command.commandLine().getParseResult().originalArgs().stream())
                    .toList())
            .listener(new PlateDisplay(err, run))
            .into(folder);
    if (!run.quiet()) {
      summary.print(result.summary(), result.prefix(), err);
    }
    if (result.unread().isEmpty()) {
      return result.refusedCalls().isEmpty()
          ? summary.exitCode(result.summary(), gate)
          : Main.BAD_FILE;
    }
    List<String> names = result.unread().stream().map(UnreadLibrary::sample).toList();
    Messages.say(err, "no report for " + Figures.names(names, MOST_NAMED) + ".");
    return Main.BAD_FILE;
  }
}
