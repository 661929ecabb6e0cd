package org.umibranch.fit;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apache.commons.lang3.Validate;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Rates;
import org.umibranch.model.Template;
import org.umibranch.model.Umis;

/** The protocol that a library claims to follow, and how to fit it. */
public final class FitSettings {
  public static final int MIN_CYCLES = 2;
  public static final int MAX_CYCLES = 40;
  public static final long DEFAULT_SEED = 1;
  public static final double DEFAULT_MAX_OFF_TARGET = 0.25;
  public static final int DEFAULT_CONSENSUS_CUTOFF = 3;
  public static final int MAX_CONSENSUS_CUTOFF = 1000;

  /** What UMIErrorCorrect needs for a call. */
  public static final int DEFAULT_MIN_MUTANT_FAMILIES = 5;

  public static final int MAX_MIN_MUTANT_FAMILIES = 1000;

  /** One stray molecule leaves up to about six consensus families in published libraries. */
  public static final long DEFAULT_MAX_CONTROL_FAMILIES = 20;

  public static final Rates DEFAULT_MIN_RATES = new Rates(0.3, 0.3, 0.3, 0.3, 0.5);

  private final Barcoding barcoding;
  private final boolean umisStated;
  private final OptionalDouble statedTransfer;
  private final Optional<Rates> rates;
  private final Rates minRates;
  private final OptionalDouble inputCopies;
  private final Observation observation;
  private final OptionalInt minFamilySize;
  private final int consensusCutoff;
  private final int minMutantFamilies;
  private final OptionalDouble minMolecules;
  private final double maxOffTarget;
  private final boolean control;
  private final long maxControlFamilies;
  private final long seed;

  private FitSettings(Builder builder) {
    barcoding = builder.barcoding;
    umisStated = builder.umisStated;
    statedTransfer = builder.statedTransfer;
    rates = builder.rates;
    minRates = builder.minRates;
    inputCopies = builder.inputCopies;
    observation = builder.observation;
    minFamilySize = builder.minFamilySize;
    consensusCutoff = builder.consensusCutoff;
    minMutantFamilies = builder.minMutantFamilies;
    minMolecules = builder.minMolecules;
    maxOffTarget = builder.maxOffTarget;
    control = builder.control;
    maxControlFamilies = builder.maxControlFamilies;
    seed = builder.seed;
  }

  /** Starts from the defaults for this many barcoding cycles. */
  public static Builder builder(int cycles) {
    return builder(Umis.ONE_PRIMER, Template.DOUBLE, cycles).umisStated(false);
  }

  /** The same for any chemistry. Attached UMIs ignore the cycles. */
  public static Builder builder(Umis umis, Template template, int cycles) {
    Validate.isTrue(
        umis == Umis.ATTACHED || (cycles >= MIN_CYCLES && cycles <= MAX_CYCLES),
        "--cycles must be from " + MIN_CYCLES + " to " + MAX_CYCLES + ", not " + cycles);
    return new Builder(Barcoding.of(umis, template, cycles));
  }

  /** Returns the cutoff, or refuses one out of range. */
  public static int checkedConsensusCutoff(int reads) {
    Validate.isTrue(
        reads >= 1 && reads <= MAX_CONSENSUS_CUTOFF,
        "--consensus-cutoff must be from 1 to " + MAX_CONSENSUS_CUTOFF + ", not " + reads);
    return reads;
  }

  /** Returns the families, or refuses a number out of range. */
  public static int checkedMinMutantFamilies(int families) {
    Validate.isTrue(
        families >= 1 && families <= MAX_MIN_MUTANT_FAMILIES,
        "--min-mutant-families must be from 1 to " + MAX_MIN_MUTANT_FAMILIES + ", not " + families);
    return families;
  }

  public Barcoding barcoding() {
    return barcoding;
  }

  /** Whether the kind of UMIs was given, rather than taken to be the usual one. */
  public boolean umisStated() {
    return umisStated;
  }

  /** The cycles of barcoding PCR; 0 for attached UMIs. */
  public int cycles() {
    return barcoding.cycles();
  }

  /** The fraction of the strands carried into adapter PCR; 1 if not stated. */
  public double transfer() {
    return statedTransfer.orElse(1);
  }

  public boolean transferStated() {
    return statedTransfer.isPresent();
  }

  /** Rates to compare with instead of fitted ones. */
  public Optional<Rates> rates() {
    return rates;
  }

  /** The lowest rates that count as healthy. */
  public Rates minRates() {
    return minRates;
  }

  /** Copies of each target put in. */
  public OptionalDouble inputCopies() {
    return inputCopies;
  }

  public Observation observation() {
    return observation;
  }

  /** Smaller families are left out of the fit; by default the input decides. */
  public OptionalInt minFamilySize() {
    return minFamilySize;
  }

  /** The least reads of a family that the lab will use. */
  public int consensusCutoff() {
    return consensusCutoff;
  }

  /** The mutant consensus families that the lab's caller needs. */
  public int minMutantFamilies() {
    return minMutantFamilies;
  }

  /** A target with fewer molecules earns a warning. */
  public OptionalDouble minMolecules() {
    return minMolecules;
  }

  /** A larger share of off-target reads earns a warning. */
  public double maxOffTarget() {
    return maxOffTarget;
  }

  /** Whether the library had no template, and so should be empty. */
  public boolean control() {
    return control;
  }

  /** A control with more consensus families at its targets earns a warning. */
  public long maxControlFamilies() {
    return maxControlFamilies;
  }

  public long seed() {
    return seed;
  }

  /** Each method refuses a value out of range with an {@link IllegalArgumentException}. */
  public static final class Builder {
    private final Barcoding barcoding;
    private boolean umisStated = true;
    private OptionalDouble statedTransfer = OptionalDouble.empty();
    private Optional<Rates> rates = Optional.empty();
    private Rates minRates = DEFAULT_MIN_RATES;
    private OptionalDouble inputCopies = OptionalDouble.empty();
    private Observation observation = Observation.AUTO;
    private OptionalInt minFamilySize = OptionalInt.empty();
    private int consensusCutoff = DEFAULT_CONSENSUS_CUTOFF;
    private int minMutantFamilies = DEFAULT_MIN_MUTANT_FAMILIES;
    private OptionalDouble minMolecules = OptionalDouble.empty();
    private double maxOffTarget = DEFAULT_MAX_OFF_TARGET;
    private boolean control;
    private long maxControlFamilies = DEFAULT_MAX_CONTROL_FAMILIES;
    private long seed = DEFAULT_SEED;

    private Builder(Barcoding barcoding) {
      this.barcoding = barcoding;
    }

    public Builder umisStated(boolean stated) {
      umisStated = stated;
      return this;
    }

    public Builder transfer(double fraction) {
      Validate.isTrue(
          fraction >= 1e-6 && fraction <= 1,
          "--transfer must be a fraction from 0.000001 to 1, such as 0.33 or 1/3, not " + fraction);
      statedTransfer = OptionalDouble.of(fraction);
      return this;
    }

    public Builder rates(Rates fixed) {
      rates = Optional.of(fixed);
      return this;
    }

    public Builder minRates(Rates lowest) {
      minRates = lowest;
      return this;
    }

    public Builder inputCopies(double copies) {
      Validate.isTrue(
          copies >= 1 && copies <= 1e15, "--input-copies must be from 1 to 1e15, not " + copies);
      inputCopies = OptionalDouble.of(copies);
      return this;
    }

    public Builder observation(Observation kind) {
      observation = kind;
      return this;
    }

    public Builder minFamilySize(int smallest) {
      Validate.isTrue(smallest >= 1, "--min-family-size must be 1 or more, not " + smallest);
      minFamilySize = OptionalInt.of(smallest);
      return this;
    }

    public Builder consensusCutoff(int reads) {
      consensusCutoff = checkedConsensusCutoff(reads);
      return this;
    }

    public Builder minMutantFamilies(int families) {
      minMutantFamilies = checkedMinMutantFamilies(families);
      return this;
    }

    public Builder minMolecules(double fewest) {
      Validate.isTrue(
          fewest > 0 && fewest <= 1e15,
          "--min-molecules must be above 0 and at most 1e15, not " + fewest);
      minMolecules = OptionalDouble.of(fewest);
      return this;
    }

    public Builder maxOffTarget(double share) {
      Validate.isTrue(
          share >= 0 && share <= 1,
          "--max-off-target must be a share from 0 to 1, such as 0.5, not " + share);
      maxOffTarget = share;
      return this;
    }

    public Builder control(boolean noTemplate) {
      control = noTemplate;
      return this;
    }

    public Builder maxControlFamilies(long families) {
      Validate.isTrue(families >= 0, "--max-control-families must be 0 or more, not " + families);
      maxControlFamilies = families;
      return this;
    }

    public Builder seed(long value) {
      seed = value;
      return this;
    }

    public FitSettings build() {
      return new FitSettings(this);
    }
  }
}
