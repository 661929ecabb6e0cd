package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code summarize} on one library with a weak first adapter cycle, against earlier runs. */
class BaselineTest {
  private static final Path FROZEN = Path.of("src/test/resources/org/umibranch/report");
  private static final String NAME = "<i>weak";

  @TempDir private static Path shared;
  @TempDir private Path folder;

  @BeforeAll
  static void judgeALibrary() {
    Path sizes = shared.resolve("sizes.csv");
    Run.ofWords(
        "simulate --protocol simsen --copies 2000 --targets 3 --depth 50 --first-cycle-efficiency"
            + " 0.3 -o",
        sizes);
    Run.ofWords("qc --protocol simsen", sizes, "--sample", NAME, "-o", shared.resolve("weak"));
  }

  private Run summarize(Object... baselineWords) {
    List<Object> words =
        new ArrayList<>(List.of("summarize", shared.resolve("weak"), "-o", folder.resolve("run")));
    words.addAll(List.of(baselineWords));
    return Run.of(words.toArray());
  }

  private CSVRecord row() throws IOException {
    return Csv.rows(folder.resolve("run.csv")).get(0);
  }

  @Test
  void aloneItSaysThatThereAreTooFewLibraries() throws IOException {
    assertTrue(summarize().err().contains("too few libraries to compare"));
    assertEquals(List.of("", "0"), List.of(row().get("unlike_others"), row().get("compared_with")));
  }

  /** The frozen table has six PASS libraries and one that is FAIL. */
  @Test
  void thePassLibrariesOfAFormatOneTableJoinTheComparisonOnceEach() throws IOException {
    Path table = FROZEN.resolve("format-1.run.csv");

    Run run = summarize("--baseline", table, Files.copy(table, folder.resolve("again.csv")));

    assertTrue(run.err().contains("1 library is unlike the others"), run.err());
    assertEquals(
        List.of("PASS", "first_cycle_efficiency", "6"),
        List.of(row().get("verdict"), row().get("unlike_others"), row().get("compared_with")));
    String page = Files.readString(folder.resolve("run.html"));
    assertTrue(
        page.contains("against a usual 6")
            && page.contains("class=\"apart\"")
            && page.contains("Molecules at each target"));
    assertFalse(page.contains(NAME));
  }

  @Test
  void aTableOfTheFirstReleaseOpensButHasNothingToCompare() throws IOException {
    Run run = summarize("--baseline", FROZEN.resolve("unversioned.run.csv"));

    assertEquals(0, run.exitCode(), run.err());
    assertEquals("0", row().get("compared_with"));
  }

  @Test
  void aBaselineIsNeverOverwrittenAndALibrarysSummaryIsNone() throws IOException {
    Path table = Files.copy(FROZEN.resolve("format-1.run.csv"), folder.resolve("run.csv"));

    assertEquals(1, summarize("--baseline", table).exitCode());
    assertEquals(-1, Files.mismatch(table, FROZEN.resolve("format-1.run.csv")));
    assertTrue(
        summarize("--baseline", shared.resolve("weak.summary.csv"))
            .err()
            .contains("is not the table of a run"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(?m),1$|,2|format version 2",
        "amplicon_1\"\":|amplicon_1\"\":[|under target_molecules",
        ",|;|another separator",
        "PASS|pass|under verdict"
      })
  void aBadBaselineIsRefusedWithItsCauseAndNothingIsWritten(String from, String to, String cause)
      throws IOException {
    Path table = folder.resolve("bad.csv");
    Files.writeString(
        table, Files.readString(FROZEN.resolve("format-1.run.csv")).replaceAll(from, to));

    Run run = summarize("--baseline", table);

    assertEquals(1, run.exitCode());
    assertTrue(run.err().contains("bad.csv") && run.err().contains(cause), run.err());
    assertFalse(Files.exists(folder.resolve("run.html")));
  }
}
