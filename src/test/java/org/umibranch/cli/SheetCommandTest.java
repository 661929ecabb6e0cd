package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the parser to the cases that the Nextflow pipeline's test uses too. */
class SheetCommandTest {
  @TempDir private Path folder;

  record Sample(String id, String sample, String lanes, String count, String qc) {}

  record Case(
      String name,
      List<String> sheet,
      String encoding,
      List<Sample> samples,
      List<String> problems) {}

  record Library(
      String id, String sample, List<List<String>> lanes, List<String> count, List<String> qc) {
    Sample brief() {
      String files =
          lanes.stream()
              .map(lane -> String.join(" ", lane).replaceAll("\\S*/", ""))
              .collect(Collectors.joining("; "));
      return new Sample(id, sample, files, String.join(" ", count), String.join(" ", qc));
    }
  }

  record Parsed(List<Library> libraries) {}

  static Stream<Named<Case>> cases() throws IOException {
    String json = Files.readString(Path.of("workflows/tests/sheet-cases.json"));
    return Stream.of(new Gson().fromJson(json, Case[].class)).map(one -> Named.of(one.name(), one));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aSheetGivesItsLibrariesOrAllOfItsFaults(Case given) throws IOException {
    for (String name : List.of("a.bam", "b.bam", "c.bam")) {
      Files.createFile(folder.resolve(name));
    }
    Files.createSymbolicLink(folder.resolve("link.bam"), Path.of("a.bam"));
    Path sheet =
        Files.writeString(
            folder.resolve("sheet.csv"),
            String.join("\n", given.sheet()) + "\n",
            Charset.forName(Objects.requireNonNullElse(given.encoding(), "UTF-8")));

    Run run = Run.of("sheet", sheet);

    assertEquals(
        Objects.requireNonNullElse(given.problems(), List.of()),
        run.err().lines().map(line -> line.replaceFirst(".*?sheet\\.csv[,:] ", "")).toList());
    assertEquals(given.problems() == null ? 0 : 1, run.exitCode());
    if (given.problems() == null) {
      assertEquals(given.samples(), libraries(run).stream().map(Library::brief).toList());
    }
  }

  @Test
  void aStagedSheetsPathsStartFromWhereItWas() throws IOException {
    Path sheet = Files.writeString(folder.resolve("copy"), "sample,reads_1,cycles\nx,../a.bam,3\n");
    Run run = Run.of("sheet", "--staged-from", "/far/away/samples.csv", sheet);
    assertEquals(0, run.exitCode(), run.err());
    assertEquals(List.of(List.of("/far/a.bam")), libraries(run).get(0).lanes());
  }

  @Test
  void aWorkbookIsNamedAsOne() throws IOException {
    Run run = Run.of("sheet", Files.writeString(folder.resolve("a.xlsx"), "PK\3\4..."));
    assertTrue(run.err().contains("is a workbook. Save it as CSV"), run.err());
  }

  private static List<Library> libraries(Run run) {
    return new Gson().fromJson(run.out(), Parsed.class).libraries();
  }
}
