package org.umibranch.checks;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.umibranch.constants.ReadingLimit;
import org.umibranch.family.Umi;

/**
 * A sample of which family names, such as MI numbers, go with which UMIs at a start. Each run of a
 * grouping tool numbers its families anew, so two runs disagree on this, and parts of one do not.
 */
public final class FamilyNames {
  private static final int SAMPLE = 64;
  private static final int BUCKETS = 16;
  private static final int FEWEST_COMPARED = 8;

  /** The reads of each name by the bucket of their UMI, and those of each UMI by name. */
  private final List<HashSample<long[]>> sides = List.of(newSide(), newSide());

  /** Takes one read, by a start that is the same in every file. */
  public void add(long start, Umi name, Umi umi) {
    long nameHash = HashCommon.mix(name.hash() + start);
    long umiHash = HashCommon.mix(umi.hash() + start);
    add(0, nameHash, (int) umiHash & (BUCKETS - 1), 1);
    add(1, umiHash, (int) nameHash & (BUCKETS - 1), 1);
  }

  /** Whether these reads alone were named by several runs. */
  public boolean contradictsItself() {
    // One side alone may be blurred, by errors in the UMIs or by mates that end apart.
    return sides.stream()
        .allMatch(side -> agreement(side, side) < ReadingLimit.AGREEMENT_WITHIN.value());
  }

  public boolean contradicts(FamilyNames other) {
    for (int side = 0; side < sides.size(); side++) {
      HashSample<long[]> mine = sides.get(side);
      HashSample<long[]> theirs = other.sides.get(side);
      if (agreement(mine, theirs)
          < ReadingLimit.AGREEMENT_BETWEEN.value()
              * Math.min(agreement(mine, mine), agreement(theirs, theirs))) {
        return true;
      }
    }
    return false;
  }

  public boolean isEmpty() {
    return sides.get(0).hashes().length == 0;
  }

  public void addAll(FamilyNames other) {
    other.lines().forEach(this::addLine);
  }

  /** For a count file: side, hash and the reads in each bucket, separated by spaces. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (int side = 0; side < sides.size(); side++) {
      for (long hash : sides.get(side).hashes()) {
        StringBuilder line = new StringBuilder(side + " " + Long.toHexString(hash));
        Arrays.stream(sides.get(side).at(hash)).forEach(reads -> line.append(' ').append(reads));
        lines.add(line.toString());
      }
    }
    return lines;
  }

  /** Throws an unchecked exception if {@link #lines} cannot have written this. */
  public void addLine(String line) {
    String[] words = line.split(" ", -1);
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      add(
          Integer.parseInt(words[0]),
          Long.parseUnsignedLong(words[1], 16),
          bucket,
          Long.parseLong(words[2 + bucket]));
    }
  }

  private void add(int side, long hash, int bucket, long reads) {
    if (sides.get(side).takes(hash)) {
      sides.get(side).at(hash)[bucket] += reads;
    }
  }

  /**
   * The mean chance that a read of each falls in the same bucket; NaN if too few can be compared.
   */
  private static double agreement(HashSample<long[]> first, HashSample<long[]> second) {
    double sum = 0;
    int compared = 0;
    // No read is paired with itself.
    int itself = first.equals(second) ? 1 : 0;
    long[] others = second.hashes();
    for (long hash : first.hashes()) {
      long[] mine = first.at(hash);
      long[] theirs = Arrays.binarySearch(others, hash) < 0 ? new long[BUCKETS] : second.at(hash);
      double pairs = (double) Arrays.stream(mine).sum() * (Arrays.stream(theirs).sum() - itself);
      if (pairs > 0) {
        compared++;
        for (int bucket = 0; bucket < BUCKETS; bucket++) {
          sum += mine[bucket] / pairs * (theirs[bucket] - itself);
        }
      }
    }
    return compared < FEWEST_COMPARED ? Double.NaN : sum / compared;
  }

  private static HashSample<long[]> newSide() {
    return new HashSample<>(SAMPLE, () -> new long[BUCKETS]);
  }
}
