package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.cli.Csv.number;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umibranch.text.Figures;

class PlanCommandTest {
  private static final String RATES = " --rates 0.6,0.6,0.7,0.8,0.9";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--protocol simsen | 8000 | 15",
        "--protocol simsen | 8000 | 60",
        "--protocol simsen --consensus-cutoff 20 | 20000 | 25",
        "--cycles 2 --transfer 1 | 8000 | 25",
        "--cycles 5 --transfer 1/3 | 2000 | 25",
        "--cycles 10 --transfer 1 | 400 | 40",
        "--cycles 4 --transfer 1/2 --template antisense | 6000 | 25",
        "--cycles 3 --transfer 1/3 --umis both-primers | 6000 | 25",
        "--umis attached --transfer 1 | 8000 | 25"
      })
  void aPlanAgreesWithSimulateFollowedByQc(String protocol, int copies, int depth)
      throws IOException {
    String bench = protocol + RATES + " --input-copies " + copies;
    String simulate =
        protocol + RATES + " --copies " + copies + " --depth " + depth + " --spread 0.1";
    CSVRecord measured = measure(simulate, bench);
    CSVRecord planned =
        plan(bench + " --reads " + measured.get("reads") + " --cluster-read-share 1").get(0);
    for (String column : List.of("depth", "clusters", "consensus_families", "molecules")) {
      assertEquals(1, number(planned, column) / number(measured, column), 0.05, column);
    }

    // By their law, extra late UMIs add 26% to the reads and grow by 7% a cycle. With them, qc is
    // itself unsure of the depth by over 5%, so that is held to the truth.
    measured = measure(simulate + " --late-umis extra", bench);
    planned =
        plan(bench
                + " --reads "
                + measured.get("reads")
                + " --cluster-read-share 0.795 --late-growth 1.07")
            .get(0);
    assertEquals(
        1, number(planned, "consensus_families") / number(measured, "consensus_families"), 0.05);
    assertEquals(1, number(planned, "depth") / depth, 0.05);
    // First taggings add 36% and grow by 30%. A plan for attached UMIs assumes none.
    if (!protocol.contains("attached")) {
      measured = measure(simulate + " --late-umis first-taggings", bench);
      planned =
          plan(bench
                  + " --reads "
                  + measured.get("reads")
                  + " --cluster-read-share 0.735 --late-growth 1.3")
              .get(0);
      assertEquals(1, number(planned, "molecules") / trueMolecules(), 0.05);
    }
  }

  private double trueMolecules() throws IOException {
    return number(Csv.rows(folder.resolve("truth.csv")).get(0), "molecules");
  }

  @Test
  void eachCombinationHasARowWhoseRangeSpansTheHealthyRates() throws IOException {
    List<CSVRecord> rows =
        plan("--protocol simsen --cycles 3,2 --input-ng 5,20 --targets 20 --reads 1e5,1e9");
    assertEquals(
        List.of(
            "3 1515 false",
            "3 1515 true",
            "3 6060 false",
            "3 6060 true",
            "2 1515 false",
            "2 1515 true",
            "2 6060 false",
            "2 6060 true"),
        rows.stream()
            .map(
                row ->
                    row.get("cycles") + " " + row.get("input_copies") + " " + row.get("judgeable"))
            .toList());
    // The chance that a copy has a cluster at the lowest rates; with late UMIs nearly all are seen.
    CSVRecord clustersAlone =
        plan("--protocol simsen --input-ng 5 --reads 1e7 --cluster-read-share 1").get(0);
    assertEquals(0.179, number(clustersAlone, "molecules_low") / 1515, 0.0005);
    assertEquals(0.999, number(rows.get(1), "molecules_high") / 1515, 0.001);
  }

  @Test
  void theLeastInputMeetsTheLimitWithReadsThatRecover95Percent() throws IOException {
    String bench =
        "--protocol simsen --targets 10 --consensus-cutoff 20 --cluster-read-share 1" + RATES;
    CSVRecord least = plan(bench + " --detection-limit 0.001").get(0);
    double copies = number(least, "input_copies");
    assertEquals(0.9995e-3, number(least, "detection_limit"), 0.0005e-3);
    CSVRecord endless = plan(bench + " --input-copies " + copies + " --reads 1e12").get(0);
    assertEquals(0.95, number(least, "molecules_low") / number(endless, "molecules_low"), 1e-4);
  }

  @ParameterizedTest
  @CsvSource({"'', input_copies", "--reads 1e6, input_copies", "--input-copies 5000, reads"})
  void aCallingLimitIsMetAndNoLessWouldDo(String given, String solved) throws IOException {
    String bench = "--protocol simsen --min-mutant-families 10" + RATES;
    CSVRecord row = plan((bench + " " + given).strip() + " --calling-limit 0.002").get(0);
    assertEquals(0.002, number(row, "calling_limit"), 1e-5);
    assertTrue(number(row, "detection_limit") < 0.0015);
    double copies = number(row, "input_copies") * (solved.equals("reads") ? 1 : 0.98);
    double reads = number(row, "reads") * (solved.equals("reads") ? 0.98 : 1);
    CSVRecord less = plan(bench + " --input-copies " + copies + " --reads " + reads).get(0);
    assertTrue(number(less, "calling_limit") > 0.002);
  }

  @Test
  void aPlanTakesTheRatesAndTheMutantFamiliesOfItsReport() throws IOException {
    CSVRecord measured =
        measure(
            "--protocol simsen --copies 4000 --late-umis first-taggings" + RATES,
            "--protocol simsen --min-mutant-families 12" + RATES);
    CSVRecord planned = plan("--like " + folder.resolve("qc")).get(0);
    for (String column : List.of("molecules_low", "molecules_high", "calling_limit")) {
      assertEquals(1, number(planned, column) / number(measured, column), 0.01, column);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.001", "0.1"})
  void aPlanForALimitIsALibraryThatQcCanJudge(String limit) throws IOException {
    CSVRecord row = plan("--protocol simsen --detection-limit " + limit + RATES).get(0);
    assertEquals("true", row.get("judgeable"));
    CSVRecord measured =
        measure(
            "--protocol simsen --late-umis first-taggings --copies "
                + Math.round(1.2 * number(row, "input_copies"))
                + " --depth "
                + row.get("depth")
                + RATES,
            "--protocol simsen");
    assertEquals("PASS", measured.get("verdict"));
  }

  @ParameterizedTest
  @CsvSource({
    "--input-copies 4450 --consensus-cutoff 20 --cluster-read-share 1, reads",
    "--reads 1e5, input_copies"
  })
  void givenTheInputOrTheReadsItSolvesForTheOther(String given, String solved) throws IOException {
    String bench = "--protocol simsen " + given + RATES;
    CSVRecord row = plan(bench + " --detection-limit 0.001").get(0);
    assertTrue(number(row, "detection_limit") <= 0.001);
    CSVRecord less =
        plan(bench + " --" + solved.replace('_', '-') + " " + 0.98 * number(row, solved)).get(0);
    assertTrue(number(less, "detection_limit") > 0.001);
  }

  @Test
  void aCombinationThatIsOutOfReachIsNamedAndLeftOut() throws IOException {
    Run run =
        Run.ofWords(
            "plan --protocol simsen --detection-limit 0.001 --input-ng 5,100 -o",
            folder.resolve("p"));
    assertEquals(0, run.exitCode());
    assertEquals(1, rows(run.out()).size());
    assertTrue(run.err().contains("a limit of 0.0033 at the lowest rates"), run.err());
    assertEquals(run.out(), Files.readString(folder.resolve("p.csv")));
    assertTrue(
        Files.readString(folder.resolve("p.html"))
            .contains("a limit of 0.0033 at the lowest rates"));
  }

  @ParameterizedTest
  @CsvSource({"' --input-copies 3000'", "''"})
  void likeAloneGivesTheMeasuredLibraryBack(String input) throws IOException {
    String protocol = "--cycles 4 --transfer 1/4 --template sense --consensus-cutoff 5";
    CSVRecord measured =
        measure(
            protocol + RATES + " --copies 3000 --targets 2 --late-umis extra", protocol + input);
    CSVRecord planned = rows(Run.ofWords("plan --like", folder.resolve("qc")).out()).get(0);
    assertEquals("4 0.25", planned.get("cycles") + " " + planned.get("transfer"));
    for (String column : List.of("clusters", "consensus_families", "molecules")) {
      assertEquals(1, 2 * number(planned, column) / number(measured, column), 0.05, column);
    }
  }

  @Test
  void cyclesAreComparedAtEqualRatesAndTheFewestReadsThatReachTheLimitAreChosen()
      throws IOException {
    String bench = "--cycles 3,5,10 --transfer 1/3 --input-ng 5 --targets 5";
    Run run = Run.ofWords("plan " + bench + " --detection-limit 0.005 -o", folder.resolve("p"));

    assertTrue(run.err().startsWith("Choose 3 cycles for 1,515 copies"), run.err());
    assertFalse(run.err().contains("at best"));
    // Halfway between the lowest rates and 1.
    for (CSVRecord row : rows(run.out()).subList(0, 2)) {
      CSVRecord atMiddle =
          plan(bench.replace("3,5,10", row.get("cycles"))
                  + " --rates 0.65,0.65,0.65,0.65,0.75 --reads "
                  + row.get("reads"))
              .get(0);
      String quoted =
          Figures.roughly(number(atMiddle, "molecules"))
              + " molecules with "
              + row.get("cycles")
              + " cycles";
      assertTrue(run.err().contains(quoted), quoted + " in " + run.err());
    }
    String page = Files.readString(folder.resolve("p.html"));
    assertTrue(
        page.indexOf("Choose 3 cycles") < page.indexOf("Barcoding cycles</text>")
            && page.contains("Choose 3 cycles"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--input-ng 5 --targets 5 --reads 3e6 | 3 | which would favour 5 cycles",
        "--input-ng 5 --targets 5 --reads 3e6 --rates 0.3,0.3,0.3,0.3,0.5 | 5 | within 20% of the"
            + " most",
        "--input-ng 5 --reads 3e4 | 3 | With 5, 10 cycles, qc could give no verdict",
        "--input-ng 5 --reads 100 | 3 | and no others do better",
        "--input-ng 5 --detection-limit 0.003 | 5 | With 3 cycles, the limit is out of reach at the"
            + " lowest rates",
        "--calling-limit 0.005 | 3 | the middle ones",
        "--calling-limit 0.005 --reads 3e6 | 3 | 3,000,000 reads and"
      })
  void theChoiceFollowsTheRatesAndWhatCanBeJudged(String options, int cycles, String why) {
    String said = Run.ofWords("plan --cycles 10,3,5 --transfer 1/3 " + options).err();

    assertTrue(said.contains("Choose " + cycles + " cycles") && said.contains(why), said);
  }

  @Test
  void likeOpensAReportOfTheFirstRelease() throws IOException {
    for (String file : List.of("format-1.summary.csv", "format-1.targets.csv")) {
      try (InputStream in = getClass().getResourceAsStream("/org/umibranch/report/" + file)) {
        Files.copy(in, folder.resolve(file));
      }
    }
    Run run = Run.ofWords("plan --input-ng 10 --like", folder.resolve("format-1"));
    assertEquals("3030", rows(run.out()).get(0).get("input_copies"), run.err());
  }

  @Test
  void likeRefusesALibraryWithoutMoleculesAndNoPlanReplacesAReport() throws IOException {
    measure("--protocol simsen --copies 2000 --depth 1", "--protocol simsen");
    Run like = Run.ofWords("plan --like", folder.resolve("qc"));
    assertEquals(1, like.exitCode());
    assertTrue(like.err().contains("has no count of molecules"), like.err());
    Run over = Run.ofWords("plan --cycles 3 --input-ng 5 --reads 1e6 -o", folder.resolve("qc"));
    assertEquals(1, over.exitCode());
    assertFalse(Files.exists(folder.resolve("qc.csv")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--cycles 1 --input-ng 5 --reads 1e6 | from 2 to 40",
        "--input-ng 5 --reads 1e6 | with --cycles, or a --protocol",
        "--cycles 3 --reads 1e6 | give the input",
        "--cycles 3 --input-ng 5 | --reads, or a --calling-limit",
        "--cycles 3 --input-ng 5 --input-copies 9 --reads 1e6 | not both",
        "--cycles 3 --input-ng 0 --reads 1e6 | --input-ng 0.0 at 303.0",
        "--cycles 3 --input-ng 5 --reads NaN | --reads must be",
        "--cycles 3 --input-ng 5 --reads 1e6 --transfer 1,2 | --transfer must be",
        "--cycles 3 --calling-limit 0.01 --detection-limit 0.01 | not both",
        "--cycles 3 --calling-limit 0.01 --min-mutant-families 0 | from 1 to 1000",
        "--protocol simsen --calling-limit 0.001 --input-ng 5 | calling limit is out of reach",
        "--cycles 3 --detection-limit 5 | such as 0.001 for 0.1%",
        "--cycles 3 --detection-limit 0.01 --input-ng 5 --reads 1e6 | leave out at least one",
        "--protocol simsen --detection-limit 0.001 --input-ng 5 | the limit needs 6,480 copies",
        "--protocol simsen --detection-limit 0.001 --reads 1e4 | 10,000 reads give, with any input",
        "--protocol simsen --detection-limit 1e-6 | use longer UMIs",
        "--cycles 2 --detection-limit 0.01 --rates 1e-9,1e-9,1e-9,1e-9,1 | 1e15 copies",
        "--cycles 40 --detection-limit 0.01 | even with one copy"
      })
  void wrongOrImpossibleRequestsAreNamedAndPrintNoRow(String options, String message) {
    Run run = Run.ofWords("plan " + options);
    assertEquals(2, run.exitCode(), run.err());
    assertEquals("", run.out());
    assertTrue(run.err().contains(message), run.err());
  }

  /** The row {@code all} of a simulated library's targets file. */
  private CSVRecord measure(String simulate, String qc) throws IOException {
    Path library = folder.resolve("library.csv");
    assertEquals(
        "",
        Run.ofWords(
                "simulate --quiet --umi-length 20 " + simulate + " -o",
                library,
                "--truth",
                folder.resolve("truth.csv"))
            .err());
    assertEquals("", Run.ofWords("qc --quiet " + qc, library, "-o", folder.resolve("qc")).err());
    return rows(Files.readString(folder.resolve("qc.targets.csv"))).get(0);
  }

  private static List<CSVRecord> plan(String options) throws IOException {
    Run run = Run.ofWords("plan " + options);
    assertEquals(0, run.exitCode(), run.err());
    return rows(run.out());
  }

  private static List<CSVRecord> rows(String csv) throws IOException {
    return CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(csv)).getRecords();
  }
}
