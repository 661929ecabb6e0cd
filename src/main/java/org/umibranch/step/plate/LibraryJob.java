package org.umibranch.step.plate;

import java.nio.file.Path;
import java.util.Optional;
import org.umibranch.files.FileException;
import org.umibranch.input.ReadProgress;
import org.umibranch.input.ReadSettings;
import org.umibranch.options.LibraryOptions;
import org.umibranch.options.Options;
import org.umibranch.report.Reports;
import org.umibranch.report.text.Failures;
import org.umibranch.run.UnreadLibrary;
import org.umibranch.sheet.PlateLibrary;
import org.umibranch.step.Qc;

/** The {@code qc} of one library of a plate. */
final class LibraryJob implements PlateScheduler.Job {
  private final PlateLibrary library;
  private final Path prefix;
  private final PlateProgress progress;
  private final long inputBytes;
  private final ReadProgress reading;
  private Optional<String> failure = Optional.of("its work was cut short. Run it again.");

  LibraryJob(PlateLibrary library, Path prefix, PlateProgress progress) {
    this.library = library;
    this.prefix = prefix;
    this.progress = progress;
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
    LibraryOptions options = library.options();
    ReadSettings settings =
        options
            .reading()
            .sample(library.sample())
            .checkPooling(!options.is(Options.POOLED))
            .threads(threads)
            .progress(reading)
            .build();
    progress.judged(Qc.run(library.files(), settings, options.fitting(), prefix));
    failure = Optional.empty();
  }

  @Override
  public void failed(Throwable cause) {
    failure = Optional.of(Failures.describe(cause));
    progress.failed(library.sample(), cause);
  }
}
