package org.umibranch.input.counts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RecentStartsTest {
  @Test
  void aRememberedStartIsTheOneThatWouldBeFound() {
    SplittableRandom random = new SplittableRandom(1);
    RecentStarts recent = new RecentStarts();
    assertEquals(SequenceStart.of(new byte[90], 0, 90), recent.of(new byte[90], 0, 90));
    for (int attempt = 0; attempt < 50_000; attempt++) {
      StringBuilder read = new StringBuilder("ACCGT".repeat(16));
      read.insert(random.nextInt(44, 54), Adapter.NEXTERA.beforeIndex());
      read.setCharAt(random.nextInt(80), "ACGTN".charAt(random.nextInt(5)));
      byte[] bases = read.toString().getBytes(StandardCharsets.US_ASCII);
      int end = random.nextInt(40, bases.length);
      assertEquals(SequenceStart.of(bases, 0, end), recent.of(bases, 0, end), read.toString());
    }
  }
}
