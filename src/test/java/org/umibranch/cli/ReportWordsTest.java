package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umibranch.family.FamilySizes;
import org.umibranch.fit.Reason;
import org.umibranch.model.Binomials;
import org.umibranch.model.Rates;
import org.umibranch.model.Umis;
import org.umibranch.simulate.LateUmis;
import org.umibranch.validation.Experiment;

/**
 * What {@code qc} says of libraries whose figures once contradicted each other, and of controls.
 */
class ReportWordsTest {
  private static final String SIMSEN = "--protocol simsen";
  private static final FamilySizes DEAD = FamilySizes.builder().add(1, 3).build();

  @TempDir Path folder;

  @Test
  void aStrayPileSetsNeitherTheLimitNorTheInput() throws IOException {
    qc(SIMSEN, List.of(amplicon(1500), amplicon(50)));
    List<CSVRecord> rows = Csv.table(prefix(), "targets");
    for (String column :
        List.of(
            "detection_limit",
            "calling_limit",
            "input_copies",
            "molecules",
            "clusters",
            "consensus_families")) {
      assertEquals(rows.get(1).get(column), rows.get(0).get(column), column);
    }
    assertEquals(
        List.of("false", "false", "true"), rows.stream().map(row -> row.get("weak")).toList());
  }

  @Test
  void deadTargetsAreNamedEvenIfTheyAreTheMajority() throws IOException {
    String said = qc(SIMSEN, List.of(amplicon(1500), DEAD, DEAD, DEAD));
    assertTrue(
        said.contains("t1 (3), t2 (3), t3 (3)") && said.contains("Calling limit: 0.3"), said);
  }

  @Test
  void aDeadAmpliconIsNoQuieterThanAWeakOne() throws IOException {
    for (FamilySizes poor : List.of(DEAD, amplicon(50))) {
      String said = qc(SIMSEN + " --input-copies 1500", List.of(amplicon(1500), poor));
      assertTrue(said.contains(": WARN") && said.contains("t1 (WARN, yield_too_low)"), said);
    }
  }

  @Test
  void anInputThatDoesNotFitIsSetAsideAloudAndAPlanSaysSo() throws IOException {
    String said = qc(SIMSEN + " --input-copies 700", List.of(amplicon(1500)));
    assertTrue(
        said.contains("(yield_too_high)") && said.contains("counted without that input"), said);
    assertTrue(Run.ofWords("plan --like", prefix()).err().contains("does not fit its clusters"));
  }

  @Test
  void anInputThatDoesNotFitIsTheFirstSuspectEvenAtOneTargetOfThree() throws IOException {
    List<FamilySizes> panel = List.of(amplicon(1500), amplicon(700), amplicon(701));
    for (int copies : new int[] {200, 750, 90_000}) {
      qc(SIMSEN + " --input-copies " + copies, panel);

      String message = Csv.summary(prefix()).get("message");
      assertTrue(
          message.contains("stated input does not fit")
              && message.contains("stated input is the first suspect"),
          message);
    }
    String said =
        qc(SIMSEN + " --input-copies 9000", List.of(amplicon(3000), amplicon(3001), amplicon(450)));
    assertTrue(said.contains("t2 (WARN, yield_too_low). Check any stated input first"), said);
  }

  @Test
  void anInputThatCapsTheMoleculesIsNamedEverywhere() throws IOException {
    String cap = "The stated input caps the molecules at 1 of 2 targets";
    List<FamilySizes> panel = List.of(amplicon(1500), amplicon(700));

    assertTrue(qc(SIMSEN + " --input-copies 1400", panel).contains(cap));
    assertTrue(Csv.summary(prefix()).get("message").contains(cap));
    assertTrue(Files.readString(folder.resolve("qc.html")).contains(cap));
    assertFalse(qc(SIMSEN + " --input-copies 4000", panel).contains("caps"));
    assertFalse(qc(SIMSEN, panel).contains("caps"));
  }

  @Test
  void manyCyclesAreExpectedNearTheLimitAndFewAreNot() throws IOException {
    String few = qc(SIMSEN, List.of(amplicon(1500)));
    assertTrue(few.contains("3 cycles should stay well above that, at 66.7% to"), few);

    String some =
        qc("--cycles 5 --transfer 1", List.of(new Experiment(5, 1, Rates.PERFECT).sizes(1)));
    assertTrue(some.contains("5 cycles come near that only with good PCR, at 53.3% to"), some);

    String many =
        qc("--cycles 10 --transfer 1", List.of(new Experiment(10, 1, Rates.PERFECT).sizes(1)));
    assertTrue(many.contains("10 cycles should come near that, at 50.1% to"), many);
  }

  @Test
  void aWideIntervalLeadsWithItsLowEndAndAsksForTheInput() throws IOException {
    String said = qc(SIMSEN, List.of(amplicon(1500)));
    assertTrue(
        said.matches(
            "(?s).*At least [\\d,]+, and up to [\\d,]+, input molecules.*State the input.*"),
        said);
    assertTrue(qc(SIMSEN + " --input-copies 1500", List.of(amplicon(1500))).contains("About 1,"));
  }

  @Test
  void oneFamilyIsOneMoleculeInPlainWords() throws IOException {
    FamilySizes sizes = FamilySizes.builder().addAll(amplicon(1500)).add(200, 1).build();
    String said = qc(SIMSEN + " --consensus-cutoff 150", List.of(sizes));
    assertTrue(said.contains("Only one family has at least 150 reads, and so one molecule."), said);
    assertFalse(said.matches("(?s).*\\d{3}%.*"), said);
  }

  @Test
  void smallDeepTargetsNeedInputAndAPlanAgrees() throws IOException {
    String said = qc(SIMSEN, Collections.nCopies(50, amplicon(12)));
    assertTrue(said.contains("more input DNA, not more reads"), said);
    String reads = Csv.summary(prefix()).get("reads");
    assertTrue(
        Run.ofWords("plan " + SIMSEN + " --targets 50 --input-copies 12 --reads " + reads)
            .out()
            .contains(",false,"));
  }

  @Test
  void whatAFilterTookIsNotForecast() throws IOException {
    String said = qc(SIMSEN, List.of(amplicon(5000).atLeast(20)));
    assertTrue(said.contains("small_families_filtered") && !said.contains("Twice the reads"), said);
  }

  @Test
  void hidingSmallFamiliesMakesNoPeak() throws IOException {
    for (int seed = 0; seed < 12; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double power = random.nextDouble(1.2, 1.6);
      double top = random.nextDouble(30, 200);
      FamilySizes.Builder falling = FamilySizes.builder();
      for (int size = 1; size <= 2 * top; size++) {
        falling.add(
            size,
            Binomials.sample(
                random, 2000, Math.pow(size, -power) * Math.exp(-Math.pow(size / top, 3))));
      }
      if (qc(SIMSEN, List.of(falling.build())).contains("no_peak")) {
        for (int least : new int[] {3, 6}) {
          qc(SIMSEN + " --min-family-size " + least, List.of(falling.build()));
          assertEquals("", Csv.summary(prefix()).get("molecules"));
        }
      }
    }
  }

  @Test
  void aControlPassesIfItHoldsOnlyStrayMolecules() throws IOException {
    String control = SIMSEN + " --control";
    assertTrue(qc(control, List.of(amplicon(2), DEAD)).contains(": PASS\n  The control is clean."));
    assertEquals("true", Csv.summary(prefix()).get("control"));
    String dirty = qc(control, List.of(amplicon(300), DEAD));
    assertTrue(
        dirty.contains(": WARN (control_not_empty)") && !dirty.contains("Calling limit"), dirty);
    assertTrue(
        qc(control + " --max-control-families 5000", List.of(amplicon(300))).contains(": PASS"));
  }

  @Test
  void nothingNamesAStepThatAttachedUmisLack() throws IOException {
    Pattern lacking = Pattern.compile("(?i)cycles|transfer|barcoding|adapter PCR");
    FamilySizes twoPeaks =
        FamilySizes.builder().add(3, 900).add(4, 900).add(200, 900).add(201, 900).build();
    for (FamilySizes sizes : List.of(amplicon(1500), amplicon(20), twoPeaks, DEAD)) {
      String said = qc("--umis attached --input-copies 90000", List.of(sizes));
      String page =
          Files.readString(folder.resolve("qc.html"))
              .replaceAll("(?s)<(style|script)>.*?</\\1>", "");
      assertFalse(
          lacking.matcher(said + Csv.summary(prefix()).get("message") + page).find(), said + page);
    }
    // These are found only with cluster shares, or with a primer that carries the UMI.
    Set<Reason> ofBarcoding =
        Set.of(
            Reason.TOO_MANY_LARGE_CLUSTERS,
            Reason.TOO_FEW_LARGE_CLUSTERS,
            Reason.TRANSFER_NOT_STATED,
            Reason.BOTH_PRIMERS_NOT_STATED,
            Reason.SHARES_UNCERTAIN,
            Reason.NO_PEAK);
    for (Reason reason : EnumSet.complementOf(EnumSet.copyOf(ofBarcoding))) {
      assertFalse(
          lacking
              .matcher(
                  reason.meaning(Umis.ATTACHED)
                      + reason.causes(Umis.ATTACHED)
                      + reason.advice(Umis.ATTACHED))
              .find(),
          reason.code());
    }
  }

  private static FamilySizes amplicon(int copies) {
    return new Experiment(3, 1.0 / 3, Rates.PERFECT)
        .copies(copies)
        .late(LateUmis.EXTRA)
        .sizes(copies);
  }

  private Path prefix() {
    return folder.resolve("qc");
  }

  /** Runs on a histogram that lists the targets t0, t1 and so on, and returns what was said. */
  private String qc(String options, List<FamilySizes> targets) throws IOException {
    List<String> rows = new ArrayList<>(List.of("target,family_size,count"));
    for (int target = 0; target < targets.size(); target++) {
      FamilySizes sizes = targets.get(target);
      for (int row = 0; row < sizes.rows(); row++) {
        rows.add("t" + target + "," + sizes.sizeAt(row) + "," + sizes.countAt(row));
      }
    }
    Run run =
        Run.ofWords(
            "qc " + options, Files.write(folder.resolve("library.csv"), rows), "-o", prefix());
    assertEquals(0, run.exitCode(), run.err());
    return run.err();
  }
}
