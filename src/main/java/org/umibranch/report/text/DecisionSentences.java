package org.umibranch.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.umibranch.decide.DecidedRun;
import org.umibranch.decide.Decision;
import org.umibranch.decide.Ground;
import org.umibranch.decide.LibraryDecision;
import org.umibranch.run.RunRow;
import org.umibranch.run.compare.Metric;
import org.umibranch.text.Figures;

/** Decisions in plain words, alike in the table, on the pages and on the terminal. */
public final class DecisionSentences {
  private static final int MOST_NAMED = 8;

  private DecisionSentences() {}

  /** Why, what to order, and for a library that is to be used, how far it can be trusted. */
  public static String message(DecidedRun run, LibraryDecision library) {
    List<String> sentences = new ArrayList<>();
    library
        .extraReads()
        .ifPresent(reads -> sentences.add("Order " + Figures.count(reads) + " more reads."));
    for (Ground ground : library.grounds()) {
      sentences.add(
          ground.sentence().isEmpty()
              ? library.row().orElseThrow().library().message()
              : ground.sentence());
    }
    library.row().ifPresent(row -> sentences.addAll(besides(run, row, library.decision())));
    return sentences.stream().distinct().collect(Collectors.joining(" "));
  }

  private static List<String> besides(DecidedRun run, RunRow row, Decision decision) {
    if (row.library().control()) {
      String holds = CrossTalkSentences.control(run.run(), row).strip();
      return List.of(decision == Decision.KEEP ? "The control is clean. " + holds : holds);
    }
    List<String> sentences = new ArrayList<>();
    if (decision == Decision.KEEP) {
      sentences.add("Its barcoding passed" + limit(row, run.maxCallingLimit()));
      if (!row.crossTalk().tested()) {
        sentences.add("Cross-talk cannot be told.");
      }
    }
    List<String> unlike =
        row.comparison().outliers().stream()
            .filter(outlier -> outlier.metric() != Metric.INPUT_YIELD)
            .map(outlier -> outlier.metric().words())
            .distinct()
            .toList();
    if (!unlike.isEmpty() && decision.compareTo(Decision.REMAKE) > 0) {
      sentences.add("It is unlike the others in its " + String.join(" and ", unlike) + ".");
    }
    return sentences;
  }

  private static String limit(RunRow row, OptionalDouble required) {
    double limit = row.library().callingLimit();
    // A report of an earlier release does not state its limit, but can be held to one.
    if (Double.isNaN(limit) && required.isPresent()) {
      return ", and it reaches the calling limit of "
          + Figures.brief(100 * required.getAsDouble())
          + "%.";
    }
    return Double.isNaN(limit)
        ? ", but its report has no calling limit, so nothing says how rare a variant it would show."
        : ". A variant under "
            + Figures.smallPercent(limit)
            + " may be missed"
            + (row.library().targets() > 1 ? " at its median target." : ".");
  }

  /** As in "2 check, 1 remake, 93 keep". */
  public static String tally(DecidedRun run) {
    return Stream.of(Decision.values())
        .filter(decision -> !run.with(decision).isEmpty())
        .map(decision -> Figures.count(run.with(decision).size()) + " " + decision.words())
        .collect(Collectors.joining(", "));
  }

  /** The tally, and a line for each decision but to keep, with its libraries and their reasons. */
  public static List<String> lines(DecidedRun run) {
    List<String> lines = new ArrayList<>(List.of("Decisions: " + tally(run) + "."));
    for (Decision decision : Decision.values()) {
      List<String> names =
          run.with(decision).stream()
              .map(library -> library.name() + " (" + brief(library) + ")")
              .toList();
      if (decision != Decision.KEEP && !names.isEmpty()) {
        lines.add("  " + decision.words() + ": " + Figures.names(names, MOST_NAMED));
      }
    }
    return lines;
  }

  private static String brief(LibraryDecision library) {
    return library.extraReads().isPresent()
        ? Figures.count(library.extraReads().getAsLong()) + " reads"
        : String.join(", ", library.reasons());
  }
}
