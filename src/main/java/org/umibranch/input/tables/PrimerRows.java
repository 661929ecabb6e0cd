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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.umibranch.constants.AmpliconLimit;
import org.umibranch.input.tables.BedFile.Amplicon;

/** Joins the rows of a BED file that are the two primers of one amplicon, as in ARTIC's schemes. */
final class PrimerRows {
  private static final int SHORTEST_PRIMER = 15;

  /** Rows that only their order pairs must lie this close. */
  private static final int LONGEST_UNNAMED = 1000;

  private static final String SIDES =
      "(?:(?<left>LEFT|L|FORWARD|FWD|FOR|FW|FP|F|SENSE|S|5P|5'|UP)|RIGHT|REVERSE|REV|RV|RP|R|ANTISENSE|AS|3P|3'|DOWN|DN)";
  private static final String ENDING =
      "(?<number>\\d*)(?:[-_. ]?primer)?(?:[-_.](?:alt\\w*|\\d+))?";

  /** The side at the end of a name, there without a separator, at its start, or within it. */
  private static final List<Pattern> NAMES =
      Stream.of(
              "(?<name>.+?)[-_. |:/]" + SIDES + ENDING,
              "(?<name>.+?)" + SIDES + ENDING,
              SIDES + "(?<number>\\d*)[-_. |:/](?<name>.+)",
              "(?<name>.+?)[-_. |:/]" + SIDES + "(?<number>[-_. |:/].+)")
          .map(name -> Pattern.compile(name, Pattern.CASE_INSENSITIVE))
          .toList();

  private final List<Primer> primers = new ArrayList<>();

  private record Primer(Amplicon row, String strand) {}

  /** A primer's amplicon, and whether it is the left one. */
  private record Side(String name, boolean left) {}

  static boolean mayBePrimer(long length) {
    return length >= SHORTEST_PRIMER - 1 && length <= AmpliconLimit.LONGEST_PRIMER.asInt();
  }

  void note(Amplicon row, String strand) {
    if (row.length() <= AmpliconLimit.LONGEST_PRIMER.asInt()) {
      primers.add(new Primer(row, strand));
    }
  }

  /**
   * The rows, with one amplicon in place of each pair. Sides are told by name, or else by strand.
   */
  Set<Amplicon> joinPairs(Collection<Amplicon> rows) {
    Set<Amplicon> joined = new HashSet<>(rows);
    for (Pattern names : NAMES) {
      join(joined, primer -> sideByName(names, primer.row.name()));
    }
    join(
        joined,
        primer ->
            primer.row.name().isEmpty() || !primer.strand.matches("[-+]")
                ? Optional.empty()
                : Optional.of(new Side(primer.row.name(), primer.strand.equals("+"))));
    return joined.size() == primers.size() ? pairedInOrder().orElse(joined) : joined;
  }

  private void join(Set<Amplicon> rows, Function<Primer, Optional<Side>> sideOf) {
    Map<List<String>, Map<Amplicon, Side>> pairs = new HashMap<>();
    for (Primer primer : primers) {
      sideOf
          .apply(primer)
          .filter(side -> rows.contains(primer.row))
          .ifPresent(
              side ->
                  pairs
                      .computeIfAbsent(
                          List.of(primer.row.contig(), side.name), pair -> new HashMap<>())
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

  private static Optional<Side> sideByName(Pattern names, String name) {
    Matcher parts = names.matcher(name);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String number = parts.group("number");
    return Optional.of(
        new Side(
            parts.group("name") + (number.matches("\\d+") ? "_" : "") + number,
            parts.group("left") != null));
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
        .map(Primer::row)
        .sorted(BedFile.ORDER)
        .toList();
  }
}
