package org.umibranch.verdict;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.umibranch.constants.Advice;
import org.umibranch.model.Binomials;
import org.umibranch.verdict.ReadsToJudge.Answer;
import org.umibranch.verdict.ReadsToJudge.Member;

class ReadsToJudgeTest {
  private static final double AIM = Advice.TOP_UP_DEPTH.value();

  private static Member shallow(double clusters, double depth) {
    return new Member(clusters * depth, clusters, depth, Double.NaN, true);
  }

  private static Member unfitted(double reads, double families) {
    return new Member(reads, families, Double.NaN, Double.NaN, false);
  }

  private static ReadsToJudge of(Member... members) {
    return ReadsToJudge.of(List.of(members), false);
  }

  @Test
  void aPanelNeedsTheReadsOfTheTargetThatTipsItsFamiliesOverAHalf() {
    assertEquals(AIM / 4, of(shallow(1000, 1), shallow(1000, 4), shallow(1000, 7)).factor(), 1e-9);
    assertEquals(AIM, of(shallow(3000, 1), shallow(1000, 4), shallow(1000, 7)).factor(), 1e-9);
  }

  @Test
  void tooFewClustersTakeMoreInputHoweverShallowTheyAre() {
    assertEquals(Answer.MORE_INPUT, of(shallow(200, 4)).answer());
    assertEquals(Answer.MORE_INPUT, of(unfitted(5000, 50)).answer());
    assertEquals(Answer.MORE_INPUT, of(new Member(9000, 300, 30, 300, false)).answer());
    assertEquals(Answer.MORE_READS, of(shallow(200, 4), shallow(250, 4)).answer());
  }

  @Test
  void aHandfulOfReadsTellsNothing() {
    assertEquals(Answer.UNKNOWN, of(unfitted(15, 14)).answer());
    assertEquals(Answer.UNKNOWN, of().answer());
  }

  @Test
  void anUnfittedTargetHasTheDepthThatItWasSampledAt() {
    SplittableRandom random = new SplittableRandom(1);
    for (double depth : new double[] {0.3, 1, 4, 20}) {
      long[] sizes =
          random
              .ints(50_000)
              .mapToLong(any -> Binomials.sample(random, 10_000, depth / 10_000))
              .filter(size -> size > 0)
              .toArray();
      Member target = unfitted(Arrays.stream(sizes).sum(), sizes.length);
      assertEquals(depth, target.depth(), 0.05 * depth);
      assertEquals(50_000, target.mostClusters(), 2_500);
    }
  }

  @Test
  void anOrderIsRoundedUp() {
    assertEquals(130_000, ReadsToJudge.extraReads(2.21, 100_000));
  }
}
