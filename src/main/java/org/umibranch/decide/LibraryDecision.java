package org.umibranch.decide;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.umibranch.run.RunRow;

/**
 * The decision on one library.
 *
 * @param row empty if the library has no report
 * @param grounds the gravest first
 * @param extraReads as the sequencer counts them, if the decision is to sequence more
 */
public record LibraryDecision(
    String name, Optional<RunRow> row, List<Ground> grounds, OptionalLong extraReads) {

  public LibraryDecision {
    grounds = grounds.stream().sorted(Comparator.comparing(Ground::decision)).toList();
  }

  public Decision decision() {
    return grounds.isEmpty() ? Decision.KEEP : grounds.get(0).decision();
  }

  public List<String> reasons() {
    return grounds.stream().map(Ground::code).distinct().toList();
  }

  /** As the sample sheet has it. */
  public String sample() {
    return row.map(own -> own.library().sample()).orElse(name);
  }
}
