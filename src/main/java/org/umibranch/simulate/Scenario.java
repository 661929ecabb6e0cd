package org.umibranch.simulate;

import java.util.Objects;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Rates;

/** The truth about one simulated target, from input copies to reads. Make one with a builder. */
public record Scenario(
    Barcoding barcoding,
    long copies,
    Rates rates,
    double transfer,
    double depth,
    double adapterEfficiency,
    double firstCycleEfficiency,
    double spread,
    LateUmis lateUmis,
    double errorUmiRate,
    double jackpotShare,
    double jackpotFactor,
    boolean direct) {

  public Scenario {
    Objects.requireNonNull(rates);
    Objects.requireNonNull(lateUmis);
    Ranges.check("the transfer", transfer, 0, 1);
    Ranges.check("the depth", depth, 0, 1_000_000);
    Ranges.check("the adapter efficiency", adapterEfficiency, 0, 1);
    Ranges.check("the first cycle's efficiency", firstCycleEfficiency, 0, 1);
    Ranges.check("the spread", spread, 0, 1);
    Ranges.check("the error UMI rate", errorUmiRate, 0, 1);
    Ranges.check("the jackpot share", jackpotShare, 0, 1);
    Ranges.check("the jackpot factor", jackpotFactor, 1, 10_000);
  }

  /** Starts from perfect barcoding, full transfer, 25 reads per strand, and no faults. */
  public static Builder builder(int cycles, long copies) {
    return builder(Barcoding.onePrimer(cycles), copies);
  }

  /** The same for any chemistry. */
  public static Builder builder(Barcoding barcoding, long copies) {
    return new Builder(barcoding, copies);
  }

  Scenario withDepth(double newDepth) {
    return new Scenario(
        barcoding,
        copies,
        rates,
        transfer,
        newDepth,
        adapterEfficiency,
        firstCycleEfficiency,
        spread,
        lateUmis,
        errorUmiRate,
        jackpotShare,
        jackpotFactor,
        direct);
  }

  /** Collects a scenario's settings. */
  public static final class Builder {
    private final Barcoding barcoding;
    private final long copies;
    private Rates rates = Rates.PERFECT;
    private double transfer = 1;
    private double depth = 25;
    private double adapterEfficiency = 0.88;
    private double firstCycleEfficiency = 0.6;
    private double spread;
    private LateUmis lateUmis = LateUmis.NONE;
    private double errorUmiRate;
    private double jackpotShare;
    private double jackpotFactor = 1;
    private boolean direct;

    private Builder(Barcoding barcoding, long copies) {
      this.barcoding = barcoding;
      this.copies = copies;
    }

    public Builder rates(Rates value) {
      rates = value;
      return this;
    }

    /** The chance that a strand goes on to adapter PCR. */
    public Builder transfer(double value) {
      transfer = value;
      return this;
    }

    /** The mean number of reads that descend from one transferred strand. */
    public Builder depth(double value) {
      depth = value;
      return this;
    }

    /** The chance that a strand is copied in an adapter cycle after the first; 0.88 if unset. */
    public Builder adapterEfficiency(double value) {
      adapterEfficiency = value;
      return this;
    }

    /** The same for the first adapter cycle; 0.6 if unset. */
    public Builder firstCycleEfficiency(double value) {
      firstCycleEfficiency = value;
      return this;
    }

    /** The scale s of the factor exp(sT) by which each family's amount departs from the rest. */
    public Builder spread(double value) {
      spread = value;
      return this;
    }

    public Builder lateUmis(LateUmis value) {
      lateUmis = value;
      return this;
    }

    /** The chance that a read leaves its family for a UMI of its own, which no correction finds. */
    public Builder errorUmiRate(double perRead) {
      errorUmiRate = perRead;
      return this;
    }

    /** Makes a share of the families expect {@code factor} times their reads. */
    public Builder jackpots(double shareOfFamilies, double factor) {
      jackpotShare = shareOfFamilies;
      jackpotFactor = factor;
      return this;
    }

    /** Reads each transferred strand exactly once, with no adapter PCR. */
    public Builder direct(boolean value) {
      direct = value;
      return this;
    }

    public Scenario build() {
      return new Scenario(
          barcoding,
          copies,
          rates,
          transfer,
          depth,
          adapterEfficiency,
          firstCycleEfficiency,
          spread,
          lateUmis,
          errorUmiRate,
          jackpotShare,
          jackpotFactor,
          direct);
    }
  }
}
