package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.umibranch.report.Reports;

/** The run's record, and that {@code --resume} leaves the files of a fresh run. */
class ResumeTest {
  private static final String RECORD = "run.record.json";
  private static final Pattern JUDGED = Pattern.compile("(?m)^\\[\\d+/\\d+] (\\S+): (?!unchanged)");

  @TempDir private Path folder;
  private Path out;
  private Path sheet;
  private int freshRuns;

  @BeforeEach
  void makeAPlate() throws IOException {
    out = folder.resolve("results");
    simulate("a.bam", 1);
    simulate("b.fastq", 2);
    simulate("c.fastq.gz", 3);
    Files.writeString(folder.resolve("a.bed"), "chr1\t1\t900000000\tone\n");
    sheet("a,a.bam,a.bed,", "b,b.fastq,,", "c,c.fastq.gz,,");
  }

  @Test
  void theRecordHasEachFilesSizeAndChecksum() throws IOException, NoSuchAlgorithmException {
    run(out);
    Path baseline = Files.copy(out.resolve("run.csv"), folder.resolve("earlier.csv"));
    run(out, "--baseline", baseline);

    JsonObject record = record(out);
    assertEquals(1, record.get("format_version").getAsInt());
    assertTrue(record.get("finished").getAsBoolean());
    assertEquals("run", record.getAsJsonArray("command").get(1).getAsString());
    assertEquals(described(sheet), record.get("sheet"));
    assertEquals(described(baseline), record.getAsJsonArray("baselines").get(0));
    List<String> names = List.of("a.bam", "b.fastq", "c.fastq.gz");
    for (int at = 0; at < names.size(); at++) {
      JsonObject library = library(record, at);
      assertEquals("simsen", library.getAsJsonObject("options").get("protocol").getAsString());
      assertEquals(
          List.of(described(folder.resolve(names.get(at)))),
          library.getAsJsonArray("files").asList());
    }
    assertEquals(
        described(folder.resolve("a.bed")),
        library(record, 0).getAsJsonObject("option_files").get("targets"));
  }

  @Test
  void onlyTheLibrariesThatChangedAreReadAgain() throws IOException {
    assertResumeReads("a b c");
    assertResumeReads("");

    sheet("a,a.bam,a.bed,", "b,b.fastq,,", "c,c.fastq.gz,,20");
    assertResumeReads("c");

    changeOnlyTheContent(folder.resolve("b.fastq"), "\nA", "\nC");
    assertResumeReads("b");

    changeOnlyTheContent(folder.resolve("a.bed"), "one", "two");
    assertResumeReads("a");

    simulate("top-up.fastq.gz", 2);
    sheet("c,c.fastq.gz,,20", "a,a.bam,a.bed,", "b,b.fastq,,", "b,top-up.fastq.gz,,");
    assertResumeReads("b");

    Path baseline = Files.copy(out.resolve("run.csv"), folder.resolve("earlier.csv"));
    assertResumeReads("", "--baseline", baseline, "--max-foreign-share=1", "--threads=1");
    assertResumeReads("a b c", "--consensus-cutoff=2");
  }

  @Test
  void aReportThatLostAnyFileOrTheEndOfOneIsMadeAgain() throws IOException {
    Files.copy(Path.of("testdata/empty.bam"), folder.resolve("empty.bam"));
    sheet("a,empty.bam,,", "b,empty.bam,,");
    run(out);
    for (Path file : Reports.files(out.resolve("libraries/b"))) {
      byte[] whole = Files.readAllBytes(file);
      Files.write(file, Arrays.copyOf(whole, whole.length - 1));
      assertEquals("b", judgedIn(run(out, "--resume")), file.toString());
      Files.delete(file);
      assertEquals("b", judgedIn(run(out, "--resume")), file.toString());
    }
    Files.delete(out.resolve("run.csv"));
    assertResumeReads("");
  }

  @Test
  void aRecordThatIsDamagedOrOfAnotherVersionKeepsNothing() throws IOException {
    sheet("a,a.bam,,");
    run(out);
    String whole = Files.readString(out.resolve(RECORD));
    for (String text :
        List.of(
            "",
            "{}",
            whole.substring(0, whole.length() / 2),
            whole.replace("\"judged\"", "\"other\""),
            whole.replace("\"format_version\": 1", "\"format_version\": 2"),
            whole.replace("\"version\": \"", "\"version\": \"9"))) {
      Files.writeString(out.resolve(RECORD), text);
      Run run = run(out, "--resume");
      assertEquals("a", judgedIn(run), text);
      assertTrue(run.err().contains(", so every library is read."), run.err());
    }
  }

  @Test
  void anUnreadableLibraryIsTriedAgain() throws IOException {
    byte[] whole = Files.readAllBytes(folder.resolve("c.fastq.gz"));
    Files.write(folder.resolve("c.fastq.gz"), Arrays.copyOf(whole, whole.length / 2));
    for (int time = 0; time < 2; time++) {
      assertEquals(1, Run.ofWords("run --protocol simsen --resume -o", out, sheet).exitCode());
      assertEquals("unreadable", library(record(out), 2).get("outcome").getAsString());
    }
    Files.write(folder.resolve("c.fastq.gz"), whole);
    assertResumeReads("c");
  }

  @Test
  void filesThatWereOnlyNamedLikeLanesAreNotTriedTogetherAgain() throws IOException {
    sheet = folder.resolve("reads");
    simulate("reads/x_L1.fastq.gz", 4);
    simulate("reads/x_L2.fastq.gz", 5);
    assertResumeReads("x_L1 x_L2");
    assertEquals("several_libraries", library(record(out), 0).get("outcome").getAsString());
    assertResumeReads("");
  }

  @Test
  @Timeout(300)
  @DisabledOnOs(OS.WINDOWS)
  void aPipeGetsItsChecksumAndIsAlwaysRead() throws Exception {
    for (int time = 0; time < 2; time++) {
      Process process = start("-");
      try (OutputStream pipe = process.getOutputStream()) {
        Files.copy(folder.resolve("c.fastq.gz"), pipe);
      }
      String said = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
      assertEquals(0, process.waitFor(), said);
      assertTrue(JUDGED.matcher(said).find(), said);
      JsonObject expected = described(folder.resolve("c.fastq.gz"));
      expected.addProperty("path", "-");
      assertEquals(expected, library(record(out), 0).getAsJsonArray("files").get(0));
    }
  }

  @Test
  @Timeout(300)
  @DisabledOnOs(OS.WINDOWS)
  void aKillLosesNoLibraryThatHadEnded() throws IOException, InterruptedException {
    Files.copy(Path.of("testdata/empty.bam"), folder.resolve("empty.bam"));
    List<String> rows = new ArrayList<>();
    for (int library = 0; library < 100; library++) {
      rows.add("s" + library + ",empty.bam,,");
    }
    sheet(rows.toArray(String[]::new));
    Process process = start(sheet.toString());
    process.errorReader().lines().filter(line -> line.startsWith("[5/")).findFirst().orElseThrow();
    process.destroyForcibly().waitFor();
    assertFalse(record(out).get("finished").getAsBoolean());
    Files.writeString(out.resolve("libraries/.umibranch-1f.tmp"), "half a rep");

    int readAgain = judgedIn(run(out, "--resume")).split(" ", -1).length;

    assertTrue(readAgain <= 95, readAgain + " were read again");
    assertSameAsFresh();
  }

  private void assertResumeReads(String samples, Object... options) throws IOException {
    assertEquals(
        samples,
        judgedIn(run(out, Stream.concat(Stream.of("--resume"), Stream.of(options)).toArray())));
    assertSameAsFresh(options);
  }

  private void assertSameAsFresh(Object... options) throws IOException {
    Path fresh = folder.resolve("fresh" + ++freshRuns);
    run(fresh, options);
    assertEquals(contents(fresh), contents(out));
  }

  private Run run(Path results, Object... options) {
    Run run =
        Run.ofWords(
            "run --protocol simsen -o",
            Stream.concat(Stream.of(results, sheet), Stream.of(options)).toArray());
    assertEquals(0, run.exitCode(), run.err());
    return run;
  }

  private Process start(String input) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "run",
            input,
            "--protocol=simsen",
            "--resume",
            "--output=" + out)
        .start();
  }

  private static String judgedIn(Run run) {
    return String.join(
        " ", JUDGED.matcher(run.err()).results().map(found -> found.group(1)).sorted().toList());
  }

  private void simulate(String name, int seed) {
    Run run =
        Run.ofWords(
            "simulate --protocol simsen --copies 60 --seed", seed, "-o", folder.resolve(name));
    assertEquals(0, run.exitCode(), run.err());
  }

  private void sheet(String... rows) throws IOException {
    sheet =
        Files.writeString(
            folder.resolve("samples.csv"),
            "sample,reads_1,targets,input_ng\n" + String.join("\n", rows) + "\n");
  }

  private static void changeOnlyTheContent(Path file, String from, String to) throws IOException {
    FileTime time = Files.getLastModifiedTime(file);
    Files.writeString(file, Files.readString(file).replaceFirst(from, to));
    Files.setLastModifiedTime(file, time);
  }

  private static JsonObject described(Path file) throws IOException, NoSuchAlgorithmException {
    byte[] hash = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
    JsonObject entry = new JsonObject();
    entry.addProperty("path", file.toString());
    entry.addProperty("size", Files.size(file));
    entry.addProperty("sha256", HexFormat.of().formatHex(hash));
    return entry;
  }

  private static JsonObject record(Path results) throws IOException {
    return JsonParser.parseString(Files.readString(results.resolve(RECORD))).getAsJsonObject();
  }

  private static JsonObject library(JsonObject record, int place) {
    JsonElement library = record.getAsJsonArray("libraries").get(place);
    return library.getAsJsonObject();
  }

  /** Every file's bytes, but for the record's time and command. */
  private static SortedMap<String, String> contents(Path results) throws IOException {
    SortedMap<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(results)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(
            results.relativize(file).toString(),
            Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    JsonObject record = record(results);
    List.of("time", "command").forEach(record::remove);
    contents.put(RECORD, record.toString());
    return contents;
  }
}
