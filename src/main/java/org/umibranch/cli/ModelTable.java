package org.umibranch.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.umibranch.model.Barcoding;
import org.umibranch.model.ClosedForms;
import org.umibranch.model.ClusterLaw;
import org.umibranch.model.CountLaw;
import org.umibranch.model.ExpectedCounts;
import org.umibranch.model.MeanShares;
import org.umibranch.model.Rates;
import org.umibranch.model.SimulatedShares;
import org.umibranch.model.Umis;

/** The tables that {@code model} prints. */
enum ModelTable {
  SIZES(
      "cycles,m,expected_count,count_sd,exact_share,mean_share,empty_probability,limit_share,simulated_share,simulated_sd"),
  TOTALS("cycles,expected_clusters,clusters_sd,empty_probability,t1,t2,t3,t4"),
  COVARIANCE("cycles,m1,m2,covariance"),
  LAW("cycles,clusters,probability,scaled_clusters");

  /** Enough to print 2^40 whole, and few enough to hide rounding. */
  private static final MathContext DIGITS = new MathContext(13);

  private static final double EMPTY = Double.NaN;

  final String header;

  ModelTable(String header) {
    this.header = header;
  }

  List<String> rows(Barcoding barcoding, Rates rates, Supplier<SimulatedShares> simulation) {
    return switch (this) {
      case SIZES ->
          barcoding.umis() == Umis.ONE_PRIMER
              ? sizes(barcoding, rates, simulation.get())
              : List.of(onlySize(barcoding, rates));
      case TOTALS -> List.of(totals(barcoding, rates));
      case COVARIANCE -> covariance(barcoding, rates);
      case LAW -> law(barcoding, rates);
    };
  }

  private static List<String> sizes(Barcoding barcoding, Rates rates, SimulatedShares simulated) {
    int cycles = barcoding.cycles();
    ExpectedCounts expected = ExpectedCounts.of(cycles, rates, barcoding.template());
    double[][] covariance = barcoding.covariance(rates);
    MeanShares mean = MeanShares.of(cycles, rates, barcoding.template());
    List<String> rows = new ArrayList<>();
    for (int m = 1; m < cycles; m++) {
      rows.add(
          row(
              cycles,
              m,
              expected.count(m),
              Math.sqrt(covariance[m - 1][m - 1]),
              expected.share(m),
              mean.share(m),
              mean.emptyProbability(),
              Math.scalb(1.0, -m),
              simulated.mean(m),
              simulated.sd(m)));
    }
    return rows;
  }

  /** Every cluster has one strand, so every kind of share is 1. */
  private static String onlySize(Barcoding barcoding, Rates rates) {
    return row(
        barcoding.cycles(),
        1,
        barcoding.expectedClusters(rates),
        sdOfTotal(barcoding, rates),
        1,
        1,
        emptyProbability(barcoding, rates),
        1,
        EMPTY,
        EMPTY);
  }

  private static String totals(Barcoding barcoding, Rates rates) {
    int cycles = barcoding.cycles();
    boolean attached = barcoding.umis() == Umis.ATTACHED;
    ExpectedCounts.Strands strands =
        attached
            ? new ExpectedCounts.Strands(EMPTY, EMPTY, EMPTY, EMPTY)
            : ExpectedCounts.of(cycles, rates, barcoding.template()).strands();
    return row(
        cycles,
        !attached && barcoding.equals(Barcoding.onePrimer(cycles))
            ? ClosedForms.expectedClusters(cycles, rates)
            : barcoding.expectedClusters(rates),
        sdOfTotal(barcoding, rates),
        emptyProbability(barcoding, rates),
        strands.t1(),
        strands.t2(),
        strands.t3(),
        strands.t4());
  }

  private static double sdOfTotal(Barcoding barcoding, Rates rates) {
    double variance = 0;
    for (double[] row : barcoding.covariance(rates)) {
      for (double cell : row) {
        variance += cell;
      }
    }
    return Math.sqrt(Math.max(0, variance));
  }

  /** After PCR it can be far under 1e-16, where 1 minus its complement would be 0. */
  private static double emptyProbability(Barcoding barcoding, Rates rates) {
    return barcoding.umis() == Umis.ATTACHED
        ? 1 - barcoding.chanceSeen(rates, new double[] {1})
        : MeanShares.of(barcoding.cycles(), rates, barcoding.template()).emptyProbability();
  }

  private static List<String> covariance(Barcoding barcoding, Rates rates) {
    double[][] covariance = barcoding.covariance(rates);
    List<String> rows = new ArrayList<>();
    for (int m1 = 1; m1 <= covariance.length; m1++) {
      for (int m2 = 1; m2 <= covariance.length; m2++) {
        rows.add(row(barcoding.cycles(), m1, m2, covariance[m1 - 1][m2 - 1]));
      }
    }
    return rows;
  }

  private static List<String> law(Barcoding barcoding, Rates rates) {
    CountLaw law = ClusterLaw.of(barcoding, rates);
    double growth = Math.pow(1 + rates.r(), barcoding.cycles());
    List<String> rows = new ArrayList<>();
    for (int point = 0; point < law.points(); point++) {
      double clusters = (double) law.countAt(point);
      if (law.chanceAt(point) > 0) {
        rows.add(row(barcoding.cycles(), clusters, law.chanceAt(point), clusters / growth));
      }
    }
    return rows;
  }

  private static String row(double... values) {
    return Arrays.stream(values).mapToObj(ModelTable::cell).collect(Collectors.joining(","));
  }

  private static String cell(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
    return rounded.scale() < 0 ? rounded.toPlainString() : rounded.toString();
  }
}
