package org.umibranch.decide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.umibranch.files.FileException;
import org.umibranch.run.RunSummary;
import org.umibranch.run.UnreadLibrary;
import org.umibranch.text.NaturalOrder;

/**
 * A run with a decision for each of its libraries.
 *
 * @param maxCallingLimit the calling limit that every target must reach
 * @param decisions the gravest first, and then by name
 */
public record DecidedRun(
    RunSummary run, OptionalDouble maxCallingLimit, List<LibraryDecision> decisions) {

  public static DecidedRun of(RunSummary run, OptionalDouble maxCallingLimit) throws FileException {
    List<LibraryDecision> decisions = new ArrayList<>();
    for (int place = 0; place < run.rows().size(); place++) {
      decisions.add(new Decider(run, place).decide(maxCallingLimit));
    }
    for (UnreadLibrary library : run.notes().unread()) {
      Ground ground =
          new Ground(
              Decision.CHECK, UnreadLibrary.REASON, "It could not be read. " + library.problem());
      decisions.add(
          new LibraryDecision(
              library.sample(), Optional.empty(), List.of(ground), OptionalLong.empty()));
    }
    decisions.sort(
        Comparator.comparing(LibraryDecision::decision)
            .thenComparing(LibraryDecision::name, NaturalOrder::compare));
    return new DecidedRun(run, maxCallingLimit, List.copyOf(decisions));
  }

  /** The libraries with this decision, by name. */
  public List<LibraryDecision> with(Decision decision) {
    return decisions.stream().filter(library -> library.decision() == decision).toList();
  }
}
