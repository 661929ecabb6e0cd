package org.umibranch.estimate.histogram;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.umibranch.estimate.protocols.SharePath;
import org.umibranch.estimate.reads.ReadModel;
import org.umibranch.estimate.solve.Objective.Local;
import org.umibranch.fit.FittedCurve;

/** How clusters show as families: through adapter PCR and sequencing, or as they are. */
interface ObservationModel {
  /** Expected families by bin, before any clash of UMIs, and their total's derivatives. */
  final class Expectation {
    final double[] clusters;
    final double[] lateUmis;
    final double[] errorUmis;
    final Map<Parameter, double[]> slopes = new EnumMap<>(Parameter.class);

    Expectation(double[] clusters, double[] lateUmis, double[] errorUmis) {
      this.clusters = clusters;
      this.lateUmis = lateUmis;
      this.errorUmis = errorUmis;
    }
  }

  /** Guesses that are spread widely enough to try each peak as one strand. */
  List<Parameters> starts(double share);

  /** Guesses that take the neighbours of a fit's peak, or that peak itself, for one strand. */
  List<Parameters> nearbyStarts(Parameters from, double share);

  /** Gives a slope for each parameter but the outliers. */
  Expectation expect(SharePath path, Parameters parameters);

  /** The families by bin that one cluster of each size gives, from one strand to so many. */
  double[][] ofOneCluster(Parameters parameters, int largest);

  /** Adds the priors, with the coordinates in the order of {@link Parameter}. */
  void addPriors(Parameters parameters, Local local);

  /** The families of each size, before any clash. */
  FittedCurve curve(SharePath path, Parameters parameters);

  /** Empty if there was no adapter PCR. */
  Optional<ReadModel> readModel(SharePath path, Parameters parameters);
}
