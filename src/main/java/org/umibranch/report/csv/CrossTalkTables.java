package org.umibranch.report.csv;

import static org.umibranch.report.csv.Column.amount;
import static org.umibranch.report.csv.Column.integer;
import static org.umibranch.report.csv.Column.number;
import static org.umibranch.report.csv.Column.text;

import java.util.List;
import java.util.stream.Stream;
import org.umibranch.run.RunSummary;
import org.umibranch.run.crosstalk.ForeignFamily;
import org.umibranch.run.crosstalk.Leak;

/** The files of {@code summarize} on cross-talk. New columns go at the end. */
public final class CrossTalkTables {
  /** A finding, with the names of its two libraries. */
  public record Named<T>(String source, String library, T item) {}

  public static final Table<RunSummary, Named<Leak>> PAIRS =
      new Table<>(
          ".crosstalk.csv",
          CrossTalkTables::pairs,
          List.of(
              text("source", Named::source, "The sample that the families came from."),
              text("library", Named::library, "The sample that holds them."),
              text("kind", row -> row.item().kind().code(), "`index` or `carry_over`."),
              integer(
                  "shared_umis",
                  row -> row.item().sharedUmis(),
                  "The source's large families whose UMI the library has too."),
              amount("expected_umis", row -> row.item().expectedUmis(), "Those that chance gives."),
              number(
                  "read_rate",
                  row -> row.item().readRate(),
                  "Foreign reads in the library, for each read of the source's large families."),
              amount(
                  "foreign_families",
                  row -> Math.rint(10 * row.item().foreignFamilies()) / 10,
                  "The library's consensus families that came from the source: the sum of their"
                      + " probabilities.")));

  public static final Table<RunSummary, Named<ForeignFamily>> FOREIGN =
      new Table<>(
          ".foreign.csv",
          CrossTalkTables::foreign,
          List.of(
              text("library", Named::library, "The sample that holds the family."),
              text("target", row -> row.item().target(), "Its target, as that library names it."),
              text("umi", row -> row.item().umi(), "Its commonest UMI."),
              integer("reads", row -> row.item().reads(), "Its reads."),
              text("source", Named::source, "The sample that it most likely came from."),
              integer("source_reads", row -> row.item().sourceReads(), "The UMI's reads there."),
              number(
                  "probability",
                  row -> row.item().probability(),
                  "The chance that it is foreign, from whichever source; over 0.5.")));

  private CrossTalkTables() {}

  private static Stream<Named<Leak>> pairs(RunSummary run) {
    return run.byName().stream()
        .flatMap(row -> row.crossTalk().leaks().stream())
        .map(
            leak -> new Named<>(run.at(leak.source()).name(), run.at(leak.library()).name(), leak));
  }

  private static Stream<Named<ForeignFamily>> foreign(RunSummary run) {
    return run.byName().stream()
        .flatMap(
            row ->
                row.crossTalk().foreign().stream()
                    .map(
                        family -> new Named<>(run.at(family.source()).name(), row.name(), family)));
  }
}
