package org.umibranch.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.umibranch.files.FileException;
import org.umibranch.files.Prefix;
import org.umibranch.files.StagedFiles;
import org.umibranch.report.csv.CrossTalkTables;
import org.umibranch.report.csv.RunTable;
import org.umibranch.report.csv.Table;
import org.umibranch.report.page.RunPage;
import org.umibranch.run.RunSummary;
import org.umibranch.run.saved.SavedLibrary;

/** Writes all files of {@code summarize}, or none. */
public final class RunReports {
  /** The run's own table is last, so that whoever finds it finds the others too. */
  static final List<Table<RunSummary, ?>> TABLES =
      List.of(CrossTalkTables.PAIRS, CrossTalkTables.FOREIGN, RunTable.LIBRARIES);

  private RunReports() {}

  /** Every file that {@link #write} makes, the run's own table first. */
  public static List<Path> files(Path prefix) throws FileException {
    List<Path> files = new ArrayList<>(List.of(Prefix.of(prefix).file(Prefix.PAGE)));
    TABLES.forEach(table -> files.add(0, new Prefix(prefix).file(table.suffix())));
    return files;
  }

  /** Fails if a file could not be written, or would replace a baseline or a library's report. */
  public static void checkWritable(Path prefix, List<Path> baselines) throws FileException {
    for (Path file : files(prefix)) {
      refuseToReplaceReport(file);
      StagedFiles.checkIsNoInput(file, baselines);
      StagedFiles.checkWritable(file);
    }
  }

  public static void write(RunSummary run, String version, Path prefix) throws FileException {
    Prefix names = Prefix.of(prefix);
    Path page = names.file(Prefix.PAGE);
    try (StagedFiles staged = new StagedFiles()) {
      staged.write(page, out -> RunPage.write(run, library -> link(page, library), version, out));
      for (Table<RunSummary, ?> table : TABLES) {
        staged.write(names.file(table.suffix()), out -> table.write(run, out));
      }
      staged.commit();
    }
  }

  // Asks the folder, not the list of inputs, so that links and libraries left out are safe too.
  static void refuseToReplaceReport(Path file) throws FileException {
    for (String suffix : Reports.suffixes()) {
      Prefix owner = new Prefix(file).without(suffix);
      if (!owner.path().equals(file)
          && Files.exists(owner.file(Prefix.SUMMARY))
          && Files.exists(owner.file(Prefix.TARGETS))) {
        throw new FileException(
            file.toString(),
            "belongs to the report of the library "
                + owner.path()
                + ". Give -o a prefix of its own.");
      }
    }
  }

  /** Relative, so that it survives a move of the whole folder; empty if there is no such page. */
  private static String link(Path from, SavedLibrary library) {
    Path page = new Prefix(library.prefix()).file(Prefix.PAGE).toAbsolutePath().normalize();
    Path folder = from.toAbsolutePath().normalize().getParent();
    if (!Files.isRegularFile(page) || !page.getRoot().equals(folder.getRoot())) {
      return "";
    }
    StringJoiner address = new StringJoiner("/");
    for (Path name : folder.relativize(page)) {
      address.add(URLEncoder.encode(name.toString(), StandardCharsets.UTF_8).replace("+", "%20"));
    }
    return address.toString();
  }
}
