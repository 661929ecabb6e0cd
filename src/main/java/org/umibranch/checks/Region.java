package org.umibranch.checks;

import java.util.List;
import org.umibranch.family.UmiTable;

/**
 * The uncorrected UMIs of a target or an off-target region.
 *
 * @param pooled whether reads with different starts may share a family
 * @param varied whether its molecules differ in their first bases, so that a start may hold just
 *     one
 * @param starts a table for each read start; there is at least one
 * @param peak the one of them with most reads
 */
public record Region(
    String name,
    boolean onTarget,
    boolean pooled,
    boolean varied,
    List<UmiTable> starts,
    UmiTable peak) {
  long reads() {
    return starts.stream().mapToLong(UmiTable::reads).sum();
  }

  long umis() {
    return starts.stream().mapToLong(UmiTable::size).sum();
  }
}
