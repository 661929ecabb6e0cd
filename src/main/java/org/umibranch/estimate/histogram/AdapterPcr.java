package org.umibranch.estimate.histogram;

import org.umibranch.estimate.clusters.ClusterClasses;

/**
 * The generating functions of the reads that adapter PCR and sequencing make of clusters and of
 * late UMIs, with the derivatives that the fit needs.
 *
 * <p>With u = 1 − pgf of one molecule's reads, sequencing gives u = −expm1(q(z − 1)) and each
 * cycle, taken backwards, u ← u + e·u(1 − u). Carrying u rather than the pgf keeps its digits while
 * it is tiny. The arithmetic is complex and written out, because this loop is most of a fit's time.
 */
final class AdapterPcr {
  /** Cycle 0 is the first. Further cycles would change the law of the reads by nothing visible. */
  static final int LAST_CYCLE = 15;

  /** Late UMIs born after the first cycle, weighted. */
  static final int LATER = 0;

  /** One late UMI born in the first cycle. */
  static final int FIRST_LATE = 1;

  // Derivatives of the whole weighted mixture.
  static final int BY_GROWTH = 2;
  static final int BY_EFFICIENCY = 3;
  static final int BY_LAG = 4;
  static final int BY_FIRST_EFFICIENCY = 5;

  /** One cluster of the first class; the other classes follow. */
  static final int FIRST_CLASS = 6;

  /** What is left of the lag after each cycle: about how fast real late UMIs die out. */
  private static final double FADE = 0.55;

  private final double[] efficiency = new double[LAST_CYCLE + 1];
  private final double[] efficiencyByPlateau = new double[LAST_CYCLE + 1];
  private final double[] efficiencyByLag = new double[LAST_CYCLE + 1];
  private final double readsPerMolecule;
  private final double logReadsByPlateau;
  private final double logReadsByLag;

  /**
   * Cycle j ≥ 1 has efficiency plateau·(1 − lag·0.55^j).
   *
   * @param unitReads mean reads of one molecule that is there after the first cycle
   */
  AdapterPcr(double unitReads, double first, double plateau, double lag) {
    efficiency[0] = first;
    double gain = 1;
    double byPlateau = 0;
    double byLag = 0;
    double fading = 1;
    for (int j = 1; j <= LAST_CYCLE; j++) {
      fading *= FADE;
      efficiencyByPlateau[j] = 1 - lag * fading;
      efficiencyByLag[j] = -plateau * fading;
      efficiency[j] = plateau * efficiencyByPlateau[j];
      gain *= 1 + efficiency[j];
      byPlateau -= efficiencyByPlateau[j] / (1 + efficiency[j]);
      byLag -= efficiencyByLag[j] / (1 + efficiency[j]);
    }
    readsPerMolecule = unitReads / gain;
    logReadsByPlateau = byPlateau;
    logReadsByLag = byLag;
  }

  /**
   * Returns the functions named above, as (real, imaginary) pairs by point. Those of late UMIs lack
   * their constant term, which only concerns families of no reads.
   *
   * @param late the weight of the late UMIs born in each cycle
   * @param lateByGrowth its derivative by the log of their growth
   */
  double[][] functions(
      SizeTransform transform,
      ClusterClasses classes,
      double[] classWeights,
      double[] late,
      double[] lateByGrowth) {
    double[][] out = new double[FIRST_CLASS + classWeights.length][2 * transform.points()];
    double[] unit = new double[6];
    int sizes = classes.sizesInFirst(classWeights.length);
    double[] shareOfClass = new double[sizes];
    for (int m = 1; m <= sizes; m++) {
      shareOfClass[m - 1] = classes.shareOfClass(m);
    }
    for (int point = 0; point < transform.points(); point++) {
      sequence(transform.realOffset(point), transform.imaginaryOffset(point), unit);
      amplify(unit, late, lateByGrowth, out, 2 * point);
      addClusters(unit, classWeights, shareOfClass, out, 2 * point);
    }
    return out;
  }

  /** Sets {@code state} to u and its derivatives by the plateau and the lag, for one molecule. */
  private void sequence(double realOffset, double imaginaryOffset, double[] state) {
    double xr = readsPerMolecule * realOffset;
    double xi = readsPerMolecule * imaginaryOffset;
    double er;
    double ei;
    if (readsPerMolecule < 0.02) {
      // expm1 by its series, which is exact to rounding here and much quicker.
      er = 0;
      ei = 0;
      for (int n = 7; n >= 1; n--) {
        double inverse = 1.0 / n;
        double next = (xr * (1 + er) - xi * ei) * inverse;
        ei = (xr * ei + xi * (1 + er)) * inverse;
        er = next;
      }
    } else {
      double half = Math.sin(xi / 2);
      er = Math.expm1(xr) * Math.cos(xi) - 2 * half * half;
      ei = Math.exp(xr) * Math.sin(xi);
    }
    double byLogR = -(xr * (1 + er) - xi * ei);
    double byLogI = -(xr * ei + xi * (1 + er));
    state[0] = -er;
    state[1] = -ei;
    state[2] = byLogR * logReadsByPlateau;
    state[3] = byLogI * logReadsByPlateau;
    state[4] = byLogR * logReadsByLag;
    state[5] = byLogI * logReadsByLag;
  }

  /** Takes {@code state} back through every cycle but the first, summing late UMIs on the way. */
  private void amplify(
      double[] state, double[] late, double[] lateByGrowth, double[][] out, int at) {
    double ur = state[0];
    double ui = state[1];
    double pr = state[2];
    double pi = state[3];
    double lr = state[4];
    double li = state[5];
    double laterR = 0;
    double laterI = 0;
    double growthR = 0;
    double growthI = 0;
    double plateauR = 0;
    double plateauI = 0;
    double lagR = 0;
    double lagI = 0;
    for (int j = LAST_CYCLE; j >= 1; j--) {
      double weight = late[j];
      laterR -= weight * ur;
      laterI -= weight * ui;
      growthR -= lateByGrowth[j] * ur;
      growthI -= lateByGrowth[j] * ui;
      plateauR -= weight * pr;
      plateauI -= weight * pi;
      lagR -= weight * lr;
      lagI -= weight * li;
      double e = efficiency[j];
      double vr = ur - ur * ur + ui * ui;
      double vi = ui - 2 * ur * ui;
      double sr = 1 + e * (1 - 2 * ur);
      double si = -2 * e * ui;
      double next = sr * pr - si * pi + efficiencyByPlateau[j] * vr;
      pi = sr * pi + si * pr + efficiencyByPlateau[j] * vi;
      pr = next;
      next = sr * lr - si * li + efficiencyByLag[j] * vr;
      li = sr * li + si * lr + efficiencyByLag[j] * vi;
      lr = next;
      ur += e * vr;
      ui += e * vi;
    }
    add(out[LATER], at, laterR, laterI);
    add(out[FIRST_LATE], at, -ur, -ui);
    add(out[BY_GROWTH], at, growthR - lateByGrowth[0] * ur, growthI - lateByGrowth[0] * ui);
    add(out[BY_EFFICIENCY], at, plateauR - late[0] * pr, plateauI - late[0] * pi);
    add(out[BY_LAG], at, lagR - late[0] * lr, lagI - late[0] * li);
    state[0] = ur;
    state[1] = ui;
    state[2] = pr;
    state[3] = pi;
    state[4] = lr;
    state[5] = li;
  }

  /** Applies the first cycle to get one strand's pgf G, and raises it to each cluster size. */
  private void addClusters(
      double[] unit, double[] classWeights, double[] shareOfClass, double[][] out, int at) {
    double e = efficiency[0];
    double vr = unit[0] - unit[0] * unit[0] + unit[1] * unit[1];
    double vi = unit[1] - 2 * unit[0] * unit[1];
    double gr = 1 - unit[0] - e * vr;
    double gi = -unit[1] - e * vi;
    double powerR = 1;
    double powerI = 0;
    double byGr = 0;
    double byGi = 0;
    for (int m = 1; m <= shareOfClass.length; m++) {
      int index = Math.min(m, classWeights.length) - 1;
      double share = shareOfClass[m - 1];
      byGr += classWeights[index] * share * m * powerR;
      byGi += classWeights[index] * share * m * powerI;
      double next = powerR * gr - powerI * gi;
      powerI = powerR * gi + powerI * gr;
      powerR = next;
      add(out[FIRST_CLASS + index], at, share * powerR, share * powerI);
    }
    double sr = -(1 + e * (1 - 2 * unit[0]));
    double si = 2 * e * unit[1];
    double byUr = byGr * sr - byGi * si;
    double byUi = byGr * si + byGi * sr;
    add(out[BY_EFFICIENCY], at, byUr * unit[2] - byUi * unit[3], byUr * unit[3] + byUi * unit[2]);
    add(out[BY_LAG], at, byUr * unit[4] - byUi * unit[5], byUr * unit[5] + byUi * unit[4]);
    add(out[BY_FIRST_EFFICIENCY], at, byGi * vi - byGr * vr, -byGr * vi - byGi * vr);
  }

  private static void add(double[] function, int at, double real, double imaginary) {
    function[at] += real;
    function[at + 1] += imaginary;
  }
}
