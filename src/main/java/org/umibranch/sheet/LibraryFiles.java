package org.umibranch.sheet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umibranch.files.FileException;
import org.umibranch.input.SampleNames;
import org.umibranch.options.LibraryOptions;

/** Sorts files into libraries by their sample names, where there is no sheet. */
public final class LibraryFiles {
  /** A mate, as in the archives' SRR1_2.fastq, or a replicate: only the reads tell which. */
  private static final Pattern NUMBERED = Pattern.compile("(.+)[_.][1-4]");

  private static final Pattern UNDETERMINED = Pattern.compile("Undetermined_S0_.*");

  private LibraryFiles() {}

  /** Illumina's file of the reads that match no index, which are of every library and of none. */
  public static boolean isUndetermined(Path file) {
    return UNDETERMINED.matcher(String.valueOf(file.getFileName())).matches();
  }

  /** A file of several samples goes to each of them. */
  public static List<PlateLibrary> sort(List<Path> files) throws FileException {
    Map<String, List<Path>> bySample = new TreeMap<>();
    for (Path file : files) {
      for (String sample : SampleNames.of(file)) {
        bySample.computeIfAbsent(sample, name -> new ArrayList<>()).add(file);
      }
    }
    joinMates(bySample);
    List<PlateLibrary> libraries = new ArrayList<>();
    Map<String, String> samplesById = new HashMap<>();
    for (Map.Entry<String, List<Path>> one : bySample.entrySet()) {
      PlateLibrary library =
          new PlateLibrary(one.getKey(), 0, List.of(one.getValue()), LibraryOptions.NONE);
      String twin = samplesById.put(library.id().toLowerCase(Locale.ROOT), library.sample());
      if (twin != null) {
        throw new FileException(
            one.getValue().get(0).toString(),
            "its sample '"
                + library.sample()
                + "' differs from '"
                + twin
                + "' only in letter case, so their reports could overwrite each other. Name them"
                + " in a sample sheet.");
      }
      libraries.add(library);
    }
    return libraries;
  }

  private static void joinMates(Map<String, List<Path>> bySample) {
    Map<String, List<String>> byStem = new TreeMap<>();
    for (String sample : bySample.keySet()) {
      Matcher numbered = NUMBERED.matcher(sample);
      if (numbered.matches()) {
        byStem.computeIfAbsent(numbered.group(1), stem -> new ArrayList<>()).add(sample);
      }
    }
    byStem.forEach(
        (stem, samples) -> {
          List<Path> files = samples.stream().flatMap(name -> bySample.get(name).stream()).toList();
          List<Path> firsts = samples.stream().map(name -> bySample.get(name).get(0)).toList();
          if (samples.size() > 1 && SampleNames.areMates(firsts)) {
            samples.forEach(bySample::remove);
            bySample.computeIfAbsent(stem, name -> new ArrayList<>()).addAll(files);
          }
        });
  }
}
