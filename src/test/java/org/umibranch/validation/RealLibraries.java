package org.umibranch.validation;

import static org.umibranch.validation.Table.fixed;
import static org.umibranch.validation.Table.percent;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.umibranch.constants.Priors;
import org.umibranch.family.Library;
import org.umibranch.files.FileException;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.FitFigures;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Interval;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Verdict;
import org.umibranch.input.LibraryReader;
import org.umibranch.input.ReadSettings;
import org.umibranch.step.Analysis;

/** The study's tables on public data. */
record RealLibraries(Path folder) {
  private static final List<String> SIMSEN =
      List.of(
          "simsen/VAF-1-5ng-1-10x.family_sizes.csv",
          "simsen/WT-5ng-1-10x.family_sizes.csv",
          "simsen/MCF7-1.family_sizes.csv");
  private static final List<String> CONTROLS =
      List.of(
          "tables/shiroguchi.family_sizes.csv",
          "tables/fgbio.histogram.tsv",
          "tables/picard.duplicate_metrics.txt");

  Table corpus() {
    Corpus corpus = new Corpus(folder, Priors.STANDARD);
    Map<String, Map<String, Assessment>> groups = new LinkedHashMap<>();
    groups.put("SiMSen-seq, as `simsen`", corpus.judged("simsen", Corpus.SIMSEN));
    groups.put("the same with half of the reads", corpus.halved());
    groups.put("the same with families merged in pairs", corpus.judged("doubled", Corpus.SIMSEN));
    groups.put(
        "the same claimed as 10 cycles and a full transfer",
        corpus.judged("simsen", Corpus.TEN_CYCLES));
    groups.put(
        "UMIs on both primers, as 2 cycles", corpus.judged("both-primers", Corpus.TWO_CYCLES));
    groups.put(
        "molecular inversion probes, as 2 cycles", corpus.judged("attached", Corpus.TWO_CYCLES));
    groups.put("one-pot PCR with no peak, as `simsen`", corpus.judged("no-peak", Corpus.SIMSEN));
    Table table =
        new Table(
            "libraries", "n", "PASS", "INCONCLUSIVE", "WARN", "FAIL", "flagged for their shares");
    groups.forEach(
        (label, libraries) -> {
          List<Object> row = new ArrayList<>(List.of(label, libraries.size()));
          Stream.of(Verdict.values()).forEach(verdict -> row.add(Corpus.count(libraries, verdict)));
          row.add(libraries.values().stream().filter(Corpus::flaggedForShares).count());
          table.row(row);
        });
    return table;
  }

  Table agreement() {
    Corpus corpus = new Corpus(folder, Priors.STANDARD);
    Map<String, Assessment> simsen = corpus.judged("simsen", Corpus.SIMSEN);
    Library bloom = corpus.libraries("both-primers").get("bloom_mutDNA-2");
    Table table = new Table("figure", "measured");
    table.row(
        List.of(
            "`multi_strand_share` of the SiMSen-seq libraries",
            range(simsen.values().stream().map(Corpus::multiStrandShare), 3)));
    table.row(
        List.of(
            "their `first_cycle_efficiency`",
            range(
                simsen.values().stream()
                    .map(l -> l.figures().intervals().firstCycleEfficiency().estimate()),
                2)));
    table.row(
        List.of(
            "their `spread`", range(simsen.values().stream().map(l -> l.figures().spread()), 2)));
    table.row(
        List.of(
            "sets of three replicates whose multi-strand shares agree within 0.05",
            Corpus.setsAgreeing(simsen, 0.05) + " of " + simsen.size() / 3));
    table.row(
        List.of(
            "libraries that with half of the reads keep their verdict or turn INCONCLUSIVE, with"
                + " overlapping intervals for `clusters`",
            Corpus.stable(simsen, corpus.halved()) + " of " + simsen.size()));
    table.row(
        List.of(
            "`clusters` of bloom_mutDNA-2",
            fixed(corpus.judged(bloom, Corpus.TWO_CYCLES).figures().clusters(), 0)));
    table.row(
        List.of(
            "100 times those of ten random hundredths of its families",
            range(corpus.clustersOfHundredths(bloom, 10).stream(), 0)));
    return table;
  }

  private static String range(Stream<Double> values, int decimals) {
    DoubleSummaryStatistics all = values.mapToDouble(Double::doubleValue).summaryStatistics();
    return fixed(all.getMin(), decimals) + " to " + fixed(all.getMax(), decimals);
  }

  Table verdicts() throws FileException {
    Table table =
        new Table("library", "claimed as t = 3, transfer 1/3", "claimed as t = 10, transfer 1");
    List<String> files = new ArrayList<>(SIMSEN);
    files.addAll(CONTROLS);
    for (String file : files) {
      table.row(
          List.of(
              name(file),
              verdict(assess(file, 3, 1.0 / 3).whole()),
              verdict(assess(file, 10, 1).whole())));
    }
    return table;
  }

  Table fits() throws FileException {
    Table table =
        new Table(
            "library",
            "target",
            "families",
            "clusters",
            "depth",
            "reads in clusters",
            "χ²/df",
            "p",
            "multi-strand share",
            "input copies");
    for (String file : SIMSEN) {
      LibraryAssessment result = assess(file, 3, 1.0 / 3);
      List<Assessment> rows = new ArrayList<>(result.targets());
      rows.add(result.whole());
      for (Assessment target : rows) {
        FitFigures figures = target.figures();
        Interval two = figures.intervals().multiStrandShare();
        Interval copies = figures.inputCopies();
        table.row(
            List.of(
                name(file),
                target.target(),
                target.sizes().families(),
                fixed(figures.clusters(), 0),
                fixed(figures.depth(), 1),
                percent(figures.clusterReadShare()),
                fixed(figures.chi2PerDf(), 2),
                fixed(figures.pValue(), 2),
                percent(two.low()) + " to " + percent(two.high()),
                fixed(copies.low(), 0) + " to " + fixed(copies.high(), 0)));
      }
    }
    return table;
  }

  private LibraryAssessment assess(String file, int cycles, double transfer) throws FileException {
    Library library =
        LibraryReader.read(List.of(folder.resolve(file)), ReadSettings.builder().build());
    return Analysis.of(library, FitSettings.builder(cycles).transfer(transfer).build(), 1);
  }

  private static String name(String file) {
    return file.substring(file.indexOf('/') + 1, file.indexOf('.'));
  }

  private static String verdict(Assessment assessment) {
    return assessment.verdict()
        + assessment.findings().stream()
            .map(finding -> " `" + finding.reason().code() + "`")
            .collect(Collectors.joining());
  }
}
