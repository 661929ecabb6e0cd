package org.umibranch.input;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import htsjdk.samtools.SAMFileWriter;
import htsjdk.samtools.SAMFileWriterFactory;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.util.BlockCompressedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.Library;
import org.umibranch.files.FileException;

/** Small inputs built in code, and short ways to read them. */
public final class Fixtures {
  static final String HEADER = "@SQ\tSN:chr1\tLN:100000\n@SQ\tSN:chr2\tLN:100000\n";

  private Fixtures() {}

  static ReadSettings.Builder settings() {
    return ReadSettings.builder().threads(2);
  }

  static ReadSettings.Builder structures(String... texts) {
    return settings().readStructures(List.of(texts).stream().map(ReadStructure::parse).toList());
  }

  static Library read(ReadSettings.Builder settings, Path... inputs) throws FileException {
    return LibraryReader.read(List.of(inputs), settings.build());
  }

  /** Reads bytes from standard input, which gives a few at a time and never says more are there. */
  static Library readPiped(ReadSettings.Builder settings, byte[] bytes) throws FileException {
    InputStream before = System.in;
    System.setIn(
        new FilterInputStream(new ByteArrayInputStream(bytes)) {
          @Override
          public int read(byte[] into, int at, int most) throws IOException {
            return in.read(into, at, Math.min(most, 7));
          }

          @Override
          public int available() {
            return 0;
          }
        });
    try {
      return read(settings, Path.of("-"));
    } finally {
      System.setIn(before);
    }
  }

  static void assertRefused(String expected, ReadSettings.Builder settings, Path... inputs) {
    String message = assertThrows(FileException.class, () -> read(settings, inputs)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  /** A forward read at chr1:100. */
  static String record(String name, String... tags) {
    return record(name, 0, "chr1", 100, 60, "50M", tags);
  }

  static String record(
      String name, int flags, String contig, int position, int mapq, String cigar, String... tags) {
    List<Object> fields =
        new ArrayList<>(List.of(name, flags, contig, position, mapq, cigar, "*", 0, 0, "*", "*"));
    fields.addAll(List.of(tags));
    return fields.stream().map(String::valueOf).collect(Collectors.joining("\t", "", "\n"));
  }

  static String fastq(String header, String bases) {
    return "@" + header + "\n" + bases + "\n+\n" + "I".repeat(bases.length()) + "\n";
  }

  /** Has htsjdk write SAM text as BAM. */
  static Path bam(Path file, String sam) throws IOException {
    Path text = Files.writeString(file.resolveSibling(file.getFileName() + ".sam"), sam);
    try (SamReader reader = lenientReader(text);
        SAMFileWriter writer =
            new SAMFileWriterFactory().makeBAMWriter(reader.getFileHeader(), true, file)) {
      reader.forEach(writer::addAlignment);
    }
    return file;
  }

  public static SamReader lenientReader(Path file) {
    return SamReaderFactory.make().validationStringency(ValidationStringency.SILENT).open(file);
  }

  static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }

  /** BGZF with this many bytes in each block. */
  static byte[] bgzf(byte[] content, int blockBytes) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new BlockCompressedOutputStream(bytes, (Path) null)) {
      for (int at = 0; at < content.length; at += blockBytes) {
        out.write(content, at, Math.min(blockBytes, content.length - at));
        out.flush();
      }
    }
    return bytes.toByteArray();
  }

  static byte[] join(byte[]... parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    List.of(parts).forEach(bytes::writeBytes);
    return bytes.toByteArray();
  }

  static String bases(int length, SplittableRandom random) {
    return random
        .ints(length, 0, 4)
        .mapToObj(code -> "ACGT".substring(code, code + 1))
        .collect(Collectors.joining());
  }

  /** One family of each of these sizes. */
  static FamilySizes sizes(long... sizes) {
    FamilySizes.Builder builder = FamilySizes.builder();
    for (long size : sizes) {
      builder.add(size, 1);
    }
    return builder.build();
  }

  /** The reads of each target; off-target names are in brackets. */
  static Map<String, Long> readsByTarget(Library library) {
    Map<String, Long> reads = new TreeMap<>();
    library
        .targets()
        .forEach(t -> reads.put(t.onTarget() ? t.name() : "[" + t.name() + "]", t.sizes().reads()));
    return reads;
  }

  static String setting(Library library, String name) {
    return library.howRead().stream()
        .filter(setting -> setting.name().equals(name))
        .findFirst()
        .orElseThrow()
        .value();
  }
}
