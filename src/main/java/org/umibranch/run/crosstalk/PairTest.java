package org.umibranch.run.crosstalk;

import static org.umibranch.constants.CrossTalkLimit.CLEARLY_MORE;
import static org.umibranch.constants.CrossTalkLimit.FAINT;
import static org.umibranch.constants.CrossTalkLimit.FEWEST_IN_ONE;
import static org.umibranch.constants.CrossTalkLimit.LEAST_SLOPE;
import static org.umibranch.constants.CrossTalkLimit.NEARLY_ALL;
import static org.umibranch.constants.CrossTalkLimit.SLOPE_ERRORS;
import static org.umibranch.constants.CrossTalkLimit.SMALL_CONTROL;
import static org.umibranch.constants.CrossTalkLimit.SPLIT_BINOMIALLY;

import org.apache.commons.math3.stat.regression.SimpleRegression;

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
    // Where the same families would explain a leak either way, the source has no others.
    boolean eitherWay = looksLeaked(back) && forth.rate() * back.rate() > FAINT.value();
    return looksLeaked(forth) && (!eitherWay || secondHasMoreOfItsOwn());
  }

  /** In its large families, or else in all, since a heavy leak can leave its own ones small. */
  private boolean secondHasMoreOfItsOwn() {
    double ofLarge = forth.reach() - back.reach();
    double ofAll = back.shareOfOwn() - forth.shareOfOwn();
    return (Math.abs(ofLarge) > CLEARLY_MORE.value() ? ofLarge : ofAll) > CLEARLY_MORE.value();
  }

  /** Whether the families that are large in both came from the first, as product. */
  boolean wasCarriedOver() {
    if (haveTheSameFamilies() || leaks() || reversed().leaks()) {
      return false;
    }
    boolean nearlyAllOfSecond =
        back.heldShare() >= NEARLY_ALL.value()
            && back.heldShare() > forth.heldShare() + CLEARLY_MORE.value();
    boolean smallControl =
        second.control && !first.control && back.large() < SMALL_CONTROL.value() * forth.large();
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

  private static boolean looksLeaked(SharedFamilies shared) {
    SimpleRegression growth = shared.growth();
    // Product that was amplified anew has reads that do not grow with those of its source.
    boolean inProportion =
        shared.shareAtTheRate() >= SPLIT_BINOMIALLY.value()
            || growth.getSlope()
                >= Math.max(LEAST_SLOPE.value(), SLOPE_ERRORS.value() * growth.getSlopeStdErr());
    return shared.reach() >= shared.nearlyAll() && inProportion;
  }
}
