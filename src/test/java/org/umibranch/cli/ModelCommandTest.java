package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umibranch.model.Reference;

class ModelCommandTest {
  private static final String PAPERS_RATES = "0.3,0.3,0.4,0.5,0.9";

  private final Map<String, List<CSVRecord>> tables = new HashMap<>();

  @Test
  void expectedCountsMatchTheReferenceToTenDigits() throws IOException {
    List<Reference> rows = Reference.read("expected_counts.csv");
    assertEquals(360, rows.size());
    for (Reference row : rows) {
      assertEquals(1, printed(row, "expected_count") / row.number(2), 1e-10, row.toString());
    }
  }

  @Test
  void sdMeanShareAndEmptyProbabilityMatchTheReference() throws IOException {
    List<Reference> rows = Reference.read("moments.csv");
    assertEquals(60, rows.size());
    for (Reference row : rows) {
      assertEquals(row.number(2), printed(row, "count_sd"), 1e-6, row.toString());
      assertEquals(row.number(3), printed(row, "mean_share"), 1e-6, row.toString());
      assertEquals(1, printed(row, "empty_probability") / row.number(4), 1e-6, row.toString());
    }
  }

  @Test
  void perfectPcrPrintsThePapersFirstTable() {
    assertEquals(
        """
        cycles,m,expected_count,count_sd,exact_share,mean_share,empty_probability,limit_share,simulated_share,simulated_sd
        2,1,2,0,1,1,0,0.5,,
        3,1,4,0,0.6666666666667,0.6666666666667,0,0.5,,
        3,2,2,0,0.3333333333333,0.3333333333333,0,0.25,,
        """,
        Run.of("model", "--cycles", "2-3").out());
    assertEquals(
        """
        cycles,expected_clusters,clusters_sd,empty_probability,t1,t2,t3,t4
        5,30,0,0,5,5,26,26
        6,62,0,0,6,6,57,57
        40,1099511627774,0,0,40,40,1099511627735,1099511627735
        """,
        Run.of("model", "--cycles", "5..6,40,5", "--table", "totals").out());
  }

  @Test
  void totalsAndCovarianceAtTwoCyclesAreThoseOfTwoCoins() {
    String rates = "--rates=0.25,0.5,0.5,0.75,1";
    assertEquals(
        "cycles,m1,m2,covariance\n2,1,1,0.34375\n",
        Run.of("model", "--table=covariance", "--cycles=2", rates).out());
    assertTrue(
        Run.of("model", "--table=totals", "--cycles=2", rates)
            .out()
            .endsWith("\n2,0.5,0.5863019699779,0.546875,0.5,1,0.125,0.375\n"));
  }

  @Test
  void theLawAtTwoCyclesIsThatOfTwoCoins() {
    assertEquals(
        """
        cycles,clusters,probability,scaled_clusters
        2,0,0.546875,0
        2,1,0.40625,0.25
        2,2,0.046875,0.5
        """,
        Run.of("model", "--table=law", "--cycles=2", "--rates=0.25,0.5,0.5,0.75,1").out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--cycles 3 --umis both-primers | 3,1,8,0,1,1,0,1,,",
        "--cycles 3 --template sense | 3,2,1,0,0.3333333333333,0.3333333333333,0,0.25,,",
        "--cycles 3 --template antisense --table totals | 3,3,0,0,0,3,1,3",
        "--umis attached --template sense --rates 0.5,0.2,1,1,1 | 0,1,0.5,0.5,1,1,0.5,1,,",
        "--umis attached --table totals | 0,2,0,0,,,,"
      })
  void otherChemistriesHaveTheirOwnRows(String options, String lastRow) {
    String out = Run.of((Object[]) ("model " + options).split(" ", -1)).out();
    assertTrue(out.endsWith("\n" + lastRow + "\n"), out);
  }

  @Test
  void theManualsTableOfMeanSharesIsWhatTheCommandPrints() throws IOException {
    String manual = Files.readString(Path.of("docs", "evidence", "model.md"));
    for (int t : new int[] {5, 10, 15, 20, 30, 40}) {
      StringBuilder line = new StringBuilder("| " + t + " |");
      for (CSVRecord row :
          table("--cycles=" + t, "--rates=" + PAPERS_RATES, "--simulations=0").subList(0, 3)) {
        line.append(String.format(Locale.ROOT, " %.10f |", Double.valueOf(row.get("mean_share"))));
      }
      assertTrue(manual.contains(line), line.toString());
    }
  }

  @Test
  void theSeedFixesTheSimulationAndTheThreadsDoNot() {
    assertEquals(simulate(7, 1), simulate(7, 5));
    assertNotEquals(simulate(7, 1), simulate(8, 1));
  }

  @Test
  void theSimulatedSdAtThreeCyclesIsThatOfTheSharesLaw() {
    CSVRecord row = table("--cycles=3", "--rates=0.5,1e-12,1,1,1", "--simulations=100000").get(0);
    // Only the making of T1s is left to chance. One made in cycle 1 alone gives clusters of sizes 2
    // and 1; in cycle 2 alone, of size 1; in both, of sizes 2, 1 and 1.
    double mean = (0.5 + 1 + 2.0 / 3) / 3;
    double sd = Math.sqrt((0.25 + 1 + 4.0 / 9) / 3 - mean * mean);
    assertEquals(mean, Double.parseDouble(row.get("simulated_share")), 0.004);
    assertEquals(sd, Double.parseDouble(row.get("simulated_sd")), 0.002);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--cycles 3 --rates 0.5,0.3,0.4,0.6,0.9 | r1 (0.5) is above r3 (0.4)",
        "--cycles 3 --rates 0.3,0.7,0.8,0.6,0.9 | r2 (0.7) is above r4 (0.6)",
        "--cycles 3 --rates 0.3,0.3,0.4,1,0.9 | r4 (1.0) is above r (0.9)",
        "--cycles 3 --rates 0,0.3,0.4,0.5,0.9 | r1 is 0.0",
        "--cycles 3 --rates 30,30,40,50,90 | at most 1",
        "--cycles 3 --rates 0.3,0.3,0.4,0.5,NaN | r is NaN",
        "--cycles 3 --rates 0.3,x,0.4,0.5,0.9 | 'x' is not a rate",
        "--cycles 3 --rates 0.9 | five rates",
        "--table law | give the barcoding cycles",
        "--cycles 3 --simulations 5 --umis both-primers | only with --umis one-primer",
        "--cycles 1 | from 2 to 40",
        "--cycles 30-41 | from 2 to 40",
        "--cycles 5-3 | write 3-5",
        "--cycles 3, | such as 2-5,10",
        "--cycles 3 --simulations -1 | --simulations must be",
        "--cycles 3 --simulations 5 --table totals | only with --table sizes"
      })
  void wrongUsageIsNamedAndPrintsNoRow(String options, String message) {
    Run run = Run.of((Object[]) ("model " + options).split(" ", -1));
    assertEquals(2, run.exitCode());
    assertEquals("", run.out());
    assertTrue(run.err().contains(message), run.err());
  }

  private static String simulate(int seed, int threads) {
    return Run.of(
            "model",
            "--cycles=4,40",
            "--rates",
            PAPERS_RATES,
            "--simulations=1001",
            "--seed",
            seed,
            "--threads",
            threads)
        .out();
  }

  /** The cell for a reference row, whose first two numbers are t and m. */
  private double printed(Reference row, String column) {
    List<CSVRecord> table =
        tables.computeIfAbsent(
            row.rateText() + row.whole(0),
            key ->
                table("--cycles=" + row.whole(0), "--rates=" + row.rateText(), "--simulations=0"));
    return Double.parseDouble(table.get(row.whole(1) - 1).get(column));
  }

  private static List<CSVRecord> table(String cycles, String rates, String simulations) {
    String out = Run.of("model", cycles, rates, simulations).out();
    try {
      return CSVFormat.DEFAULT
          .builder()
          .setHeader()
          .get()
          .parse(new StringReader(out))
          .getRecords();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
