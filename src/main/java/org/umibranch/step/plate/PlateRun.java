package org.umibranch.step.plate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umibranch.files.FileException;
import org.umibranch.files.FolderLock;
import org.umibranch.files.Prefix;
import org.umibranch.files.StagedFiles;
import org.umibranch.input.stream.GzipBuffers;
import org.umibranch.parallel.ParallelJobs;
import org.umibranch.report.Reports;
import org.umibranch.report.RunReports;
import org.umibranch.run.RunNotes;
import org.umibranch.run.UnreadLibrary;
import org.umibranch.sheet.PlateLibrary;
import org.umibranch.sheet.SheetLabels;
import org.umibranch.step.Summarize;
import org.umibranch.text.OwnColumns;

/** The job of {@code run}: {@code qc} for each library of a plate, then {@code summarize}. */
public final class PlateRun {
  /**
   * What became of a plate.
   *
   * @param unread the libraries that have no report
   * @param prefix of the run's own files
   * @param refusedCalls the samples whose counts of mutant families could not be used
   */
  public record Result(
      Summarize.Result summary,
      List<UnreadLibrary> unread,
      Path prefix,
      List<String> refusedCalls) {}

  private final Plate plate;
  private List<Path> baselines = List.of();
  private int threads = Runtime.getRuntime().availableProcessors();
  private PlateListener listener = PlateListener.SILENT;
  private Optional<Path> sites = Optional.empty();
  private boolean resume;
  private OptionalDouble maxCallingLimit = OptionalDouble.empty();
  private List<String> command = List.of();

  public PlateRun(Plate plate) {
    this.plate = plate;
  }

  /** The tables of earlier runs, whose PASS libraries join the comparison. */
  public PlateRun baselines(List<Path> tables) {
    baselines = List.copyOf(tables);
    return this;
  }

  /** A VCF of the only changes to test in the libraries' calls. */
  public PlateRun sites(Path vcf) {
    sites = Optional.of(vcf);
    return this;
  }

  /** The calling limit that every target must reach, if any. */
  public PlateRun maxCallingLimit(OptionalDouble fraction) {
    maxCallingLimit = fraction;
    return this;
  }

  /** Default: all cores. The files are the same on any number. */
  public PlateRun threads(int count) {
    threads = count;
    return this;
  }

  /**
   * Whether to keep each report whose files, options and version are as the folder's record has
   * them.
   */
  public PlateRun resume(boolean keepReports) {
    resume = keepReports;
    return this;
  }

  /** The words that started the run, for its record. */
  public PlateRun command(List<String> words) {
    command = List.copyOf(words);
    return this;
  }

  public PlateRun listener(PlateListener progress) {
    listener = progress;
    return this;
  }

  /**
   * Writes {@code run.*} and {@code libraries/NAME.*}. A library that cannot be read stops no
   * other.
   *
   * @throws FileException if a baseline cannot be read, or the folder cannot be written or is in
   *     use by another run
   */
  public Result into(Path results) throws FileException, InterruptedException {
    ResultsFolder folder = new ResultsFolder(results);
    checkBeforeWork(folder);
    PlateVariants variants = new PlateVariants(plate, sites, folder, listener);
    Summarize.Settings settings = new Summarize.Settings(baselines, maxCallingLimit, true, threads);
    OwnColumns own =
        plate.sheet().isPresent() ? SheetLabels.read(plate.sheet().get()) : OwnColumns.NONE;
    FolderLock lock = FolderLock.on(results);
    try (lock) {
      Recorder recorder = new Recorder(folder.record(), command, plate.sheet(), baselines, sites);
      List<LibraryJob> jobs = judgeAll(folder, recorder);
      List<Path> reports = jobs.stream().flatMap(job -> job.report().stream()).toList();
      RunNotes.Calls calls = variants.run(reports, threads);
      // A sample's name may itself end like a summary's.
      List<Path> summaries =
          reports.stream().map(prefix -> new Prefix(prefix).file(Prefix.SUMMARY)).toList();
      RunNotes notes =
          new RunNotes(
              jobs.stream().flatMap(job -> job.failure().stream()).toList(),
              plate.leftOut(),
              jobs.stream()
                  .filter(LibraryJob::comesApart)
                  .map(job -> samples(job.library().apart()))
                  .toList(),
              folder.reportsBesides(summaries, calls.pages().values()),
              own,
              calls);
      Path prefix = folder.runPrefix();
      Summarize.Result summary = Summarize.run(summaries, settings, notes, prefix);
      recorder.finish(jobs.stream().map(LibraryJob::record).toList());
      return new Result(
          summary,
          notes.unread(),
          prefix,
          calls.refused().stream().map(RunNotes.RefusedCalls::sample).toList());
    }
  }

  /** A library that comes apart is read again, as the libraries that it is. */
  private List<LibraryJob> judgeAll(ResultsFolder folder, Recorder recorder)
      throws InterruptedException {
    if (resume) {
      folder.removeUnfinishedFiles();
      recorder
          .obstacle()
          .ifPresent(reason -> listener.notice(reason + ", so every library is read."));
    }

    Set<String> ids = ConcurrentHashMap.newKeySet();
    possibleLibraries().forEach(library -> ids.add(library.id().toLowerCase(Locale.ROOT)));
    long heap = Runtime.getRuntime().maxMemory();
    LibraryJob.Shared shared =
        new LibraryJob.Shared(
            folder,
            new PlateProgress(listener, plate.libraries()),
            ids,
            new LibraryRecords(folder),
            recorder,
            GzipBuffers.beside(heap, threads));
    List<LibraryJob> all = new ArrayList<>();
    for (List<PlateLibrary> waiting = plate.libraries(); !waiting.isEmpty(); ) {
      List<LibraryJob> jobs =
          waiting.stream().map(library -> new LibraryJob(library, shared)).toList();
      PlateScheduler.run(resume ? changed(jobs) : jobs, threads, heap);
      all.addAll(jobs);
      waiting =
          jobs.stream()
              .filter(LibraryJob::comesApart)
              .flatMap(job -> job.library().apart().stream())
              .toList();
    }
    return all;
  }

  private List<LibraryJob> changed(List<LibraryJob> jobs) {
    try (ParallelJobs parallel = new ParallelJobs(threads)) {
      List<Boolean> kept = parallel.map(jobs.size(), job -> jobs.get(job).keepEarlierWork());
      return IntStream.range(0, jobs.size())
          .filter(job -> !kept.get(job))
          .mapToObj(jobs::get)
          .toList();
    }
  }

  private void checkBeforeWork(ResultsFolder folder) throws FileException {
    Summarize.check(baselines, folder.runPrefix());
    List<Path> outputs = new ArrayList<>(RunReports.files(folder.runPrefix()));
    StagedFiles.checkWritable(folder.record());
    outputs.add(folder.record());
    for (PlateLibrary library : possibleLibraries()) {
      Reports.checkWritable(folder.prefix(library));
      outputs.addAll(Reports.files(folder.prefix(library)));
    }
    StagedFiles.checkAreNoInputs(outputs, plate.files());
  }

  private List<PlateLibrary> possibleLibraries() {
    return plate.libraries().stream()
        .flatMap(library -> Stream.concat(Stream.of(library), library.apart().stream()))
        .toList();
  }

  private static List<String> samples(List<PlateLibrary> libraries) {
    return libraries.stream().map(PlateLibrary::sample).toList();
  }
}
