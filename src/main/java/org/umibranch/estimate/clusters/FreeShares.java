package org.umibranch.estimate.clusters;

import java.util.Arrays;
import org.umibranch.estimate.solve.Cholesky;
import org.umibranch.estimate.solve.Polytope;
import org.umibranch.estimate.solve.ProfileLimit;
import org.umibranch.estimate.solve.QuadraticProgram;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.fit.Interval;

/**
 * The shares N / Σ N that minimise the {@link QuadraticDeviance} D(B·N) over all N ≥ 0. B is the
 * identity after transfer, and the transfer's matrix before it. See step 8 of
 * docs/evidence/method.md.
 */
final class FreeShares {
  /**
   * A class is pulled to its anchor with this sd: the anchor's count, plus this share of all the
   * clusters.
   */
  private static final double PULL_FLOOR = 0.02;

  private final QuadraticDeviance quadratic;
  private final double[][] basis;
  private final double[] anchor;
  private final double[] gradient;
  private final double[][] information;
  private final Cholesky factor;
  private final Polytope nonNegative;
  private final double[] best;

  /** Row i of the basis holds the counts after transfer that one cluster of class i gives. */
  private FreeShares(QuadraticDeviance quadratic, double[][] basis, double[] anchorShares) {
    this.quadratic = quadratic;
    this.basis = basis;
    anchor = Vectors.scaled(1 / Vectors.sum(Vectors.combine(anchorShares, basis)), anchorShares);
    gradient = Vectors.times(basis, quadratic.gradientAt(Vectors.combine(anchor, basis)));
    information = Vectors.sandwich(basis, quadratic.information());
    factor = factor(information);
    nonNegative = Polytope.nonNegative(anchor.length);
    best = QuadraticProgram.solve(factor, gradient, anchor, nonNegative);
  }

  static FreeShares afterTransfer(QuadraticDeviance quadratic) {
    return new FreeShares(
        quadratic, Vectors.identity(quadratic.centre().length), quadratic.centre());
  }

  /** Where the data cannot choose between shares, the estimate leans to {@code anchorShares}. */
  static FreeShares beforeTransfer(
      QuadraticDeviance quadratic, ClusterClasses classes, double[] anchorShares) {
    return new FreeShares(quadratic, classes.transferMatrix(), anchorShares);
  }

  /** Factors an information matrix, with a ridge that outweighs its rounding errors. */
  static Cholesky factor(double[][] information) {
    double[][] ridged = Vectors.copy(information);
    for (int c = 0; c < ridged.length; c++) {
      ridged[c][c] += 1e-9 * Math.abs(ridged[c][c]) + 1e-9;
    }
    return new Cholesky(ridged);
  }

  double leastDeviance() {
    return deviance(best);
  }

  /** The best shares exactly; right where every class is counted rather than inferred. */
  double[] bestShares() {
    return sharesOf(best);
  }

  /** The best shares with a faint pull toward the anchor, since unmixing leaves many near-ties. */
  double[] steadyShares() {
    return steadySharesIn(nonNegative);
  }

  /** The same with the first class's share given. */
  double[] steadyShares(double firstShare) {
    double[] row = shareRow(0, firstShare);
    return steadySharesIn(nonNegative.where(row, 0).where(Vectors.scaled(-1, row), 0));
  }

  private double[] steadySharesIn(Polytope region) {
    double[][] pulled = Vectors.copy(information);
    for (int c = 0; c < anchor.length; c++) {
      pulled[c][c] += Math.pow(anchor[c] + PULL_FLOOR * Vectors.sum(anchor), -2);
    }
    return sharesOf(QuadraticProgram.solve(factor(pulled), gradient, anchor, region));
  }

  /** The 95% profile interval of one class's share, which always holds the estimate. */
  Interval interval(int index, double estimate) {
    double inside = bestShares()[index];
    double low = ProfileLimit.find(share -> excess(index, share, -1), inside, 0);
    double high = ProfileLimit.find(share -> excess(index, share, 1), inside, 1);
    return new Interval(estimate, Math.min(low, estimate), Math.max(high, estimate));
  }

  /** The cost of pushing a share up to (side 1) or down to (side −1) a value. */
  private double excess(int index, double share, int side) {
    double[] row = Vectors.scaled(side, shareRow(index, share));
    double[] counts = QuadraticProgram.solve(factor, gradient, anchor, nonNegative.where(row, 0));
    return deviance(counts) - leastDeviance();
  }

  /** The row whose product with the counts is 0 where a class has this share. */
  private double[] shareRow(int index, double share) {
    double[] row = new double[anchor.length];
    Arrays.fill(row, -share);
    row[index] += 1;
    return row;
  }

  private double deviance(double[] counts) {
    return quadratic.deviance(Vectors.combine(counts, basis));
  }

  private double[] sharesOf(double[] counts) {
    double[] shares = Vectors.shares(Vectors.sum(counts) > 0 ? counts : anchor);
    // A count at its bound comes back from the solver as rounding dust rather than 0.
    Arrays.setAll(shares, c -> shares[c] < 1e-12 ? 0 : shares[c]);
    return shares;
  }
}
