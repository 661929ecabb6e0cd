package org.umibranch.run.targets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.umibranch.constants.AmpliconLimit;
import org.umibranch.family.TargetStart;
import org.umibranch.run.saved.SavedTarget;
import org.umibranch.run.targets.StartIndex.Hit;

/**
 * Sorts the targets of many libraries into groups: first by their starts, and then by their names.
 * Two targets of one library are two amplicons, however near.
 */
final class TargetMatching {
  private final List<Group> groups = new ArrayList<>();
  private final StartIndex<Group> index = new StartIndex<>();

  /** Spares most targets the search, since most libraries have the very same starts. */
  private final Map<TargetStart, Group> byStart = new HashMap<>();

  /** The same for a run in which no target has a start, as in one of histograms. */
  private final Map<String, Group> startless = new HashMap<>();

  private final boolean hasStarts;

  private static final class Group {
    private final SortedMap<Integer, SavedTarget> targets = new TreeMap<>();

    /** The kinds of start that rest on enough families to tell this amplicon from another. */
    private final Set<TargetStart.Kind> sure = EnumSet.noneOf(TargetStart.Kind.class);

    boolean mayBe(Group other) {
      // Only the second set is walked, and the later group is mostly the smaller.
      return Collections.disjoint(sure, other.sure)
          && Collections.disjoint(other.targets.keySet(), targets.keySet());
    }
  }

  private record Candidate(int target, Group group, int distance) {}

  private TargetMatching(boolean hasStarts) {
    this.hasStarts = hasStarts;
  }

  /** For each amplicon, its targets by their libraries' places. */
  static List<SortedMap<Integer, SavedTarget>> of(List<List<SavedTarget>> libraries) {
    TargetMatching matching =
        new TargetMatching(
            libraries.stream().flatMap(List::stream).anyMatch(one -> !one.starts().isEmpty()));
    double[] families =
        libraries.stream()
            .mapToDouble(
                own -> own.stream().mapToDouble(SavedTarget::families).filter(n -> n > 0).sum())
            .toArray();
    // The largest libraries show the starts best.
    IntStream.range(0, libraries.size())
        .boxed()
        .sorted(Comparator.comparingDouble(place -> -families[place]))
        .forEachOrdered(place -> matching.addByStart(place, libraries.get(place)));
    matching.joinByName();
    return matching.groups.stream()
        .map(group -> group.targets)
        .filter(targets -> !targets.isEmpty())
        .toList();
  }

  private void addByStart(int place, List<SavedTarget> targets) {
    Group[] found = new Group[targets.size()];
    List<Candidate> candidates = new ArrayList<>();
    for (int at = 0; at < found.length; at++) {
      SavedTarget target = targets.get(at);
      Group same =
          target.starts().isEmpty()
              ? startless.get(target.name())
              : byStart.get(target.starts().get(0));
      if (same != null && same.targets.putIfAbsent(place, target) == null) {
        found[at] = same;
        continue;
      }
      for (TargetStart start : target.starts()) {
        for (Hit<Group> hit : index.like(start)) {
          candidates.add(new Candidate(at, hit.owner(), hit.distance()));
        }
      }
    }
    candidates.sort(Comparator.comparingInt(Candidate::distance));
    for (Candidate near : candidates) {
      if (found[near.target] == null
          && near.group.targets.putIfAbsent(place, targets.get(near.target)) == null) {
        found[near.target] = near.group;
      }
    }
    for (int at = 0; at < found.length; at++) {
      if (found[at] == null) {
        found[at] = new Group();
        found[at].targets.put(place, targets.get(at));
        groups.add(found[at]);
        if (!hasStarts) {
          startless.putIfAbsent(targets.get(at).name(), found[at]);
        }
      }
      noteStarts(targets.get(at), found[at]);
    }
  }

  /** A group takes on no start that is like one it has, or it could drift along its contig. */
  private void noteStarts(SavedTarget target, Group group) {
    for (TargetStart start : target.starts()) {
      if (!group.equals(byStart.get(start))
          && index.like(start).stream().noneMatch(hit -> hit.owner().equals(group))) {
        index.add(start, group);
        byStart.putIfAbsent(start, group);
      }
      if (!(target.families() < AmpliconLimit.FEW_UMIS.asInt())) {
        group.sure.add(start.kind());
      }
    }
  }

  private void joinByName() {
    Map<String, Set<Group>> byName = new HashMap<>();
    for (Group group : groups) {
      for (SavedTarget target : group.targets.values()) {
        byName.computeIfAbsent(target.name(), name -> new LinkedHashSet<>()).add(group);
      }
    }
    new TreeMap<>(byName).values().forEach(this::join);
  }

  private void join(Set<Group> namesakes) {
    List<Group> kept = new ArrayList<>();
    List<Group> surestFirst =
        namesakes.stream()
            .filter(group -> !group.targets.isEmpty())
            .sorted(
                Comparator.comparing((Group group) -> group.sure.isEmpty())
                    .thenComparingInt(group -> -group.targets.size()))
            .toList();
    for (Group group : surestFirst) {
      List<Group> possible = kept.stream().filter(group::mayBe).toList();
      if (possible.isEmpty()) {
        kept.add(group);
      } else {
        // Where two panels use one name, the library's other targets tell which panel it has.
        Group same =
            Collections.max(possible, Comparator.comparingLong(other -> inCommon(group, other)));
        same.targets.putAll(group.targets);
        same.sure.addAll(group.sure);
        group.targets.clear();
      }
    }
  }

  private long inCommon(Group group, Group other) {
    List<Integer> pair = List.of(group.targets.firstKey(), other.targets.firstKey());
    return groups.stream().filter(third -> third.targets.keySet().containsAll(pair)).count();
  }
}
