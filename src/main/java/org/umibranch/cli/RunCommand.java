package org.umibranch.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.umibranch.files.FileException;
import org.umibranch.files.StagedFiles;
import org.umibranch.input.ReadSettings;
import org.umibranch.input.SampleNames;
import org.umibranch.input.stream.Input;
import org.umibranch.report.Reports;
import org.umibranch.run.UnreadLibrary;
import org.umibranch.sheet.LibraryFiles;
import org.umibranch.sheet.PlateLibrary;
import org.umibranch.sheet.SampleSheet;
import org.umibranch.step.Summarize;
import org.umibranch.text.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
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
    exitCodeListHeading = "Exit codes:%n",
    exitCodeList = {
      "0:every library has a report, whatever the verdicts",
      "1:the sheet is faulty, a library is damaged, or an output cannot be written",
      "2:wrong usage",
      "3:see --fail-on and --max-foreign-share"
    })
final class RunCommand implements Callable<Integer> {
  private static final String LIBRARY_OPTIONS = "library";
  private static final int MOST_NAMED = 5;

  @Spec private CommandSpec command;

  @Parameters(
      arity = "1..*",
      paramLabel = "SHEET | FILE",
      description =
          "A sample sheet with the columns sample and reads_1; or any inputs of qc, which are"
              + " sorted into libraries by their sample names.")
  private List<Path> inputs;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FOLDER",
      description = "Gets run.* and libraries/NAME.*.")
  private Path folder;

  @Mixin(name = LIBRARY_OPTIONS)
  private LibraryOptions.OfQc ofEachLibrary;

  @Mixin private SummaryOptions summary;
  @Mixin private VerdictGate gate;
  @Mixin private RunOptions run;

  @Override
  public Integer call() throws FileException, InterruptedException {
    PrintWriter err = command.commandLine().getErr();
    int threads = run.threads();
    LibraryOptions options =
        new LibraryOptions(command.commandLine(), command.mixins().get(LIBRARY_OPTIONS));
    List<PlateLibrary> libraries;
    if (hasSheet()) {
      options.checkForSheet();
      Path file = inputs.get(0);
      SampleSheet sheet =
          SampleSheet.read(
              file,
              new SampleSheet.Demands(file, true, path -> Optional.empty(), options::problem));
      if (!sheet.messages().isEmpty()) {
        sheet.messages().forEach(message -> Failures.say(err, message));
        return Main.BAD_FILE;
      }
      libraries = sheet.libraries();
    } else {
      options.checkForFiles();
      libraries = fromFiles();
    }
    checkBeforeWork(libraries, options);

    long bytes = libraries.stream().mapToLong(PlateLibrary::bytes).sum();
    PlateProgress progress = new PlateProgress(err, run, libraries.size(), bytes);
    List<LibraryJob> jobs =
        libraries.stream()
            .map(library -> new LibraryJob(library, prefix(library), options, progress, err))
            .toList();
    PlateScheduler.run(jobs, threads, Runtime.getRuntime().maxMemory());
    return summarize(jobs, err);
  }

  private boolean hasSheet() throws FileException {
    for (Path input : inputs) {
      Input.checkReadable(input);
    }
    List<Path> sheets =
        inputs.stream()
            .filter(input -> Files.isRegularFile(input) && SampleSheet.hasHeader(input))
            .toList();
    if (inputs.size() > 1 && !sheets.isEmpty()) {
      throw wrongUsage(sheets.get(0) + " is a sample sheet. Give one sheet, or only files");
    }
    Path first = inputs.get(0);
    // A sheet with a faulty header is best told so as a sheet.
    return !sheets.isEmpty()
        || (inputs.size() == 1 && Files.isRegularFile(first) && SampleNames.isOtherText(first));
  }

  private List<PlateLibrary> fromFiles() throws FileException {
    List<Path> files = new ArrayList<>(inputs);
    if (!files.stream().allMatch(LibraryFiles::isUndetermined)
        && files.removeIf(LibraryFiles::isUndetermined)) {
      note("Undetermined_S0 is left out, since its reads are of no one library.");
    }
    List<PlateLibrary> libraries = LibraryFiles.sort(files);
    note(
        Figures.count(libraries.size(), "library", "libraries")
            + " in "
            + Figures.count(files.size(), "file", "files")
            + ".");
    List<String> merged =
        libraries.stream()
            .filter(PlateLibrary::repeatsAFileName)
            .map(PlateLibrary::sample)
            .toList();
    if (!merged.isEmpty()) {
      note(
          "files of one name in different folders count as lanes of "
              + Figures.names(merged, MOST_NAMED)
              + ". If they are different libraries, name them in a sample sheet.");
    }
    return libraries;
  }

  private void checkBeforeWork(List<PlateLibrary> libraries, LibraryOptions options)
      throws FileException {
    if (options.has("--sample")) {
      throw wrongUsage("--sample is an option of qc. Name the libraries in a sample sheet");
    }
    if (options.has("--singletons") && libraries.size() > 1) {
      throw wrongUsage("--singletons belongs to one library. Give each to qc, then use summarize");
    }
    ReadSettings reading = ofEachLibrary.read(RunOptions.silent());
    for (Optional<Path> file : List.of(reading.targets(), reading.reference())) {
      if (file.isPresent()) {
        Input.checkReadable(file.get());
      }
    }
    Summarize.check(summary.baselines(), runPrefix());
    List<Path> outputs = new ArrayList<>(List.of(folder.resolve("run.csv")));
    for (PlateLibrary library : libraries) {
      Reports.checkWritable(prefix(library));
      outputs.addAll(Reports.files(prefix(library)));
    }
    List<Path> files = new ArrayList<>(inputs);
    libraries.forEach(library -> files.addAll(library.files()));
    StagedFiles.checkAreNoInputs(outputs, files);
    for (String option : options.unused(libraries)) {
      note(option + " applies to no library, since every row of the sheet has its own.");
    }
  }

  private int summarize(List<LibraryJob> jobs, PrintWriter err) throws FileException {
    for (LibraryJob job : jobs) {
      job.removeStaleReport();
    }
    List<Path> reports =
        jobs.stream().filter(job -> job.failure().isEmpty()).map(LibraryJob::prefix).toList();
    List<UnreadLibrary> unread = jobs.stream().flatMap(job -> job.failure().stream()).toList();
    Summarize.Result result =
        Summarize.run(reports, summary.baselines(), unread, run.threads(), runPrefix());
    if (!run.quiet()) {
      summary.print(result, runPrefix(), err);
    }
    if (unread.isEmpty()) {
      return summary.exitCode(result, gate);
    }
    List<String> names = unread.stream().map(UnreadLibrary::sample).toList();
    Failures.say(err, "no report for " + Figures.names(names, MOST_NAMED) + ".");
    return Main.BAD_FILE;
  }

  private Path runPrefix() {
    return folder.resolve("run");
  }

  private Path prefix(PlateLibrary library) {
    return folder.resolve("libraries").resolve(library.id());
  }

  private void note(String text) {
    if (!run.quiet()) {
      Failures.say(command.commandLine().getErr(), text);
    }
  }

  private ParameterException wrongUsage(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}
