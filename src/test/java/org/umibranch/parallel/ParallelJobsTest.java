package org.umibranch.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class ParallelJobsTest {
  private static final List<Integer> NUMBERS = IntStream.range(0, 500).boxed().toList();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void resultsAndTheFailureGoByNumber(int threads) {
    try (ParallelJobs jobs = new ParallelJobs(threads)) {
      assertEquals(NUMBERS, jobs.map(NUMBERS.size(), number -> number));
      IOException first =
          assertThrows(
              IOException.class,
              () ->
                  jobs.map(
                      100,
                      number -> {
                        if (number >= 40) {
                          throw new IOException("" + number);
                        }
                        return number;
                      }));
      assertEquals("40", first.getMessage());
    }
  }

  @Test
  void inTheBackgroundJobsRunInOrderAndAnErrorReachesTheCaller() {
    List<Integer> order = new ArrayList<>();
    Error failure = new StackOverflowError();
    try (ParallelJobs jobs = ParallelJobs.inBackground()) {
      ParallelJobs.Line<Boolean> line = jobs.newLine();
      NUMBERS.forEach(number -> line.add(() -> order.add(number)));
      line.add(
          () -> {
            throw failure;
          });
      NUMBERS.forEach(number -> line.take());
      assertSame(failure, assertThrows(Error.class, line::take));
    }
    assertEquals(NUMBERS, order);
  }
}
