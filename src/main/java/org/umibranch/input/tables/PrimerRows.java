package org.umibranch.input.tables;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umibranch.input.tables.BedFile.Amplicon;

/** Joins the rows of a BED file that are the two primers of one amplicon, as in ARTIC's schemes. */
final class PrimerRows {
  private static final int LONGEST_PRIMER = 45;
  private static final int LONGEST_AMPLICON = 20_000;
  private static final Pattern SIDE =
      Pattern.compile(
          "(?i)(.+?)[-_."
              + " ](?:(LEFT|L|FORWARD|FWD|FOR|FW|FP|F)|RIGHT|REVERSE|REV|RV|RP|R)(\\d*)(?:[-_.](?:alt\\w*|\\d+))?");

  private final Map<Pair, List<Amplicon>> lefts = new HashMap<>();
  private final Map<Pair, List<Amplicon>> rights = new HashMap<>();

  private record Pair(String contig, String name) {}

  /** A primer's side is told by the end of its name, or else by its strand. */
  void note(Amplicon row, String strand) {
    Matcher side = SIDE.matcher(row.name());
    if (row.length() > LONGEST_PRIMER) {
      return;
    }
    if (side.matches()) {
      add(
          side.group(2) != null,
          side.group(1) + (side.group(3).isEmpty() ? "" : "_" + side.group(3)),
          row);
    } else if (!row.name().isEmpty() && (strand.equals("+") || strand.equals("-"))) {
      add(strand.equals("+"), row.name(), row);
    }
  }

  /** The rows, with one amplicon in place of each name's left and right primers. */
  Set<Amplicon> joinPairs(Collection<Amplicon> rows) {
    Set<Amplicon> joined = new HashSet<>(rows);
    lefts.forEach(
        (pair, left) -> {
          List<Amplicon> primers = new ArrayList<>(left);
          primers.addAll(rights.getOrDefault(pair, List.of()));
          Amplicon whole =
              primers.stream().reduce((all, next) -> all.spanning(next, pair.name)).orElseThrow();
          if (rights.containsKey(pair) && whole.length() <= LONGEST_AMPLICON) {
            primers.forEach(joined::remove);
            joined.add(whole);
          }
        });
    return joined;
  }

  private void add(boolean left, String name, Amplicon row) {
    (left ? lefts : rights)
        .computeIfAbsent(new Pair(row.contig(), name), pair -> new ArrayList<>())
        .add(row);
  }
}
