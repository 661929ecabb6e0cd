package org.umibranch.report.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.umibranch.family.FamilySizes;
import org.umibranch.fit.FittedCurve;

class SizeBarsTest {
  @Test
  void everyReadIsInOneOfAFewBinsOrCountedAsBeyondThem() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 300; trial++) {
      FamilySizes.Builder builder = FamilySizes.builder();
      double decades = random.nextDouble(0.1, 8);
      for (int row = random.nextInt(200); row > 0; row--) {
        builder.add((long) Math.pow(10, random.nextDouble(decades)), random.nextInt(1, 50));
      }
      FamilySizes sizes = builder.build();
      SizeBars bins = SizeBars.of(sizes);
      double binned =
          bins.bins().stream().mapToDouble(bin -> bin.reads() * (bin.to() - bin.from() + 1)).sum();
      assertEquals((double) sizes.reads(), binned + bins.beyond().reads(), 0.01);
      assertTrue(bins.bins().size() <= 101);
      assertTrue(bins.beyond().families() <= sizes.families() / 50);
    }
  }

  @Test
  void theCurveIsOnTheScaleOfTheDotsInBinsOfAnyWidth() {
    FittedCurve thousandReadsAtEachSize =
        size -> Optional.of(new FittedCurve.Point(600.0 / size, 300.0 / size, 100.0 / size));
    for (long width : new long[] {1, 2, 16, 17, 1_000_000}) {
      SizeBars.Bin bin = new SizeBars.Bin(2, 1 + width, 0);
      assertEquals(1000, bin.fittedReads(thousandReadsAtEachSize).orElseThrow().total(), 1e-9);
    }
  }
}
