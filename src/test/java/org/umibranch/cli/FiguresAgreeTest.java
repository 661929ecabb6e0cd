package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.Library;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.ClusterShare;
import org.umibranch.fit.FitIntervals;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Interval;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Molecules;
import org.umibranch.fit.Observation;
import org.umibranch.fit.RateEstimate;
import org.umibranch.fit.Reason;
import org.umibranch.input.LibraryReader;
import org.umibranch.input.ReadSettings;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Rates;
import org.umibranch.model.Template;
import org.umibranch.model.Umis;
import org.umibranch.report.Reports;
import org.umibranch.report.text.MoleculeSentences;
import org.umibranch.simulate.LateUmis;
import org.umibranch.simulate.Scenario;
import org.umibranch.simulate.TargetSimulator;
import org.umibranch.step.Analysis;
import org.umibranch.text.Figures;
import org.umibranch.validation.Experiment;
import org.umibranch.validation.Grid;

/** The figures of one report agree with each other, whatever the library. */
class FiguresAgreeTest {
  private static final Pattern PRINTED =
      Pattern.compile("About (\\d+) input molecules .(\\d+) to (\\d+). stand behind the (\\d+)");
  private static final double ROUNDING = 1 + 1e-9;
  private static final List<Function<Interval, Double>> ENDS =
      List.of(Interval::low, Interval::estimate, Interval::high);

  /** A library of any chemistry and depth, now and then with families that no model explains. */
  private record Case(
      List<FamilySizes> targets,
      Barcoding barcoding,
      double transfer,
      OptionalDouble input,
      int cutoff) {
    static Case of(long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      Barcoding barcoding =
          Barcoding.of(
              Umis.values()[random.nextInt(3)],
              Template.values()[random.nextInt(3)],
              random.nextInt(2, 8));
      Rates rates = Grid.IMPERFECT.get(random.nextInt(4));
      double transfer = random.nextBoolean() ? 1 : 0.25;
      long copies =
          1
              + Math.round(
                  300
                      * Math.pow(20, random.nextDouble())
                      / transfer
                      / barcoding.expectedClusters(rates));
      List<FamilySizes> targets = new ArrayList<>();
      do {
        Scenario.Builder scenario =
            Scenario.builder(barcoding, Math.round(copies * random.nextDouble(0.6, 1.4)))
                .rates(rates)
                .transfer(transfer)
                .depth(5 * Math.pow(30, random.nextDouble()))
                .spread(random.nextDouble(0.2))
                .errorUmiRate(0.005)
                .lateUmis(LateUmis.values()[random.nextInt(4)]);
        FamilySizes.Builder sizes =
            FamilySizes.builder()
                .addAll(TargetSimulator.simulate(scenario.build(), random).sizes());
        while (random.nextInt(3) == 0) {
          sizes.add(Math.round(Math.pow(500, random.nextDouble())), random.nextInt(60));
        }
        targets.add(sizes.build());
      } while (random.nextInt(3) == 0);
      double stated =
          Math.max(1, copies * (random.nextBoolean() ? 1 : Math.pow(8, random.nextDouble(-1, 1))));
      return new Case(
          targets,
          barcoding,
          transfer,
          random.nextBoolean() ? OptionalDouble.of(stated) : OptionalDouble.empty(),
          (int) Math.pow(80, random.nextDouble()));
    }

    LibraryAssessment judged(List<FamilySizes> sizes, int atCutoff) {
      FitSettings.Builder claim =
          FitSettings.builder(barcoding.umis(), barcoding.template(), barcoding.cycles())
              .transfer(transfer)
              .consensusCutoff(atCutoff);
      input.ifPresent(claim::inputCopies);
      return Analysis.of(Experiment.library(sizes), claim.build(), 1);
    }
  }

  /** A stray's reads are sequenced too, and so are among those to order. */
  private static String withoutReadsToOrder(Assessment whole) {
    return whole.findings().toString().replaceAll("[\\d,]+ more reads", "");
  }

  @Property(tries = 60, seed = "16", shrinking = ShrinkingMode.OFF)
  void theFiguresOfAReportAgree(@ForAll long seed) throws IOException {
    Case library = Case.of(seed);
    LibraryAssessment result = library.judged(library.targets(), library.cutoff());
    for (Assessment target : result.targets()) {
      assertOrderly(target.molecules(), library.cutoff());
      assertWithinTheInput(target, library);
    }
    Molecules whole = result.whole().molecules();
    assertOrderly(whole, library.cutoff());
    assertEstimatesWithinTheirIntervals(result);
    assertOneIntervalForOneStrand(result);

    List<Molecules.AtCutoff> usual =
        library.judged(library.targets(), 3).whole().molecules().cutoffs();
    assertTrue(whole.cutoffs().containsAll(usual), "a row depends on the stated cutoff");

    List<FamilySizes> withStray = new ArrayList<>(library.targets());
    long families = withStray.stream().mapToLong(FamilySizes::families).min().orElseThrow();
    withStray.add(FamilySizes.builder().add(1, families / 100).add(40, families / 100).build());
    Assessment strayed = library.judged(withStray, library.cutoff()).whole();
    assertEquals(withoutReadsToOrder(result.whole()), withoutReadsToOrder(strayed));
    assertEquals(result.whole().figures(), strayed.figures());
    assertEquals(whole.cutoffs(), strayed.molecules().cutoffs());

    if (whole.count().low() >= 10
        && result.whole().figures().inputCopies().estimate() > 0
        && Double.isFinite(whole.count().estimate())) {
      assertPlanRepeats(result);
    }
  }

  @Test
  void roundingNeitherReordersMoleculesNorMakesMoreThanTheirFamilies() {
    for (long families : new long[] {1, 7, 999, 3894, 3898, 99_960}) {
      DoubleFunction<String> rounded = Figures.roughlyUpTo(families);
      assertRising(
          IntStream.rangeClosed(900, 1000)
              .mapToObj(
                  share ->
                      Double.valueOf(rounded.apply(families * share / 1000.0).replace(",", "")))
              .toList());
      assertEquals(Figures.count(families), rounded.apply((double) families));
    }
    assertEquals("3,540", Figures.roughlyUpTo(3898).apply(3541.2));
    assertEquals("3,898", Figures.roughlyUpTo(3898).apply(3896));
  }

  private static void assertEstimatesWithinTheirIntervals(LibraryAssessment result) {
    for (Assessment one :
        Stream.concat(Stream.of(result.whole()), result.targets().stream()).toList()) {
      FitIntervals fit = one.figures().intervals();
      Stream.of(
              Stream.of(
                  fit.clusters(),
                  fit.depth(),
                  fit.multiStrandShare(),
                  fit.firstCycleEfficiency(),
                  one.figures().inputCopies()),
              one.rates().stream().map(RateEstimate::interval),
              one.shares().stream()
                  .flatMap(
                      share -> Stream.of(share.observed(), share.transferred(), share.simulated())))
          .flatMap(Function.identity())
          .forEach(figure -> assertRising(List.of(figure.low(), figure.estimate(), figure.high())));
    }
    Matcher printed = PRINTED.matcher(new MoleculeSentences(result).count().replace(",", ""));
    if (printed.find()) {
      assertRising(
          Stream.of(2, 1, 3, 4).map(group -> Double.valueOf(printed.group(group))).toList());
    }
  }

  @Test
  void theTableOfSharesRepeatsTheVerdictsInterval() throws IOException {
    Library library =
        LibraryReader.read(
            List.of(Path.of("testdata/ten-cycles.bam")), ReadSettings.builder().build());
    LibraryAssessment result = Analysis.of(library, FitSettings.builder(10).transfer(1).build(), 1);

    assertOneIntervalForOneStrand(result);
    ClusterShare first = result.whole().shares().get(0);
    assertEquals(first.transferred(), first.observed());
    assertEquals(0.5, first.observed().high(), 0.02);
  }

  private static void assertOneIntervalForOneStrand(LibraryAssessment result) {
    Interval several = result.whole().figures().intervals().multiStrandShare();
    Interval one = result.whole().shares().get(0).transferred();
    if (result.observation() != Observation.DIRECT) {
      assertEquals(
          new Interval(1 - several.estimate(), 1 - several.high(), 1 - several.low()), one);
    }
  }

  private static void assertOrderly(Molecules molecules, int cutoff) {
    for (Function<Interval, Double> end : ENDS) {
      assertRising(molecules.saturation().stream().map(row -> end.apply(row.count())).toList());
      assertRising(molecules.cutoffs().stream().map(row -> -end.apply(row.count())).toList());
    }
    // No caller is content with less than one mutant molecule, and more reads never do harm.
    molecules
        .saturation()
        .forEach(row -> assertRising(List.of(row.detectionLimit(), row.callingLimit())));
    assertRising(molecules.saturation().stream().map(row -> -row.callingLimit()).toList());
    assertEquals(molecules.callingLimit(), molecules.atReadsTimes(1).orElseThrow().callingLimit());
    molecules.saturation().forEach(row -> assertWithin(row.count(), row.consensusFamilies()));
    molecules.cutoffs().forEach(row -> assertWithin(row.count(), (double) row.families()));
    assertEquals(molecules.count(), molecules.atReadsTimes(1).orElseThrow().count());
    assertEquals(
        molecules.count(),
        molecules.cutoffs().stream()
            .filter(row -> row.cutoff() == cutoff)
            .findAny()
            .orElseThrow()
            .count());
  }

  private static void assertWithin(Interval count, double families) {
    assertRising(List.of(count.low(), count.estimate(), count.high(), families));
  }

  private static void assertRising(List<Double> values) {
    double[] known =
        values.stream().mapToDouble(Double::doubleValue).filter(Double::isFinite).toArray();
    for (int i = 1; i < known.length; i++) {
      assertTrue(
          known[i - 1] <= Math.max(known[i] * ROUNDING, known[i] / ROUNDING) + 1e-9,
          values.toString());
    }
  }

  private static void assertWithinTheInput(Assessment target, Case library) {
    if (library.input().isEmpty()
        || target.findings().stream()
            .anyMatch(finding -> finding.reason() == Reason.YIELD_TOO_HIGH)) {
      return;
    }
    Barcoding barcoding = library.barcoding();
    double most =
        library.input().getAsDouble()
            * (barcoding.umis() == Umis.ATTACHED ? barcoding.template().strands() : 1);
    Stream.concat(
            target.molecules().saturation().stream().map(Molecules.AtReads::count),
            target.molecules().cutoffs().stream().map(Molecules.AtCutoff::count))
        .forEach(
            count ->
                assertFalse(
                    count.estimate() > most * ROUNDING || count.high() > 1.23 * most,
                    count + " from " + most));
  }

  private static void assertPlanRepeats(LibraryAssessment result) throws IOException {
    Path folder = Files.createTempDirectory("figures");
    Path prefix = folder.resolve("qc");
    try {
      Reports.write(result, "test", prefix);
      Run run = Run.ofWords("plan --like", prefix, "-o", folder.resolve("plan"));
      assertEquals(0, run.exitCode(), run.err());
      CSVRecord planned = Csv.rows(folder.resolve("plan.csv")).get(0);
      Molecules whole = result.whole().molecules();
      int members = result.targets().size() - result.weakTargets().size();
      assertEquals(1, members * Csv.number(planned, "molecules") / whole.count().estimate(), 0.05);
      assertEquals(1, members * Csv.number(planned, "molecules_low") / whole.count().low(), 0.05);
      assertEquals(1, Csv.number(planned, "detection_limit") / whole.detectionLimit(), 0.05);
      assertEquals(1, Csv.number(planned, "calling_limit") / whole.callingLimit(), 0.05);
      if (result.targets().stream()
          .allMatch(target -> Double.isFinite(target.molecules().count().estimate()))) {
        assertEquals(1, Csv.number(planned, "depth") / result.whole().figures().depth(), 0.01);
        assertEquals(
            1, members * Csv.number(planned, "molecules_high") / whole.count().high(), 0.05);
        assertEquals(
            1,
            members
                * Csv.number(planned, "consensus_families")
                / (double) whole.consensusFamilies(),
            0.05);
      }
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }
}
