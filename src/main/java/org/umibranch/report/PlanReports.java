package org.umibranch.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.umibranch.files.FileException;
import org.umibranch.files.Prefix;
import org.umibranch.files.StagedFiles;
import org.umibranch.fit.FitFigures;
import org.umibranch.fit.FitSettings;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Umis;
import org.umibranch.plan.AdapterStage;
import org.umibranch.plan.MeasuredLibrary;
import org.umibranch.plan.Plan;
import org.umibranch.report.csv.PlanTable;
import org.umibranch.report.page.PlanPage;
import org.umibranch.run.saved.ReportReader;
import org.umibranch.run.saved.SavedLibrary;

/** Reads the report that a plan starts from, and writes both of a plan's files, or neither. */
public final class PlanReports {
  private PlanReports() {}

  /** Takes a prefix or a summary file. Typical figures stand in for those that a report lacks. */
  public static MeasuredLibrary measured(Path prefix) throws FileException {
    SavedLibrary report = ReportReader.readAll(List.of(prefix)).get(0);
    FitFigures figures = report.figures();
    boolean counted =
        report.molecules().estimate() >= 0 || Double.isNaN(report.consensusFamilies());
    if (!(counted
        && figures.clusters() > 0
        && figures.depth() > 0
        && figures.inputCopies().estimate() > 0)) {
      throw new FileException(
          prefix.toString(),
          "has no count of molecules from amplified reads to start from (its verdict is "
              + report.verdict()
              + "). Give --like another library, or plan from --protocol or --cycles.");
    }
    boolean cyclesFit =
        report.cycles() >= FitSettings.MIN_CYCLES && report.cycles() <= FitSettings.MAX_CYCLES;
    if ((report.umis() != Umis.ATTACHED && !cyclesFit)
        || report.targets() < 1
        || report.targets() > Integer.MAX_VALUE) {
      throw new FileException(
          prefix.toString(), "has cycles or targets that qc never writes. Run qc again.");
    }
    AdapterStage typical = AdapterStage.TYPICAL;
    return new MeasuredLibrary(
        Barcoding.of(report.umis(), report.template(), (int) report.cycles()),
        report.transfer(),
        (int) report.targets(),
        (double) report.reads(),
        figures.clusters(),
        figures.inputCopies(),
        report.consensusCutoff(),
        report.consensusFamilies(),
        report.molecules().estimate(),
        new AdapterStage(
            share(figures.intervals().firstCycleEfficiency().estimate(), typical.firstEfficiency()),
            share(figures.adapterEfficiency(), typical.efficiency()),
            share(figures.spread(), typical.spread()),
            share(figures.clusterReadShare(), typical.clusterReadShare()),
            typical.lateGrowth()));
  }

  private static double share(double reported, double typical) {
    return Double.isNaN(reported) ? typical : Math.max(0.01, Math.min(1, reported));
  }

  public static String csv(Plan plan) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      PlanTable.FORECASTS.write(plan, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }

  public static void write(Plan plan, double copiesPerNg, String version, Path prefix)
      throws FileException {
    Prefix names = Prefix.of(prefix);
    Path page = names.file(Prefix.PAGE);
    Path table = names.file(PlanTable.FORECASTS.suffix());
    RunReports.refuseToReplaceReport(page);
    RunReports.refuseToReplaceReport(table);
    try (StagedFiles staged = new StagedFiles()) {
      staged.write(page, out -> new PlanPage(plan, copiesPerNg).write(version, out));
      staged.write(table, out -> PlanTable.FORECASTS.write(plan, out));
      staged.commit();
    }
  }
}
