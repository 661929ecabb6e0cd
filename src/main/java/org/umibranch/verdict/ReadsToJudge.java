package org.umibranch.verdict;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.umibranch.constants.Advice;
import org.umibranch.constants.FitLimit;
import org.umibranch.constants.Threshold;
import org.umibranch.text.Figures;

/**
 * The one answer to whether more reads would let a library be judged, and how many. It uses only
 * figures that every report holds, so that a verdict's message and a decision agree.
 *
 * @param factor times the present reads; NaN unless more reads would help
 */
public record ReadsToJudge(Answer answer, double factor) {
  /** Whether more reads would help. */
  public enum Answer {
    MORE_READS,
    MORE_INPUT,
    /** So few UMIs were read twice that the library may hold any number of them. */
    UNKNOWN
  }

  /**
   * One target that is not weak.
   *
   * @param fittedDepth reads per strand; NaN if it was not fitted
   * @param clusters NaN if they were not recovered
   * @param shallow whether it has the finding {@code too_shallow}
   */
  public record Member(
      double reads, double families, double fittedDepth, double clusters, boolean shallow) {
    /** Without a fit, that of a Poisson law whose families have this mean size. */
    public double depth() {
      return Double.isNaN(fittedDepth) ? poissonDepth() : fittedDepth;
    }

    /** Its clusters; without a fit, as many as there would be if they had all its reads. */
    public double mostClusters() {
      return Double.isNaN(clusters) ? reads / depth() : clusters;
    }

    /** The multiple of its reads at which it is fitted; infinite if none is enough. */
    public double factor(boolean oneStrandEach) {
      if (!Double.isNaN(clusters) && !shallow) {
        return 1;
      }
      // With one strand per UMI it is the sizes that fall short, whatever depth a fit finds in
      // them.
      double wanted =
          oneStrandEach
              ? Advice.ONE_STRAND_TOP_UP.value() / Math.min(depth(), poissonDepth())
              : Advice.TOP_UP_DEPTH.value() / depth();
      boolean enough = shallow || (wanted > 1 && mostClusters() >= FitLimit.LEAST_FAMILIES.value());
      return enough ? Math.max(Advice.LEAST_TOP_UP.value(), wanted) : Double.POSITIVE_INFINITY;
    }

    private double poissonDepth() {
      double mean = 1 + Math.max(1, reads - families) / Math.max(1, families);
      return new BrentSolver(1e-9, 1e-15)
          .solve(200, depth -> depth / -Math.expm1(-depth) - mean, 1e-15, mean + 1);
    }
  }

  /** A verdict needs fitted targets that hold most of the families, and enough clusters. */
  public static ReadsToJudge of(List<Member> members, boolean oneStrandEach) {
    double families = members.stream().mapToDouble(Member::families).sum();
    if (members.stream().mapToDouble(Member::reads).sum() - families
        < Advice.LEAST_REPEATS.value()) {
      return new ReadsToJudge(Answer.UNKNOWN, Double.NaN);
    }
    record Step(Member member, double factor) {}
    double held = 0;
    double clusters = 0;
    for (Step step :
        members.stream()
            .map(member -> new Step(member, member.factor(oneStrandEach)))
            .filter(step -> Double.isFinite(step.factor))
            .sorted(Comparator.comparingDouble(Step::factor))
            .toList()) {
      held += step.member.families;
      clusters += step.member.mostClusters();
      if (step.factor > 1
          && 2 * held > families
          && (oneStrandEach || clusters >= Threshold.LEAST_CLUSTERS.value())) {
        return new ReadsToJudge(Answer.MORE_READS, step.factor);
      }
    }
    return new ReadsToJudge(Answer.MORE_INPUT, Double.NaN);
  }

  /** What such a multiple adds to the reads, rounded up to two digits. */
  public static long extraReads(double factor, long sequenced) {
    return BigDecimal.valueOf(Math.ceil((factor - 1) * (double) sequenced))
        .round(new MathContext(2, RoundingMode.CEILING))
        .longValue();
  }

  /** Takes the library's reads as the sequencer counts them. */
  public String sentence(long sequenced) {
    return switch (answer) {
      case MORE_READS ->
          "About "
              + Figures.count(extraReads(factor, sequenced))
              + " more reads of the whole library ("
              + Figures.twoDigits(factor)
              + " times as many in all) would allow a verdict.";
      case MORE_INPUT -> "A verdict takes more input DNA, not more reads.";
      case UNKNOWN -> "So few reads do not tell whether more reads would help.";
    };
  }
}
