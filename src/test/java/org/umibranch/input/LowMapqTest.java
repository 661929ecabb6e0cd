package org.umibranch.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.input.Fixtures.record;
import static org.umibranch.input.Fixtures.settings;
import static org.umibranch.input.Sequencing.aligned;
import static org.umibranch.input.Sequencing.each;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.umibranch.fit.Finding;
import org.umibranch.fit.Reason;

/** An amplicon whose reads fit several places is named, with the option that counts them. */
class LowMapqTest extends OneAmplicon {
  @Test
  void aListedAmpliconIsNamedAlsoThroughACountFile() throws IOException {
    Path reads = panel(run.umis(300));
    ReadSettings.Builder listed =
        settings()
            .targets(
                run.file(
                    "t.bed",
                    "chr1 99 199 a\n"
                        + "chr1 999 1099 b\n"
                        + "chr1 1999 2099 c\n"
                        + "chr1 2999 3099 d\n"
                        + "chr2 99 199 e\n"
                        + "chr2 999 1099 dead\n"));
    Finding finding = finding(listed, reads);
    assertTrue(finding.sentence().matches("At e, .*--min-mapq\\."), finding.sentence());
    assertEquals(finding, finding(listed, run.counted(settings(), reads)));
    run.assertNot(Reason.LOW_MAPPING_QUALITY, listed.minMapq(0), reads);
  }

  @Test
  void soIsOneThatOnlyItsDroppedReadsShow() throws IOException {
    assertTrue(finding(settings(), panel(run.umis(300))).sentence().startsWith("At chr2:100:+,"));
  }

  @Test
  void aSmallSideProductIsNot() throws IOException {
    run.assertNot(Reason.LOW_MAPPING_QUALITY, settings(), panel(run.umis(20)));
  }

  private Path panel(List<String> dropped) throws IOException {
    String kept =
        IntStream.of(100, 1000, 2000, 3000)
            .mapToObj(start -> aligned(run.umis(300), 0, "chr1", start))
            .collect(Collectors.joining());
    return run.alignments(
        "x.bam",
        kept
            + each(
                dropped,
                (read, umi) -> record("r" + read, 0, "chr2", 100, 0, "100M", "RX:Z:" + umi)));
  }

  private Finding finding(ReadSettings.Builder settings, Path reads) throws IOException {
    return run.qc(settings, reads).findings().stream()
        .filter(found -> found.reason() == Reason.LOW_MAPPING_QUALITY)
        .findFirst()
        .orElseThrow();
  }
}
