package org.umibranch.step.plate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.umibranch.files.FileException;
import org.umibranch.files.Prefix;
import org.umibranch.files.StagedFiles;
import org.umibranch.options.Options;
import org.umibranch.report.VariantReports;
import org.umibranch.report.text.Failures;
import org.umibranch.report.text.VariantSentences;
import org.umibranch.run.RunNotes;
import org.umibranch.run.RunNotes.RefusedCalls;
import org.umibranch.sheet.PlateLibrary;
import org.umibranch.step.Version;
import org.umibranch.variants.LibraryVariants;
import org.umibranch.variants.VariantJob;
import org.umibranch.variants.VariantJob.Source;
import org.umibranch.variants.counts.CountsFile;

/** The {@code variants} of each library that has calls, against the plate's other normals. */
final class PlateVariants {
  private final List<PlateLibrary> called;
  private final Optional<Path> sites;
  private final ResultsFolder folder;
  private final PlateListener listener;
  private final List<RefusedCalls> refused = new ArrayList<>();

  /** Checks all that can be checked before any library is read. */
  PlateVariants(Plate plate, Optional<Path> sites, ResultsFolder folder, PlateListener listener)
      throws FileException {
    this.sites = sites;
    this.folder = folder;
    this.listener = listener;
    called = plate.libraries().stream().filter(one -> one.options().has(Options.CALLS)).toList();
    if (sites.isPresent()) {
      if (called.isEmpty()) {
        throw new FileException(
            sites.get().toString(),
            "applies to no library. Give a sample sheet with the column calls, or no --sites.");
      }
      CountsFile.changes(sites.get());
    }
    List<Path> inputs = new ArrayList<>(sites.stream().toList());
    called.forEach(library -> inputs.add(callsOf(library)));
    List<Path> outputs = new ArrayList<>();
    for (PlateLibrary library : plate.libraries()) {
      outputs.addAll(VariantReports.files(folder.prefix(library)));
    }
    StagedFiles.checkAreNoInputs(outputs, inputs);
  }

  /** Takes the prefixes of the reports. */
  RunNotes.Calls run(List<Path> reports, int threads) throws FileException {
    List<PlateLibrary> judged =
        called.stream().filter(library -> reports.contains(folder.prefix(library))).toList();
    for (PlateLibrary library : judged) {
      folder.removeVariants(library);
    }
    List<PlateLibrary> normals = new ArrayList<>();
    List<String> remarks = new ArrayList<>();
    for (PlateLibrary library : called) {
      if (library.options().is(Options.NORMAL)) {
        if (!judged.contains(library)) {
          remarks.add("The normal " + library.sample() + " was left out: it has no report.");
        } else if (attempt(library, () -> job(library, List.of(), List.of()).check())) {
          normals.add(library);
        } else {
          remarks.add("The normal " + library.sample() + " was left out: its calls were refused.");
        }
      }
    }
    Map<String, Path> pages = new HashMap<>();
    for (PlateLibrary library : judged) {
      if (refused.stream().noneMatch(one -> one.sample().equals(library.sample()))
          && attempt(library, () -> write(library, job(library, normals, remarks), threads))) {
        pages.put(library.sample(), new Prefix(folder.prefix(library)).file(VariantReports.PAGE));
      }
    }
    return new RunNotes.Calls(pages, refused);
  }

  private void write(PlateLibrary library, VariantJob job, int threads) throws FileException {
    LibraryVariants result = job.run(threads);
    VariantReports.write(result, Version.current(), folder.prefix(library));
    listener.interpreted(library.sample(), new VariantSentences(result).headline());
  }

  private VariantJob job(PlateLibrary library, List<PlateLibrary> normals, List<String> remarks) {
    return new VariantJob(
        new Source(callsOf(library), Optional.empty()),
        new Prefix(folder.prefix(library)).file(Prefix.SUMMARY),
        normals.stream()
            .filter(normal -> !normal.equals(library))
            .map(normal -> new Source(callsOf(normal), Optional.of(normal.sample())))
            .toList(),
        sites,
        remarks);
  }

  private static Path callsOf(PlateLibrary library) {
    return library.options().get(Options.CALLS).orElseThrow();
  }

  private interface Work {
    void run() throws FileException;
  }

  /** One library's counts stop no other's. */
  private boolean attempt(PlateLibrary library, Work work) {
    try {
      work.run();
      return true;
    } catch (FileException e) {
      refused.add(new RefusedCalls(library.sample(), Failures.describe(e)));
      listener.callsRefused(library.sample(), e);
      return false;
    }
  }
}
