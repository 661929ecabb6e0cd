package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The columns calls and normal of a sample sheet. */
class PlateVariantsTest {
  @TempDir static Path inputs;
  @TempDir Path out;

  @BeforeAll
  static void simulate() {
    Calls.simulate(inputs.resolve("t"), "--copies 3000 --variants 0.02 --seed 1");
    Calls.simulate(inputs.resolve("n1"), "--copies 3000 --seed 2");
    Calls.simulate(inputs.resolve("n2"), "--copies 1000 --seed 3");
  }

  private Run run(String rows, Object... more) throws IOException {
    Path sheet = Files.createTempFile(inputs, "sheet", ".csv");
    Files.writeString(sheet, "sample,reads_1,input_copies,calls,normal\n" + rows);
    return Run.ofWords("run " + sheet + " --protocol simsen -o " + out, more);
  }

  private String read(String file) throws IOException {
    return Files.readString(out.resolve("libraries").resolve(file));
  }

  @Test
  void eachLibraryGetsWhatTheCommandGivesItAgainstTheOtherNormals() throws IOException {
    Run run = run("t,t.csv,3000,t.cons,\nn1,n1.csv,3000,n1.cons,true\nn2,n2.csv,1000,n2.cons,yes");
    assertEquals(0, run.exitCode(), run.err());
    assertTrue(run.err().contains("t: 2 changes stand out"), run.err());
    assertTrue(run.err().contains("n1: No change stands out"), run.err());
    Path alone = out.resolve("alone");
    Run.of(
        "variants",
        inputs.resolve("n1.cons"),
        "--like",
        out.resolve("libraries/n1"),
        "--normal",
        inputs.resolve("n2.cons"),
        "-o",
        alone);
    assertEquals(Files.readString(Path.of(alone + ".variants.csv")), read("n1.variants.csv"));
  }

  @Test
  void figuresThatARunDoesNotMakeAnewStayAndAreNamed() throws IOException {
    Run first = run("t,t.csv,3000,t.cons,\nn1,n1.csv,3000,n1.cons,\nn2,n2.csv,1000,n2.cons,");
    assertFalse(first.err().contains("no part of this"), first.err());
    List<String> before = List.of(read("t.variants.csv"), read("n1.variants.csv"));
    Files.writeString(inputs.resolve("empty.bam"), "");

    Run second = run("t,t.csv,3000,,\nn1,empty.bam,3000,n1.cons,\nn2,n2.csv,1000,n2.cons,");

    assertEquals(before, List.of(read("t.variants.csv"), read("n1.variants.csv")));
    assertTrue(second.err().contains("this one: n1, n1.variants, t.variants."), second.err());
    String page = Files.readString(out.resolve("run.html"));
    assertTrue(page.contains("libraries/n2.variants.html") && !page.contains("t.variants.html"));
    assertTrue(read("n2.html").contains("href=\"n2.variants.html\""));
    assertFalse(read("t.html").contains("variants.html"));
  }

  @Test
  void refusedCallsLeaveNoEarlierFiguresBesideAKeptReport() throws IOException {
    assertEquals(0, run("n2,n2.csv,1000,n2.cons,").exitCode());
    assertEquals(1, run("n2,n2.csv,1000,t.cons,", "--resume").exitCode());
    assertFalse(Files.exists(out.resolve("libraries/n2.variants.csv")));
  }

  @Test
  void withTheNormalsReportsTheCommandNamesAndChecksThemAsAPlateDoes() throws IOException {
    assertEquals(0, run("t,t.csv,3000,t.cons,\nhealthy,n2.csv,1000,n2.cons,true").exitCode());
    String words =
        String.join(
            " ",
            "variants " + inputs.resolve("t.cons"),
            "--like " + out.resolve("libraries/t"),
            "--normal-like " + out.resolve("libraries/healthy"),
            "-o " + out.resolve("alone"));
    Run run = Run.ofWords(words, "--normal", inputs.resolve("n2.cons"));
    assertEquals(0, run.exitCode(), run.err());
    assertEquals(read("t.variants.html"), Files.readString(out.resolve("alone.variants.html")));

    Run another = Run.ofWords(words, "--normal", inputs.resolve("n1.cons"));
    assertEquals(1, another.exitCode());
    assertTrue(another.err().contains("n1.cons: "), another.err());
    assertTrue(Run.ofWords(words).err().contains("once for each --normal"));
  }

  @Test
  void aNormalWithAnothersCallsIsLeftOutAndStopsNoOtherLibrary() throws IOException {
    CSVRecord first = Csv.rows(inputs.resolve("t.truth.csv")).get(0);
    Path sites = Calls.vcf(out.resolve("sites.vcf"), "", Calls.site(first) + " . . .");
    Run run =
        run(
            "t,t.csv,3000,t.cons,\nn1,n1.csv,3000,n1.cons,true\nn2,n2.csv,1000,t.cons,true",
            "--sites",
            sites);
    assertEquals(1, run.exitCode());
    assertTrue(run.err().contains("the calls of n2 were refused"), run.err());
    assertTrue(Files.readString(out.resolve("run.html")).contains("some calls were refused"));
    assertTrue(read("t.variants.html").contains("The normal n2 was left out"));
    assertFalse(Files.exists(out.resolve("libraries/n2.variants.csv")));
    assertTrue(Files.exists(out.resolve("run.csv")));
    List<CSVRecord> rows = Csv.table(out.resolve("libraries/t"), "variants");
    assertEquals(List.of("true"), rows.stream().map(row -> row.get("above_background")).toList());
  }

  @Test
  void faultsOfTheSheetAndOfTheSitesAreFoundBeforeAnyWork() throws IOException {
    Path table = inputs.resolve("t.cons");
    assertTrue(run("t,t.csv,,,true").err().contains("row 2: is a normal, and so needs calls"));
    assertTrue(run("t,t.csv,,lost.cons,").err().contains("calls 'lost.cons' is not a file"));
    assertTrue(run("t,t.csv,,,", "--sites", table).err().contains("applies to no library"));
    assertTrue(run("t,t.csv,,t.cons,", "--sites", table).err().contains("is not a VCF"));
    assertFalse(Files.exists(out.resolve("libraries/t.html")));
  }
}
