package org.umibranch.sheet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umibranch.files.FileException;
import org.umibranch.input.FileStart;
import org.umibranch.input.fastq.FastqHead;

/**
 * Sorts files into libraries where there is no sheet.
 *
 * @param leftOut the files of reads that no index claimed, which are of every library and of none
 */
public record LibraryFiles(List<PlateLibrary> libraries, List<Path> leftOut) {
  /** The first reads of two lanes may each have a misread base in their index. */
  private static final int MOST_MISREAD_BASES = 2;

  /** A file of several samples goes to each of them. */
  public static LibraryFiles sort(List<Path> files) throws FileException {
    List<FileStart> starts = files.stream().map(FileStart::of).toList();
    Set<Path> unassigned = unassigned(starts);
    List<NamedFiles> named =
        Mates.join(
            bySample(starts.stream().filter(one -> !unassigned.contains(one.file())).toList()));
    List<List<NamedFiles>> groups =
        sortedBy(named, NamedFiles::withoutLane).values().stream()
            .flatMap(LibraryFiles::lanesOrNot)
            .toList();
    List<String> wishes =
        Stream.concat(
                groups.stream().map(lanes -> wholeOf(lanes).tidyName()),
                named.stream().filter(NamedFiles::plain).map(NamedFiles::name))
            .map(name -> name.toLowerCase(Locale.ROOT))
            .toList();
    List<PlateLibrary> libraries =
        groups.stream()
            .map(lanes -> library(lanes, wishes))
            .sorted(Comparator.comparing(PlateLibrary::sample))
            .toList();
    refuseNamesThatDifferInCase(libraries);
    return new LibraryFiles(libraries, files.stream().filter(unassigned::contains).toList());
  }

  /** None if all are, since they are then what the user wants to see. */
  private static Set<Path> unassigned(List<FileStart> starts) {
    List<NamedFiles> byName =
        Mates.join(
            starts.stream().map(one -> new NamedFiles(one.name(), true, List.of(one))).toList());
    List<String> names = byName.stream().map(NamedFiles::name).toList();
    Set<Path> files =
        byName.stream()
            .flatMap(
                one ->
                    one.files().stream()
                        .filter(file -> VendorNames.isUnassigned(one.name(), file, names)))
            .collect(Collectors.toSet());
    return files.size() == starts.size() ? Set.of() : files;
  }

  private static List<NamedFiles> bySample(List<FileStart> starts) {
    Map<String, List<FileStart>> bySample = new TreeMap<>();
    for (FileStart start : starts) {
      start
          .samples()
          .forEach(name -> bySample.computeIfAbsent(name, key -> new ArrayList<>()).add(start));
    }
    return bySample.entrySet().stream()
        .flatMap(one -> byBarcode(one.getKey(), one.getValue()))
        .toList();
  }

  /** Some software gives every barcode of a run one sample name, or one file name. */
  private static Stream<NamedFiles> byBarcode(String sample, List<FileStart> starts) {
    Map<String, List<FileStart>> byBarcode =
        sortedBy(starts, start -> VendorNames.barcode(start.file()).orElse(""));
    return byBarcode.size() == 1 || byBarcode.containsKey("")
        ? Stream.of(new NamedFiles(sample, true, starts))
        : byBarcode.entrySet().stream()
            .map(one -> new NamedFiles(sample + "_" + one.getKey(), false, one.getValue()));
  }

  /** Names such as x_L1 and x_L2 may be wells, whose reads then have different indexes. */
  private static Stream<List<NamedFiles>> lanesOrNot(List<NamedFiles> namedAlike) {
    List<String> indexes =
        namedAlike.stream()
            .flatMap(one -> one.fastq().stream())
            .map(FastqHead::index)
            .filter(index -> index.matches("[ACGTN+]{6,}"))
            .toList();
    return indexes.stream()
            .allMatch(index -> misreadBases(indexes.get(0), index) <= MOST_MISREAD_BASES)
        ? Stream.of(namedAlike)
        : namedAlike.stream().map(List::of);
  }

  /** In the first index, since instruments read the second in either direction. */
  private static long misreadBases(String first, String second) {
    return IntStream.range(0, Math.min(first.length(), second.length()))
        .takeWhile(at -> first.charAt(at) != '+' && second.charAt(at) != '+')
        .filter(at -> first.charAt(at) != second.charAt(at))
        .count();
  }

  private static NamedFiles wholeOf(List<NamedFiles> lanes) {
    NamedFiles all = lanes.stream().reduce(NamedFiles::plus).orElseThrow();
    return lanes.size() == 1
        ? all
        : new NamedFiles(lanes.get(0).withoutLane(), false, all.starts());
  }

  /** It takes its tidy name unless another library has or wants that. */
  private static PlateLibrary library(List<NamedFiles> lanes, List<String> wishes) {
    NamedFiles whole = wholeOf(lanes);
    boolean free = Collections.frequency(wishes, whole.tidyName().toLowerCase(Locale.ROOT)) == 1;
    List<PlateLibrary> apart =
        lanes.size() == 1 || !lanes.stream().allMatch(NamedFiles::mayStandAlone)
            ? List.of()
            : lanes.stream()
                .map(lane -> PlateLibrary.of(lane.name(), lane.files(), List.of()))
                .toList();
    return PlateLibrary.of(free ? whole.tidyName() : whole.name(), whole.files(), apart);
  }

  private static void refuseNamesThatDifferInCase(List<PlateLibrary> libraries)
      throws FileException {
    Map<String, String> samplesById = new HashMap<>();
    for (PlateLibrary library : libraries) {
      String twin = samplesById.put(library.id().toLowerCase(Locale.ROOT), library.sample());
      if (twin != null) {
        throw new FileException(
            library.files().get(0).toString(),
            "its sample '"
                + library.sample()
                + "' differs from '"
                + twin
                + "' only in letter case, so their reports could overwrite each other. Name them"
                + " in a sample sheet.");
      }
    }
  }

  private static <T> Map<String, List<T>> sortedBy(List<T> items, Function<T, String> key) {
    return items.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
  }
}
