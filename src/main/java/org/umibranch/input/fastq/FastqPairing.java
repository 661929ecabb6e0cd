package org.umibranch.input.fastq;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umibranch.files.FileException;
import org.umibranch.input.stream.Input;

/** Sorts FASTQ files into lanes, each of one file or of mates, by their first records and names. */
public final class FastqPairing {
  private static final Pattern MATE_IN_PATH =
      Pattern.compile("(.*(?<![A-Za-z0-9]))([RI])([1-4])((?![A-Za-z0-9])[^/]*)");

  /** Index reads come after the others. */
  private static final int INDEX_READS = 4;

  /**
   * What a file shows of its place in a pair.
   *
   * @param pathWithoutMate empty if the file is not named like x_R1.fastq
   * @param mate 1 for read 1, and so on; 0 if nothing tells
   */
  private record Clues(FastqHead head, String pathWithoutMate, int mate) {
    static Clues of(FastqHead head) {
      Matcher path = MATE_IN_PATH.matcher(head.file().toString());
      if (path.matches()) {
        int mate = Integer.parseInt(path.group(3)) + (path.group(2).equals("I") ? INDEX_READS : 0);
        return new Clues(head, path.group(1) + "R" + path.group(4), mate);
      }
      return new Clues(head, "", head.mate());
    }

    String firstName() {
      return head.firstName();
    }

    boolean indexLike() {
      return head.indexLike();
    }

    boolean isMateOf(Clues other) {
      return (mate == 0 || mate != other.mate)
          && ((!firstName().isEmpty() && firstName().equals(other.firstName()))
              || (!pathWithoutMate.isEmpty() && pathWithoutMate.equals(other.pathWithoutMate)));
    }
  }

  private FastqPairing() {}

  /**
   * Each lane's files, read 1 first. The order given holds where nothing tells which that is, and
   * where each file has a read structure of its own.
   */
  public static List<List<FastqHead>> lanes(List<FastqHead> files, int structures)
      throws FileException {
    List<List<Clues>> lanes = new ArrayList<>();
    for (FastqHead file : files) {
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
      lanes.forEach(lane -> lane.sort(Comparator.comparingInt(clues -> files.indexOf(clues.head))));
    }
    refuseLoneSecondReads(lanes);
    return lanes.stream().map(lane -> lane.stream().map(Clues::head).toList()).toList();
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
            !lane.get(0).firstName().isEmpty()
                && lane.get(0).firstName().equals(other.get(0).firstName());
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

  /** A read 2 file whose first record is not its mate's would otherwise pass for another lane. */
  private static void refuseLoneSecondReads(List<List<Clues>> lanes) throws FileException {
    boolean anyFirstReads = lanes.stream().anyMatch(lane -> lane.get(0).mate <= 1);
    for (List<Clues> lane : lanes) {
      if (anyFirstReads && lane.stream().allMatch(clues -> clues.mate > 1)) {
        throw new FileException(
            Input.nameOf(lane.get(0).head.file()),
            "record 1: no file of read 1 starts with this record's mate." + FastqLane.OUT_OF_STEP);
      }
    }
  }
}
