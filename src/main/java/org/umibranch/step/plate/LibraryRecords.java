package org.umibranch.step.plate;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.umibranch.files.Checksum;
import org.umibranch.files.Checksums;
import org.umibranch.files.Prefix;
import org.umibranch.options.LibraryOption;
import org.umibranch.options.Options;
import org.umibranch.report.Reports;
import org.umibranch.sheet.PlateLibrary;
import org.umibranch.step.plate.RunRecord.InputFile;
import org.umibranch.step.plate.RunRecord.Outcome;

/** Describes a library for the run's record, and tells whether an earlier description holds. */
final class LibraryRecords {
  /** What the run says on a library's page, which each run writes anew. */
  private static final Pattern RUNS_PART = Pattern.compile("(?s)<!--run-->.*?<!--/run-->");

  private final ResultsFolder folder;

  /** Many libraries may share a reference, or a file of several samples. */
  private final Map<Path, Optional<Checksum>> onDisk = new ConcurrentHashMap<>();

  LibraryRecords(ResultsFolder folder) {
    this.folder = folder;
  }

  /** Files that were not read from front to back, as a CRAM file's reference is not, are now. */
  RunRecord.Library describe(PlateLibrary library, Outcome outcome, Checksums read) {
    return describe(library, outcome, file -> read.of(file).or(() -> onDisk(file)));
  }

  /** The library as it is now, if reading it would again give what the earlier run left. */
  Optional<RunRecord.Library> unchangedSince(RunRecord.Library earlier, PlateLibrary library) {
    // What is quick to compare comes first.
    if (earlier.outcome() == Outcome.UNREADABLE
        || !earlier.sample().equals(library.sample())
        || !earlier.joined().equals(joined(library))
        || !ofReport(earlier.options()).equals(ofReport(options(library)))
        || !haveSameNamesAndSizes(earlier.files(), library.files())) {
      return Optional.empty();
    }
    RunRecord.Library now = describe(library, earlier.outcome(), this::onDisk);
    boolean same =
        now.files().equals(earlier.files())
            && ofReport(now.optionFiles()).equals(ofReport(earlier.optionFiles()))
            && now.files().stream().allMatch(file -> file.sha256() != null)
            && ofReport(now.optionFiles()).values().stream().allMatch(file -> file.sha256() != null)
            && (now.outcome() != Outcome.JUDGED
                || (now.reportSha256() != null
                    && now.reportSha256().equals(earlier.reportSha256())));
    return same ? Optional.of(now) : Optional.empty();
  }

  private RunRecord.Library describe(
      PlateLibrary library, Outcome outcome, Function<Path, Optional<Checksum>> content) {
    Map<String, InputFile> optionFiles = new HashMap<>();
    for (LibraryOption.Stated<?> stated : library.options().stated()) {
      if (stated.value() instanceof Path file) {
        optionFiles.put(stated.option().heading(), InputFile.of(file, content.apply(file)));
      }
    }
    return new RunRecord.Library(
        library.sample(),
        outcome,
        joined(library),
        options(library),
        library.files().stream().map(file -> InputFile.of(file, content.apply(file))).toList(),
        optionFiles,
        outcome == Outcome.JUDGED ? reportChecksum(library).orElse(null) : null);
  }

  private Optional<Checksum> onDisk(Path file) {
    return onDisk.computeIfAbsent(file, Checksum::of);
  }

  private Optional<String> reportChecksum(PlateLibrary library) {
    Checksum.Sum sum = new Checksum.Sum();
    try {
      for (Path file : Reports.files(folder.prefix(library))) {
        byte[] bytes = Files.readAllBytes(file);
        if (file.toString().endsWith(Prefix.PAGE)) {
          String page = new String(bytes, StandardCharsets.ISO_8859_1);
          bytes = RUNS_PART.matcher(page).replaceAll("").getBytes(StandardCharsets.ISO_8859_1);
        }
        sum.add(bytes, 0, bytes.length);
      }
      return Optional.of(sum.finish().sha256());
    } catch (IOException missing) {
      return Optional.empty();
    }
  }

  private static List<String> joined(PlateLibrary library) {
    return library.apart().stream().map(PlateLibrary::sample).toList();
  }

  private static Map<String, String> options(PlateLibrary library) {
    Map<String, String> texts = new HashMap<>();
    library.options().stated().forEach(one -> texts.put(one.option().heading(), one.text()));
    return texts;
  }

  /** Without the options that bear only on what follows the libraries' reports. */
  private static <T> Map<String, T> ofReport(Map<String, T> byOption) {
    Map<String, T> bearing = new HashMap<>(byOption);
    Options.all().stream()
        .filter(option -> !LibraryJob.heeds(option))
        .forEach(option -> bearing.remove(option.heading()));
    return bearing;
  }

  private static boolean haveSameNamesAndSizes(List<InputFile> earlier, List<Path> files) {
    return earlier.stream()
        .map(file -> file.size() + " " + file.path())
        .toList()
        .equals(files.stream().map(file -> file.toFile().length() + " " + file).toList());
  }
}
