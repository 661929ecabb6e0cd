package org.umibranch.run.crosstalk;

import static org.umibranch.constants.CrossTalkLimit.CLEARLY_MORE;
import static org.umibranch.constants.CrossTalkLimit.CLOSE_FAMILIES;
import static org.umibranch.constants.CrossTalkLimit.FAINT;
import static org.umibranch.constants.CrossTalkLimit.FEWEST_IN_ONE;
import static org.umibranch.constants.CrossTalkLimit.NEARLY_ALL;
import static org.umibranch.constants.CrossTalkLimit.SMALL_CONTROL;
import static org.umibranch.constants.CrossTalkLimit.SPLIT_BINOMIALLY;

/**
 * What a first library is to a second with which it shares many UMIs, by the table of
 * docs/evidence/run-method.md.
 *
 * @param forth the first's families in the second
 * @param back the second's in the first
 */
record PairTest(Side first, Side second, SharedFamilies forth, SharedFamilies back) {
  /**
   * One of the two libraries.
   *
   * @param reads at all of its targets
   */
  record Side(int place, boolean control, double reads) {}

  PairTest reversed() {
    return new PairTest(second, first, back, forth);
  }

  /** Lanes, chunks, a top-up, or one file twice. */
  boolean areOneLibrary() {
    return haveTheSameFamilies() && !isOnlyStrayReads() && !reversed().isOnlyStrayReads();
  }

  /** Whether a steady share of the reads of the first's families is in the second. */
  boolean leaks() {
    if (haveTheSameFamilies()) {
      // A control has no template, so what it has in common with a sample is the sample's.
      return areOneLibrary() ? second.control && !first.control : isOnlyStrayReads();
    }
    return leaksAllItHas() || leaksWhatIsItsOwn();
  }

  /** The second's reads for each read of the families that leak. */
  double leakRate() {
    return (leaksWhatIsItsOwn() ? forth.largest() : forth.large()).rate();
  }

  private boolean leaksAllItHas() {
    // Where the same families would explain a leak either way, the source has no others.
    boolean eitherWay =
        looksLeaked(back, back.large())
            && forth.large().rate() * back.large().rate() > FAINT.value();
    return looksLeaked(forth, forth.large()) && (!eitherWay || secondHasMoreOfItsOwn());
  }

  /** A source that has itself taken a heavy leak passes on only the families that it began with. */
  private boolean leaksWhatIsItsOwn() {
    // A leak at a rate above 1 makes the source's families largest in the other library.
    boolean cameFromSecond = looksLeaked(back, back.large()) && !back.largestStandClear();
    return forth.largestStandClear()
        && !cameFromSecond
        && forth.largest().share() >= CLOSE_FAMILIES.value()
        && looksLeaked(forth, forth.largest());
  }

  /** In its large families, or else in all, since a heavy leak can leave its own ones small. */
  private boolean secondHasMoreOfItsOwn() {
    double ofLarge = forth.large().reach() - back.large().reach();
    double ofAll = back.shareOfOwn() - forth.shareOfOwn();
    return (Math.abs(ofLarge) > CLEARLY_MORE.value() ? ofLarge : ofAll) > CLEARLY_MORE.value();
  }

  /** Whether the families that are large in both came from the first, as product. */
  boolean wasCarriedOver() {
    if (haveTheSameFamilies() || leaks() || reversed().leaks()) {
      return false;
    }
    boolean nearlyAllOfSecond =
        back.large().share() >= NEARLY_ALL.value()
            && back.large().share() > forth.large().share() + CLEARLY_MORE.value();
    boolean smallControl =
        second.control
            && !first.control
            && back.large().families() < SMALL_CONTROL.value() * forth.large().families();
    return nearlyAllOfSecond || smallControl;
  }

  /** Whether either has large families that the other lacks. */
  boolean areApart() {
    return forth.hasOwnFamilies() || back.hasOwnFamilies();
  }

  boolean haveTheSameFamilies() {
    return forth.inBoth() >= FEWEST_IN_ONE.value()
        && forth.sharesBeyondChance()
        && forth.sharesAsOneLibrary()
        && !areApart()
        && forth.shareSplitBinomially() >= SPLIT_BINOMIALLY.value();
  }

  /**
   * A faint copy of a library may be a shallow lane of it. It is not if one of the two is a
   * control, or if the second has most of its reads at other targets.
   */
  private boolean isOnlyStrayReads() {
    return forth.depthRatio() < FAINT.value()
        && (first.control || second.control || 2 * back.reads() < second.reads);
  }

  private static boolean looksLeaked(SharedFamilies shared, HeldFamilies held) {
    return held.reach() >= shared.nearlyAll() && held.areInProportion();
  }
}
