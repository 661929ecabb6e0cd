package org.umibranch.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.input.Fixtures.assertRefused;
import static org.umibranch.input.Fixtures.bam;
import static org.umibranch.input.Fixtures.bgzf;
import static org.umibranch.input.Fixtures.fastq;
import static org.umibranch.input.Fixtures.gzip;
import static org.umibranch.input.Fixtures.join;
import static org.umibranch.input.Fixtures.lenientReader;
import static org.umibranch.input.Fixtures.read;
import static org.umibranch.input.Fixtures.readPiped;
import static org.umibranch.input.Fixtures.settings;

import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMFileWriter;
import htsjdk.samtools.SAMFileWriterFactory;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.util.BlockCompressedStreamConstants;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.family.Fate;
import org.umibranch.family.Library;
import org.umibranch.files.FileException;
import org.umibranch.input.stream.SizeLimits;

/** Cuts and corrupts valid files. Any exception but a FileException fails these tests. */
@Timeout(120)
class DamageTest {
  private static final int TRIES = 150;
  private static final int MARKER_BYTES = BlockCompressedStreamConstants.EMPTY_GZIP_BLOCK.length;

  private final RandomRecords records = new RandomRecords(1);
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"x.bam", "x.cram", "x.fq.gz", "x.fq.bgz", "x.csv.gz", "x.counts"})
  void aCheckedFileGivesTheRightResultOrARefusal(String name) throws IOException {
    Path file = folder.resolve(name);
    byte[] whole = valid(name);
    Library right = read(settings(), Files.write(file, whole));
    assertTrue(right.pooledSizes().reads() > 0);
    SplittableRandom random = new SplittableRandom(2);
    int refused = 0;
    for (int attempt = 0; attempt < TRIES; attempt++) {
      Files.write(file, damage(whole, random));
      try {
        assertEquals(right, read(settings().reader(RecordReader.values()[attempt % 2]), file));
      } catch (FileException e) {
        assertIsClear(e, file);
        refused++;
      }
    }
    assertTrue(refused > TRIES / 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x.sam", "x.fq", "x.csv", "x.raw-bam"})
  void aFileWithoutChecksumsIsReadOrRefusedButNeverCrashes(String name) throws IOException {
    Path file = folder.resolve(name);
    byte[] whole = valid(name);
    SplittableRandom random = new SplittableRandom(3);
    int refused = 0;
    for (int attempt = 0; attempt < 2 * TRIES; attempt++) {
      Files.write(file, damage(whole, random));
      try {
        Library library = read(settings().reader(RecordReader.values()[attempt % 2]), file);
        assertEquals(library.fates().of(Fate.COUNTED), library.pooledSizes().reads());
      } catch (FileException e) {
        assertIsClear(e, file);
        refused++;
      }
    }
    assertTrue(refused > 0);
  }

  @ParameterizedTest
  @CsvSource({"x.bam, 28", "x.cram, 38"})
  void aMissingEndMarkerIsNoticedInAPipeToo(String name, int markerBytes) throws IOException {
    byte[] whole = valid(name);
    byte[] cut = Arrays.copyOf(whole, whole.length - markerBytes);
    assertRefused("its end marker is missing", settings(), Files.write(folder.resolve(name), cut));
    String message =
        assertThrows(FileException.class, () -> readPiped(settings(), cut)).getMessage();
    assertTrue(message.matches("standard input: record \\d+: .* end marker is missing.*"), message);
  }

  @Test
  void aWrongCrcIsNoticedThoughTheDataInflate() throws IOException {
    byte[] bytes = valid("x.bam");
    bytes[bytes.length - MARKER_BYTES - 8] ^= 1;
    assertRefused("fails its checks", settings(), Files.write(folder.resolve("x.bam"), bytes));
  }

  @Test
  void anEmptyBlockInMidFileIsReadPast() throws IOException {
    byte[] raw = valid("x.raw-bam");
    int half = raw.length / 2;
    byte[] joined =
        join(
            bgzf(Arrays.copyOf(raw, half), 999),
            bgzf(Arrays.copyOfRange(raw, half, raw.length), 999));
    assertEquals(readPiped(settings(), raw), readPiped(settings(), joined));
  }

  @Test
  void aLaterGzipMemberWithADamagedHeaderIsNotTakenForTheEnd() throws IOException {
    byte[] first = valid("x.fq.gz");
    byte[] both = join(first, first);
    both[first.length] = 0;
    assertRefused(
        "record 101: the file is damaged", settings(), Files.write(folder.resolve("x"), both));
  }

  @Test
  void aLineEndWithinARecordOfTheUsualLengthIsNoticed() throws IOException {
    String record = fastq("r_ACGTACGT", "ACGT".repeat(9));
    for (int at = record.indexOf('\n') + 1; at < record.length(); at++) {
      StringBuilder broken = new StringBuilder(record);
      broken.setCharAt(at, record.charAt(at) == '\n' ? 'A' : '\n');
      Path file = Files.writeString(folder.resolve("x"), record + broken + record);
      assertRefused("record 2: the file is damaged", settings(), file);
    }
  }

  @Test
  void concatenatedCramFilesAreNotReadInPart() throws IOException {
    Path file = Files.write(folder.resolve("two"), join(valid("x.cram"), valid("x.cram")));
    assertRefused("more after its end marker", settings(), file);
  }

  @ParameterizedTest
  @EnumSource(RecordReader.class)
  void aRecordPastTheLimitIsRefused(RecordReader reader) throws IOException {
    byte[] claimsTwoGigabytes = {-1, -1, -1, 0x7f};
    Path file = Files.write(folder.resolve("x"), join(valid("x.raw-bam"), claimsTwoGigabytes));
    assertRefused(
        "record 101: the file is damaged: the record claims", settings().reader(reader), file);
    Files.writeString(file, "@" + "r".repeat(SizeLimits.RECORD_BYTES));
    assertRefused("longer than the limit of 64 MB", settings().reader(reader), file);
  }

  private static void assertIsClear(FileException refusal, Path file) {
    String message = refusal.getMessage();
    assertTrue(message.startsWith(file + ": ") && message.length() < 500, message);
    assertFalse(message.contains("Exception") || message.contains("null"), message);
  }

  /** Cuts the bytes, changes one, or drops or repeats a few. */
  static byte[] damage(byte[] whole, SplittableRandom random) {
    // Headers and footers hold most of the structure.
    int reach = random.nextBoolean() ? whole.length : Math.min(64, whole.length);
    int at =
        random.nextBoolean() ? random.nextInt(reach) : whole.length - 1 - random.nextInt(reach);
    byte[] before = Arrays.copyOf(whole, at);
    return switch (random.nextInt(4)) {
      case 0 -> before;
      case 1 ->
          join(
              before,
              Arrays.copyOfRange(whole, Math.max(0, at + random.nextInt(-9, 2)), whole.length));
      default -> {
        byte[] changed = whole.clone();
        changed[at] ^= (byte) random.nextInt(1, 256);
        yield changed;
      }
    };
  }

  private byte[] valid(String name) throws IOException {
    String sam = new RandomRecords(1).sam(100, !name.equals("x.cram"));
    Path bam = bam(folder.resolve("valid.bam"), sam);
    String histogram = "family_size,count\n1,200\n2,100\n30,5\n";
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    switch (name) {
      case "x.sam" -> bytes.writeBytes(sam.getBytes(StandardCharsets.UTF_8));
      case "x.bam" -> bytes.writeBytes(bgzf(valid("x.raw-bam"), 3000));
      case "x.fq" -> bytes.writeBytes(records.fastq(100).getBytes(StandardCharsets.UTF_8));
      case "x.fq.gz" -> bytes.writeBytes(gzip(records.fastq(100)));
      case "x.fq.bgz" -> bytes.writeBytes(bgzf(valid("x.fq"), 3000));
      case "x.csv" -> bytes.writeBytes(histogram.getBytes(StandardCharsets.UTF_8));
      case "x.csv.gz" -> bytes.writeBytes(gzip(histogram));
      case "x.counts" -> CountFile.count(List.of(bam), settings().build()).writeTo(bytes, false);
      case "x.cram" -> writeUnalignedCram(bam, bytes);
      default -> {
        try (InputStream raw = new GZIPInputStream(Files.newInputStream(bam))) {
          raw.transferTo(bytes);
        }
      }
    }
    return bytes.toByteArray();
  }

  private static void writeUnalignedCram(Path bam, OutputStream out) throws IOException {
    SAMFileHeader header = new SAMFileHeader();
    try (SamReader reader = lenientReader(bam);
        SAMFileWriter writer =
            new SAMFileWriterFactory().makeCRAMWriter(header, out, (Path) null)) {
      for (SAMRecord record : reader) {
        record.setReferenceName("*");
        record.setAlignmentStart(0);
        record.setHeaderStrict(header);
        writer.addAlignment(record);
      }
    }
  }
}
