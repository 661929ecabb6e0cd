package org.umibranch.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.umibranch.files.FileException;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.input.ReadProgress;
import org.umibranch.report.Reports;
import org.umibranch.report.TerminalSummary;
import org.umibranch.run.UnreadLibrary;
import org.umibranch.sheet.PlateLibrary;
import org.umibranch.step.Qc;

/** The {@code qc} of one library of a plate. */
final class LibraryJob implements PlateScheduler.Job {
  private final PlateLibrary library;
  private final Path prefix;
  private final LibraryOptions options;
  private final PlateProgress progress;
  private final PrintWriter err;
  private final long inputBytes;
  private final ReadProgress reading;
  private Optional<String> failure = Optional.of("its work was cut short. Run it again.");

  LibraryJob(
      PlateLibrary library,
      Path prefix,
      LibraryOptions options,
      PlateProgress progress,
      PrintWriter err) {
    this.library = library;
    this.prefix = prefix;
    this.options = options;
    this.progress = progress;
    this.err = err;
    inputBytes = library.bytes();
    reading = progress.ofLibrary(inputBytes);
  }

  Path prefix() {
    return prefix;
  }

  /** Why it has no report, unless it has one. */
  Optional<UnreadLibrary> failure() {
    return failure.map(problem -> new UnreadLibrary(library.sample(), problem));
  }

  /** An earlier run's report of a library that now has none would pass for this run's. */
  void removeStaleReport() throws FileException {
    if (failure.isPresent()) {
      Reports.files(prefix).forEach(file -> file.toFile().delete());
    }
  }

  @Override
  public long inputBytes() {
    return inputBytes;
  }

  @Override
  public void run(int threads) throws FileException {
    LibraryOptions.OfQc own = options.of(library);
    LibraryAssessment result =
        Qc.run(
            library.files(), own.read(RunOptions.ofLibrary(threads, reading)), own.fit(), prefix);
    progress.judged(TerminalSummary.lines(result).get(0));
    failure = Optional.empty();
  }

  @Override
  public void failed(Throwable cause) {
    failure = Optional.of(Failures.describe(cause, err));
    progress.failed(library.sample(), failure.get());
  }
}
