package org.umibranch.variants;

import static org.umibranch.constants.VariantLimit.OTHER_FAMILIES;
import static org.umibranch.constants.VariantLimit.READ_REACH;
import static org.umibranch.constants.VariantLimit.SAME_FAMILIES;
import static org.umibranch.constants.VariantLimit.START_SLACK;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.umibranch.family.Target;
import org.umibranch.family.TargetStart;
import org.umibranch.family.TargetStart.Position;
import org.umibranch.family.TargetStart.Strand;
import org.umibranch.run.saved.SavedCounts.Row;
import org.umibranch.variants.counts.SiteCounts;

/**
 * Finds the report's targets that may cover each site: by the name that the file gives it, by where
 * the targets' reads start, by the sites next to it, and last by its number of families.
 */
final class SiteTargets {
  private record Start(Position at, Row target) {
    /** How far the reads must run to cover a position; negative if it lies behind them. */
    int distanceTo(int position) {
      return at.strand() == Strand.REVERSE ? at.position() - position : position - at.position();
    }
  }

  private final SiteCounts sites;
  private final Map<String, Row> byName = new HashMap<>();
  private final Map<String, NavigableMap<Integer, List<Start>>> starts = new HashMap<>();
  private final List<List<Row>> found = new ArrayList<>();
  private final List<IntList> stretches;

  SiteTargets(SiteCounts sites, List<Row> targets) {
    this.sites = sites;
    stretches = stretches(sites);
    if (targets.get(0).target().name().equals(Target.UNSPLIT)) {
      found.addAll(Collections.nCopies(sites.size(), targets));
      return;
    }
    targets.forEach(this::index);
    Map<String, String> loose = new HashMap<>();
    for (int site = 0; site < sites.size(); site++) {
      List<Row> own = new ArrayList<>(named(sites.name(site)));
      near(loose.computeIfAbsent(sites.contig(site), Position::looseName), sites.position(site))
          .stream()
          .filter(
              target ->
                  own.stream()
                      .noneMatch(other -> other.target().name().equals(target.target().name())))
          .forEach(own::add);
      found.add(List.copyOf(own));
    }
    stretches.forEach(this::fillFromNeighbours);
    placeByFamilies(targets);
  }

  /** The likeliest first; none if the site could not be placed. */
  List<Row> of(int site) {
    return found.get(site);
  }

  /** Whether a site lies about where reads start, so that few of them may cover it. */
  boolean atStart(int site) {
    int position = sites.position(site);
    return startsWithin(Position.looseName(sites.contig(site)), position, START_SLACK.asInt())
        .findAny()
        .isPresent();
  }

  /** The runs of sites with no gap between them. */
  List<IntList> stretches() {
    return stretches;
  }

  private static List<IntList> stretches(SiteCounts sites) {
    List<IntList> stretches = new ArrayList<>();
    for (int first = 0; first < sites.size(); first++) {
      String contig = sites.contig(first);
      if (sites.find(contig, sites.position(first) - 1) == SiteCounts.ABSENT) {
        IntList stretch = new IntArrayList();
        for (int site = first;
            site != SiteCounts.ABSENT;
            site = sites.find(contig, sites.position(site) + 1)) {
          stretch.add(site);
        }
        stretches.add(stretch);
      }
    }
    return stretches;
  }

  private void index(Row target) {
    byName.put(target.target().name(), target);
    for (TargetStart start : target.target().starts()) {
      if (start instanceof Position at) {
        starts
            .computeIfAbsent(Position.looseName(at.contig()), contig -> new TreeMap<>())
            .computeIfAbsent(at.position(), position -> new ArrayList<>())
            .add(new Start(at, target));
      }
    }
  }

  /** UMIErrorCorrect joins the names of targets that overlap with commas. */
  private List<Row> named(String name) {
    return byName.containsKey(name)
        ? List.of(byName.get(name))
        : Arrays.stream(name.split(",", -1))
            .distinct()
            .map(byName::get)
            .filter(Objects::nonNull)
            .toList();
  }

  private Stream<Start> startsWithin(String contig, int position, int reach) {
    return starts
        .getOrDefault(contig, Collections.emptyNavigableMap())
        .subMap(
            position - reach,
            true,
            (int) Math.min(Integer.MAX_VALUE, (long) position + reach),
            true)
        .values()
        .stream()
        .flatMap(List::stream);
  }

  private List<Row> near(String contig, int position) {
    return startsWithin(contig, position, READ_REACH.asInt())
        .filter(start -> start.distanceTo(position) >= -START_SLACK.asInt())
        .sorted(Comparator.comparingInt(start -> Math.abs(start.distanceTo(position))))
        .map(Start::target)
        .toList();
  }

  private void fillFromNeighbours(IntList stretch) {
    List<Row> last =
        stretch
            .intStream()
            .mapToObj(found::get)
            .filter(own -> !own.isEmpty())
            .findFirst()
            .orElse(List.of());
    for (int site : stretch.toIntArray()) {
      last = found.get(site).isEmpty() ? last : found.get(site);
      found.set(site, last);
    }
  }

  /** For a report of unaligned reads, or of an earlier release, which places no named target. */
  private void placeByFamilies(List<Row> targets) {
    Set<String> placed = new HashSet<>();
    found.forEach(own -> own.forEach(target -> placed.add(target.target().name())));
    NavigableMap<Double, List<Row>> open = new TreeMap<>();
    targets.stream()
        .filter(target -> !placed.contains(target.target().name()))
        .forEach(
            target ->
                open.computeIfAbsent(target.consensusFamilies(), key -> new ArrayList<>())
                    .add(target));
    for (IntList stretch : stretches) {
      double families = (double) stretch.intStream().mapToLong(sites::families).max().orElseThrow();
      double margin = OTHER_FAMILIES.value() * families;
      List<Row> alike =
          open.subMap(families - margin, true, families + margin, true).values().stream()
              .flatMap(List::stream)
              .limit(2)
              .toList();
      if (of(stretch.getInt(0)).isEmpty()
          && alike.size() == 1
          && Math.abs(alike.get(0).consensusFamilies() - families)
              <= SAME_FAMILIES.value() * families) {
        stretch.forEach((int site) -> found.set(site, alike));
      }
    }
  }
}
