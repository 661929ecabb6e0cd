package org.umibranch.report;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.umibranch.files.FileException;
import org.umibranch.files.StagedFiles;
import org.umibranch.report.csv.Prefix;
import org.umibranch.report.csv.VerdictTables;
import org.umibranch.report.page.RunPage;
import org.umibranch.report.run.ReportReader;
import org.umibranch.report.run.RunRow;
import org.umibranch.report.run.RunTable;
import org.umibranch.report.run.SavedReport;

/** Reads libraries' reports back, and writes both files of {@code summarize}, or neither. */
public final class RunReports {
  private static final String SUMMARY = VerdictTables.SUMMARY.suffix();

  private RunReports() {}

  /** Takes prefixes or summary files, each once however often it is named; worst first. */
  public static List<SavedReport> read(List<Path> reports) throws FileException {
    Set<Path> seen = new HashSet<>();
    List<SavedReport> read = new ArrayList<>();
    for (Path report : reports) {
      Prefix prefix = Prefix.of(report).without(SUMMARY);
      if (seen.add(resolved(prefix.file(SUMMARY)))) {
        read.add(ReportReader.read(prefix));
      }
    }
    read.sort(
        Comparator.comparing(SavedReport::verdict)
            .reversed()
            .thenComparing(SavedReport::sample)
            .thenComparing(SavedReport::name)
            .thenComparing(SavedReport::prefix));
    return read;
  }

  public static void write(
      List<RunRow> worstFirst, List<Path> baselines, String version, Path prefix)
      throws FileException {
    Prefix names = Prefix.of(prefix);
    Path page = names.file(Prefix.PAGE);
    Path table = names.file(RunTable.LIBRARIES.suffix());
    refuseToReplaceReport(page);
    refuseToReplaceReport(table);
    StagedFiles.checkIsNoInput(table, baselines);
    try (StagedFiles staged = new StagedFiles()) {
      staged.write(
          page, out -> RunPage.write(worstFirst, row -> link(page, row.report()), version, out));
      staged.write(table, out -> RunTable.LIBRARIES.write(worstFirst, out));
      staged.commit();
    }
  }

  // Asks the folder, not the list of inputs, so that links and libraries left out are safe too.
  static void refuseToReplaceReport(Path file) throws FileException {
    for (String suffix : Reports.suffixes()) {
      Prefix owner = new Prefix(file).without(suffix);
      if (!owner.path().equals(file)
          && Files.exists(owner.file(SUMMARY))
          && Files.exists(owner.file(VerdictTables.TARGETS.suffix()))) {
        throw new FileException(
            file.toString(),
            "belongs to the report of the library "
                + owner.path()
                + ". Give -o a prefix of its own.");
      }
    }
  }

  /** Relative, so that it survives a move of the whole folder; empty if there is no such page. */
  private static String link(Path from, SavedReport report) {
    Path page = new Prefix(report.prefix()).file(Prefix.PAGE).toAbsolutePath().normalize();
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

  private static Path resolved(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      // Reading it will say what is wrong.
      return file;
    }
  }
}
