package org.umibranch.run.targets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.umibranch.family.TargetStart;
import org.umibranch.fit.Interval;
import org.umibranch.run.saved.SavedLibrary;
import org.umibranch.run.saved.SavedTarget;

/**
 * The amplicons of a run. Targets of two libraries are the same if their reads start alike. Their
 * names decide only where their starts cannot be compared.
 */
public final class RunAmplicons {
  private final List<Amplicon> amplicons = new ArrayList<>();
  private final List<Map<String, SavedTarget>> byLibrary = new ArrayList<>();

  private final Map<Integer, StartIndex<SavedTarget>> indexes = new HashMap<>();

  /** Takes each library's targets. A library's place is its index here. */
  public RunAmplicons(List<List<SavedTarget>> libraries) {
    libraries.forEach(library -> byLibrary.add(new LinkedHashMap<>()));
    List<SortedMap<Integer, SavedTarget>> matched = TargetMatching.of(libraries);
    List<String> usualNames = matched.stream().map(RunAmplicons::usualName).toList();
    Map<String, Long> uses =
        usualNames.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    Set<String> taken = new HashSet<>();
    for (SortedMap<Integer, SavedTarget> targets : matched) {
      String usual = usualNames.get(amplicons.size());
      String wanted = uses.get(usual) > 1 ? withStart(usual, targets) : usual;
      String name = wanted;
      for (int copy = 2; !taken.add(name); copy++) {
        name = wanted + " (" + copy + ")";
      }
      Amplicon amplicon = new Amplicon(name, Collections.unmodifiableSortedMap(targets));
      amplicons.add(amplicon);
      targets.forEach((place, target) -> byLibrary.get(place).put(amplicon.name(), target));
    }
  }

  public static RunAmplicons of(List<SavedLibrary> libraries) {
    return new RunAmplicons(libraries.stream().map(SavedLibrary::onTargets).toList());
  }

  /** Also those that only one library has. */
  public List<Amplicon> all() {
    return Collections.unmodifiableList(amplicons);
  }

  /** The targets of the library at this place, by the names of their amplicons. */
  public Map<String, SavedTarget> targetsOf(int place) {
    return Collections.unmodifiableMap(byLibrary.get(place));
  }

  /** Their molecules, by the same names. */
  public Map<String, Interval> moleculesOf(int place) {
    return byLibrary.get(place).entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().molecules()));
  }

  /**
   * A library's targets that start like an amplicon. They can be other than its own, where that
   * library has in one target what another has in two.
   */
  public Set<SavedTarget> targetsLike(Amplicon amplicon, int place) {
    StartIndex<SavedTarget> index =
        indexes.computeIfAbsent(
            place,
            key -> {
              StartIndex<SavedTarget> made = new StartIndex<>();
              byLibrary
                  .get(place)
                  .values()
                  .forEach(target -> target.starts().forEach(start -> made.add(start, target)));
              return made;
            });
    Set<SavedTarget> like = new HashSet<>();
    Optional.ofNullable(amplicon.targets().get(place)).ifPresent(like::add);
    Collections.max(amplicon.targets().values(), Comparator.comparingDouble(SavedTarget::families))
        .starts()
        .forEach(start -> index.like(start).forEach(hit -> like.add(hit.owner())));
    return like;
  }

  /** A name that someone gave comes before one that is only a start, and then the commonest. */
  private static String usualName(SortedMap<Integer, SavedTarget> targets) {
    Map<String, Integer> uses = new HashMap<>();
    targets.forEach((place, target) -> uses.merge(target.name(), 1, Integer::sum));
    return Collections.max(
        new TreeSet<>(uses.keySet()),
        Comparator.comparing((String name) -> TargetStart.parse(name).isEmpty())
            .thenComparing(uses::get));
  }

  private static String withStart(String name, SortedMap<Integer, SavedTarget> targets) {
    return targets.values().stream()
        .flatMap(target -> target.starts().stream())
        .map(TargetStart::text)
        .min(Comparator.naturalOrder())
        .map(start -> start.startsWith(name) ? start : name + " (" + start + ")")
        .orElse(name);
  }
}
