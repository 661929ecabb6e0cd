package org.umibranch.estimate.clusters;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.umibranch.estimate.solve.Cholesky;
import org.umibranch.estimate.solve.Objective.Local;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.model.Rates;

/**
 * What the reads say of the counts N of each cluster class after transfer, with all else profiled
 * out:
 *
 * <pre>D(N) − D(N₀) = 2·gᵀ(N − N₀) + (N − N₀)ᵀH(N − N₀)</pre>
 *
 * <p>Counts are in units of {@link #clusters}, so the centre N₀ sums to 1. Unlike histograms of
 * unequal depth, these can be pooled over targets, and are cheap to profile. See step 8 of
 * docs/evidence/method.md.
 */
public final class QuadraticDeviance {
  /** Perfect PCR has no variance at all; this share of the Poisson variance is always kept. */
  private static final double KEPT_POISSON = 0.05;

  private final double[] centre;
  private final double[] gradient;
  private final double[][] information;
  private final double clusters;
  private final int targets;

  private QuadraticDeviance(
      double[] centre, double[] gradient, double[][] information, double clusters, int targets) {
    this.centre = centre;
    this.gradient = gradient;
    this.information = information;
    this.clusters = clusters;
    this.targets = targets;
  }

  /**
   * Frees the nuisances of an expansion whose last coordinates are the counts at {@code centre}.
   */
  public static QuadraticDeviance profiled(Local local, double[] centre, double clusters) {
    double[][] all = local.information();
    int nuisances = all.length - centre.length;
    Cholesky block = new Cholesky(Arrays.copyOf(all, nuisances));
    double[] nuisanceScore = block.whiten(Arrays.copyOf(local.gradient(), nuisances));
    double[][] coupling = new double[centre.length][];
    Arrays.setAll(coupling, c -> block.whiten(Arrays.copyOf(all[nuisances + c], nuisances)));
    double[] gradient = new double[centre.length];
    double[][] information = new double[centre.length][centre.length];
    for (int c = 0; c < centre.length; c++) {
      gradient[c] = local.gradient()[nuisances + c] - Vectors.dot(coupling[c], nuisanceScore);
      for (int d = 0; d < centre.length; d++) {
        information[c][d] =
            all[nuisances + c][nuisances + d] - Vectors.dot(coupling[c], coupling[d]);
      }
    }
    return new QuadraticDeviance(centre, gradient, information, clusters, 1);
  }

  /** The deviance of the shares that the targets have in common, and of their total of clusters. */
  public static QuadraticDeviance pooled(List<QuadraticDeviance> parts) {
    int classes = parts.get(0).centre.length;
    double total = parts.stream().mapToDouble(QuadraticDeviance::clusters).sum();
    double[] centre = new double[classes];

    for (QuadraticDeviance part : parts) {
      Vectors.addTo(centre, part.clusters / total, part.centre);
    }
    double[] gradient = new double[classes];
    double[][] information = new double[classes][classes];
    // Each target's own total is freed; what they say of the grand total is then added back.
    double[] totalSlope = new double[classes];
    double totalOffset = 0;
    double totalVariance = 0;
    for (QuadraticDeviance part : parts) {
      double[] score = part.gradientAt(centre);
      double[] alongScale = Vectors.times(part.information, centre);
      double precision = Vectors.dot(alongScale, centre) + 1e-9;
      double offset = Vectors.dot(score, centre) / precision;
      double weight = part.clusters / total;
      Vectors.addTo(gradient, 1, score);
      Vectors.addTo(gradient, -offset, alongScale);
      for (int c = 0; c < classes; c++) {
        Vectors.addTo(information[c], 1, part.information[c]);
      }
      Vectors.addOuter(information, -1 / precision, alongScale);
      Vectors.addTo(totalSlope, weight / precision, alongScale);
      totalOffset += weight * offset;
      totalVariance += weight * weight / precision;
    }
    Vectors.addTo(gradient, totalOffset / totalVariance, totalSlope);
    Vectors.addOuter(information, 1 / totalVariance, totalSlope);
    return new QuadraticDeviance(centre, gradient, information, total, parts.size());
  }

  /** Adds the read model's errors in the multi-strand share and in the total. */
  QuadraticDeviance withReadError(double shareSd, double clustersSd) {
    double[] towardSeveral = centre.clone();
    towardSeveral[0] = 0;
    towardSeveral[1] += 1e-9;
    towardSeveral = Vectors.shares(towardSeveral);
    towardSeveral[0] = -1;
    double[][] error = new double[centre.length][centre.length];
    Vectors.addOuter(error, shareSd * shareSd, towardSeveral);
    Vectors.addOuter(error, clustersSd * clustersSd, centre);
    return withCovariance(error);
  }

  /** Adds a relative error in the transfer f, by dN(k) / d ln f = k·N(k) − (k + 1)·N(k + 1). */
  QuadraticDeviance withTransferError(double sd) {
    double[] byLogTransfer = new double[centre.length];
    Arrays.setAll(
        byLogTransfer,
        c -> (c + 1) * centre[c] - (c + 1 < centre.length ? (c + 2) * centre[c + 1] : 0));
    double[][] error = new double[centre.length][centre.length];
    Vectors.addOuter(error, sd * sd, byLogTransfer);
    return withCovariance(error);
  }

  /** Swaps the Poisson noise of the cluster counts for the branching process's own covariance. */
  QuadraticDeviance withBranchingNoise(ClusterClasses classes, Rates rates) {
    double[] perCopy = classes.transferred(rates);
    double yield = Vectors.sum(perCopy);
    double[][] excess = classes.covarianceBeyondPoisson(rates);
    // A class emptier than the model expects has less Poisson variance to give up.
    double[] filled = new double[centre.length];
    Arrays.setAll(
        filled, c -> perCopy[c] > 0 ? Math.sqrt(Math.min(1, centre[c] * yield / perCopy[c])) : 0);
    for (int c = 0; c < centre.length; c++) {
      for (int d = 0; d < centre.length; d++) {
        excess[c][d] *= filled[c] * filled[d] / (yield * clusters);
      }
    }
    double share = shareThatFits(excess);
    Arrays.setAll(excess, c -> Vectors.scaled(share, excess[c]));
    return withCovariance(excess);
  }

  /** Targets that disagree can pool to less variance than the excess would take away. */
  private double shareThatFits(double[][] excess) {
    double[][] relative = FreeShares.factor(information).relative(excess);
    for (double share = 1 - KEPT_POISSON; share > 1e-3; share *= 0.9) {
      double[][] left = Vectors.identity(centre.length);
      for (int c = 0; c < left.length; c++) {
        left[c][c] -= KEPT_POISSON / 2;
        Vectors.addTo(left[c], share, relative[c]);
      }
      if (new Cholesky(left).positiveDefinite()) {
        return share;
      }
    }
    return 0;
  }

  /** (H⁻¹ + D)⁻¹ = (1 + HD)⁻¹H, which needs no inverse of a singular H. */
  private QuadraticDeviance withCovariance(double[][] extra) {
    RealMatrix before = new Array2DRowRealMatrix(information);
    RealMatrix widening = before.multiply(new Array2DRowRealMatrix(extra));
    for (int c = 0; c < centre.length; c++) {
      widening.addToEntry(c, c, 1);
    }
    DecompositionSolver solver = new LUDecomposition(widening, 0).getSolver();
    RealMatrix after = solver.solve(before);
    return new QuadraticDeviance(
        centre,
        solver.solve(new ArrayRealVector(gradient)).toArray(),
        after.add(after.transpose()).scalarMultiply(0.5).getData(),
        clusters,
        targets);
  }

  /** The deviance at some counts, less that at the centre. */
  double deviance(double[] counts) {
    double[] offset = Vectors.minus(counts, centre);
    return Vectors.dot(offset, gradient) + Vectors.dot(offset, gradientAt(counts));
  }

  /** Half the derivative of the deviance. */
  double[] gradientAt(double[] counts) {
    double[] result = Vectors.times(information, Vectors.minus(counts, centre));
    Vectors.addTo(result, 1, gradient);
    return result;
  }

  double[][] information() {
    return information;
  }

  double[] centre() {
    return centre;
  }

  /** The fitted clusters after transfer, over all the targets pooled. */
  public double clusters() {
    return clusters;
  }

  int targets() {
    return targets;
  }
}
