package org.umibranch.sheet;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the software of Illumina, Element, MGI, Ion Torrent and nanopore puts in a file's name
 * besides the sample. These only propose: no list of names is complete, and the UMIs decide.
 */
final class VendorNames {
  private static final String END = "(?=[._-]|$)";

  private static final Pattern BARCODE =
      Pattern.compile("(?i)(?<![a-z0-9])(barcode\\d{2,3}|Ion[a-z]+_\\d{3,4})(?!\\d)");
  private static final Pattern NANOPORE_CHUNK =
      Pattern.compile("(.+?_(?:pass|fail|skip)(?:_.+?)??)(?:_[0-9a-f]{8}){1,2}_\\d+");
  private static final Pattern NANOPORE_FOLDER =
      Pattern.compile("(?i)barcode\\d{2,3}|unclassified");
  private static final Pattern LANE_OR_CHUNK =
      Pattern.compile(
          "(?i)(?<=.)(?:(?:_S\\d+)?_L\\d{3}(?:_[RI][1-4])?(?:_\\d{3})?"
              + "|_S\\d+(?:_[RI][1-4])?_\\d{3}"
              + "|(?<=_[0-9a-f]{40})(?:_\\d+){1,2}"
              + "|[._-](?:L0?[1-8]|(?:lane|part|chunk|split)[._-]?\\d+))"
              + END
              + "|^(?:L0*[1-8]|lane[1-8])[._-](?=.)");
  private static final Pattern OF_TRIMMERS =
      Pattern.compile(
          "(?i)(?<=.)([._-](001|val|trim|trimmed|paired|clean|cleaned|filtered|fastp|cutadapt))+$");
  private static final Pattern FLOW_CELL =
      Pattern.compile("^(?:.+?_pass|[A-Z]{1,2}\\d{8,}[A-Z]*)_(?!read$)(?=.)");
  private static final Pattern UNASSIGNED =
      Pattern.compile(
          "(?i)(.*[._-])?(?:(unknown)|(?:undetermined|unassigned|unclassified|nomatch|undecoded"
              + "|ambiguous|unmatched|no_?barcode)(?:[._-]?S?\\d+)?(?:_rawlib.*|_R_\\d{4}_.*)?)"
              + "(?:[._-][RI]?[1-4])*");

  private VendorNames() {}

  /** That in the file's name, or else in the name of the nearest folder that has one. */
  static Optional<String> barcode(Path file) {
    return Stream.iterate(file, path -> path != null && path.getFileName() != null, Path::getParent)
        .flatMap(path -> BARCODE.matcher(path.getFileName().toString()).results())
        .map(found -> found.group(1))
        .findFirst();
  }

  /** Equal for names that differ only in their lane or chunk. */
  static String withoutLane(String name, Path file) {
    Matcher chunk = NANOPORE_CHUNK.matcher(name);
    if (chunk.matches()) {
      return chunk.group(1);
    }
    if (isNanoporeChunk(name, file)) {
      String folder = "_" + nanoporeFolder(file).orElseThrow();
      return name.replace(folder, "").replaceFirst("([._-]\\d+)+$", "") + folder;
    }
    return LANE_OR_CHUNK.matcher(name).replaceAll("");
  }

  /** By its name, or as a numbered file in the folder of a barcode. */
  static boolean isNanoporeChunk(String name, Path file) {
    return NANOPORE_CHUNK.matcher(name).matches()
        || nanoporeFolder(file)
            .filter(folder -> name.replace("_" + folder, "").matches(".*[._-]\\d+"))
            .isPresent();
  }

  /** The barcode, or else the name without a flow cell and a trimmer's words. */
  static String tidy(String name) {
    return BARCODE
        .matcher(name)
        .results()
        .map(MatchResult::group)
        .findFirst()
        .orElseGet(() -> FLOW_CELL.matcher(untrimmed(name)).replaceFirst(""));
  }

  private static String untrimmed(String name) {
    return OF_TRIMMERS.matcher(name).replaceFirst("");
  }

  /**
   * Whether a file holds the reads that matched no index. After other words, the mark counts only
   * if other files start with those too, since a sample may be called tumour_unknown.
   *
   * @param others the names of the plate's other files
   */
  static boolean isUnassigned(String name, Path file, Collection<String> others) {
    if (nanoporeFolder(file).filter("unclassified"::equalsIgnoreCase).isPresent()) {
      return true;
    }
    if (name.equals("none")) {
      // Porechop and qcat call all others by their barcodes.
      return others.stream().allMatch(other -> other.matches("none|(BC|barcode)\\d+"));
    }
    // With two indexes, cutadapt calls each one unknown that it does not find.
    if (name.matches("(.*[._-])?unknown([._-].*)?")
        && others.stream().anyMatch(other -> other.matches(".*unknown[._-]unknown.*"))) {
      return true;
    }
    Matcher mark = UNASSIGNED.matcher(untrimmed(withoutLane(name, file)));
    if (!mark.matches()) {
      return false;
    }
    String before = mark.group(1) == null ? "" : mark.group(1);
    List<String> rest =
        others.stream()
            .map(other -> withoutLane(other, Path.of("")))
            .filter(other -> !UNASSIGNED.matcher(untrimmed(other)).matches())
            .toList();
    if (mark.group(2) == null) {
      return before.isEmpty()
          || before.endsWith("_pass_")
          || rest.stream().anyMatch(other -> other.startsWith(before));
    }
    // A sample that Illumina's sheet calls unknown has a number there, and replicates have theirs.
    return !file.toString().matches("(?is).*unknown_S[1-9].*")
        && !name.matches("(?i).*unknown[._-]\\d+")
        && rest.stream().allMatch(other -> other.startsWith(before));
  }

  private static Optional<String> nanoporeFolder(Path file) {
    return Optional.ofNullable(file.getParent())
        .map(Path::getFileName)
        .map(Path::toString)
        .filter(folder -> NANOPORE_FOLDER.matcher(folder).matches());
  }
}
