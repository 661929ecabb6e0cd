package org.umibranch.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.umibranch.fit.Verdict.FAIL;
import static org.umibranch.fit.Verdict.PASS;
import static org.umibranch.fit.Verdict.WARN;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.umibranch.fit.Reason;

class TerminalSummaryTest {
  @Test
  void itGivesTheVerdictWhyAndTheSharesThatItRestsOn() {
    assertEquals(
        List.of(
            "s: FAIL (too_few_large_clusters)",
            "  Too few have 2 strands.",
            "    Likely causes: " + Reason.TOO_FEW_LARGE_CLUSTERS.causes(),
            "    What to do: " + Reason.TOO_FEW_LARGE_CLUSTERS.advice(),
            "  2^-m has 50% of the clusters on one strand; 3 cycles should stay well above that, at"
                + " 66.7% to 87.1%, and this library has 70.0% (60.0% to 80.0%) before the"
                + " transfer, if that was as stated.",
            "  No PCR rate could be measured, since the clusters contradict what was stated.",
            "  Flagged targets: amp3 FAIL, amp1 WARN",
            "  About 40 input molecules (30 to 55) stand behind the 75 families of at least 3"
                + " reads at all targets.",
            "  Calling limit of the median target: 25%. A rarer variant may give fewer than 5"
                + " mutant families.",
            "  Twice the reads would add 7% to 20% to the molecules and lower the calling limit"
                + " to 19%, so sequencing this library again would help.",
            "  5,160 reads in 435 families at 3 targets; about 12,300,000 clusters; 20.5 reads per"
                + " strand; 0.1% of the usable reads off-target",
            "  UMI source: tag RX"),
        TerminalSummary.lines(Examples.library("s", WARN, PASS, FAIL)));
  }

  @Test
  void onlyTheRatesThatWereMeasuredAreGiven() {
    assertEquals(
        "  Measured rates (1 is perfect PCR), if the stated protocol is right: all five, if equal,"
            + " 0.79 to 0.94.",
        TerminalSummary.lines(Examples.library("s", PASS)).get(3));
  }

  @Test
  void unknownFiguresAreLeftOutAndANameCannotBreakALine() {
    assertEquals(
        List.of(
            "a b: INCONCLUSIVE (no_reads)",
            "  There are no reads.",
            "    Likely causes: " + Reason.NO_READS.causes(),
            "    What to do: " + Reason.NO_READS.advice(),
            "  0 reads in 0 families at 0 targets"),
        TerminalSummary.lines(Examples.empty("a\r\nb")));
  }
}
