package org.umibranch.step.plate;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.umibranch.family.Library;
import org.umibranch.files.Checksums;
import org.umibranch.files.FileException;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.input.LibraryReader;
import org.umibranch.input.ReadProgress;
import org.umibranch.input.ReadSettings;
import org.umibranch.input.stream.GzipBuffers;
import org.umibranch.options.LibraryOption;
import org.umibranch.options.Options;
import org.umibranch.report.text.Failures;
import org.umibranch.run.UnreadLibrary;
import org.umibranch.sheet.PlateLibrary;
import org.umibranch.step.Qc;
import org.umibranch.step.plate.RunRecord.Outcome;

/** The {@code qc} of one library of a plate. */
final class LibraryJob implements PlateScheduler.Job {
  /**
   * What all jobs of a run have in common.
   *
   * @param takenIds the plate's ids in lower case, to which a pipe adds the one that it states
   */
  record Shared(
      ResultsFolder folder,
      PlateProgress progress,
      Set<String> takenIds,
      LibraryRecords records,
      Recorder recorder,
      GzipBuffers buffers) {}

  private final Shared run;
  private final long inputBytes;
  private final ReadProgress reading;
  private PlateLibrary library;
  private Checksums checksums = new Checksums();
  private Optional<RunRecord.Library> done = Optional.empty();
  private Optional<String> failure = Optional.of("its work was cut short. Run it again.");

  LibraryJob(PlateLibrary library, Shared run) {
    this.library = library;
    this.run = run;
    inputBytes = library.bytes();
    reading = run.progress.ofLibrary(inputBytes);
  }

  /** Whether the option can change a library's own report. */
  static boolean heeds(LibraryOption<?> option) {
    return option.stage() != LibraryOption.Stage.PLATE || option.equals(Options.POOLED);
  }

  PlateLibrary library() {
    return library;
  }

  /** Whether its files were only named like lanes. It then has neither a report nor a failure. */
  boolean comesApart() {
    return done.filter(record -> record.outcome() == Outcome.SEVERAL_LIBRARIES).isPresent();
  }

  /** The prefix of its report, if it has one. */
  Optional<Path> report() {
    return comesApart() || failure.isPresent()
        ? Optional.empty()
        : Optional.of(run.folder.prefix(library));
  }

  /** Why it has no report, though it should have. */
  Optional<UnreadLibrary> failure() {
    return failure.map(problem -> new UnreadLibrary(library.sample(), problem));
  }

  RunRecord.Library record() {
    return done.orElseGet(() -> run.records.describe(library, Outcome.UNREADABLE, checksums));
  }

  /** Takes over an earlier run's work if it holds still, and says whether it does. */
  boolean keepEarlierWork() {
    done =
        run.recorder.earlierLibraries().stream()
            .flatMap(earlier -> run.records.unchangedSince(earlier, library).stream())
            .findFirst();
    if (done.isEmpty()) {
      return false;
    }
    failure = Optional.empty();
    reading.finish();
    if (comesApart()) {
      run.progress.cameApart(library);
    } else {
      run.progress.kept(library.sample());
    }
    return true;
  }

  @Override
  public long inputBytes() {
    return inputBytes;
  }

  @Override
  public void run(int threads) throws FileException {
    checksums = new Checksums();
    Optional<Library> read = read(threads);
    if (read.isEmpty()) {
      recordAs(Outcome.SEVERAL_LIBRARIES);
      run.progress.cameApart(library);
    } else {
      run.folder.removeTables();
      run.folder.removeVariants(library);
      LibraryAssessment result =
          Qc.run(read.get(), library.options().fitting(), threads, run.folder.prefix(library));
      recordAs(Outcome.JUDGED);
      run.progress.judged(result);
    }
    failure = Optional.empty();
  }

  @Override
  public void failed(Throwable cause) {
    failure = Optional.of(Failures.describe(cause));
    run.progress.failed(library.sample(), cause);
  }

  private void recordAs(Outcome outcome) throws FileException {
    RunRecord.Library record = run.records.describe(library, outcome, checksums);
    run.recorder.add(record);
    done = Optional.of(record);
  }

  /** Empty if the reads refute what the files' names proposed. */
  private Optional<Library> read(int threads) throws FileException {
    ReadSettings.Builder settings =
        library
            .options()
            .reading()
            .checkPooling(!library.options().is(Options.POOLED))
            .threads(threads)
            .checksums(checksums)
            .gzipBuffers(run.buffers)
            .progress(reading);
    if (library.isUnnamedPipe()) {
      Library read = LibraryReader.read(library.files(), settings.build());
      PlateLibrary stated = library.named(read.sample());
      library = run.takenIds.add(stated.id().toLowerCase(Locale.ROOT)) ? stated : library;
      return Optional.of(
          new Library(
              library.sample(),
              read.targets(),
              read.fates(),
              read.smallestKnownSize(),
              read.howRead(),
              read.signs()));
    }
    boolean proposed = !library.apart().isEmpty();
    try {
      return Optional.of(
              LibraryReader.read(library.files(), settings.sample(library.sample()).build()))
          .filter(read -> !proposed || !areSeveral(read));
    } catch (FileException e) {
      // Damage has a cause. Files that may not be added up, as two histograms, have none.
      if (proposed && e.getCause() == null) {
        return Optional.empty();
      }
      throw e;
    }
  }

  private static boolean areSeveral(Library read) {
    return !read.signs().pooledLibraries().isEmpty() || read.signs().familyNamesClash();
  }
}
