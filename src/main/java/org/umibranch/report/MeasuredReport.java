package org.umibranch.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.umibranch.files.FileException;
import org.umibranch.files.Prefix;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Interval;
import org.umibranch.fit.Reason;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Umis;
import org.umibranch.molecules.Consensus;
import org.umibranch.molecules.CountedClusters;
import org.umibranch.molecules.Premises;
import org.umibranch.plan.AdapterStage;
import org.umibranch.plan.MeasuredLibrary;
import org.umibranch.plan.MeasuredLibrary.MeasuredTarget;
import org.umibranch.report.csv.TargetRow;
import org.umibranch.run.saved.ReportReader;
import org.umibranch.run.saved.SavedCsv;
import org.umibranch.run.saved.SavedLibrary;

/** Reads the report that a plan starts from. Typical figures stand in for those that it lacks. */
public final class MeasuredReport {
  private MeasuredReport() {}

  /** Takes a prefix or a summary file. */
  public static MeasuredLibrary read(Path prefix) throws FileException {
    SavedLibrary report = ReportReader.readAll(List.of(prefix)).get(0);
    List<MeasuredTarget> targets = new ArrayList<>();
    Interval copies;
    boolean counted;
    try (SavedCsv rows = new SavedCsv(Prefix.of(report.prefix()).file(Prefix.TARGETS), "qc")) {
      rows.next();
      // The first row is the whole library's, and its only target's if it is not split up.
      MeasuredTarget whole = target(rows, Set.of());
      Set<Reason> ofLibrary = whole.premises().reasons();
      copies = rows.intervalIfPresent("input_copies");
      counted = whole.counted();
      while (rows.next()) {
        if (!rows.text("verdict").equals(TargetRow.OFF_TARGET)) {
          targets.add(target(rows, ofLibrary));
        }
      }
      if (targets.isEmpty()) {
        targets.add(whole);
      }
    }
    if (!counted
        || !(copies.estimate() > 0)
        || targets.stream().noneMatch(MeasuredTarget::counted)) {
      throw new FileException(
          prefix.toString(),
          "has no count of molecules from amplified reads to start from (its verdict is "
              + report.verdict()
              + "). Give --like another library, or plan from --protocol or --cycles.");
    }
    boolean cyclesFit =
        report.cycles() >= FitSettings.MIN_CYCLES && report.cycles() <= FitSettings.MAX_CYCLES;
    if (report.umis() != Umis.ATTACHED && !cyclesFit) {
      throw new FileException(prefix.toString(), "has cycles that qc never writes. Run qc again.");
    }
    return new MeasuredLibrary(
        Barcoding.of(report.umis(), report.template(), (int) report.cycles()),
        report.transfer(),
        copies,
        report.consensusCutoff(),
        targets);
  }

  private static MeasuredTarget target(SavedCsv row, Set<Reason> ofLibrary) throws FileException {
    Interval read = row.intervalIfPresent("clusters");
    boolean counted =
        row.number("depth") > 0 && (!row.has("molecules") || row.number("molecules") >= 0);
    double transferred = row.numberIfPresent("transferred_clusters");
    double perRead = !counted ? Double.NaN : transferred > 0 ? transferred / read.estimate() : 1;
    List<String> codes = List.of(row.text("reasons").split(";", -1));
    AdapterStage typical = AdapterStage.TYPICAL;
    double growth = row.numberIfPresent("late_growth");
    return new MeasuredTarget(
        (double) row.count("reads"),
        row.number("depth"),
        row.has("weak") && Boolean.parseBoolean(row.text("weak")),
        Premises.of(
            Stream.of(Reason.values()).filter(reason -> codes.contains(reason.code())),
            ofLibrary.stream()),
        new CountedClusters(
            new Interval(perRead * read.estimate(), perRead * read.low(), perRead * read.high()),
            row.intervalIfPresent("multi_strand_share")),
        new Consensus(
            row.numberIfPresent("consensus_families"),
            row.numberIfPresent("clusters_kept"),
            row.numberIfPresent("first_taggings")),
        new AdapterStage(
            share(row.numberIfPresent("first_cycle_efficiency"), typical.firstEfficiency()),
            share(row.number("adapter_efficiency"), typical.efficiency()),
            share(row.numberIfPresent("spread"), typical.spread()),
            share(row.number("cluster_read_share"), typical.clusterReadShare()),
            Double.isNaN(growth) ? typical.lateGrowth() : Math.max(0.1, Math.min(2, growth))));
  }

  private static double share(double reported, double typical) {
    return Double.isNaN(reported) ? typical : Math.max(0.01, Math.min(1, reported));
  }
}
