package org.umibranch.report.csv;

import static org.umibranch.report.csv.Column.amount;
import static org.umibranch.report.csv.Column.flag;
import static org.umibranch.report.csv.Column.integer;
import static org.umibranch.report.csv.Column.number;
import static org.umibranch.report.csv.Column.text;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.umibranch.files.TextCells;
import org.umibranch.fit.Verdict;
import org.umibranch.run.RunRow;
import org.umibranch.run.RunSummary;
import org.umibranch.run.UnreadLibrary;
import org.umibranch.run.saved.Baseline;
import org.umibranch.run.saved.SavedLibrary;
import org.umibranch.run.saved.TargetMoleculesCell;

/** The CSV file of {@code summarize}. New columns go at the end. */
public final class RunTable {
  private static final String SUMMARY = "From the library's summary.";
  private static final String ALL = "From the row `all` of the library's targets file.";

  private static final List<Column<SavedLibrary>> OF_REPORTS =
      List.of(
          text("sample", SavedLibrary::sample, SUMMARY),
          text("verdict", row -> row.verdict().name(), SUMMARY),
          text("reasons", SavedLibrary::reasons, SUMMARY),
          text("message", SavedLibrary::message, SUMMARY),
          integer("cycles", SavedLibrary::cycles, SUMMARY),
          number("transfer", SavedLibrary::transfer, SUMMARY),
          text("observation", SavedLibrary::observation, SUMMARY),
          integer("records", SavedLibrary::records, SUMMARY),
          integer("reads", SavedLibrary::reads, SUMMARY),
          integer("families", SavedLibrary::families, SUMMARY),
          integer("targets", SavedLibrary::targets, SUMMARY),
          amount("clusters", row -> row.figures().clusters(), ALL),
          number("p_value", row -> row.figures().pValue(), ALL),
          number("distance", row -> row.figures().distance(), ALL),
          text("version", SavedLibrary::version, SUMMARY),
          integer(
              "flagged_targets",
              SavedLibrary::flaggedTargets,
              "Targets whose own verdict is `WARN` or `FAIL`."),
          number("depth", row -> row.figures().depth(), ALL),
          number("cluster_read_share", row -> row.figures().clusterReadShare(), ALL),
          amount("input_copies", row -> row.figures().inputCopies().estimate(), ALL),
          amount("input_copies_low", row -> row.figures().inputCopies().low(), ALL),
          amount("input_copies_high", row -> row.figures().inputCopies().high(), ALL),
          text(
              "report",
              SavedLibrary::name,
              "The library's prefix without its folder, which tells two reports of one sample"
                  + " apart."),
          number("off_target_share", SavedLibrary::offTargetShare, SUMMARY),
          amount("consensus_families", row -> row.consensusFamilies(), SUMMARY),
          amount("molecules", row -> row.molecules().estimate(), SUMMARY),
          amount("molecules_low", row -> row.molecules().low(), SUMMARY),
          amount("molecules_high", row -> row.molecules().high(), SUMMARY),
          number("detection_limit", row -> row.detectionLimit(), SUMMARY),
          number(
              "multi_strand_share",
              row -> row.figures().intervals().multiStrandShare().estimate(),
              ALL),
          number(
              "first_cycle_efficiency",
              row -> row.figures().intervals().firstCycleEfficiency().estimate(),
              ALL),
          number("spread", row -> row.figures().spread(), ALL),
          text("umis", row -> row.umis().toString(), SUMMARY),
          text("template", row -> row.template().toString(), SUMMARY),
          integer("consensus_cutoff", row -> row.consensusCutoff(), SUMMARY),
          amount("clusters_low", row -> row.figures().intervals().clusters().low(), ALL),
          amount("clusters_high", row -> row.figures().intervals().clusters().high(), ALL),
          number(
              "multi_strand_share_low",
              row -> row.figures().intervals().multiStrandShare().low(),
              ALL),
          number(
              "multi_strand_share_high",
              row -> row.figures().intervals().multiStrandShare().high(),
              ALL),
          number(
              "first_cycle_efficiency_low",
              row -> row.figures().intervals().firstCycleEfficiency().low(),
              ALL),
          number(
              "first_cycle_efficiency_high",
              row -> row.figures().intervals().firstCycleEfficiency().high(),
              ALL));

  private static final List<Column<RunRow>> OF_THE_RUN =
      List.of(
          text(
              "unlike_others",
              row -> row.comparison().codes(),
              "The [figures in which the library stands apart](run.md#libraries-unlike-the-others)"
                  + " from others of its protocol, joined by `;`."),
          integer(
              "compared_with",
              row -> row.comparison().comparedWith(),
              "The other libraries that it was compared with; 0 if there were too few."),
          text(
              TargetMoleculesCell.COLUMN,
              row -> TargetMoleculesCell.cell(row.library().onTargets()),
              "Each target's molecules as a JSON object, for a later `--baseline`."),
          integer(
              "format_version",
              row -> Baseline.FORMAT_VERSION,
              "The [format version](#format-versions) of this file."));

  /** A row, with the names of the other libraries that it refers to. */
  public record Row(RunRow row, String foreignSource, String sameLibraryAs) {}

  /** The end of the table, where any new column goes. */
  private static final List<Column<Row>> NEWEST =
      List.of(
          amount(
              "foreign_families",
              line -> line.row().crossTalk().foreignFamilies(),
              "Consensus families that [came from other libraries](run.md#cross-talk); empty where"
                  + " that cannot be told."),
          number(
              "foreign_share",
              line -> line.row().foreignShare(),
              "Their share of the consensus families."),
          text("foreign_source", Row::foreignSource, "The sample that most of them came from."),
          flag("control", line -> line.row().library().control(), SUMMARY),
          number(
              "least_read_rate",
              line -> line.row().crossTalk().leastRate(),
              "The least index cross-talk from the median source, as a `read_rate`, that would be"
                  + " found nine times in ten."),
          number("calling_limit", line -> line.row().library().callingLimit(), SUMMARY),
          integer("min_mutant_families", line -> line.row().library().minMutantFamilies(), SUMMARY),
          text(
              "missing_targets",
              line -> String.join(";", line.row().missingTargets()),
              "The [amplicons of its panel that it lacks](run.md#missing-amplicons), joined by"
                  + " `;`."),
          text(
              "same_library_as",
              Row::sameLibraryAs,
              "The other libraries that [are this one](run.md#libraries-that-are-one), joined by"
                  + " `;`."),
          number(
              SavedLibrary.CLUSTERS_PER_COPY,
              line -> line.row().library().clustersPerCopy(),
              "The clusters of the mean target for each input copy, if the input was stated."));

  /** The cells of one library, which may have no report. */
  public record Line(Function<Column<Row>, String> cell) {}

  public static final Table<RunSummary, Line> LIBRARIES =
      new Table<>(
          ".csv",
          RunTable::lines,
          Stream.of(
                  OF_REPORTS.stream().map(column -> column.from(RunRow::library).from(Row::row)),
                  OF_THE_RUN.stream().map(column -> column.from(Row::row)),
                  NEWEST.stream())
              .flatMap(columns -> columns)
              .map(
                  column ->
                      new Column<Line>(
                          column.name(),
                          column.type(),
                          column.meaning(),
                          line -> line.cell.apply(column)))
              .toList());

  private RunTable() {}

  /** Worst first. */
  private static Stream<Line> lines(RunSummary run) {
    Map<Boolean, List<Line>> byGravity =
        rows(run)
            .collect(
                Collectors.partitioningBy(
                    row -> row.row().library().verdict().atLeast(Verdict.WARN),
                    Collectors.mapping(
                        row -> new Line(column -> column.cell().apply(row)), Collectors.toList())));
    return Stream.of(
            byGravity.get(true),
            run.notes().unread().stream().map(RunTable::lineOf).toList(),
            byGravity.get(false))
        .flatMap(List::stream);
  }

  private static Line lineOf(UnreadLibrary library) {
    Map<String, String> known =
        Map.of(
            "sample", library.sample(),
            "verdict", UnreadLibrary.VERDICT.name(),
            "reasons", UnreadLibrary.REASON,
            "message", library.problem(),
            "format_version", Integer.toString(Baseline.FORMAT_VERSION));
    return new Line(column -> TextCells.guard(known.getOrDefault(column.name(), "")));
  }

  private static Stream<Row> rows(RunSummary run) {
    return run.rows().stream()
        .map(
            row ->
                new Row(
                    row,
                    row.crossTalk()
                        .largestLeak()
                        .map(leak -> run.at(leak.source()).name())
                        .orElse(""),
                    run.sameAs(row).stream().map(RunRow::name).collect(Collectors.joining(";"))));
  }
}
