package org.umibranch.family;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectSortedMap;
import it.unimi.dsi.fastutil.longs.Long2LongAVLTreeMap;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectAVLTreeMap;
import java.util.List;

/**
 * Estimates the share of molecules lost because they drew the same UMI as another, or a neighbour.
 *
 * <p>If two UMIs agree at place i with chance c_i, they are equal with chance p = prod c_i, and one
 * mismatch apart with chance p sum (1 - c_i) / c_i. Each clash loses one of its two molecules, so a
 * group of n loses the share 1 - exp(-(n - 1) p / 2). UMIs of different lengths never clash. Where
 * UMIs come from fixed lists, {@link UmiList} gives p.
 */
final class UmiCrowding {
  private final Int2ObjectSortedMap<SameLength> byLength = new Int2ObjectAVLTreeMap<>();

  /** Notes the UMI of one molecule of the current group. */
  void add(Umi umi) {
    SameLength umis = byLength.get(umi.length());
    if (umis == null) {
      umis = new SameLength(umi.length());
      byLength.put(umi.length(), umis);
    }
    umis.add(umi);
  }

  /** Ends a group, which held this many molecules for each UMI noted. */
  void endGroup(double moleculesPerUmi) {
    byLength.values().forEach(umis -> umis.endGroup(moleculesPerUmi));
  }

  /**
   * What clashes do to the whole target, whose molecules can clash only within a group.
   *
   * @param lostShare NaN if no UMI was noted
   * @param chances for two of its molecules
   */
  record Crowding(double lostShare, UmiClashes chances) {}

  Crowding measure(UmiCorrection correction) {
    double lost = 0;
    double equal = 0;
    double neighbouring = 0;
    double molecules = 0;
    for (SameLength umis : byLength.values()) {
      UmiClashes chances = umis.clashes(correction);
      double clash = chances.equal() + chances.neighbouring();
      for (Long2LongMap.Entry groups : umis.groupsBySize.long2LongEntrySet()) {
        double inGroups = (double) groups.getLongKey() * groups.getLongValue();
        long others = groups.getLongKey() - 1;
        lost -= inGroups * Math.expm1(-others * clash / 2);
        equal += inGroups * others * chances.equal();
        neighbouring += inGroups * others * chances.neighbouring();
        molecules += inGroups;
      }
    }
    double pairs = molecules * (molecules - 1);
    return new Crowding(
        lost / molecules,
        pairs > 0 ? new UmiClashes(equal / pairs, neighbouring / pairs) : UmiClashes.NONE);
  }

  private static final class SameLength {
    private final long[][] basesByPlace;
    private final Long2LongAVLTreeMap groupsBySize = new Long2LongAVLTreeMap();
    private long total;
    private long inGroup;
    private long groupsEnded;

    /** The molecules with the lowest hashes, so that the order of adding does not matter. */
    private final Long2ObjectAVLTreeMap<Umi> sample = new Long2ObjectAVLTreeMap<>();

    SameLength(int length) {
      basesByPlace = new long[length][4];
    }

    void add(Umi umi) {
      for (int place = 0; place < basesByPlace.length; place++) {
        basesByPlace[place][umi.codeAt(place)]++;
      }
      total++;
      inGroup++;
      long hash = HashCommon.mix(umi.hash() + groupsEnded);
      if (sample.size() < UmiList.SAMPLE || hash < sample.lastLongKey()) {
        Umi copy = new Umi();
        copy.set(umi.high(), umi.low());
        sample.put(hash, copy);
        if (sample.size() > UmiList.SAMPLE) {
          sample.remove(sample.lastLongKey());
        }
      }
    }

    void endGroup(double moleculesPerUmi) {
      if (inGroup > 0) {
        groupsBySize.addTo(Math.round(inGroup * moleculesPerUmi), 1);
        inGroup = 0;
        groupsEnded++;
      }
    }

    UmiClashes clashes(UmiCorrection correction) {
      if (total < 2) {
        return UmiClashes.NONE;
      }
      double equal = 1;
      double oneApart = 0;
      for (long[] bases : basesByPlace) {
        double agreeingPairs = 0;
        for (long count : bases) {
          agreeingPairs += count * (count - 1.0);
        }
        double agree = agreeingPairs / (total * (total - 1.0));
        oneApart = oneApart * agree + equal * (1 - agree);
        equal *= agree;
      }
      return new UmiClashes(
          UmiList.chanceOfEqual(List.copyOf(sample.values())).orElse(equal),
          correction == UmiCorrection.NONE ? 0 : oneApart);
    }
  }
}
