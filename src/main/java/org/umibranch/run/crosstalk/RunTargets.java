package org.umibranch.run.crosstalk;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umibranch.family.FamilyUmis;
import org.umibranch.family.TargetStart;
import org.umibranch.files.FileException;
import org.umibranch.parallel.ParallelJobs;
import org.umibranch.run.targets.Amplicon;
import org.umibranch.run.targets.RunAmplicons;

/**
 * Hands out a run's families one target at a time. If all fit in memory they are loaded once, and
 * otherwise in batches of targets, anew for each visit.
 */
final class RunTargets {
  private final List<LibraryUmis> libraries;
  private final ParallelJobs jobs;
  private final List<List<Amplicon>> batches = new ArrayList<>();
  private final List<List<TargetUmis>> kept;

  /** The libraries that are yet to be loaded whole, each with those that it is so compared with. */
  private final SortedMap<Integer, BitSet> unmatched;

  /** Takes the most families to hold at once. */
  RunTargets(List<LibraryUmis> libraries, long room, ParallelJobs jobs) throws FileException {
    this.libraries = libraries;
    this.jobs = jobs;
    long families = libraries.stream().mapToLong(LibraryUmis::families).sum();
    boolean allFit = families <= room;
    List<Map<String, FamilyUmis>> loaded =
        jobs.map(libraries.size(), place -> libraries.get(place).loader().load(name -> allFit));
    List<Amplicon> amplicons =
        new RunAmplicons(
                IntStream.range(0, libraries.size())
                    .mapToObj(
                        place -> libraries.get(place).targetsNamed(loaded.get(place).keySet()))
                    .toList())
            .all().stream().filter(amplicon -> amplicon.targets().size() > 1).toList();
    kept = new ArrayList<>(allFit ? prepare(amplicons, loaded) : List.of());
    unmatched = unmatched(amplicons);
    // Whole libraries cannot be taken in batches, and are then not compared.
    if (unmatched.keySet().stream().mapToLong(place -> libraries.get(place).families()).sum()
        > room) {
      unmatched.clear();
    }
    if (allFit && !unmatched.isEmpty()) {
      kept.add(wholeLibraries(loaded));
      unmatched.clear();
    }
    // Amplicons are of much the same size, so a batch takes its share of them.
    int size = (int) Math.max(1, (double) amplicons.size() * room / Math.max(1, families));
    for (int from = 0; !allFit && from < amplicons.size(); from += size) {
      batches.add(amplicons.subList(from, Math.min(amplicons.size(), from + size)));
    }
  }

  void forEach(Consumer<List<TargetUmis>> visitor) throws FileException {
    kept.forEach(visitor);
    for (List<Amplicon> batch : batches) {
      prepare(batch, jobs.map(libraries.size(), place -> load(place, batch))).forEach(visitor);
    }
    if (!unmatched.isEmpty()) {
      visitor.accept(
          wholeLibraries(
              jobs.map(
                  libraries.size(),
                  place ->
                      libraries.get(place).loader().load(name -> unmatched.containsKey(place)))));
    }
  }

  /**
   * The pairs that share no amplicon though they may have the same panel, because their starts are
   * not known or are of different kinds, as those of a BAM and a FASTQ file are.
   */
  private SortedMap<Integer, BitSet> unmatched(List<Amplicon> amplicons) {
    List<BitSet> sharing = Stream.generate(BitSet::new).limit(libraries.size()).toList();
    for (Amplicon amplicon : amplicons) {
      BitSet holders = new BitSet();
      amplicon.targets().keySet().forEach(holders::set);
      holders.stream().forEach(place -> sharing.get(place).or(holders));
    }
    List<TargetStart.Kind> kinds = libraries.stream().map(LibraryUmis::startKind).toList();
    int[] places =
        IntStream.range(0, libraries.size())
            .filter(place -> libraries.get(place).families() > 0)
            .toArray();
    SortedMap<Integer, BitSet> pairs = new TreeMap<>();
    for (int place : places) {
      for (int other : places) {
        boolean comparable =
            kinds.get(place) == kinds.get(other) && kinds.get(place) != TargetStart.Kind.NONE;
        if (other != place && !comparable && !sharing.get(place).get(other)) {
          pairs.computeIfAbsent(place, key -> new BitSet()).set(other);
        }
      }
    }
    return pairs;
  }

  private List<TargetUmis> wholeLibraries(List<Map<String, FamilyUmis>> loaded) {
    List<TargetUmis> whole = new ArrayList<>();
    unmatched.forEach(
        (place, others) -> whole.add(TargetUmis.ofAll(place, loaded.get(place), others)));
    TargetUmis.fitChains(whole);
    return whole;
  }

  private Map<String, FamilyUmis> load(int place, List<Amplicon> batch) throws FileException {
    Set<String> wanted =
        batch.stream()
            .filter(amplicon -> amplicon.targets().containsKey(place))
            .map(amplicon -> amplicon.targets().get(place).name())
            .collect(Collectors.toSet());
    return wanted.isEmpty() ? Map.of() : libraries.get(place).loader().load(wanted::contains);
  }

  private List<List<TargetUmis>> prepare(
      List<Amplicon> amplicons, List<Map<String, FamilyUmis>> loaded) throws FileException {
    return jobs.map(
        amplicons.size(),
        amplicon -> {
          List<TargetUmis> atTarget = new ArrayList<>();
          amplicons
              .get(amplicon)
              .targets()
              .forEach(
                  (place, target) ->
                      atTarget.add(
                          new TargetUmis(
                              place, target.name(), loaded.get(place).get(target.name()))));
          TargetUmis.fitChains(atTarget);
          return atTarget;
        });
  }
}
