package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umibranch.RealData;

/**
 * The published libraries as one plate, against an independent search and their sequencing runs.
 */
class CrossTalkRealDataTest {
  @TempDir Path folder;

  @Test
  void runFindsTheKnownPairsAndNoneFromTwoSequencingRuns() throws IOException {
    Map<String, String> runs =
        Csv.rows(RealData.file("corpus/runs.csv")).stream()
            .collect(Collectors.toMap(row -> row.get("library"), row -> row.get("run")));
    List<CSVRecord> known = Csv.rows(RealData.file("corpus/crosstalk.csv"));
    Stream<Path> files =
        runs.keySet().stream().map(name -> RealData.file("corpus/simsen/" + name + ".txt.gz"));

    Run run =
        Run.ofWords(
            "run --protocol simsen --template sense -o",
            Stream.concat(Stream.of(folder), files).toArray());

    assertEquals(0, run.exitCode(), run.err());
    List<CSVRecord> found = Csv.table(folder.resolve("run"), "crosstalk");
    for (CSVRecord pair : found) {
      assertEquals(runs.get(pair.get("source")), runs.get(pair.get("library")), pair.toString());
      assertEquals("index", pair.get("kind"), pair.toString());
    }
    List<String> clear =
        known.stream()
            .filter(
                row -> Csv.number(row, "shared_umis") > 3 * Csv.number(row, "expected_umis") + 30)
            .map(CrossTalkRealDataTest::ends)
            .toList();
    long both = found.stream().map(CrossTalkRealDataTest::ends).filter(clear::contains).count();
    assertTrue(both > 0 && both >= 0.95 * clear.size(), both + " of " + clear.size());
    assertForeignFamiliesAgree(known);
  }

  private void assertForeignFamiliesAgree(List<CSVRecord> known) throws IOException {
    Map<String, Double> foreign =
        known.stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.get("library"),
                    Collectors.summingDouble(row -> Csv.number(row, "foreign_families"))));
    List<CSVRecord> many =
        Csv.rows(folder.resolve("run.csv")).stream()
            .filter(row -> foreign.getOrDefault(row.get("sample"), 0.0) >= 50)
            .toList();
    assertTrue(many.size() >= 3, many.toString());
    for (CSVRecord library : many) {
      double ratio = Csv.number(library, "foreign_families") / foreign.get(library.get("sample"));
      assertEquals(0, Math.log(ratio), Math.log(1.5), library.get("sample"));
    }
  }

  private static String ends(CSVRecord pair) {
    return pair.get("source") + " " + pair.get("library");
  }
}
