package org.umibranch.step;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.umibranch.family.Library;
import org.umibranch.files.FileException;
import org.umibranch.fit.Assessor;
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
    for (Path report : Reports.files(prefix)) {
      if (inputs.stream().anyMatch(input -> sameFile(input, report))) {
        throw new FileException(
            report.toString(),
            "is an input, and a report would replace it. Give -o another prefix.");
      }
    }
    Library library = LibraryReader.read(inputs, reading);
    LibraryAssessment result = Assessor.assess(library, fitting, reading.threads());
    Reports.write(result, Version.current(), prefix);
    return result;
  }

  private static boolean sameFile(Path input, Path report) {
    try {
      return Files.exists(report) && Files.isSameFile(input, report);
    } catch (IOException unreadableInput) {
      // The reader says what is wrong with it.
      return false;
    }
  }
}
