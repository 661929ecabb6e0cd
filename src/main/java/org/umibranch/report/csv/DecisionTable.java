package org.umibranch.report.csv;

import static org.umibranch.report.csv.Column.amount;
import static org.umibranch.report.csv.Column.number;
import static org.umibranch.report.csv.Column.text;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.umibranch.decide.DecidedRun;
import org.umibranch.decide.LibraryDecision;
import org.umibranch.files.TextCells;
import org.umibranch.report.text.DecisionSentences;
import org.umibranch.run.saved.SavedLibrary;
import org.umibranch.text.OwnColumns;

/** The short table of a run, which a lab imports. */
public final class DecisionTable {
  /** One library's decision, in its run. */
  public record Row(DecidedRun run, LibraryDecision library) {
    double figure(ToDoubleFunction<SavedLibrary> figure) {
      return library.row().map(own -> figure.applyAsDouble(own.library())).orElse(Double.NaN);
    }
  }

  private static final String SUMMARY = "From the library's summary.";

  public static final Table<DecidedRun, Row> DECISIONS =
      new Table<>(
          ".decisions.csv",
          run -> run.decisions().stream().map(library -> new Row(run, library)),
          List.of(
              text(
                  "sample",
                  row -> row.library.name(),
                  "The sample's name, and its report's too if two have that name."),
              text(
                  "decision",
                  row -> row.library.decision().code(),
                  "`check`, `remake`, `sequence_more`, `filter` or `keep`."),
              text(
                  "reasons",
                  row -> String.join(";", row.library.reasons()),
                  "[All that stands against keeping it](run.md#the-decision), the gravest first,"
                      + " joined by `;`."),
              text(
                  "message",
                  row -> DecisionSentences.message(row.run, row.library),
                  "The same in words, and what else is to be known."),
              new Column<>(
                  "extra_reads",
                  "integer",
                  "For `sequence_more`: the further reads of the whole library, as the sequencer"
                      + " counts them. A pair is one.",
                  row ->
                      row.library.extraReads().isPresent()
                          ? Long.toString(row.library.extraReads().getAsLong())
                          : ""),
              amount(
                  "molecules_low",
                  row -> row.figure(library -> library.molecules().low()),
                  SUMMARY),
              number("calling_limit", row -> row.figure(SavedLibrary::callingLimit), SUMMARY)));

  private DecisionTable() {}

  /** With a sheet's own columns at its end. */
  public static Table<DecidedRun, Row> with(OwnColumns own) {
    return DECISIONS.plus(
        IntStream.range(0, own.headings().size())
            .mapToObj(
                at ->
                    Column.<Row>text(
                        TextCells.guard(own.headings().get(at)),
                        row -> own.cell(row.library.sample(), at),
                        ""))
            .toList());
  }
}
