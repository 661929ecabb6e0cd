package org.umibranch.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.umibranch.input.ReadFolders;

/** The libraries that files' names propose, before the UMIs are read. */
class LibraryFilesTest {
  /** A line has a library's name, or - if it is left out, and files that are mates. */
  private static final Path LAYOUTS = Path.of("src/test/resources/org/umibranch/sheet/layouts.txt");

  @TempDir private Path folder;

  static Stream<Arguments> layouts() throws IOException {
    return Stream.of(Files.readString(LAYOUTS).split("\\R\\R"))
        .map(layout -> layout.lines().toList())
        .map(lines -> Arguments.of(lines.get(0), lines.subList(1, lines.size())));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("layouts")
  void aFolderIsSortedIntoItsLibraries(String writer, List<String> lanes) throws IOException {
    Map<String, Set<Path>> expected = new TreeMap<>();
    for (String lane : lanes) {
      String[] words = lane.split(":? ", -1);
      for (String name : List.of(words).subList(1, words.length)) {
        expected
            .computeIfAbsent(words[0], library -> new TreeSet<>())
            .add(fastq(name, "read" + lanes.indexOf(lane)));
      }
    }

    LibraryFiles sorted = LibraryFiles.sort(ReadFolders.expand(List.of(folder)));

    Map<String, Set<Path>> found = new TreeMap<>();
    sorted.libraries().forEach(one -> found.put(one.sample(), new TreeSet<>(one.files())));
    sorted.leftOut().forEach(file -> found.computeIfAbsent("-", key -> new TreeSet<>()).add(file));
    assertEquals(expected, found, writer);
  }

  private Path fastq(String name, String read) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    int length = name.contains("_I1") ? 8 : 60;
    String record = "@" + read + "\n" + "A".repeat(length) + "\n+\n" + "F".repeat(length) + "\n";
    try (OutputStream plain = Files.newOutputStream(file);
        OutputStream out = name.endsWith(".gz") ? new GZIPOutputStream(plain) : plain) {
      out.write(record.getBytes(StandardCharsets.US_ASCII));
    }
    return file;
  }
}
