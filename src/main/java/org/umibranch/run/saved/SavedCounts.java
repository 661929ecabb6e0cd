package org.umibranch.run.saved;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.umibranch.family.Fate;
import org.umibranch.files.FileException;
import org.umibranch.files.Prefix;
import org.umibranch.fit.FitFigures;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Interval;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;
import org.umibranch.model.Rates;
import org.umibranch.model.Umis;
import org.umibranch.molecules.ConsensusCounts;
import org.umibranch.molecules.CountBasis;
import org.umibranch.molecules.CountedClusters;
import org.umibranch.molecules.Premises;

/**
 * A report with all that its counts of molecules rest on, for plans, variants and decisions.
 *
 * @param settings the protocol, rates, cutoff and mutant families that {@code qc} was given
 * @param statesRates false for a report of an earlier release, whose settings have the usual rates
 * @param targets the whole library is its only one if it is not split up
 */
public record SavedCounts(
    SavedLibrary library,
    FitSettings settings,
    boolean statesRates,
    Row whole,
    List<Row> targets,
    long sequencedReads) {
  /** One row of the report's targets. */
  public record Row(
      SavedTarget target,
      Verdict verdict,
      List<Reason> reasons,
      String message,
      long reads,
      FitFigures figures,
      double lateGrowth,
      double callingLimit,
      CountBasis basis) {
    public boolean weak() {
      return target.weak();
    }

    public double consensusFamilies() {
      return basis.consensus().families();
    }

    /** Whether it has a part in the library's count. */
    public boolean counted() {
      return !weak() && basis.counted();
    }
  }

  public SavedCounts {
    targets = List.copyOf(targets);
  }

  /** Takes a prefix or a summary file. */
  public static SavedCounts read(Path report) throws FileException {
    return read(ReportReader.readAll(List.of(report)).get(0));
  }

  public static SavedCounts read(SavedLibrary library) throws FileException {
    Prefix prefix = Prefix.of(library.prefix());
    try (SavedCsv summary = new SavedCsv(prefix.file(Prefix.SUMMARY), "qc");
        SavedCsv rows = new SavedCsv(prefix.file(Prefix.TARGETS), "qc")) {
      summary.next();
      rows.next();
      Row whole = row(rows, Set.of());
      List<Row> targets = new ArrayList<>();
      while (rows.next()) {
        if (!rows.text("verdict").equals("OFF_TARGET")) {
          targets.add(row(rows, whole.basis().premises().reasons()));
        }
      }
      return new SavedCounts(
          library,
          settings(library, summary),
          summary.has("min_rates"),
          whole,
          targets.isEmpty() ? List.of(whole) : targets,
          summary.has("sequenced_reads")
              ? summary.count("sequenced_reads")
              : sequencedReads(library));
    }
  }

  /** A report of an earlier release tells mates from reads only in its file of records. */
  private static long sequencedReads(SavedLibrary library) throws FileException {
    Path file = new Prefix(library.prefix()).file(".records.csv");
    long templates = library.records();
    if (Files.isRegularFile(file)) {
      try (SavedCsv rows = new SavedCsv(file, "qc")) {
        while (rows.next()) {
          String code = rows.text("fate");
          if (Stream.of(Fate.values())
              .anyMatch(fate -> fate.code().equals(code) && fate.kind() == Fate.Kind.REDUNDANT)) {
            templates -= rows.count("records");
          }
        }
      }
    }
    return Math.max(templates, library.reads());
  }

  /** Whether the library as a whole has a count of molecules. */
  public boolean counted() {
    return whole.counted() && targets.stream().anyMatch(Row::counted);
  }

  private static FitSettings settings(SavedLibrary library, SavedCsv summary) throws FileException {
    if (library.umis() != Umis.ATTACHED
        && (library.cycles() < FitSettings.MIN_CYCLES
            || library.cycles() > FitSettings.MAX_CYCLES)) {
      throw summary.refusal("has cycles that qc never writes");
    }
    if (library.transfer() < 1e-6) {
      throw summary.refusal("has a transfer that qc never writes");
    }
    FitSettings.Builder settings =
        FitSettings.builder(library.umis(), library.template(), (int) library.cycles())
            .transfer(library.transfer())
            .consensusCutoff(library.consensusCutoff())
            .minMutantFamilies(library.minMutantFamilies());
    if (summary.numberIfPresent("stated_copies") > 0) {
      settings.inputCopies(summary.number("stated_copies"));
    }
    if (summary.numberIfPresent("min_molecules") > 0) {
      settings.minMolecules(summary.number("min_molecules"));
    }
    if (summary.has("min_rates")) {
      rates(summary, "rates").ifPresent(settings::rates);
      Optional<Rates> lowest = rates(summary, "min_rates");
      if (lowest.isEmpty()) {
        throw summary.badCell("min_rates", "five rates");
      }
      settings.minRates(lowest.get());
    }
    return settings.build();
  }

  private static Optional<Rates> rates(SavedCsv summary, String column) throws FileException {
    try {
      return Optional.of(summary.text(column)).filter(cell -> !cell.isEmpty()).map(Rates::parse);
    } catch (IllegalArgumentException e) {
      throw summary.badCell(column, "five rates");
    }
  }

  private static Row row(SavedCsv row, Set<Reason> ofLibrary) throws FileException {
    FitFigures figures = SavedLibrary.figuresOf(row);
    Interval read = figures.intervals().clusters();
    boolean counted = !row.has("molecules") || row.number("molecules") >= 0;
    double transferred = row.numberIfPresent("transferred_clusters");
    double perRead = !counted ? Double.NaN : transferred > 0 ? transferred / read.estimate() : 1;
    List<String> codes = List.of(row.text("reasons").split(";", -1));
    List<Reason> reasons =
        Stream.of(Reason.values()).filter(reason -> codes.contains(reason.code())).toList();
    return new Row(
        SavedTarget.of(row),
        row.verdict(),
        reasons,
        row.text("message"),
        row.count("reads"),
        figures,
        row.numberIfPresent("late_growth"),
        row.numberIfPresent("calling_limit"),
        new CountBasis(
            new CountedClusters(
                new Interval(
                    perRead * read.estimate(), perRead * read.low(), perRead * read.high()),
                figures.intervals().multiStrandShare()),
            new ConsensusCounts(
                row.numberIfPresent("consensus_families"),
                row.numberIfPresent("clusters_kept"),
                row.numberIfPresent("first_taggings")),
            SavedLibrary.statedCopies(figures),
            Premises.of(reasons.stream(), ofLibrary.stream())));
  }
}
