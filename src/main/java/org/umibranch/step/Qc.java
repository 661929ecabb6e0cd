package org.umibranch.step;

import java.nio.file.Path;
import java.util.List;
import org.umibranch.family.Library;
import org.umibranch.files.FileException;
import org.umibranch.files.StagedFiles;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.input.LibraryReader;
import org.umibranch.input.ReadSettings;
import org.umibranch.report.Reports;

/** The main job: reads one library, fits and judges it, and writes its reports. */
public final class Qc {
  private Qc() {}

  /**
   * Writes every report under the prefix, or none.
   *
   * @param inputs the files of one library
   * @param reading how to read them; its threads also serve the fit
   * @throws FileException if an input cannot be read, or a report cannot be written
   */
  public static LibraryAssessment run(
      List<Path> inputs, ReadSettings reading, FitSettings fitting, Path prefix)
      throws FileException {
    Reports.checkWritable(prefix);
    StagedFiles.checkAreNoInputs(Reports.files(prefix), inputs);
    return run(LibraryReader.read(inputs, reading), fitting, reading.threads(), prefix);
  }

  /** The same for a library that has been read. */
  public static LibraryAssessment run(
      Library library, FitSettings fitting, int threads, Path prefix) throws FileException {
    LibraryAssessment result = Analysis.of(library, fitting, threads);
    Reports.write(result, Version.current(), prefix);
    return result;
  }
}
