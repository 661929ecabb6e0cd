package org.umibranch.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.umibranch.decide.DecidedRun;
import org.umibranch.decide.LibraryDecision;
import org.umibranch.files.FileException;
import org.umibranch.files.Prefix;
import org.umibranch.files.StagedFiles;
import org.umibranch.report.csv.CrossTalkTables;
import org.umibranch.report.csv.DecisionTable;
import org.umibranch.report.csv.RunTable;
import org.umibranch.report.csv.Table;
import org.umibranch.report.page.LibraryInRun;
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
    List<Path> files =
        new ArrayList<>(
            List.of(
                Prefix.of(prefix).file(Prefix.PAGE),
                new Prefix(prefix).file(DecisionTable.DECISIONS.suffix()),
                new Prefix(prefix).file(DecisionsMultiQc.SUFFIX)));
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

  /** If the libraries' pages are the run's own, each gets its decision. */
  public static void write(DecidedRun decided, boolean ownPages, String version, Path prefix)
      throws FileException {
    RunSummary run = decided.run();
    Prefix names = Prefix.of(prefix);
    Path page = names.file(Prefix.PAGE);
    try (StagedFiles staged = new StagedFiles()) {
      for (LibraryDecision library : ownPages ? decided.decisions() : List.<LibraryDecision>of()) {
        Optional<Path> own = library.row().flatMap(row -> pageOf(row.library()));
        if (own.isPresent()) {
          staged.write(
              own.get(),
              out ->
                  LibraryInRun.write(
                      new String(Files.readAllBytes(own.get()), StandardCharsets.UTF_8),
                      decided,
                      library,
                      link(own.get(), page),
                      linkToVariants(own.get(), run, library),
                      out));
        }
      }
      staged.write(
          page,
          out ->
              RunPage.write(
                  decided,
                  library -> pageOf(library).map(own -> link(page, own)).orElse(""),
                  library -> linkToVariants(page, run, library),
                  version,
                  out));
      staged.write(
          names.file(DecisionsMultiQc.SUFFIX), out -> DecisionsMultiQc.write(decided, out));
      staged.write(
          names.file(DecisionTable.DECISIONS.suffix()),
          out -> DecisionTable.with(run.notes().ownColumns()).write(decided, out));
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

  private static Optional<Path> pageOf(SavedLibrary library) {
    return Optional.of(new Prefix(library.prefix()).file(Prefix.PAGE)).filter(Files::isRegularFile);
  }

  private static String linkToVariants(Path from, RunSummary run, LibraryDecision library) {
    Path page = run.notes().calls().pages().get(library.sample());
    return page == null ? "" : link(from, page);
  }

  /** Relative, so that it survives a move of the whole folder; empty if there can be none. */
  private static String link(Path from, Path to) {
    Path page = to.toAbsolutePath().normalize();
    Path folder = from.toAbsolutePath().normalize().getParent();
    if (!page.getRoot().equals(folder.getRoot())) {
      return "";
    }
    StringJoiner address = new StringJoiner("/");
    for (Path name : folder.relativize(page)) {
      address.add(URLEncoder.encode(name.toString(), StandardCharsets.UTF_8).replace("+", "%20"));
    }
    return address.toString();
  }
}
