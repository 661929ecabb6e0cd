package org.umibranch.fit.histogram;

import java.util.List;
import org.umibranch.fit.clusters.ClusterClasses;
import org.umibranch.fit.solve.Objective.Local;
import org.umibranch.fit.solve.Region;
import org.umibranch.fit.solve.Vectors;

/** Direct observation: each read is one strand. The only nuisance is the weight of outliers. */
final class DirectModel implements SizeModel {
  private final BinnedSizes data;
  private final ClusterClasses classes;

  DirectModel(BinnedSizes data, ClusterClasses classes) {
    this.data = data;
    this.classes = classes;
  }

  @Override
  public Region region() {
    return Region.box(new double[] {Outliers.floor(data)}, new double[] {Double.POSITIVE_INFINITY});
  }

  @Override
  public List<Start> starts() {
    return List.of(new Start(new double[] {1e-3}, 1));
  }

  @Override
  public void addPriors(double[] nuisances, Local local) {
    // The outliers' weight is left to the data.
  }

  @Override
  public void addTieBreak(
      double[] nuisances, double clusters, double[] clustersSlopes, Local local) {
    // There is only one mode.
  }

  @Override
  public Expectation expect(double[] nuisances, double[] classWeights) {
    return expectBySize(nuisances, classWeights, data.bins());
  }

  @Override
  public Expectation expectBySize(double[] nuisances, double[] classWeights, SizeBins bins) {
    Expectation out = new Expectation(bins.count(), classWeights.length, 1);
    for (int c = 0; c < classWeights.length; c++) {
      out.byClass[c] = new double[bins.count()];
    }
    for (int m = bins.start(0); m <= classes.largestSize(); m++) {
      if (classes.classOf(m) < classWeights.length) {
        out.byClass[classes.classOf(m)][bins.binOf(m)] += classes.shareOfClass(m);
      }
    }
    Vectors.addTo(out.clusters, 1, Vectors.combine(classWeights, out.byClass));
    out.byNuisance[0] = Outliers.law(bins, data.typicalSize());
    Vectors.addTo(out.outliers, nuisances[0], out.byNuisance[0]);
    return out.summed();
  }

  @Override
  public ReadFigures figures(double[] nuisances, double[] classWeights) {
    return new ReadFigures(Double.NaN, Double.NaN, 0);
  }
}
