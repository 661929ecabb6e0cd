package org.umibranch.input.fastq;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.umibranch.files.FileException;
import org.umibranch.input.stream.Input;

/** Sorts FASTQ files into lanes, each of one file or of mates, by their first records and names. */
public final class FastqPairing {
  private static final Pattern HEADER = Pattern.compile("\\s*+@(\\S*+)(?:[ \t]([1-4]):[YN]:)?");
  private static final Pattern MATE_IN_PATH =
      Pattern.compile("(.*(?<![A-Za-z0-9]))([RI])([1-4])((?![A-Za-z0-9])[^/]*)");

  /** Index reads come after the others. */
  private static final int INDEX_READS = 4;

  private static final int LONGEST_INDEX = 32;

  /**
   * What a file shows of its place in a pair.
   *
   * @param firstName of its first record, without the mate's number; empty if there is none
   * @param pathWithoutMate empty if the file is not named like x_R1.fastq
   * @param mate 1 for read 1, and so on; 0 if nothing tells
   * @param indexLike whether its first reads are all as short as an index or a UMI
   */
  private record Clues(
      Input input, String firstName, String pathWithoutMate, int mate, boolean indexLike) {
    static Clues of(Input input) throws FileException {
      String head = head(input);
      Matcher header = HEADER.matcher(head);
      boolean indexLike = isIndexLike(head);
      Matcher path = MATE_IN_PATH.matcher(input.name());
      boolean hasRecord = header.lookingAt();
      MateName name = MateName.of(hasRecord ? header.group(1) : "");
      if (path.matches()) {
        int mate = Integer.parseInt(path.group(3)) + (path.group(2).equals("I") ? INDEX_READS : 0);
        return new Clues(
            input, name.template(), path.group(1) + "R" + path.group(4), mate, indexLike);
      }
      boolean stated = hasRecord && header.group(2) != null;
      return new Clues(
          input,
          name.template(),
          "",
          stated ? Integer.parseInt(header.group(2)) : name.mate(),
          indexLike);
    }

    boolean isMateOf(Clues other) {
      return (mate == 0 || mate != other.mate)
          && ((!firstName.isEmpty() && firstName.equals(other.firstName))
              || (!pathWithoutMate.isEmpty() && pathWithoutMate.equals(other.pathWithoutMate)));
    }
  }

  private FastqPairing() {}

  /**
   * Each lane's files, read 1 first. The order given holds where nothing tells which that is, and
   * where each file has a read structure of its own.
   */
  public static List<List<Input>> lanes(List<Input> files, int structures) throws FileException {
    List<List<Clues>> lanes = new ArrayList<>();
    for (Input file : files) {
      Clues clues = Clues.of(file);
      List<Clues> lane =
          lanes.stream()
              .filter(known -> known.stream().allMatch(clues::isMateOf))
              .max(
                  Comparator.comparing(
                      known -> known.get(0).pathWithoutMate.equals(clues.pathWithoutMate)))
              .orElseGet(ArrayList::new);
      if (lane.isEmpty()) {
        lanes.add(lane);
      }
      lane.add(clues);
    }
    for (List<Clues> lane : lanes) {
      if (structures < 2 && lane.stream().allMatch(clues -> clues.mate > 0)) {
        lane.sort(Comparator.comparingInt(Clues::mate));
      }
    }
    joinIndexReads(lanes, structures);
    if (structures > 1) {
      lanes.forEach(
          lane -> lane.sort(Comparator.comparingInt(clues -> files.indexOf(clues.input))));
    }
    refuseLoneSecondReads(lanes);
    return lanes.stream().map(lane -> lane.stream().map(Clues::input).toList()).toList();
  }

  /**
   * A file of indexes or UMIs is numbered like read 1 or read 2, and so passes for another lane. It
   * belongs to the lane with the same first record if its reads are short or that lane lacks a
   * file.
   */
  private static void joinIndexReads(List<List<Clues>> lanes, int structures) {
    for (int first = 0; first < lanes.size(); first++) {
      for (int later = first + 1; later < lanes.size(); later++) {
        List<Clues> lane = lanes.get(first);
        List<Clues> other = lanes.get(later);
        boolean sameRecord =
            !lane.get(0).firstName.isEmpty()
                && lane.get(0).firstName.equals(other.get(0).firstName);
        boolean fills = lane.size() + other.size() <= structures;
        if (sameRecord && (fills || hasIndex(lane) != hasIndex(other))) {
          lane.addAll(lanes.remove(later--));
          lane.sort(Comparator.comparing(Clues::indexLike).thenComparingInt(Clues::mate));
        }
      }
    }
  }

  private static boolean hasIndex(List<Clues> lane) {
    return lane.stream().anyMatch(Clues::indexLike);
  }

  private static boolean isIndexLike(String head) {
    List<String> lines = head.strip().lines().toList();
    return IntStream.range(0, lines.size())
        .allMatch(at -> at % 4 != 1 || lines.get(at).length() <= LONGEST_INDEX);
  }

  /** A read 2 file whose first record is not its mate's would otherwise pass for another lane. */
  private static void refuseLoneSecondReads(List<List<Clues>> lanes) throws FileException {
    boolean anyFirstReads = lanes.stream().anyMatch(lane -> lane.get(0).mate <= 1);
    for (List<Clues> lane : lanes) {
      if (anyFirstReads && lane.stream().allMatch(clues -> clues.mate > 1)) {
        throw lane.get(0)
            .input
            .refusal(
                "record 1: no file of read 1 starts with this record's mate."
                    + FastqLane.OUT_OF_STEP);
      }
    }
  }

  private static String head(Input input) throws FileException {
    try {
      return new String(input.content().head(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw input.failure("record 1", e);
    }
  }
}
