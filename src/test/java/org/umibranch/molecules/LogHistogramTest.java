package org.umibranch.molecules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.junit.jupiter.api.Test;

class LogHistogramTest {
  @Test
  void twoBlurredPointsHaveTheQuantilesOfTwoLogNormals() {
    LogHistogram points = new LogHistogram(5, 7, 0.1);
    points.add(5, 1);
    points.add(7, 3);
    LogHistogram blurred = points.blank();
    blurred.addBlurred(points, 0.1);
    assertEquals(
        1,
        blurred.quantile(0.005)
            / new LogNormalDistribution(5, 0.1).inverseCumulativeProbability(0.02),
        0.003);
    assertEquals(
        1,
        blurred.quantile(0.955)
            / new LogNormalDistribution(7, 0.1).inverseCumulativeProbability(0.94),
        0.003);
  }
}
