package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umibranch.RealData;
import org.umibranch.text.Figures;

class DecisionTest {
  private static final String SIMSEN = "--protocol simsen ";

  @TempDir private Path folder;

  @Test
  void aShallowPanelIsToldTheReadsOfTheWholeLibraryAsTheSequencerCountsThem() throws IOException {
    Path report = report("shallow", "--copies 600 --targets 5 --depth 4 --paired", ".bam", "");
    CSVRecord summary = Csv.summary(report);
    CSVRecord decision = decide("", report).get("shallow");

    assertEquals("sequence_more", decision.get("decision"));
    assertEquals("too_shallow", decision.get("reasons"));
    long extra = Long.parseLong(decision.get("extra_reads"));
    assertTrue(
        summary.get("message").contains("About " + Figures.count(extra) + " more reads"),
        summary.get("message"));
    double depth = 4 * (1 + extra / (Csv.number(summary, "records") / 2));
    assertTrue(depth > 8 && depth < 16, "it would give a depth of " + depth);
    Path again = report("again", "--copies 600 --targets 5 --depth " + depth, ".csv", "");
    assertEquals("keep", decide("", again).get("again").get("decision"));
  }

  @Test
  void aLimitIsReachedOrTakesMoreReadsOrMoreInput() throws IOException {
    Path report =
        report(
            "a", "--copies 3000 --depth 12", ".csv", "--consensus-cutoff 10 --input-copies 3000");
    double limit = Csv.number(Csv.summary(report), "calling_limit");
    double atTwice = atTwiceTheReads(report, "calling_limit");

    assertEquals(
        "keep", decide("--max-calling-limit " + 1.01 * limit, report).get("a").get("decision"));
    CSVRecord more = decide("--max-calling-limit " + atTwice, report).get("a");
    assertEquals("sequence_more", more.get("decision"));
    assertEquals("calling_limit", more.get("reasons"));
    // The report's own table of saturation says that twice the reads just reach it.
    double factor = 1 + Csv.number(more, "extra_reads") / Csv.number(Csv.summary(report), "reads");
    assertTrue(factor >= 2 && factor < 3, "it advises " + factor + " times the reads");
    CSVRecord never = decide("--max-calling-limit " + limit / 10, report).get("a");
    assertEquals("remake", never.get("decision"));
    assertEquals("", never.get("extra_reads"));
  }

  @Test
  void everyTargetMustReachTheLimitAndNotOnlyTheMedianOne() throws IOException {
    Path report =
        report(
            "a",
            "--copies 1500 --targets 3 --depth 25 --depth-spread 0.5",
            ".csv",
            "--consensus-cutoff 20");
    double median = Csv.number(Csv.summary(report), "calling_limit");
    assertEquals(
        "calling_limit",
        decide("--max-calling-limit " + 1.01 * median, report).get("a").get("reasons"));
  }

  @Test
  void aShallowLibraryThatCouldNeverReachTheLimitIsNotSequencedAgain() throws IOException {
    Path report = report("a", "--copies 1500 --depth 4", ".csv", "--input-copies 1500");
    assertEquals(
        "sequence_more", decide("--max-calling-limit 0.03", report).get("a").get("decision"));
    CSVRecord never = decide("--max-calling-limit 0.001", report).get("a");
    assertEquals("remake", never.get("decision"));
    assertEquals("calling_limit;too_shallow", never.get("reasons"));
  }

  @Test
  void tooFewMoleculesAreExplainedByReadsOrByInput() throws IOException {
    String made = "--copies 3000 --depth 12";
    String options = "--consensus-cutoff 10 --input-copies 3000";
    double atTwice = atTwiceTheReads(report("a", made, ".csv", options), "molecules");
    Map<String, CSVRecord> decisions =
        decide(
            "",
            report("near", made, ".csv", options + " --min-molecules " + Math.round(atTwice)),
            report("far", made, ".csv", options + " --min-molecules 10000"));
    assertEquals("sequence_more", decisions.get("near").get("decision"));
    assertEquals("remake", decisions.get("far").get("decision"));
    assertEquals("too_few_molecules", decisions.get("far").get("reasons"));
  }

  @Test
  void theSheetsOwnColumnsAndTheDecisionAreOnEveryPageAndInMultiQc() throws IOException {
    Run.ofWords(
        "simulate " + SIMSEN + "--copies 1200 --depth 40 --libraries 2 --crosstalk 1:2:0.05 -o",
        folder.resolve("w.bam"));
    Path sheet =
        Files.writeString(
            folder.resolve("samples.csv"),
            "Well;sample;reads_1;#patient\na01;first;1_w.bam;=x\nH12;<b>;2_w.bam;\"p;2\"\n");
    Run run = Run.ofWords("run " + SIMSEN + "--require-keep", sheet, "-o", folder);

    assertEquals(VerdictGate.FLAGGED, run.exitCode(), run.err());
    assertTrue(run.err().contains("filter: <b> (wrong_index"), run.err());
    List<CSVRecord> rows = Csv.rows(folder.resolve("run.decisions.csv"));
    assertEquals(
        List.of(
            "sample",
            "decision",
            "reasons",
            "message",
            "extra_reads",
            "molecules_low",
            "calling_limit",
            "Well",
            "#patient"),
        rows.get(0).getParser().getHeaderNames());
    assertEquals(List.of("H12", "p;2"), rows.get(0).toList().subList(7, 9));
    assertEquals(List.of("a01", "'=x"), rows.get(1).toList().subList(7, 9));
    String page = Files.readString(folder.resolve("run.html"));
    assertTrue(page.contains("class=\"well filter\"") && page.contains("class=\"well keep\""));
    assertFalse(page.contains("<b>:"));
    String own = Files.readString(folder.resolve("libraries/first.html"));
    assertTrue(own.contains("Use it as it is") && own.contains("href=\"../run.html\""));
    JsonObject data =
        JsonParser.parseString(Files.readString(folder.resolve("run.decisions_mqc.json")))
            .getAsJsonObject()
            .getAsJsonObject("data");
    assertEquals("keep", data.getAsJsonObject("first").get("decision").getAsString());

    try (Stream<Path> files = Files.list(folder.resolve("libraries"))) {
      Stream<Path> reports = files.filter(file -> file.toString().endsWith(".summary.csv"));
      Run.ofWords(
          "summarize --sheet",
          Stream.concat(Stream.of(sheet, "-o", folder.resolve("again")), reports).toArray());
    }
    assertEquals(
        Files.readString(folder.resolve("run.decisions.csv")),
        Files.readString(folder.resolve("again.decisions.csv")));
  }

  @Test
  void aSmallLeakDoesNotExcuseALibraryThatFailsByItself() throws IOException {
    Run.ofWords(
        "simulate --cycles 7 --copies 100 --depth 40 --libraries 2 --crosstalk 1:2:0.003 -o",
        folder.resolve("w.bam"));
    Run.ofWords(
        "run " + SIMSEN + "-o", folder, folder.resolve("1_w.bam"), folder.resolve("2_w.bam"));
    CSVRecord leaked = Csv.rows(folder.resolve("run.decisions.csv")).get(1);
    assertEquals("check", leaked.get("decision"));
    assertEquals("too_many_large_clusters;wrong_index", leaked.get("reasons"));
  }

  @Test
  void requireKeepPassesOnlyLibrariesToKeep() throws IOException {
    Path report = report("a", "--copies 1500", ".csv", "");
    Path prefix = folder.resolve("run");
    assertEquals(0, Run.ofWords("summarize --require-keep -o", prefix, report).exitCode());
    assertEquals(
        3,
        Run.ofWords("summarize --require-keep --max-calling-limit 1e-5 -o", prefix, report)
            .exitCode());
    assertEquals(
        0,
        Run.ofWords("summarize --fail-on warn --max-calling-limit 1e-5 -o", prefix, report)
            .exitCode());
    assertEquals(2, Run.ofWords("summarize --max-calling-limit 5 -o", prefix, report).exitCode());
  }

  @Test
  void reportsOfEarlierReleasesGetADecision() throws IOException {
    for (String name : List.of("format-1", "umis-1.source")) {
      for (String suffix : List.of(".summary.csv", ".targets.csv")) {
        try (InputStream in =
            getClass().getResourceAsStream("/org/umibranch/report/" + name + suffix)) {
          Files.copy(in, folder.resolve(name + suffix));
        }
      }
    }
    for (String options : List.of("", "--max-calling-limit 0.01")) {
      Map<String, CSVRecord> decisions =
          decide(options, folder.resolve("format-1"), folder.resolve("umis-1.source"));
      assertEquals(2, decisions.size());
      assertEquals("remake", decisions.get("1_frozen").get("decision"));
    }
  }

  @Test
  void aReportWithoutACallingLimitIsStillHeldToOne() throws IOException {
    Path report = report("a", "--copies 1500", ".csv", "");
    double limit = Csv.number(Csv.summary(report), "calling_limit");
    for (String suffix : List.of(".summary.csv", ".targets.csv")) {
      Path file = Path.of(report + suffix);
      Files.writeString(file, Files.readString(file).replaceFirst("calling_limit", "other"));
    }
    CSVRecord kept = decide("--max-calling-limit " + 1.02 * limit, report).get("a");
    assertEquals("keep", kept.get("decision"));
    assertTrue(
        kept.get("message").contains("it reaches the calling limit of"), kept.get("message"));
    assertEquals(
        "calling_limit",
        decide("--max-calling-limit " + 0.98 * limit, report).get("a").get("reasons"));
  }

  @Test
  void aRealLibrarysSideStartNeedNotReachTheLimit() throws IOException {
    Run.ofWords(
        "qc " + SIMSEN + "--sample a",
        RealData.file("corpus/simsen/idt_fwd_PAGE_b2_1.txt.gz"),
        "-o",
        folder.resolve("a"));
    double limit = Csv.number(Csv.summary(folder.resolve("a")), "calling_limit");
    assertTrue(
        Csv.table(folder.resolve("a"), "targets").stream()
            .filter(row -> !row.get("calling_limit").isEmpty())
            .anyMatch(row -> Csv.number(row, "calling_limit") > 2 * limit));
    assertEquals(
        "keep",
        decide("--max-calling-limit " + 1.1 * limit, folder.resolve("a")).get("a").get("decision"));
  }

  /** There are only four such libraries, so two of them stand in again with a wrong input. */
  @Test
  void amongRealLibrariesOfOneInputOnlyThoseStatedWronglyAreNamed() throws IOException {
    List<String> sheet = new ArrayList<>(List.of("sample,reads_1,input_ng"));
    for (String made :
        List.of(
            "WT-5ng-1:20",
            "WT-5ng-2:20",
            "VAF-1-5ng-1:20",
            "VAF-1-5ng-2:20",
            "WT-5ng-1:5",
            "VAF-1-5ng-2:80")) {
      String[] parts = made.split(":", -1);
      Path reads =
          RealData.file("corpus/reference-material/" + parts[0] + "-10x_consensus_reads.bam");
      sheet.add(made + "," + reads.toAbsolutePath() + "," + parts[1]);
    }
    Run.ofWords("run " + SIMSEN + "-o", folder, Files.write(folder.resolve("samples.csv"), sheet));
    assertEquals(
        List.of("VAF-1-5ng-2:80", "WT-5ng-1:5"),
        Csv.rows(folder.resolve("run.csv")).stream()
            .filter(row -> row.get("unlike_others").contains("input_yield"))
            .map(row -> row.get("sample"))
            .sorted()
            .toList());
  }

  private static double atTwiceTheReads(Path report, String column) throws IOException {
    return Csv.table(report, "saturation").stream()
        .filter(row -> Csv.number(row, "reads_factor") == 2)
        .mapToDouble(row -> Csv.number(row, column))
        .findFirst()
        .orElseThrow();
  }

  private Path report(String sample, String made, String format, String options) {
    Path reads = folder.resolve(sample + "-reads" + format);
    Run.ofWords("simulate " + SIMSEN + made + " -o", reads);
    Run run =
        Run.ofWords(
            ("qc " + SIMSEN + options).strip() + " --sample",
            sample,
            reads,
            "-o",
            folder.resolve(sample));
    assertEquals(0, run.exitCode(), run.err());
    return folder.resolve(sample);
  }

  private Map<String, CSVRecord> decide(String options, Path... reports) throws IOException {
    Run run =
        Run.ofWords(
            ("summarize " + options).strip() + " -o",
            Stream.concat(Stream.of(folder.resolve("run")), Stream.of(reports)).toArray());
    assertEquals(0, run.exitCode(), run.err());
    return Csv.rows(folder.resolve("run.decisions.csv")).stream()
        .collect(Collectors.toMap(row -> row.get("sample"), row -> row));
  }
}
