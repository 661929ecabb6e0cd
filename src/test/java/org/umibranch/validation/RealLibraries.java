package org.umibranch.validation;

import static org.umibranch.validation.Table.fixed;
import static org.umibranch.validation.Table.percent;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.umibranch.family.Library;
import org.umibranch.files.FileException;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.FitFigures;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Interval;
import org.umibranch.fit.LibraryAssessment;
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
            "two strands after transfer",
            "input copies");
    for (String file : SIMSEN) {
      LibraryAssessment result = assess(file, 3, 1.0 / 3);
      List<Assessment> rows = new ArrayList<>(result.targets());
      rows.add(result.whole());
      for (Assessment target : rows) {
        FitFigures figures = target.figures();
        Interval two = target.shares().get(1).transferred();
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
