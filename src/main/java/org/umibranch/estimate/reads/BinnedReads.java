package org.umibranch.estimate.reads;

import java.util.List;
import org.umibranch.estimate.reads.Amounts.Sloped;
import org.umibranch.estimate.solve.Vectors;

/**
 * The families that a {@link ReadModel} puts in each bin, with the derivatives that a fit needs.
 * Each method gives an array by bin.
 */
public final class BinnedReads {
  private final SizeBins bins;
  private final Sequencing sequencing;

  public BinnedReads(SizeBins bins) {
    this.bins = bins;
    sequencing = new Sequencing(bins);
  }

  /** The error UMIs. */
  public double[] errors(ErrorFamilies errors) {
    double[] families = new double[bins.count()];
    for (long size = bins.start(0); size <= ErrorFamilies.LARGEST; size++) {
      families[bins.binOf(size)] += errors.ofSize(size);
    }
    return families;
  }

  /** The clusters and late UMIs under one amplification. */
  public Amplified amplify(Amplification amplification) {
    return new Amplified(new Amounts(amplification), amplification.efficiency());
  }

  /** Collects the derivatives by the amplification over the parts that are added. */
  public final class Amplified {
    private final Amounts amounts;
    private final double efficiency;
    private final GridLaw byLogUnit = sequencing.blank();
    private final GridLaw byEfficiency = sequencing.blank();
    private final GridLaw bySpread = sequencing.blank();
    private final GridLaw byFirstEfficiency = sequencing.blank();
    private final GridLaw byLogGrowth = sequencing.blank();
    private final GridLaw byLag = sequencing.blank();

    private final List<GridLaw> slopes =
        List.of(byLogUnit, byEfficiency, bySpread, byFirstEfficiency, byLogGrowth, byLag);

    /** Null until a derivative is asked for, and again after a part is added. */
    private double[][] slopesByBin;

    private Amplified(Amounts amounts, double efficiency) {
      this.amounts = amounts;
      this.efficiency = efficiency;
    }

    /** Adds so many clusters with these shares by strands, and so many late UMIs of cycle 0. */
    public void addEarly(double clusters, double[] shares, double firstLate) {
      double[] byMolecules = Vectors.scaled(clusters, amounts.molecules(shares));
      byMolecules[0] += firstLate;
      Sloped law = amounts.withSlopes(byMolecules);
      double shift = amounts.logReadsAfter(0);
      addSlopes(law, 0, shift, 1);
      byFirstEfficiency.addShifted(amounts.of(amounts.moleculesSlope(shares)), shift, clusters, 0);
      byLag.addShifted(amounts.byLag(byMolecules), shift, 1, 0);
    }

    /** Adds the late UMIs born after cycle 0, and gives their families for a trend of 1. */
    public double[] addLater(LateFamilies late) {
      Sloped law = amounts.ofLaterUmi();
      double shift = amounts.logReadsAfter(0);
      double step = shift - amounts.logReadsAfter(1);
      GridLaw later = sequencing.blank();
      double born = 1;
      for (int cycle = 1; cycle < LateFamilies.CYCLES; cycle++) {
        born *= late.growth();
        shift -= step;
        later.addShifted(law.value(), shift, born, 0);
        byLogGrowth.addShifted(law.value(), shift, cycle * born * late.trend(), 0);
        addSlopes(law, cycle, shift, born * late.trend());
      }
      return sequencing.byBin(later);
    }

    private void addSlopes(Sloped law, int cycle, double shift, double count) {
      slopesByBin = null;
      if (count > 0) {
        byLogUnit.addShifted(law.value(), shift, 0, count);
        byEfficiency.addShifted(law.byEfficiency(), shift, count, 0);
        byEfficiency.addShifted(law.value(), shift, 0, -count * cycle / (1 + efficiency));
        bySpread.addShifted(law.bySpread(), shift, count, 0);
      }
    }

    /** The families of clusters with these weights by strands. */
    public double[] clusters(double[] byStrands) {
      return inBins(amounts.of(amounts.molecules(byStrands)), amounts.logReadsAfter(0));
    }

    private double[] inBins(GridLaw law, double shift) {
      GridLaw reads = sequencing.blank();
      reads.addShifted(law, shift, 1, 0);
      return sequencing.byBin(reads);
    }

    /** The families of one late UMI born in cycle 0. */
    public double[] firstLate() {
      return inBins(amounts.ofOneMolecule(), amounts.logReadsAfter(0));
    }

    private double[] binned(GridLaw slope) {
      if (slopesByBin == null) {
        slopesByBin = sequencing.byBin(slopes.toArray(new GridLaw[0]));
      }
      return slopesByBin[slopes.indexOf(slope)].clone();
    }

    /** With the unit, rather than the depth, held fixed. */
    public double[] byLag() {
      return binned(byLag);
    }

    public double[] byLogUnit() {
      return binned(byLogUnit);
    }

    /** The same. */
    public double[] byFirstEfficiency() {
      return binned(byFirstEfficiency);
    }

    public double[] byEfficiency() {
      return binned(byEfficiency);
    }

    public double[] bySpread() {
      return binned(bySpread);
    }

    public double[] byLogGrowth() {
      return binned(byLogGrowth);
    }
  }
}
