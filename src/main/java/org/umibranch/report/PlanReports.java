package org.umibranch.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.umibranch.files.FileException;
import org.umibranch.files.Prefix;
import org.umibranch.files.StagedFiles;
import org.umibranch.plan.Plan;
import org.umibranch.report.csv.PlanTable;
import org.umibranch.report.page.PlanPage;

/** Writes both of a plan's files, or neither. */
public final class PlanReports {
  private PlanReports() {}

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
