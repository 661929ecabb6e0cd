package org.umibranch.run.crosstalk;

import static org.umibranch.constants.CrossTalkLimit.MOST_LIBRARIES;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.umibranch.files.FileException;
import org.umibranch.parallel.ParallelJobs;
import org.umibranch.run.crosstalk.CrossTalk.Status;
import org.umibranch.run.crosstalk.LeakMixture.Source;
import org.umibranch.run.crosstalk.SharedUmis.Role;
import org.umibranch.run.saved.SavedLibrary;
import org.umibranch.run.saved.SavedUmis;

/**
 * Searches a run for cross-talk, by the method of docs/evidence/run-method.md. One pass over the
 * UMIs finds the pairs beyond chance, and another gathers their matches. Pairs that share very many
 * are tested in between, and the first pass is then made again. It is repeated once more if it took
 * product that many libraries share for artefacts.
 */
public final class CrossTalkSearch {
  /** A family takes 12 bytes, and the families may take a third of the heap. */
  private static final int HEAP_PER_FAMILY = 36;

  private static final LibraryUmis UNKNOWN =
      new LibraryUmis(0, 0, 1, 1, false, List.of(), wanted -> Map.of());

  private final List<LibraryUmis> libraries;
  private final Kinship kinship;
  private final BitSet flooded;
  private final PairCounts counts;

  private CrossTalkSearch(List<LibraryUmis> libraries, RunTargets targets, ParallelJobs jobs)
      throws FileException {
    this.libraries = libraries;
    int size = libraries.size();
    PairCounts first = new PairCounts(size, targets, new Kinship(size), new BitSet());
    kinship = new Kinship(size, ClosePairs.of(libraries, first, targets, jobs));
    PairCounts second =
        kinship.isEmpty() ? first : new PairCounts(size, targets, kinship, new BitSet());
    flooded = second.withTooManyArtefacts();
    counts = flooded.isEmpty() ? second : new PairCounts(size, targets, kinship, flooded);
  }

  /** What each library took in, from the files of UMIs beside their reports. */
  public static List<CrossTalk> ofReports(List<SavedLibrary> run, int threads)
      throws FileException {
    if (run.size() > MOST_LIBRARIES.value()) {
      return Collections.nCopies(run.size(), CrossTalk.without(Status.TOO_MANY_LIBRARIES));
    }
    List<Optional<SavedUmis>> files = new ArrayList<>();
    List<LibraryUmis> libraries = new ArrayList<>();
    for (SavedLibrary library : run) {
      Optional<SavedUmis> file = SavedUmis.beside(library);
      files.add(file);
      libraries.add(file.map(umis -> umisOf(library, umis)).orElse(UNKNOWN));
    }
    List<CrossTalk> found =
        new ArrayList<>(of(libraries, Runtime.getRuntime().maxMemory() / HEAP_PER_FAMILY, threads));
    for (int place = 0; place < run.size(); place++) {
      if (files.get(place).isEmpty()) {
        found.set(place, CrossTalk.without(Status.NO_FILE));
      } else if (libraries.get(place).families() == 0) {
        // An empty library has no foreign family either.
        boolean empty = run.get(place).families() == 0;
        found.set(place, CrossTalk.without(empty ? Status.TESTED : Status.NO_UMIS));
      }
    }
    return found;
  }

  private static LibraryUmis umisOf(SavedLibrary library, SavedUmis file) {
    return new LibraryUmis(
        file.rows(),
        library.reads(),
        file.smallestSize(),
        library.consensusCutoff(),
        library.control(),
        library.onTargets(),
        file::load);
  }

  /**
   * What each library took in. The result does not depend on the other arguments.
   *
   * @param room the most families to hold in memory at once
   */
  public static List<CrossTalk> of(List<LibraryUmis> libraries, long room, int threads)
      throws FileException {
    try (ParallelJobs jobs = new ParallelJobs(threads)) {
      RunTargets targets = new RunTargets(libraries, room, jobs);
      return new CrossTalkSearch(libraries, targets, jobs).search(targets, jobs);
    }
  }

  private List<CrossTalk> search(RunTargets targets, ParallelJobs jobs) throws FileException {
    List<BitSet> suspects = places().mapToObj(this::suspectsOf).toList();
    List<Matches> matches = gather(targets, suspects);
    return jobs.map(
        libraries.size(),
        place -> result(place, fit(place, suspects.get(place), matches.get(place))));
  }

  private IntStream places() {
    return IntStream.range(0, libraries.size());
  }

  private BitSet suspectsOf(int library) {
    BitSet suspects = new BitSet();
    places()
        .filter(source -> counts.of(source, library).beyondChance())
        .filter(source -> kinship.mayHaveGiven(source, library))
        .forEach(suspects::set);
    return suspects;
  }

  private List<Matches> gather(RunTargets targets, List<BitSet> suspects) throws FileException {
    List<Matches> matches =
        libraries.stream().map(library -> new Matches(library.consensusCutoff())).toList();
    SharedUmis.Visitor keepSuspects =
        (role, source, reads, library, family) -> {
          if ((role == Role.SOURCE || role == Role.SMALL)
              && suspects.get(library.library).get(source.library)) {
            matches
                .get(library.library)
                .add(source.library, reads, role == Role.SOURCE, library, family);
          }
        };
    if (!suspects.stream().allMatch(BitSet::isEmpty)) {
      targets.forEach(atTarget -> SharedUmis.visit(atTarget, kinship, flooded, keepSuspects));
    }
    return matches;
  }

  private LeakMixture fit(int library, BitSet suspects, Matches matches) {
    List<Source> sources =
        suspects.stream()
            .mapToObj(
                source ->
                    new Source(
                        source,
                        counts.of(source, library),
                        counts.overdispersion(source, library),
                        kinship.leakRate(source, library)))
            .toList();
    return new LeakMixture(
        matches, sources, libraries.size(), libraries.get(library).smallestSize());
  }

  private CrossTalk result(int library, LeakMixture mixture) {
    List<ForeignFamily> foreign = mixture.foreignFamilies();
    List<Leak> leaks =
        mixture.sources().stream()
            .map(
                source ->
                    new Leak(
                        source.place,
                        library,
                        source.kind(),
                        Math.round(source.pair.shared()),
                        source.pair.expected(),
                        source.readRate(),
                        source.foreignFamilies()))
            .toList();
    List<Integer> same = kinship.sameAs(library);
    BitSet compared = counts.comparedWith(library);
    Optional<PairCount> median = medianSource(library);
    boolean testable = median.filter(PairCount::testable).isPresent();
    Status status = Status.TESTED;
    if (foreign.isEmpty() && !same.isEmpty()) {
      status = Status.SAME_LIBRARY;
    } else if (leaks.isEmpty() && !testable) {
      status = compared.isEmpty() ? Status.NO_SHARED_TARGET : Status.TOO_FEW_UMIS;
    }
    return new CrossTalk(
        status,
        leaks,
        foreign,
        same,
        places()
            .filter(
                other ->
                    other != library && !compared.get(other) && libraries.get(other).families() > 0)
            .boxed()
            .toList(),
        counts.commonShare(library),
        testable ? leastRate(median.get(), libraries.get(library).smallestSize()) : Double.NaN,
        testable ? median.get().leastCarriedShare() : Double.NaN);
  }

  private Optional<PairCount> medianSource(int library) {
    List<PairCount> pairs =
        places()
            .filter(source -> !libraries.get(source).control() && !kinship.areOne(source, library))
            .mapToObj(source -> counts.of(source, library))
            .filter(pair -> pair.sources() > 0)
            .sorted(
                Comparator.comparingDouble(
                    pair ->
                        pair.testable()
                            ? pair.leastLeakingShare() * pair.sources() / pair.sourceReads()
                            : Double.POSITIVE_INFINITY))
            .toList();
    return pairs.stream().skip(pairs.size() / 2).findFirst();
  }

  /**
   * The rate at which enough of the sources, if all were of their mean size, leak a listed family.
   */
  private static double leastRate(PairCount pair, int smallestSize) {
    double mean = LeakedReads.meanFor(pair.leastLeakingShare(), smallestSize);
    return mean * pair.sources() / pair.sourceReads();
  }
}
