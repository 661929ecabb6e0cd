package org.umibranch.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.umibranch.files.FileException;
import org.umibranch.files.Prefix;
import org.umibranch.files.StagedFiles;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.parallel.ParallelJobs;
import org.umibranch.report.csv.DetailTables;
import org.umibranch.report.csv.Table;
import org.umibranch.report.csv.VerdictTables;
import org.umibranch.report.page.LibraryPage;
import org.umibranch.run.saved.UmiFile;

/** Writes all files of {@code qc}, or none. */
public final class Reports {
  private Reports() {}

  /** Every file that {@link #write} makes. */
  public static List<Path> files(Path prefix) throws FileException {
    return suffixes().stream().map(Prefix.of(prefix)::file).toList();
  }

  static List<String> suffixes() {
    List<String> suffixes = new ArrayList<>();
    suffixes.add(VerdictTables.SUMMARY.suffix());
    suffixes.add(VerdictTables.TARGETS.suffix());
    DetailTables.ALL.forEach(table -> suffixes.add(table.suffix()));
    suffixes.add(UmiFile.SUFFIX);
    suffixes.add(Prefix.PAGE);
    for (MultiQc content : MultiQc.values()) {
      suffixes.add(content.suffix());
    }
    return suffixes;
  }

  /** Fails now, rather than after a long read, if a file could not be written. */
  public static void checkWritable(Path prefix) throws FileException {
    for (Path file : files(prefix)) {
      StagedFiles.checkWritable(file);
    }
  }

  /** The summary gets its name last, so that whoever finds it finds the other files too. */
  public static void write(LibraryAssessment result, String version, Path prefix)
      throws FileException {
    Prefix names = Prefix.of(prefix);
    // A panel's UMIs take as long to pack as the other files take to write.
    try (ParallelJobs beside = new ParallelJobs(2);
        StagedFiles staged = new StagedFiles()) {
      ParallelJobs.Line<byte[]> umis = beside.newLine();
      umis.add(() -> UmiFile.pack(result));
      staged.write(names.file(Prefix.PAGE), out -> LibraryPage.write(result, version, out));
      for (MultiQc content : MultiQc.values()) {
        staged.write(names.file(content.suffix()), out -> content.write(result, out));
      }
      for (Table<LibraryAssessment, ?> table : DetailTables.ALL) {
        staged.write(names.file(table.suffix()), out -> table.write(result, out));
      }
      staged.write(
          names.file(VerdictTables.TARGETS.suffix()),
          out -> VerdictTables.TARGETS.write(result, out));
      staged.write(names.file(UmiFile.SUFFIX), out -> out.write(umis.take()));
      staged.write(
          names.file(VerdictTables.SUMMARY.suffix()),
          out -> VerdictTables.SUMMARY.write(new VerdictTables.Summary(result, version), out));
      staged.commit();
    }
  }
}
