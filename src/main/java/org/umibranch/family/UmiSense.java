package org.umibranch.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
  private static final int FEWEST = 16;

  private final String words;

  UmiSense(String words) {
    this.words = words;
  }

  /** The sense in which one of the tables holds most of the first one's largest UMIs again. */
  public static Optional<UmiSense> among(List<UmiTable> tables, boolean twoParts) {
    if (tables.isEmpty() || tables.get(0).size() < FEWEST) {
      return Optional.empty();
    }
    UmiTable first = tables.get(0);
    List<String> largest =
        Arrays.stream(first.largestSlots(SAMPLE))
            .mapToObj(slot -> first.umiAt(slot).letters())
            .toList();
    return Stream.of(values())
        .filter(sense -> (twoParts || sense != SWAPPED) && sense.recurs(largest, tables))
        .findFirst();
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

  private boolean recurs(List<String> umis, List<UmiTable> tables) {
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
    return tables.stream()
        .anyMatch(
            table -> {
              long seen = heldBy(table, turned);
              return seen >= ReadingLimit.TURNED_SHARE.value() * umis.size()
                  && seen >= ReadingLimit.TURNED_TIMES_CHANCE.asInt() * heldBy(table, unrelated)
                  && (this != SWAPPED || splitAtRandom(umis, tables.get(0), table));
            });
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
