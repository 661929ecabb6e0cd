package org.umibranch.input.tables;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.umibranch.constants.AmpliconLimit;
import org.umibranch.input.tables.BedFile.Amplicon;

/** Joins the rows of a BED file that are the two primers of one amplicon, as in ARTIC's schemes. */
final class PrimerRows {
  private static final int SHORTEST_PRIMER = 15;

  /** Rows that only their order pairs must lie this close. */
  private static final int LONGEST_UNNAMED = 1000;

  private final List<PrimerRow> primers = new ArrayList<>();

  private record PrimerRow(Amplicon row, String strand) {}

  static boolean mayBePrimer(long length) {
    return length >= SHORTEST_PRIMER - 1 && length <= AmpliconLimit.LONGEST_PRIMER.asInt();
  }

  void note(Amplicon row, String strand) {
    if (row.length() <= AmpliconLimit.LONGEST_PRIMER.asInt()) {
      primers.add(new PrimerRow(row, strand));
    }
  }

  /**
   * The rows, with one amplicon in place of each pair. Sides are told by name, or else by strand.
   */
  Set<Amplicon> joinPairs(Collection<Amplicon> rows) {
    Set<Amplicon> joined = new HashSet<>(rows);
    for (Pattern names : PrimerSide.NAMES) {
      join(joined, primer -> PrimerSide.of(names, primer.row.name()));
    }
    join(
        joined,
        primer ->
            primer.row.name().isEmpty() || !primer.strand.matches("[-+]")
                ? Optional.empty()
                : Optional.of(new PrimerSide(primer.row.name(), primer.strand.equals("+"))));
    return joined.size() == primers.size() ? pairedInOrder().orElse(joined) : joined;
  }

  private void join(Set<Amplicon> rows, Function<PrimerRow, Optional<PrimerSide>> sideOf) {
    Map<List<String>, Map<Amplicon, PrimerSide>> pairs = new HashMap<>();
    for (PrimerRow primer : primers) {
      sideOf
          .apply(primer)
          .filter(side -> rows.contains(primer.row))
          .ifPresent(
              side ->
                  pairs
                      .computeIfAbsent(
                          List.of(primer.row.contig(), side.name()), pair -> new HashMap<>())
                      .put(primer.row, side));
    }
    pairs.forEach(
        (pair, sides) -> {
          Amplicon whole =
              sides.keySet().stream()
                  .reduce((all, next) -> all.spanning(next, pair.get(1)))
                  .orElseThrow();
          if (Set.copyOf(sides.values()).size() == 2
              && whole.length() <= AmpliconLimit.LONGEST_AMPLICON.asInt()) {
            rows.removeAll(sides.keySet());
            rows.add(whole);
          }
        });
  }

  /** If every row is a primer, and each forward one faces a reverse one of the same rank. */
  private Optional<Set<Amplicon>> pairedInOrder() {
    List<Amplicon> lefts = onStrand("+");
    List<Amplicon> rights = onStrand("-");
    if (lefts.size() != rights.size() || 2 * lefts.size() != primers.size()) {
      return Optional.empty();
    }
    Set<Amplicon> amplicons = new HashSet<>();
    for (int at = 0; at < lefts.size(); at++) {
      Amplicon left = lefts.get(at);
      Amplicon right = rights.get(at);
      if (!left.contig().equals(right.contig())
          || left.last() >= right.first()
          || right.last() - left.first() > LONGEST_UNNAMED) {
        return Optional.empty();
      }
      amplicons.add(left.spanning(right, left.name()));
    }
    return Optional.of(amplicons);
  }

  private List<Amplicon> onStrand(String strand) {
    return primers.stream()
        .filter(primer -> primer.strand.equals(strand) && mayBePrimer(primer.row.length()))
        .map(PrimerRow::row)
        .sorted(BedFile.ORDER)
        .toList();
  }
}
