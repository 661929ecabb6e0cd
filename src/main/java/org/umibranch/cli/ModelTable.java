package org.umibranch.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.umibranch.model.ClosedForms;
import org.umibranch.model.CountCovariance;
import org.umibranch.model.ExpectedCounts;
import org.umibranch.model.MeanShares;
import org.umibranch.model.Rates;
import org.umibranch.model.SimulatedShares;

/** The tables that {@code model} prints. */
enum ModelTable {
  SIZES(
      "cycles,m,expected_count,count_sd,exact_share,mean_share,empty_probability,limit_share,simulated_share,simulated_sd"),
  TOTALS("cycles,expected_clusters,clusters_sd,empty_probability,t1,t2,t3,t4"),
  COVARIANCE("cycles,m1,m2,covariance");

  /** Enough to print 2^40 whole, and few enough to hide rounding. */
  private static final MathContext DIGITS = new MathContext(13);

  final String header;

  ModelTable(String header) {
    this.header = header;
  }

  List<String> rows(int cycles, Rates rates, Supplier<SimulatedShares> simulation) {
    return switch (this) {
      case SIZES -> sizes(cycles, rates, simulation.get());
      case TOTALS -> List.of(totals(cycles, rates));
      case COVARIANCE -> covariance(cycles, rates);
    };
  }

  private static List<String> sizes(int cycles, Rates rates, SimulatedShares simulated) {
    ExpectedCounts expected = ExpectedCounts.of(cycles, rates);
    CountCovariance covariance = CountCovariance.of(cycles, rates);
    MeanShares mean = MeanShares.of(cycles, rates);
    List<String> rows = new ArrayList<>();
    for (int m = 1; m < cycles; m++) {
      rows.add(
          row(
              cycles,
              m,
              expected.count(m),
              Math.sqrt(covariance.at(m, m)),
              expected.share(m),
              mean.share(m),
              mean.emptyProbability(),
              Math.scalb(1.0, -m),
              simulated.mean(m),
              simulated.sd(m)));
    }
    return rows;
  }

  private static String totals(int cycles, Rates rates) {
    ExpectedCounts.Strands strands = ExpectedCounts.of(cycles, rates).strands();
    return row(
        cycles,
        ClosedForms.expectedClusters(cycles, rates),
        Math.sqrt(CountCovariance.of(cycles, rates).varianceOfTotal()),
        MeanShares.of(cycles, rates).emptyProbability(),
        strands.t1(),
        strands.t2(),
        strands.t3(),
        strands.t4());
  }

  private static List<String> covariance(int cycles, Rates rates) {
    CountCovariance covariance = CountCovariance.of(cycles, rates);
    List<String> rows = new ArrayList<>();
    for (int m1 = 1; m1 < cycles; m1++) {
      for (int m2 = 1; m2 < cycles; m2++) {
        rows.add(row(cycles, m1, m2, covariance.at(m1, m2)));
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
