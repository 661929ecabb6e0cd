package org.umibranch.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.input.Fixtures.assertRefused;
import static org.umibranch.input.Fixtures.bam;
import static org.umibranch.input.Fixtures.bgzf;
import static org.umibranch.input.Fixtures.gzip;
import static org.umibranch.input.Fixtures.join;
import static org.umibranch.input.Fixtures.read;
import static org.umibranch.input.Fixtures.readPiped;
import static org.umibranch.input.Fixtures.settings;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.family.Library;
import org.umibranch.files.Checksum;
import org.umibranch.files.Checksums;
import org.umibranch.files.FileException;
import org.umibranch.input.stream.GzipBuffers;

/** Gzip that is inflated whole must give what the stream gives, in results and in refusals. */
@Timeout(120)
class GzipTest {
  private static final int MARKER_BYTES = 28;

  private final String reads = new RandomRecords(1).fastq(100);
  private final GzipBuffers buffers = new GzipBuffers(40 << 20);
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 512, 300_000})
  void zerosAtTheEndArePadding(int zeros) throws IOException {
    byte[] plain = reads.getBytes(StandardCharsets.UTF_8);
    byte[] blocks = bgzf(plain, 3000);
    Library right = readPiped(named(), plain);
    for (byte[] packed :
        List.of(gzip(reads), blocks, Arrays.copyOf(blocks, blocks.length - MARKER_BYTES))) {
      byte[] padded = join(packed, new byte[zeros]);
      assertEquals(right, readPiped(named(), padded));
      assertEquals(right, read(named().gzipBuffers(buffers), file(padded)));
      assertRefused("is damaged", named().gzipBuffers(buffers), file(join(padded, packed)));
    }
  }

  @Test
  void zerosDoNotStandInForWhatIsMissing() throws IOException {
    byte[] packed = gzip(reads);
    Arrays.fill(packed, packed.length - 100, packed.length, (byte) 0);
    assertRefused("the file is ", named().gzipBuffers(buffers), file(packed));

    byte[] whole =
        Files.readAllBytes(bam(folder.resolve("x.bam"), new RandomRecords(1).sam(100, true)));
    assertEquals(readPiped(named(), whole), readPiped(named(), join(whole, new byte[512])));
    Arrays.fill(whole, whole.length - MARKER_BYTES, whole.length, (byte) 0);
    assertRefused("its end marker is missing", named(), file(whole));
  }

  @Test
  void aMemberThatDoesNotFitStreamsAndTheChecksumIsOfTheWholeFile() throws IOException {
    String many = reads.repeat((20 << 20) / reads.length());
    Library right = read(named(), file((reads + many + reads).getBytes(StandardCharsets.UTF_8)));
    Path file = file(join(gzip(reads), gzip(""), gzip(many), gzip(reads)));
    for (int budget : List.of(0, 1 << 20, 40 << 20)) {
      Checksums taken = new Checksums();
      assertEquals(
          right, read(named().gzipBuffers(new GzipBuffers(budget)).checksums(taken), file));
      assertEquals(Checksum.of(file), taken.of(file));
    }
  }

  @Test
  void damageGetsTheSameRefusalInMemoryAsInAStream() throws IOException {
    byte[] whole = join(gzip(reads), gzip(reads));
    SplittableRandom random = new SplittableRandom(1);
    int refused = 0;
    for (int attempt = 0; attempt < 200; attempt++) {
      Path file = file(DamageTest.damage(whole, random));
      String streamed = outcome(named(), file);
      assertEquals(streamed, outcome(named().gzipBuffers(buffers).threads(1 + attempt % 2), file));
      refused += streamed.startsWith(file.toString()) ? 1 : 0;
    }
    assertTrue(refused > 150, refused + " refused");
  }

  private static String outcome(ReadSettings.Builder settings, Path file) {
    try {
      return "" + read(settings, file).pooledSizes().reads();
    } catch (FileException refusal) {
      return refusal.getMessage();
    }
  }

  private static ReadSettings.Builder named() {
    return settings().sample("x");
  }

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("x"), bytes);
  }
}
