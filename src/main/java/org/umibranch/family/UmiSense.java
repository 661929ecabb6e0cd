package org.umibranch.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umibranch.constants.ReadingLimit;

/** A second way in which the reads of one family may spell its UMI. */
public enum UmiSense {
  /** As read from the other strand. */
  REVERSE_COMPLEMENT("reverse complements"),
  /** Two parts, read from the amplicon's other end. */
  SWAPPED("parts in the other order");

  private static final int SAMPLE = 200;
  private static final int FEWEST = 25;

  /** So many of the largest tables are compared with each other, and the rest with themselves. */
  private static final int COMPARED = 200;

  /** So many UMIs rule out most pairs of tables. */
  private static final int SCREENED = 24;

  private final String words;

  UmiSense(String words) {
    this.words = words;
  }

  /** A sense, and the tables that show it. */
  public record Found(UmiSense sense, Set<UmiTable> tables) {}

  /**
   * The sense in which a table's largest UMIs mostly occur again, there or in another table. Takes
   * the tables largest first.
   */
  public static Optional<Found> among(List<UmiTable> tables, boolean twoParts) {
    return Stream.of(values())
        .filter(sense -> twoParts || sense != SWAPPED)
        .map(sense -> new Found(sense, sense.showing(tables)))
        .filter(found -> !found.tables.isEmpty())
        .findFirst();
  }

  private Set<UmiTable> showing(List<UmiTable> tables) {
    Set<UmiTable> found = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int at = 0; at < tables.size(); at++) {
      UmiTable table = tables.get(at);
      // Most starts are misread ones, whose families have a read each and so cannot be split.
      boolean shallow = at > 0 && table.reads() < 2L * table.size();
      if (table.size() < FEWEST || shallow || found.contains(table)) {
        continue;
      }
      List<String> largest =
          Arrays.stream(table.largestSlots(SAMPLE))
              .mapToObj(slot -> table.umiAt(slot).letters())
              .toList();
      List<UmiTable> holding =
          holding(
              largest,
              at < COMPARED
                  ? tables.subList(0, Math.min(COMPARED, tables.size()))
                  : List.of(table));
      if (this == SWAPPED
          && found.isEmpty()
          && !holding.isEmpty()
          && holding.stream().noneMatch(other -> splitAtRandom(largest, table, other))) {
        // A duplex, which a shallower table could not tell.
        return found;
      }
      if (!holding.isEmpty()) {
        found.add(table);
        found.addAll(holding);
      }
    }
    return found;
  }

  /** What a family's other UMIs are, for the report. */
  public String words() {
    return words;
  }

  String turn(String umi) {
    if (this == SWAPPED) {
      return umi.length() % 2 == 0
          ? umi.substring(umi.length() / 2) + umi.substring(0, umi.length() / 2)
          : umi;
    }
    char[] turned = new char[umi.length()];
    for (int at = 0; at < turned.length; at++) {
      turned[turned.length - 1 - at] = (char) Umi.letterOf(3 - Umi.codeOf((byte) umi.charAt(at)));
    }
    return new String(turned);
  }

  /** The tables that hold most of these UMIs turned. */
  private List<UmiTable> holding(List<String> umis, List<UmiTable> tables) {
    List<Umi> turned = new ArrayList<>();
    List<Umi> unrelated = new ArrayList<>();
    for (int at = 0; at < umis.size(); at++) {
      String umi = umis.get(at);
      String next = umis.get((at + 1) % umis.size());
      if (!turn(umi).equals(umi)) {
        turned.add(Umi.of(turn(umi)));
        unrelated.add(
            Umi.of(turn(umi.substring(0, umi.length() / 2) + next.substring(next.length() / 2))));
      }
    }
    List<Umi> screen = turned.subList(0, Math.min(SCREENED, turned.size()));
    return tables.stream()
        .filter(table -> 4 * heldBy(table, screen) >= screen.size())
        .filter(table -> areMost(heldBy(table, turned), heldBy(table, unrelated), umis.size()))
        .toList();
  }

  private static boolean areMost(long seen, long byChance, int tried) {
    return seen >= ReadingLimit.TURNED_SHARE.value() * tried
        && seen >= ReadingLimit.TURNED_TIMES_CHANCE.asInt() * byChance
        && (double) (seen - byChance)
            >= ReadingLimit.TURNED_DEVIATIONS.value() * Math.sqrt((double) (seen + byChance));
  }

  /** The two strands of a duplex swap their parts too, but are amplified apart and stay apart. */
  private boolean splitAtRandom(List<String> umis, UmiTable first, UmiTable second) {
    long[] own = umis.stream().mapToLong(umi -> first.readsOf(Umi.of(umi))).toArray();
    long[] other = umis.stream().mapToLong(umi -> second.readsOf(Umi.of(turn(umi)))).toArray();
    double share = 1 / (1 + (double) Arrays.stream(other).sum() / Arrays.stream(own).sum());
    long near =
        IntStream.range(0, own.length)
            .filter(
                at ->
                    Math.abs(own[at] - share * (own[at] + other[at]))
                        <= Math.sqrt((own[at] + other[at]) * share * (1 - share)))
            .count();
    return near >= ReadingLimit.EVEN_SPLITS.value() * own.length;
  }

  private static long heldBy(UmiTable table, List<Umi> umis) {
    return umis.stream().filter(umi -> table.readsOf(umi) > 0).count();
  }
}
