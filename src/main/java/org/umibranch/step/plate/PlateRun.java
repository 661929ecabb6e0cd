package org.umibranch.step.plate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.umibranch.files.FileException;
import org.umibranch.files.StagedFiles;
import org.umibranch.report.Reports;
import org.umibranch.run.UnreadLibrary;
import org.umibranch.sheet.PlateLibrary;
import org.umibranch.step.Summarize;

/** The job of {@code run}: {@code qc} for each library of a plate, then {@code summarize}. */
public final class PlateRun {
  /**
   * What became of a plate.
   *
   * @param unread the libraries that have no report
   * @param prefix of the run's own files
   */
  public record Result(Summarize.Result summary, List<UnreadLibrary> unread, Path prefix) {}

  private final Plate plate;
  private List<Path> baselines = List.of();
  private int threads = Runtime.getRuntime().availableProcessors();
  private PlateListener listener = PlateListener.SILENT;

  public PlateRun(Plate plate) {
    this.plate = plate;
  }

  /** The tables of earlier runs, whose PASS libraries join the comparison. */
  public PlateRun baselines(List<Path> tables) {
    baselines = List.copyOf(tables);
    return this;
  }

  /** Default: all cores. The files are the same on any number. */
  public PlateRun threads(int count) {
    threads = count;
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
   * @throws FileException if a baseline cannot be read, or the folder cannot be written
   */
  public Result into(Path folder) throws FileException, InterruptedException {
    Path prefix = folder.resolve("run");
    checkBeforeWork(folder, prefix);
    PlateProgress progress =
        new PlateProgress(
            listener, plate.libraries().stream().mapToLong(PlateLibrary::bytes).sum());
    List<LibraryJob> jobs =
        plate.libraries().stream()
            .map(library -> new LibraryJob(library, prefix(folder, library), progress))
            .toList();
    PlateScheduler.run(jobs, threads, Runtime.getRuntime().maxMemory());
    for (LibraryJob job : jobs) {
      job.removeStaleReport();
    }
    List<Path> reports =
        jobs.stream().filter(job -> job.failure().isEmpty()).map(LibraryJob::prefix).toList();
    List<UnreadLibrary> unread = jobs.stream().flatMap(job -> job.failure().stream()).toList();
    return new Result(Summarize.run(reports, baselines, unread, threads, prefix), unread, prefix);
  }

  private void checkBeforeWork(Path folder, Path prefix) throws FileException {
    Summarize.check(baselines, prefix);
    List<Path> outputs = new ArrayList<>(List.of(folder.resolve("run.csv")));
    for (PlateLibrary library : plate.libraries()) {
      Reports.checkWritable(prefix(folder, library));
      outputs.addAll(Reports.files(prefix(folder, library)));
    }
    StagedFiles.checkAreNoInputs(outputs, plate.files());
  }

  private static Path prefix(Path folder, PlateLibrary library) {
    return folder.resolve("libraries").resolve(library.id());
  }
}
