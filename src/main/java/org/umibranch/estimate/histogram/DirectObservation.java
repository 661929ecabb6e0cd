package org.umibranch.estimate.histogram;

import static org.umibranch.estimate.histogram.Parameter.CLUSTERS;
import static org.umibranch.estimate.histogram.Parameter.OUTLIERS;
import static org.umibranch.estimate.histogram.Parameter.SHARE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.umibranch.estimate.protocols.SharePath;
import org.umibranch.estimate.reads.ReadModel;
import org.umibranch.estimate.solve.Objective.Local;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.fit.FittedCurve;

/** Direct observation: each read is one strand, so the families of size y are μ(y) = N·p_y. */
record DirectObservation(Histogram data) implements ObservationModel {
  @Override
  public List<Parameters> starts(double share) {
    return List.of(
        Parameters.upTo(OUTLIERS).with(SHARE, share).with(CLUSTERS, 1).with(OUTLIERS, 1e-3));
  }

  @Override
  public List<Parameters> nearbyStarts(Parameters from, double share) {
    return List.of(from.with(SHARE, share));
  }

  @Override
  public Expectation expect(SharePath path, Parameters parameters) {
    double[] perCluster = inBins(path.sharesAt(parameters.get(SHARE)));
    double clusters = parameters.get(CLUSTERS) * data.families();
    double[] none = new double[perCluster.length];
    Expectation expected = new Expectation(Vectors.scaled(clusters, perCluster), none, none);
    expected.slopes.put(CLUSTERS, Vectors.scaled(data.families(), perCluster));
    expected.slopes.put(
        SHARE, Vectors.scaled(clusters, inBins(path.slopeAt(parameters.get(SHARE)))));
    return expected;
  }

  @Override
  public double[][] ofOneCluster(Parameters parameters, int largest) {
    double[][] families = new double[largest][];
    Arrays.setAll(families, i -> inBins(Vectors.unit(largest, i)));
    return families;
  }

  private double[] inBins(double[] bySize) {
    double[] families = new double[data.bins().count()];
    for (long size = data.bins().start(0); size <= bySize.length; size++) {
      families[data.bins().binOf(size)] += bySize[(int) size - 1];
    }
    return families;
  }

  @Override
  public void addPriors(Parameters parameters, Local local) {
    // The counts settle every parameter.
  }

  @Override
  public FittedCurve curve(SharePath path, Parameters parameters) {
    double[] clusters =
        Vectors.scaled(
            parameters.get(CLUSTERS) * data.families(), path.sharesAt(parameters.get(SHARE)));
    return size ->
        Optional.of(
            new FittedCurve.Point(size > clusters.length ? 0 : clusters[(int) size - 1], 0, 0));
  }

  @Override
  public Optional<ReadModel> readModel(SharePath path, Parameters parameters) {
    return Optional.empty();
  }
}
