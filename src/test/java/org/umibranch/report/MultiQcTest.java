package org.umibranch.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.fit.Verdict.FAIL;
import static org.umibranch.fit.Verdict.PASS;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umibranch.family.FamilySizes;
import org.umibranch.fit.LibraryAssessment;

class MultiQcTest {
  @Test
  void everyGeneralStatisticHasAColumnAndEveryColumnAValue() throws IOException {
    JsonObject file = parsed(MultiQc.STATS, Examples.library("1", PASS));
    JsonObject sample = file.getAsJsonObject("data").getAsJsonObject("1");
    assertEquals(
        file.getAsJsonArray("pconfig").asList().stream()
            .flatMap(column -> column.getAsJsonObject().keySet().stream())
            .toList(),
        List.copyOf(sample.keySet()));
    assertEquals("PASS", sample.get("verdict").getAsString());
    assertEquals(20.5, sample.get("depth").getAsDouble());
  }

  @Test
  void theLibrarysSharesStandBesideTheExpectedOnes() throws IOException {
    JsonObject file = parsed(MultiQc.SHARES, Examples.library("s", PASS));
    JsonObject data = file.getAsJsonObject("data");
    assertEquals(file.getAsJsonObject("categories").keySet(), data.getAsJsonObject("s").keySet());
    assertEquals(7, data.getAsJsonObject("s").get("m2").getAsDouble());
    assertEquals(100.0 / 11, data.getAsJsonObject("s (expected)").get("m2").getAsDouble(), 1e-4);
  }

  @Test
  void theFamilySizeCurveIsADensityOverDoublingsThatAJackpotCannotStretch() throws IOException {
    FamilySizes sizes =
        FamilySizes.builder().add(1, 4_000_000).add(4, 500_000).add(4_000_000, 1).build();
    JsonObject curve =
        data(MultiQc.FAMILIES, Examples.library("s", List.of(Examples.target("amp", PASS, sizes))))
            .getAsJsonObject("s");
    assertEquals(40 / 1.58496, curve.get("00.0000").getAsDouble(), 1e-3); // log2(1.5 / 0.5)
    assertEquals(20 / 0.36257, curve.get("02.0000").getAsDouble(), 1e-3); // log2(4.5 / 3.5)
    assertEquals(
        22, curve.keySet().stream().mapToDouble(Double::parseDouble).max().orElseThrow(), 0.2);
    assertTrue(curve.size() < 150);
    assertEquals(List.copyOf(curve.keySet()), curve.keySet().stream().sorted().toList());
  }

  @Test
  void anEmptyLibraryHasAVerdictButNoUnknownFiguresOrCurves() throws IOException {
    LibraryAssessment empty = Examples.empty("s");
    assertEquals(
        Set.of("verdict", "reasons", "reads", "families"),
        data(MultiQc.STATS, empty).getAsJsonObject("s").keySet());
    assertTrue(data(MultiQc.SHARES, empty).isEmpty());
    assertTrue(data(MultiQc.FAMILIES, empty).isEmpty());
  }

  @Test
  void aSampleNameCannotBecomeMarkup() throws IOException {
    assertEquals(Set.of("‹b›″Åsa\\"), data(MultiQc.STATS, Examples.empty("<b>\"Åsa\\")).keySet());
  }

  @ParameterizedTest
  @CsvSource({
    "P1.trimmed.rep1, P1.~trimmed.rep1",
    "a.sorted.bam, a.~sorted.~bam",
    "success_counts, success_~counts",
    "mccs_1, mc~cs_1",
    "a_val, a_val~",
    "dna_quality_low.qc, dna_~quality_low.~qc",
    "plate1/A1, plate1∕A1",
    "-a_, ~-a_~",
    "P1.rep1_validation, P1.rep1_validation"
  })
  void onlyWhatMultiQcWouldCutFromANameIsBrokenUp(String sample, String kept) throws IOException {
    assertEquals(
        Set.of(kept.replace('~', '\u2060')), data(MultiQc.STATS, Examples.empty(sample)).keySet());
  }

  @Test
  void aFlaggedLibraryHasARowThatNoEndingCanCut() throws IOException {
    String sample = "dna_future.ending-";
    JsonObject rows = data(MultiQc.FLAGGED, Examples.library(sample, FAIL));
    String name = rows.keySet().iterator().next();
    assertEquals("FAIL", rows.getAsJsonObject(name).get("flag").getAsString());
    assertEquals(sample, name.replace("\u2060", ""));
    for (int at = 0; at + 2 <= sample.length(); at++) {
      assertFalse(name.contains(sample.substring(at, at + 2)));
    }
    assertFalse(name.endsWith("-"));
  }

  @Test
  void librariesThatPassShareOneRowOfThatTable() throws IOException {
    JsonObject rows = data(MultiQc.FLAGGED, Examples.library("a", PASS));
    assertEquals(1, rows.size());
    assertEquals(rows, data(MultiQc.FLAGGED, Examples.library("b", PASS)));
  }

  private static JsonObject data(MultiQc content, LibraryAssessment result) throws IOException {
    return parsed(content, result).getAsJsonObject("data");
  }

  private static JsonObject parsed(MultiQc content, LibraryAssessment result) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    content.write(result, out);
    return new GsonBuilder()
        .setStrictness(Strictness.STRICT)
        .create()
        .fromJson(out.toString(StandardCharsets.UTF_8), JsonObject.class);
  }
}
