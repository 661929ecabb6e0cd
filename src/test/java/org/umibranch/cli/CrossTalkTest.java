package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umibranch.run.UnreadLibrary;
import org.umibranch.step.Summarize;

/** From {@code simulate} through {@code qc} to {@code summarize}, on a plate of six. */
class CrossTalkTest {
  private static final Path FROZEN = Path.of("src/test/resources/org/umibranch/report");

  @TempDir private static Path plate;
  @TempDir private Path folder;

  /** Library 1 leaks reads into 2, and 3 is carried into 4 and into the empty 6. */
  @BeforeAll
  static void sequenceAPlate() {
    Run made =
        Run.ofWords(
            "simulate --protocol simsen --copies 250 --targets 2 --depth 60 --libraries 6"
                + " --controls 1 --crosstalk 1:2:0.02 --carry-over 3:4:0.1 --carry-over 3:6:0.05",
            "--sample",
            "<s>",
            "--foreign",
            plate.resolve("truth.csv"),
            "-o",
            plate.resolve("x.bam"));
    assertEquals(0, made.exitCode(), made.err());
    for (int well = 1; well <= 6; well++) {
      Run run =
          Run.ofWords("qc --protocol simsen", plate.resolve(well + "_x.bam"), "-o", prefix(well));
      assertEquals(0, run.exitCode(), run.err());
    }
  }

  @Test
  void eachLeakIsNamedWithItsKindAndNoOther() throws IOException {
    Run run = summarize(wells(1, 2, 3, 4, 5, 6));

    assertEquals(0, run.exitCode(), run.err());
    List<CSVRecord> pairs = Csv.table(folder.resolve("run"), "crosstalk");
    assertEquals(
        List.of(
            "1_<s> 2_<s> index",
            "4_<s> 3_<s> carry_over",
            "3_<s> 4_<s> carry_over",
            "3_<s> 6_<s> carry_over"),
        pairs.stream().map(row -> cells(row, "source", "library", "kind")).toList());
    assertEquals(0.02, Csv.number(pairs.get(0), "read_rate"), 0.003);
    assertEquals(
        "0 0 ", cells(row("5_<s>"), "foreign_families", "foreign_share", "foreign_source"));
    assertEquals("1_<s>", row("2_<s>").get("foreign_source"));
    String page = Files.readString(folder.resolve("run.html"));
    assertTrue(page.contains("may be false") && page.contains("class=\"carried\""));
    assertFalse(page.contains("<s>"));
  }

  @Test
  void crossTalkAmongLibrariesThatAllPassIsNotShownInGreen() throws IOException {
    Path reads = folder.resolve("pair").resolve("w.bam");
    Run.of(
        "simulate",
        "--protocol=simsen",
        "--copies=1500",
        "--depth=40",
        "--libraries=2",
        "--crosstalk=1:2:0.01",
        "-o",
        reads);
    Path results = folder.resolve("green");
    Run.of(
        "run",
        reads.resolveSibling("1_w.bam"),
        reads.resolveSibling("2_w.bam"),
        "--protocol",
        "simsen",
        "-o",
        results);

    String page = Files.readString(results.resolve("run.html"));
    assertTrue(page.contains("1 of 2 libraries needs action"));
    assertTrue(page.contains("class=\"verdict WARN\""));
  }

  @Test
  void theListHoldsTheFamiliesThatWerePutIn() throws IOException {
    summarize(wells(1, 2, 3, 4, 5, 6));

    Set<String> truth =
        Csv.rows(plate.resolve("truth.csv")).stream()
            .filter(row -> Csv.number(row, "reads") >= 3)
            .map(row -> cells(row, "library", "umi", "reads", "source"))
            .collect(Collectors.toSet());
    // Which way a carry-over went between two samples cannot be told.
    List<String> listed =
        Csv.table(folder.resolve("run"), "foreign").stream()
            .filter(row -> !row.get("library").equals("3_<s>"))
            .map(row -> cells(row, "library", "umi", "reads", "source"))
            .toList();
    long right = listed.stream().filter(truth::contains).count();
    assertTrue(
        right > 100 && right >= 0.98 * listed.size() && right >= 0.9 * truth.size(),
        right + " of " + listed.size() + " and " + truth.size());
  }

  @Test
  void theFilesDependOnNeitherOrderNorThreads() throws IOException {
    summarize(wells(1, 2, 3, 4, 5, 6), "--threads", 1);
    Map<String, String> first = outputs();
    summarize(wells(6, 4, 2, 5, 3, 1), "--threads", 3);
    assertEquals(first, outputs());
  }

  @Test
  void maxForeignShareGatesTheRunAfterWritingIt() throws IOException {
    assertEquals(0, summarize(wells(1, 2)).exitCode());
    double share = Csv.number(row("2_<s>"), "foreign_share");
    Files.delete(folder.resolve("run.csv"));

    Run over = summarize(wells(1, 2), "--max-foreign-share", 0.99 * share);
    assertEquals(3, over.exitCode());
    assertTrue(over.err().contains("Over --max-foreign-share: 2_<s> ("), over.err());
    assertEquals("1_<s>", row("2_<s>").get("foreign_source"));
    assertEquals(0, summarize(wells(1, 2), "--max-foreign-share", 1.01 * share).exitCode());
    assertEquals(0, summarize(wells(1, 5), "--max-foreign-share", 0).exitCode());
    assertEquals(2, summarize(wells(1, 2), "--max-foreign-share", 5).exitCode());
  }

  @Test
  void thePageSaysWhoseUmisADirtyControlHolds() throws IOException {
    Path control = folder.resolve("control");
    Run.ofWords("qc --protocol simsen --control", plate.resolve("6_x.bam"), "-o", control);

    Run run = summarize(wells(1, 3, 5), control, "--max-foreign-share", 0.001);

    assertEquals(0, run.exitCode(), run.err());
    assertEquals("WARN true 3_<s>", cells(row("6_<s>"), "verdict", "control", "foreign_source"));
    String page = Files.readString(folder.resolve("run.html"));
    assertTrue(page.contains("The control 6_&lt;s&gt; did not pass"));
    assertTrue(page.contains("Product got into its tube from 3_&lt;s&gt; ("));

    summarize(wells(1, 5), control);
    assertTrue(
        Files.readString(folder.resolve("run.html")).contains("match no library of this run"));
  }

  @Test
  void anUnreadLibraryIsNamedEvenIfNoOtherHasAReport() throws IOException {
    List<UnreadLibrary> unread = List.of(new UnreadLibrary("<b>x", "x.bam: is cut short."));
    for (List<Path> reports : List.of(wells(), wells(1))) {
      Summarize.run(reports, List.of(), unread, 1, folder.resolve("run"));
      String page = Files.readString(folder.resolve("run.html"));
      assertTrue(
          page.contains("&lt;b&gt;x") && page.contains("could not be read. x.bam: is cut short"));
      assertEquals(reports.size() + 1, Csv.rows(folder.resolve("run.csv")).size());
    }
  }

  @Test
  void whatCannotBeToldIsEmptyAndSaysWhy() throws IOException {
    Path histogram = Files.writeString(folder.resolve("h.csv"), "family_size,count\n1,90\n2,1\n");
    Run.ofWords("qc --protocol simsen", histogram, "-o", folder.resolve("sizes"));
    Run.ofWords(
        "qc --protocol simsen --sample again",
        plate.resolve("5_x.bam"),
        "-o",
        folder.resolve("again"));

    Run run =
        summarize(
            wells(1, 2, 5),
            FROZEN.resolve("format-1"),
            folder.resolve("sizes"),
            folder.resolve("again"));

    assertTrue(run.err().contains("It cannot be told for 5_<s>, =Åsa, 1, again, h."), run.err());
    for (String sample : List.of("'=Åsa, 1", "h", "again", "5_<s>")) {
      assertEquals("  ", cells(row(sample), "foreign_families", "foreign_share", "foreign_source"));
    }
    String page = Files.readString(folder.resolve("run.html"));
    for (String cause : List.of("no .umis.tsv.gz", "no UMI sequences", "the same library twice")) {
      assertTrue(page.contains(cause), cause);
    }
    assertTrue(summarize(wells(1)).err().contains("Cross-talk cannot be told: no other library"));
  }

  // These files are frozen: every later release must read them as they are.
  @Test
  void umisOfFormatOneStillOpen() throws IOException {
    summarize(List.of(FROZEN.resolve("umis-1.source"), FROZEN.resolve("umis-1.leaked")));

    assertEquals(
        List.of("1_frozen 2_frozen index 91"),
        Csv.table(folder.resolve("run"), "crosstalk").stream()
            .map(row -> cells(row, "source", "library", "kind", "shared_umis"))
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "format_version=1|format_version=2|Use a newer umibranch",
        " reads=| reads=1|from different runs",
        "^#.*\\n||does not start with the line",
        "\\tumi\\t|,umi,|has no header",
        "(?<=reads\\n).*\\n||but its first line counts",
        "(?<=reads\\n)(.*)\\t\\d+|$1|line 3 is not a target, a UMI and a number",
        "(?<=reads\\n)(.*\\t)[ACGT]|$1N|line 3 is not",
        "(?s)(?<=reads\\n)([^\\n]*\\n)(.*)|$2$1|apart from the other rows",
        "\\n\\z||has no end"
      })
  void anEditedFileOfUmisIsRefusedWithItsCause(String from, String to, String cause)
      throws IOException {
    rewriteUmis(from, to == null ? "" : to);
    assertRefused(summarize(wells(1), folder.resolve("copy")), cause);
  }

  @Test
  void plainGzipAndWindowsLineEndsChangeNothing() throws IOException {
    summarize(wells(1, 2));
    String pairs = Files.readString(folder.resolve("run.crosstalk.csv"));
    rewriteUmis("\n", "\r\n");
    assertEquals(0, summarize(wells(1), folder.resolve("copy")).exitCode());
    assertEquals(pairs, Files.readString(folder.resolve("run.crosstalk.csv")));
  }

  @Test
  void aFileOfUmisThatIsCutShortIsRefused() throws IOException {
    Path copy = copyOfSecondWell();
    byte[] whole = Files.readAllBytes(copy);
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 20; trial++) {
      // The last 28 bytes are an empty block, which holds nothing to lose.
      Files.write(copy, Arrays.copyOf(whole, random.nextInt(whole.length - 28)));
      assertRefused(summarize(wells(1), folder.resolve("copy")), "Run qc again");
    }
  }

  private Path copyOfSecondWell() throws IOException {
    for (String suffix : List.of(".summary.csv", ".targets.csv", ".umis.tsv.gz")) {
      Files.copy(Path.of(prefix(2) + suffix), folder.resolve("copy" + suffix));
    }
    return folder.resolve("copy.umis.tsv.gz");
  }

  private void rewriteUmis(String pattern, String replacement) throws IOException {
    Path copy = copyOfSecondWell();
    String text;
    try (InputStream in = new GZIPInputStream(Files.newInputStream(copy))) {
      text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(copy))) {
      out.write(text.replaceAll(pattern, replacement).getBytes(StandardCharsets.UTF_8));
    }
  }

  private void assertRefused(Run run, String cause) {
    assertEquals(1, run.exitCode(), run.err());
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(run.err().contains("copy.umis.tsv.gz: ") && run.err().contains(cause), run.err());
    assertFalse(Files.exists(folder.resolve("run.html")));
  }

  private static Path prefix(int well) {
    return plate.resolve("well" + well);
  }

  private static List<Path> wells(int... numbers) {
    return Arrays.stream(numbers).mapToObj(CrossTalkTest::prefix).toList();
  }

  private Run summarize(List<Path> reports, Object... more) {
    List<Object> words = new ArrayList<>(List.of("summarize", "-o", folder.resolve("run")));
    words.addAll(reports);
    words.addAll(List.of(more));
    return Run.of(words.toArray());
  }

  private Map<String, String> outputs() throws IOException {
    Map<String, String> texts = new HashMap<>();
    for (String suffix : List.of(".html", ".csv", ".crosstalk.csv", ".foreign.csv")) {
      texts.put(suffix, Files.readString(folder.resolve("run" + suffix)));
    }
    return texts;
  }

  private CSVRecord row(String sample) throws IOException {
    return Csv.rows(folder.resolve("run.csv")).stream()
        .filter(row -> row.get("sample").equals(sample))
        .findFirst()
        .orElseThrow();
  }

  private static String cells(CSVRecord row, String... columns) {
    return Arrays.stream(columns).map(row::get).collect(Collectors.joining(" "));
  }
}
