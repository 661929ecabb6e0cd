package org.umibranch.input.counts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AdapterSearchTest {
  @Test
  void findsWhatASearchOfEveryPlaceFinds() {
    SplittableRandom random = new SplittableRandom(1);
    int found = 0;
    for (int attempt = 0; attempt < 20_000; attempt++) {
      StringBuilder bases = new StringBuilder();
      random.ints(random.nextInt(90), 0, 4).forEach(code -> bases.append("ACGT".charAt(code)));
      String adapter = Adapter.values()[random.nextInt(Adapter.values().length)].beforeIndex();
      bases.insert(
          random.nextInt(bases.length() + 1), adapter.substring(0, random.nextInt(10, 15)));
      String read = bases.toString();
      int from = random.nextInt(8);
      int end = read.length() - random.nextInt(3);
      boolean expected =
          Stream.of(Adapter.values())
              .mapToInt(one -> read.indexOf(one.beforeIndex().substring(0, 12), from))
              .anyMatch(at -> at >= 0 && at < from + 50 && at + 12 <= end);
      byte[] letters =
          (attempt % 2 == 0 ? read : read.toLowerCase(Locale.ROOT))
              .getBytes(StandardCharsets.US_ASCII);

      assertEquals(expected, AdapterSearch.finds(letters, from, from + 50, end), read);
      found += expected ? 1 : 0;
    }
    assertTrue(found > 5000);
  }
}
