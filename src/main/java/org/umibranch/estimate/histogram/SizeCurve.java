package org.umibranch.estimate.histogram;

import java.util.Optional;
import org.umibranch.estimate.histogram.SizeModel.Expectation;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.family.FamilySizes;
import org.umibranch.fit.FittedCurve;

/** A fit's expected families for each size; the last entry of each array is the open range. */
public final class SizeCurve implements FittedCurve {
  private static final int LONGEST = SizeTransform.limitFor(1 << 15);

  private final int smallest;
  private final double[] clusters;
  private final double[] lateUmis;
  private final double[] other;

  SizeCurve(int smallest, Expectation bySize, double families) {
    this.smallest = smallest;
    clusters = Vectors.scaled(families, bySize.clusters);
    lateUmis = Vectors.scaled(families, bySize.lateUmis);
    other = Vectors.scaled(families, bySize.errorUmis);
    Vectors.addTo(other, families, bySize.outliers);
  }

  static SizeCurve empty() {
    return new SizeCurve(1, new Expectation(1, 0, 0), 0);
  }

  static int limitFor(long reach) {
    return (int) Math.min(reach, LONGEST);
  }

  @Override
  public Optional<Point> at(long size) {
    if (size < smallest || size - smallest >= clusters.length - 1) {
      return Optional.empty();
    }
    int i = (int) size - smallest;
    return Optional.of(new Point(clusters[i], lateUmis[i], other[i]));
  }

  /** The families that are put down to clusters. */
  public double clusterFamilies() {
    return Vectors.sum(clusters);
  }

  /** The share of the reads that lie in clusters, by each size's expected make-up. */
  public double clusterReadShare(FamilySizes fitted) {
    double reads = 0;
    double inClusters = 0;
    for (int row = 0; row < fitted.rows(); row++) {
      int i = indexOf(fitted.sizeAt(row));
      // Capped, so that one freak family does not hold most of the reads.
      double weight = (double) (smallest + i) * fitted.countAt(row);
      reads += weight;
      inClusters += weight * clusters[i] / total(i);
    }
    return inClusters / reads;
  }

  /** The families of at least this size that clusters and late UMIs account for. */
  double explainedFrom(long size) {
    double sum = 0;
    for (int i = indexOf(size); i < clusters.length; i++) {
      sum += clusters[i] + lateUmis[i];
    }
    return sum;
  }

  /** The least size from which clusters and late UMIs account for at most so many families. */
  long sizeExceededBy(double families) {
    int i = clusters.length - 1;
    double sum = clusters[i] + lateUmis[i];
    while (i > 0 && sum + clusters[i - 1] + lateUmis[i - 1] <= families) {
      i--;
      sum += clusters[i] + lateUmis[i];
    }
    return (long) smallest + i;
  }

  Misfit misfit(FamilySizes fitted, int parameters) {
    double[] observed = new double[clusters.length];
    double[] expected = new double[clusters.length];
    for (int row = 0; row < fitted.rows(); row++) {
      observed[indexOf(fitted.sizeAt(row))] += fitted.countAt(row);
    }
    for (int i = 0; i < expected.length; i++) {
      expected[i] = total(i);
    }
    return Misfit.of(observed, expected, parameters);
  }

  private int indexOf(long size) {
    return (int) Math.max(0, Math.min(size - smallest, clusters.length - 1));
  }

  private double total(int i) {
    return clusters[i] + lateUmis[i] + other[i];
  }
}
