package org.umibranch.input.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.umibranch.files.FileException;
import org.umibranch.input.stream.Damage;

/** The amplicons of unaligned reads, each with the primers that its reads may start with. */
public record PrimerList(List<Amplicon> amplicons) {
  /** It has several primers if the file pairs a forward one with a reverse one. */
  public record Amplicon(String name, List<Primer> primers) {}

  /**
   * One sequence of the file.
   *
   * @param reverse whether it is its amplicon's second primer, which reads seldom start with
   */
  record Entry(String name, Primer primer, boolean reverse, Row row) {}

  static PrimerList of(List<Entry> entries) throws FileException {
    List<List<Entry>> groups = byAmplicon(entries);
    Set<Primer> shared = sharedReverse(groups);
    Map<String, Long> uses =
        groups.stream()
            .collect(Collectors.groupingBy(group -> group.get(0).name, Collectors.counting()));
    List<Amplicon> amplicons = new ArrayList<>();
    for (List<Entry> group : groups) {
      Entry first = group.get(0);
      amplicons.add(
          new Amplicon(
              uses.get(first.name) == 1 ? first.name : first.name + " " + first.primer.letters(),
              group.stream()
                  .filter(entry -> !(entry.reverse && shared.contains(entry.primer)))
                  .map(Entry::primer)
                  .toList()));
    }
    return new PrimerList(amplicons);
  }

  /** The primers of one row are one amplicon's, and so are those whose names pair them. */
  private static List<List<Entry>> byAmplicon(List<Entry> entries) {
    List<List<Entry>> groups = new ArrayList<>();
    Set<Entry> paired = new HashSet<>();
    for (Pattern names : PrimerSide.NAMES) {
      Map<String, List<Entry>> sides = new LinkedHashMap<>();
      Map<Entry, Entry> renamed = new LinkedHashMap<>();
      for (Entry entry : entries) {
        Optional<PrimerSide> side = PrimerSide.of(names, entry.name);
        if (side.isPresent() && !paired.contains(entry)) {
          sides.computeIfAbsent(side.get().name(), name -> new ArrayList<>()).add(entry);
          renamed.put(
              entry, new Entry(side.get().name(), entry.primer, !side.get().left(), entry.row));
        }
      }
      for (List<Entry> pair : sides.values()) {
        List<Entry> group = pair.stream().map(renamed::get).toList();
        if (group.stream().map(Entry::reverse).distinct().count() == 2) {
          groups.add(group);
          paired.addAll(pair);
        }
      }
    }
    groups.addAll(
        entries.stream()
            .filter(entry -> !paired.contains(entry))
            .collect(Collectors.groupingBy(Entry::row, LinkedHashMap::new, Collectors.toList()))
            .values());
    return groups;
  }

  /** The reverse primers that tell no amplicon from another. Forward ones must. */
  private static Set<Primer> sharedReverse(List<List<Entry>> groups) throws FileException {
    Set<Primer> shared = new HashSet<>();
    for (int later = 1; later < groups.size(); later++) {
      for (List<Entry> earlier : groups.subList(0, later)) {
        for (Entry one : earlier) {
          for (Entry other : groups.get(later)) {
            if (one.primer.overlaps(other.primer)) {
              if (!one.reverse && !other.reverse) {
                throw alike(one, other);
              }
              shared.add(one.primer);
              shared.add(other.primer);
            }
          }
        }
      }
    }
    return shared;
  }

  private static FileException alike(Entry one, Entry other) {
    return other.row.refusal(
        Damage.quote(other.name)
            + " starts like "
            + Damage.quote(one.name)
            + " of line "
            + one.row.line()
            + " for "
            + Math.min(one.primer.length(), other.primer.length())
            + " bases, so their reads cannot be told apart. Give each template's first 30 bases,"
            + " without adapter, UMI or spacer; if those are the same, list only one of them.");
  }
}
