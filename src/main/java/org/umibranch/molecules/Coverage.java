package org.umibranch.molecules;

import java.util.Arrays;
import org.umibranch.estimate.reads.ReadModel;
import org.umibranch.fit.FittedCurve;

/** How a target's transferred clusters turn into reads. Arrays hold m strands at index m - 1. */
public sealed interface Coverage {
  /** All transferred clusters, also those that get no read. */
  double clusters();

  /** The chance that a cluster of each size up to {@code sizes} has this many reads or more. */
  double[] chancesOfAtLeast(int reads, int sizes);

  /** The families of this many reads or more. */
  FittedCurve.Point atLeast(int reads);

  /** The share of the families of exactly this size that are clusters. */
  double clusterShareAt(long reads);

  Coverage withReadsTimes(double factor);

  /** Strands are amplified, and then sampled. */
  record Sampled(ReadModel model) implements Coverage {
    @Override
    public double clusters() {
      return Arrays.stream(model.clusters()).sum();
    }

    @Override
    public double[] chancesOfAtLeast(int reads, int sizes) {
      double[] chances = new double[sizes];
      for (int m = 1; m <= sizes; m++) {
        // Once a size is all but sure to reach the cutoff, so is every larger one.
        boolean sure = m > 1 && chances[m - 2] > 0.9999;
        chances[m - 1] = sure ? 1 : model.chanceOfAtLeast(m, reads);
      }
      return chances;
    }

    @Override
    public FittedCurve.Point atLeast(int reads) {
      return model.atLeast(reads);
    }

    /** A family too large for the model to expect any is an outsize cluster, not a late UMI. */
    @Override
    public double clusterShareAt(long reads) {
      FittedCurve.Point families = model.at(reads).orElseThrow();
      return families.total() > 0 ? families.clusters() / families.total() : 1;
    }

    @Override
    public Coverage withReadsTimes(double factor) {
      return factor == 1 ? this : new Sampled(model.withReadsTimes(factor));
    }
  }

  /** Each read is one strand, and this share of the strands is read. */
  @SuppressWarnings("ArrayRecordComponent") // The array is never changed or compared.
  record Direct(double[] bySize, double read) implements Coverage {
    @Override
    public double clusters() {
      return Arrays.stream(bySize).sum();
    }

    @Override
    public double[] chancesOfAtLeast(int reads, int sizes) {
      double[] chances = new double[sizes];
      Arrays.setAll(chances, i -> Thinning.chanceOfAtLeast(i + 1L, reads, read));
      return chances;
    }

    @Override
    public FittedCurve.Point atLeast(int reads) {
      double[] chances = chancesOfAtLeast(reads, bySize.length);
      double families = 0;
      for (int i = 0; i < chances.length; i++) {
        families += bySize[i] * chances[i];
      }
      return new FittedCurve.Point(families, 0, 0);
    }

    @Override
    public double clusterShareAt(long reads) {
      return 1;
    }

    @Override
    public Coverage withReadsTimes(double factor) {
      return new Direct(bySize, Math.min(1, read * factor));
    }
  }
}
