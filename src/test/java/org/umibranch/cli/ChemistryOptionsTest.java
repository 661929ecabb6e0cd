package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChemistryOptionsTest {
  private static final String BOTH = "--cycles 3 --transfer 1 --umis both-primers";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({BOTH, "--umis attached", "--cycles 4 --transfer 1 --template sense"})
  void aHealthyLibraryOfEachChemistryPassesAndHasMolecules(String chemistry) throws IOException {
    String said = qc(simulate("a.csv", chemistry), chemistry + " --input-ng 2 --copies-per-ng 250");
    assertTrue(said.contains(": PASS\n") && said.contains(" input molecules ("), said);
    // The paper's limit for cluster sizes holds only with a UMI on one primer.
    assertEquals(
        !chemistry.contains("--umis"),
        Files.readString(folder.resolve("qc.html")).contains("Limit 2"));
  }

  @Test
  void aMissingOptionIsNamedOnlyIfTheUmiHasTwoParts() throws IOException {
    Path onePart = simulate("a.fastq", BOTH + " --read-length 60");
    Path reads = folder.resolve("b.fastq");
    Files.writeString(
        reads,
        Files.readString(onePart).replaceAll("(?m)^(@\\S*[:_][ACGT]{8})([ACGT]{8})", "$1+$2"));
    String claim = "--cycles 3 --transfer 1";
    String missing = qc(reads, claim);
    assertTrue(missing.contains(": WARN (both_primers_not_stated)"), missing);
    assertTrue(missing.contains("--umis both-primers would fit"), missing);
    assertTrue(missing.contains("cannot be counted"), missing);
    String fails = ": FAIL (too_few_large_clusters)";
    assertTrue(qc(reads, claim + " --umis one-primer").contains(fails));
    assertTrue(qc(onePart, claim).contains(fails));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--input-ng 5 --input-copies 9 | not both",
        "--input-ng -1 | --input-ng -1.0",
        "--input-ng 5 --copies-per-ng 0 | --copies-per-ng must be",
        "--consensus-cutoff 0 | from 1 to 1000",
        "--min-molecules -5 | --min-molecules must be",
        "--umis duplex | both-primers"
      })
  void wrongUsageIsNamed(String options, String message) {
    Run run = Run.ofWords("qc --cycles 3 " + options, "absent.csv", "-o", folder.resolve("qc"));
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains(message), run.err());
  }

  private Path simulate(String name, String options) {
    Path library = folder.resolve(name);
    assertEquals(0, Run.ofWords("simulate --copies 500 " + options + " -o", library).exitCode());
    return library;
  }

  private String qc(Path library, String options) {
    return Run.ofWords("qc " + options, library, "-o", folder.resolve("qc")).err();
  }
}
