package org.umibranch.input.targets;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.umibranch.checks.Region;
import org.umibranch.family.Artefact;
import org.umibranch.family.UmiTable;
import org.umibranch.input.counts.StartTables;

/**
 * The read starts that make up a target or an off-target region.
 *
 * @param pooled whether reads with different starts may share a family
 * @param varied whether its molecules differ in their first bases, so that a start may hold just
 *     one
 * @param artefact what its reads are, if they come from no place
 */
public record Locus(
    String name,
    boolean onTarget,
    boolean pooled,
    boolean varied,
    List<Start> starts,
    Optional<Artefact> artefact) {
  Locus(String name, boolean onTarget, boolean pooled, boolean varied, List<Start> starts) {
    this(name, onTarget, pooled, varied, starts, Optional.empty());
  }

  Locus(String name, boolean onTarget, boolean pooled, List<Start> starts) {
    this(name, onTarget, pooled, false, starts);
  }

  public long reads() {
    return starts.stream().mapToLong(Start::reads).sum();
  }

  public long umis() {
    return starts.stream().mapToLong(Start::umis).sum();
  }

  /** The start with most reads. There must be one. */
  public Start peak() {
    return Collections.min(starts, Start.LARGEST_FIRST);
  }

  /** The same region for the checks on reading. It must have a start. */
  public Region withUmis(StartTables tables) {
    return new Region(name, onTarget, pooled, varied, tablesIn(tables), tables.at(peak().key()));
  }

  /** A table for each start. */
  public List<UmiTable> tablesIn(StartTables tables) {
    return starts.stream().map(start -> tables.at(start.key())).toList();
  }
}
