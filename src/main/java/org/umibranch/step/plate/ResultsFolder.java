package org.umibranch.step.plate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.umibranch.files.FileException;
import org.umibranch.files.Prefix;
import org.umibranch.files.SameFile;
import org.umibranch.files.StagedFiles;
import org.umibranch.options.Options;
import org.umibranch.report.RunReports;
import org.umibranch.report.VariantReports;
import org.umibranch.sheet.PlateLibrary;
import org.umibranch.text.NaturalOrder;

/** Where a run's files lie, and what earlier runs left there. */
final class ResultsFolder {
  private final Path folder;
  private boolean tablesRemoved;

  ResultsFolder(Path folder) {
    this.folder = folder;
  }

  Path runPrefix() {
    return folder.resolve("run");
  }

  Path record() {
    return new Prefix(runPrefix()).file(RunRecord.SUFFIX);
  }

  /** Removes what a killed run had begun to write. */
  void removeUnfinishedFiles() {
    StagedFiles.removeAbandoned(folder);
    StagedFiles.removeAbandoned(libraries());
  }

  Path prefix(PlateLibrary library) {
    return libraries().resolve(library.id());
  }

  /** To be called before a report is written, since an earlier run's tables then no longer hold. */
  synchronized void removeTables() throws FileException {
    for (Path file : tablesRemoved ? List.<Path>of() : RunReports.files(runPrefix())) {
      try {
        Files.deleteIfExists(file);
      } catch (IOException e) {
        throw new FileException(file.toString(), "cannot be replaced. Give -o another folder.", e);
      }
    }
    tablesRemoved = true;
  }

  /** An earlier run's figures for the library's calls, if this run is to make them anew. */
  void removeVariants(PlateLibrary library) throws FileException {
    if (library.options().has(Options.CALLS)) {
      VariantReports.remove(prefix(library));
    }
  }

  /**
   * The names of the reports here, of libraries and of variants, but for these summaries and pages.
   */
  List<String> reportsBesides(Collection<Path> summaries, Collection<Path> variants)
      throws FileException {
    return Stream.concat(
            besides(summaries, Prefix.SUMMARY).stream(),
            besides(variants, VariantReports.PAGE).stream().map(name -> name + ".variants"))
        .sorted(NaturalOrder::compare)
        .toList();
  }

  private List<String> besides(Collection<Path> current, String suffix) throws FileException {
    if (!Files.isDirectory(libraries())) {
      return List.of();
    }
    // By identity, since a file system that ignores letter case keeps an earlier spelling.
    Set<Object> own =
        Set.copyOf(current.stream().flatMap(file -> SameFile.identity(file).stream()).toList());
    try (Stream<Path> files = Files.list(libraries())) {
      return files
          .filter(file -> file.toString().endsWith(suffix))
          .filter(file -> SameFile.identity(file).filter(own::contains).isEmpty())
          .map(file -> new Prefix(file).without(suffix).path().getFileName().toString())
          .toList();
    } catch (IOException e) {
      throw new FileException(libraries().toString(), "cannot be listed. Make it readable.", e);
    }
  }

  private Path libraries() {
    return folder.resolve("libraries");
  }
}
