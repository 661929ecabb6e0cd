package org.umibranch.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.umibranch.input.fastq.FastqHead;

/**
 * Joins FASTQ files that start with the same read, whatever a trimmer called them. Files' names
 * only choose among such files, since reads that were numbered anew start alike in every library.
 */
final class Mates {
  private static final Pattern WORD_START = Pattern.compile("(?=[._-])");

  /** The last word of a name that may tell its mate, as in x_2P, x_reverse or x_R2_001_val_2. */
  private static final Pattern MATE_IN_NAME =
      Pattern.compile(
          "(?i)(?<before>(?:.*[._-])?)(?:(?:R|I|read|mate)(?<marked>[1-4])(?<after>(?:[._-].*)?)"
              + "|(?:(?<bare>[1-4])[PU]?|forward|fwd|F|(?<second>reverse|rev|R))"
              + "(?<words>(?:[._-]\\D*(?:part_\\d+)?)?))");

  /** Row I of a plate is named like this too, but has reads of its own. */
  private static final Pattern OF_INDEXES = Pattern.compile("(?i)[._-](I[12]|UMI)$");

  /** Trim Galore repeats the mate's number. */
  private static final Pattern REPEATED = Pattern.compile("(?<=[1-4]|_001)_val_[12]");

  /**
   * A file that may be one of a pair.
   *
   * @param inName the mate that its name suggests; 1 if none
   * @param stem its name without that
   */
  private record Candidate(
      NamedFiles files, FastqHead head, int inName, boolean bare, String stem) {
    static Candidate of(NamedFiles files, FastqHead head) {
      String name = REPEATED.matcher(files.name()).replaceFirst("_val");
      Matcher mate = MATE_IN_NAME.matcher(name);
      if (!mate.matches()) {
        return new Candidate(files, head, 1, false, name);
      }
      String digit =
          StringUtils.firstNonEmpty(
              mate.group("marked"), mate.group("bare"), mate.group("second") == null ? "1" : "2");
      String rest =
          StringUtils.defaultString(
              StringUtils.firstNonEmpty(mate.group("after"), mate.group("words")));
      return new Candidate(
          files,
          head,
          Integer.parseInt(digit),
          mate.group("bare") != null && rest.isEmpty(),
          mate.group("before") + "#" + rest);
    }

    /** As its first read states it, or else its name. */
    int mate() {
      return head.mate() > 0 ? head.mate() : inName;
    }

    boolean follows(Candidate earlier) {
      if (earlier.head.mate() > 0 && head.mate() > earlier.head.mate()) {
        return true;
      }
      // A file of indexes is numbered like its read.
      boolean saidToBeOneMate =
          head.mate() > 0
              && head.mate() == earlier.head.mate()
              && head.indexLike() == earlier.head.indexLike();
      // Empty files have only their names, in which a bare number may be a replicate's.
      boolean mayBeReplicate = head.firstName().isEmpty() && bare;
      return stem.equals(earlier.stem)
          && inName > earlier.inName
          && !saidToBeOneMate
          && !mayBeReplicate;
    }
  }

  private Mates() {}

  /** The mates as one, and the others as they are; in the order of their names. */
  static List<NamedFiles> join(List<NamedFiles> all) {
    Map<String, NamedFiles> byName = new TreeMap<>();
    Map<String, List<Candidate>> byFirstRead = new TreeMap<>();
    for (NamedFiles files : withIndexes(all)) {
      Optional<FastqHead> head = files.fastq().filter(first -> files.haveOneFileName());
      if (head.isPresent()) {
        byFirstRead
            .computeIfAbsent(head.get().firstName(), name -> new ArrayList<>())
            .add(Candidate.of(files, head.get()));
      } else {
        byName.merge(files.name(), files, NamedFiles::plus);
      }
    }
    byFirstRead.values().stream()
        .flatMap(alike -> lanes(alike).stream())
        .map(Mates::asOne)
        .forEach(lane -> byName.merge(lane.name(), lane, NamedFiles::plus));
    return List.copyOf(byName.values());
  }

  /** Puts x_I1 with x_R1, whose name has lost its mate. */
  private static List<NamedFiles> withIndexes(List<NamedFiles> all) {
    Map<String, List<NamedFiles>> byName =
        all.stream().collect(Collectors.groupingBy(NamedFiles::name));
    Map<NamedFiles, NamedFiles> joined = new LinkedHashMap<>();
    all.forEach(files -> joined.put(files, files));
    for (NamedFiles index : all) {
      byName.getOrDefault(OF_INDEXES.matcher(index.name()).replaceFirst(""), List.of()).stream()
          .filter(
              reads ->
                  !reads.name().equals(index.name())
                      && joined.containsKey(reads)
                      && index.areIndexesOf(reads))
          .findFirst()
          .ifPresent(reads -> joined.merge(reads, joined.remove(index), NamedFiles::plus));
    }
    return List.copyOf(joined.values());
  }

  /** Each lane's files, read 1 first. */
  private static List<List<NamedFiles>> lanes(List<Candidate> startingAlike) {
    List<List<NamedFiles>> lanes = new ArrayList<>();
    Map<Candidate, List<NamedFiles>> laneOf = new HashMap<>();
    List<Candidate> placed = new ArrayList<>();
    startingAlike.sort(
        Comparator.comparingInt(Candidate::mate).thenComparingInt(Candidate::inName));
    for (Candidate file : startingAlike) {
      List<NamedFiles> lane =
          placed.stream()
              .filter(file::follows)
              .max(
                  Comparator.comparing((Candidate other) -> other.stem.equals(file.stem))
                      .thenComparingInt(
                          other ->
                              StringUtils.indexOfDifference(
                                  other.head.file().toString(), file.head.file().toString())))
              .map(laneOf::get)
              .orElseGet(ArrayList::new);
      if (lane.isEmpty()) {
        lanes.add(lane);
      }
      lane.add(file.files);
      laneOf.put(file, lane);
      placed.add(file);
    }
    return lanes;
  }

  /** Named by the words that all mates' names have. */
  private static NamedFiles asOne(List<NamedFiles> mates) {
    NamedFiles all = mates.stream().reduce(NamedFiles::plus).orElseThrow();
    if (mates.size() == 1) {
      return all;
    }
    List<List<String>> words =
        mates.stream().map(mate -> List.of(WORD_START.split(mate.name()))).toList();
    String common =
        IntStream.range(0, Collections.min(words.stream().map(List::size).toList()))
            .filter(at -> words.stream().map(each -> each.get(at)).distinct().count() == 1)
            .mapToObj(words.get(0)::get)
            .collect(Collectors.joining());
    boolean numbered = all.name().matches(Pattern.quote(common) + "[._][1-4]");
    String name = numbered ? common : StringUtils.stripStart(common, "._-");
    return new NamedFiles(name.isEmpty() ? all.name() : name, numbered, all.starts());
  }
}
