package org.umibranch.report.chart;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;

class AxisTest {
  @Test
  void positionsOfAnyAmpliconGetAScaleWhoseLabelsStayApart() {
    Random random = new Random(1);
    for (int length = 0; length <= 3000; length++) {
      int first = 1000 + random.nextInt(240_000_000);
      Axis axis = Axis.ofPositions("", first, first + length);

      assertTrue(axis.ticks().size() >= 2, axis::toString);
      double apart =
          axis.fraction(axis.ticks().get(1).value()) - axis.fraction(axis.ticks().get(0).value());
      assertTrue(apart > 0.23, axis::toString);
    }
  }
}
