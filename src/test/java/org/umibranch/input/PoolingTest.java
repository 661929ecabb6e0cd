package org.umibranch.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.umibranch.input.Fixtures.read;
import static org.umibranch.input.Fixtures.settings;
import static org.umibranch.input.Sequencing.aligned;
import static org.umibranch.input.Sequencing.families;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.family.UmiCorrection;
import org.umibranch.fit.Reason;

/** Several libraries are reported whatever they are named, and the parts of one are not. */
class PoolingTest extends OneAmplicon {
  @Test
  void aNamedLibraryIsCheckedOnRequestAlsoThroughCountFiles() throws IOException {
    Path first = run.alignments("A.bam", aligned(umis, 0, "chr1", 100));
    Path second = run.alignments("B.bam", aligned(run.umis(300), 0, "chr1", 100));
    ReadSettings.Builder checked = settings().sample("P").checkPooling(true);
    run.assertMisread(Reason.LIBRARIES_POOLED, "A, B.", checked, first, second);
    Path[] counts = {run.counted(checked, first), run.counted(checked, second)};
    run.assertMisread(Reason.LIBRARIES_POOLED, "A, B.", checked, counts);
    assertEquals("P", read(checked, counts).sample());
    run.assertNot(Reason.LIBRARIES_POOLED, settings().sample("P"), first, second);
    run.assertNot(Reason.LIBRARIES_POOLED, settings().sample("P"), counts);
  }

  @Test
  void lanesOfANamedLibraryPassTheCheck() throws IOException {
    int half = umis.size() / 2;
    Path first = run.alignments("A.bam", aligned(umis.subList(0, half), 0, "chr1", 100));
    Path second = run.alignments("B.bam", aligned(umis.subList(half, umis.size()), 0, "chr1", 100));
    assertEquals(
        read(settings().sample("P"), first, second),
        read(settings().sample("P").checkPooling(true), first, second));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[AC].*", "A.*", ".[AG].*", ".*[AT]", "(A|C[ACG]).*"})
  void filesThatWereDealtTheirReadsByUmiAreOneLibrary(String ofFirst) throws IOException {
    Map<Boolean, List<String>> parts =
        umis.stream().collect(Collectors.partitioningBy(umi -> umi.matches(ofFirst)));
    Path first = run.alignments("S.1.bam", aligned(parts.get(true), 0, "chr1", 100));
    Path second = run.alignments("S.2.bam", aligned(parts.get(false), 0, "chr1", 100));
    run.assertNot(Reason.LIBRARIES_POOLED, settings(), first, second);
    assertEquals(
        families(umis),
        read(settings().umiCorrection(UmiCorrection.NONE), first, second).pooledSizes());
  }

  @Test
  void aSampleBarcodeBeforeTheUmiIsNoSuchSplit() throws IOException {
    Path first =
        run.alignments(
            "A.bam", aligned(umis.stream().map(umi -> "ACGTCA" + umi).toList(), 0, "chr1", 100));
    Path second =
        run.alignments(
            "B.bam",
            aligned(run.umis(300).stream().map(umi -> "TGACGT" + umi).toList(), 0, "chr1", 100));
    run.assertMisread(Reason.LIBRARIES_POOLED, "A, B.", settings(), first, second);
  }
}
