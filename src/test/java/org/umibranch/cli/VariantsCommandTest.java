package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.cli.Csv.number;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariantsCommandTest {
  @TempDir static Path inputs;
  @TempDir Path folder;

  private static Path table;
  private static Path normal;
  private static Path carrier;
  private static List<CSVRecord> truth;

  /** The first target's variant, and that target's consensus families. */
  private static CSVRecord variant;

  private static long families;

  private Path out;

  @BeforeAll
  static void simulate() throws IOException {
    Calls.simulate(inputs.resolve("t"), "--copies 3000 --mutant-copies 60 --seed 1");
    Calls.simulate(inputs.resolve("n"), "--copies 3000 --seed 2");
    Calls.simulate(inputs.resolve("c"), "--copies 2000 --variants 0.02 --seed 3");
    table = inputs.resolve("t.cons");
    normal = inputs.resolve("n.cons");
    carrier = inputs.resolve("c.cons");
    qc(inputs.resolve("t"), "--protocol simsen --input-copies 3000");
    truth = Csv.rows(inputs.resolve("t.truth.csv"));
    variant = truth.get(0);
    families = Long.parseLong(Files.readAllLines(table).get(1).split("\t", -1)[12]);
  }

  @BeforeEach
  void nameTheOutput() {
    out = folder.resolve("out");
  }

  private static void qc(Path prefix, String options) {
    assertEquals(0, Run.ofWords("qc " + options, inputs.resolve("t.csv"), "-o", prefix).exitCode());
  }

  private static CSVRecord target() throws IOException {
    return Csv.table(inputs.resolve("t"), "targets").get(1);
  }

  private Run run(Path calls, Object... more) {
    return Run.ofWords("variants " + calls + " --like " + inputs.resolve("t") + " -o " + out, more);
  }

  private String succeeds(Path calls, Object... more) {
    Run run = run(calls, more);
    assertEquals(0, run.exitCode(), run.err());
    return run.err();
  }

  private void assertRefused(String words, Run run) {
    assertEquals(1, run.exitCode(), run.err());
    assertTrue(run.err().contains(words), run.err());
    assertEquals(1, run.err().lines().count(), run.err());
    assertFalse(Files.exists(Path.of(out + ".variants.html")));
  }

  private CSVRecord row() throws IOException {
    return Calls.find(out, variant).orElseThrow();
  }

  private String written(String kind) throws IOException {
    return Files.readString(Path.of(out + ".variants." + kind));
  }

  private Path edited(Path file, UnaryOperator<String> edit) throws IOException {
    return Files.writeString(folder.resolve("edited"), edit.apply(Files.readString(file)));
  }

  private Path vcf(String samples, String... records) throws IOException {
    return Calls.vcf(folder.resolve("in.vcf"), samples, records);
  }

  @Test
  void theTrueVariantsAloneStandOutAndTheirIntervalsHoldTheTruth() throws IOException {
    assertTrue(
        succeeds(table, "--normal", normal)
            .startsWith("t: 2 changes stand out from the background\n"));
    for (CSVRecord known : truth) {
      CSVRecord row = Calls.find(out, known).orElseThrow();
      assertEquals("true", row.get("above_background"));
      assertEquals(known.get("target"), row.get("target"));
      for (String figure : List.of("fraction", "mutant_molecules")) {
        assertTrue(number(row, figure + "_low") <= number(known, figure), row.toString());
        assertTrue(number(row, figure + "_high") >= number(known, figure), row.toString());
      }
    }
    String all = written("csv") + written("html");
    succeeds(table, "--normal", normal, "--normal", normal, "--threads", 1);
    assertEquals(all, written("csv") + written("html"));
  }

  @Test
  void withoutNormalsNothingIsTestedAndTheFiguresAreThoseOfQc() throws IOException {
    assertTrue(succeeds(table).startsWith("t: Not tested"));
    CSVRecord row = row();
    assertEquals(
        "", row.get("p_value") + row.get("above_background") + row.get("background_families"));
    assertEquals(1, number(row, "calling_limit") / number(target(), "calling_limit"), 1e-3);
    assertEquals(
        1,
        number(row, "mutant_molecules") / number(row, "fraction") / number(target(), "molecules"),
        0.05);
  }

  @Test
  void aNormalThatCarriesTheVariantIsNamed() throws IOException {
    String said = succeeds(table, "--normal", carrier);
    assertTrue(
        said.startsWith("t: No change stands out from the background; 2 are in the normals too"),
        said);
    assertEquals("in_normals c.cons", row().get("notes") + " " + row().get("normals_with_it"));

    said = succeeds(table, "--normal", carrier, "--normal", normal);
    assertTrue(said.contains("was left out at that site"), said);
    assertEquals("true normal_left_out", row().get("above_background") + " " + row().get("notes"));
  }

  @Test
  void aNormalWithNoCountAtASiteIsUnknownThere() throws IOException {
    String line = "(?m)^n\t" + variant.get("contig") + "\t" + variant.get("position") + "\t.*\n";
    String said = succeeds(table, "--normal", edited(normal, text -> text.replaceAll(line, "")));
    assertTrue(said.contains("1 could not be tested"), said);
    assertEquals(" no_normal", row().get("above_background") + " " + row().get("notes"));
  }

  @Test
  void eachListedChangeGetsARowAndNoCountIsNotZero() throws IOException {
    String place =
        variant.get("contig") + " " + variant.get("position") + " . " + variant.get("ref");
    Path sites =
        vcf(
            "",
            place + " " + variant.get("alt") + "," + variant.get("ref") + "TT . . .",
            "far 5 . A C . . .");
    String said = succeeds(table, "--normal", normal, "--sites", sites);
    List<CSVRecord> rows = Csv.table(out, "variants");
    assertEquals(
        List.of("true", "false", ""),
        rows.stream().map(row -> row.get("above_background")).toList());
    CSVRecord absent = rows.get(1);
    assertEquals(0, number(absent, "mutant_families"));
    assertEquals(
        1 - Math.pow(0.025, number(absent, "inflation_high") / (double) families),
        number(absent, "fraction_high"),
        1e-7);
    assertEquals(
        " not_counted", rows.get(2).get("mutant_families") + " " + rows.get(2).get("notes"));
    assertTrue(said.contains("What can be excluded: " + variant.get("contig")), said);
  }

  @Test
  void aSiteWithNoTargetTakesTheMostCautiousLaw() throws IOException {
    String stray = "t\t<b>\t9\t\tA\t96\t4\t0\t0\t0\t0\t0\t100\t3\n";
    succeeds(
        edited(
            table, text -> text + stray + stray.replace("\t9\t\tA\t96\t4", "\t10\t\tA\t90\t10")));
    List<CSVRecord> rows = Csv.table(out, "variants");
    CSVRecord last = rows.get(rows.size() - 1);
    assertEquals("no_target", last.get("target") + last.get("notes"));
    assertTrue(
        rows.stream()
            .allMatch(row -> number(row, "inflation_high") <= number(last, "inflation_high")));
    assertTrue(written("html").contains("most cautious law"));
    assertFalse(written("html").contains("on <b>") || written("html").contains("<b>:"));
  }

  @Test
  void aLibraryWithNoCountOfMoleculesGetsTheCountsAlone() throws IOException {
    Path failed = folder.resolve("failed");
    qc(failed, "--cycles 10 --transfer 1");
    Run run = Run.of("variants", table, "--like", failed, "--normal", normal, "-o", out);
    assertTrue(run.err().contains(Csv.summary(failed).get("message")), run.err());
    assertEquals(Long.toString(families), row().get("families"));
    assertEquals(
        "no_molecules", row().get("fraction_high") + row().get("p_value") + row().get("notes"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | DP=9;AD=REF,30",
        "'' | DP4=REF,0,10,20",
        "'' | DP=ALL;AF=SHARE",
        "x | . AD REF,30",
        "x | . GT:DP:AF 0/1:ALL:SHARE",
        "x | . DP:AD ALL:30",
        "n t | DP=1 AD 50,0 REF,30"
      })
  void everyWayOfCountingInAVcfGivesTheSameRow(String samples, String counts) throws IOException {
    String cells =
        counts
            .replace("REF", Long.toString(families - 30))
            .replace("ALL", Long.toString(families))
            .replace("SHARE", String.format(Locale.ROOT, "%.6f", 30.0 / (double) families));
    succeeds(vcf(samples, Calls.site(variant) + " . . " + cells));
    assertEquals(
        variant.get("target") + " " + families + " 30",
        row().get("target") + " " + row().get("families") + " " + row().get("mutant_families"));
    assertTrue(written("vcf").contains("UB_FRACTION_HIGH=" + row().get("fraction_high")));
  }

  @Test
  void eachAlleleOfARecordGetsItsFiguresAndOtherSamplesAreNormals() throws IOException {
    String site = Calls.site(variant) + "," + variant.get("ref") + "T,<*> . . . AD ";
    Path both = vcf("n t", site + families + ",0,1,0 " + (families - 61) + ",60,1,0");
    succeeds(both, "--normal", both);
    assertTrue(written("vcf").contains("UB_ABOVE_BACKGROUND=1,0,.;"), written("vcf"));
    assertTrue(written("vcf").contains("UB_MUTANT_FAMILIES=60,1,.;"));

    String first = written("vcf");
    succeeds(Files.writeString(both, first), "--normal", both);
    assertEquals(first, written("vcf"));
    succeeds(table);
    assertFalse(Files.exists(Path.of(out + ".variants.vcf")));
  }

  @Test
  void aTableIsReadHoweverItWasSaved() throws IOException {
    succeeds(table);
    String expected = written("csv");
    for (UnaryOperator<String> saving :
        List.<UnaryOperator<String>>of(
            text -> "\uFEFF" + text.replace("\n", "\r\n"),
            text -> text.replace('\t', ';').replace("Coverage", "COVERAGE") + "\n\n",
            text -> text.replaceAll("([^\t\n]+)", "\"$1\"").replace('\t', ','))) {
      succeeds(edited(table, saving));
      assertEquals(expected, written("csv"));
    }
    Path packed = folder.resolve("t.cons.gz");
    try (OutputStream gzip = new GZIPOutputStream(Files.newOutputStream(packed))) {
      Files.copy(table, gzip);
    }
    succeeds(packed);
    assertEquals(expected, written("csv"));
  }

  @Test
  void countsThatAreNotTheLibrarysFamiliesAreRefused() throws IOException {
    assertRefused("another library", run(carrier));
    assertRefused(
        "raw reads", run(vcf("", Calls.site(variant) + " . . AD=" + 20 * families + ",30")));
    assertRefused("raw reads", run(vcf("", "far 5 . A C . . AD=" + 20 * families + ",30")));
    assertRefused("bcftools mpileup", run(vcf("", Calls.site(variant) + " . . AD=245,5")));
    assertRefused(
        "cutoff of 3, only at 0", run(edited(table, text -> text.replace("\t3\n", "\t0\n"))));
    assertRefused("cannot be its own normal", run(table, "--normal", table));
    assertRefused("has no sample 't'", run(vcf("a b", Calls.site(variant) + " . . . AD 1,1 1,1")));
    assertTrue(succeeds(normal).contains("Check that they are one library"));
  }

  @Test
  void damagedFilesAreRefusedWithThePlace() throws IOException {
    assertRefused(
        "line 321 has too few cells",
        run(edited(table, text -> text.substring(0, text.length() - 12))));
    assertRefused(
        "line 2 has 'x' under I",
        run(
            edited(
                table, text -> text.replace("\t0\t0\t0\t" + families, "\tx\t0\t0\t" + families))));
    assertRefused(
        "has no counts", run(edited(table, text -> text.lines().findFirst().orElseThrow())));
    assertRefused("lacks the columns", run(inputs.resolve("t.csv")));
    assertRefused(
        "UTF-16",
        run(
            Files.writeString(
                folder.resolve("wide"), Files.readString(table), StandardCharsets.UTF_16)));
    assertRefused("-a AD", run(vcf("", Calls.site(variant) + " . . DP=5")));
    assertRefused("with -f", run(vcf("", "far 5 . N C . . AD=0,30")));
    assertRefused("line 3", run(vcf("", "far five . A C . . AD=1,1")));
    assertRefused("line 3: an allele has more", run(vcf("", "far 5 . A C . . DP=100;AF=2.5")));
    String other =
        Stream.of("A", "C", "G")
            .filter(base -> !Calls.site(variant).contains(" " + base))
            .findFirst()
            .orElseThrow();
    Path build =
        vcf(
            "",
            Calls.site(variant).replace(". " + variant.get("ref"), ". " + other) + " . . AD=9,1");
    assertRefused("one genome build", run(table, "--sites", build));
    assertRefused("one genome build", run(table, "--normal", build));
  }
}
