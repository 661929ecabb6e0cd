package org.umibranch.variants;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.umibranch.constants.Priors;
import org.umibranch.molecules.FamilyLaw;
import org.umibranch.molecules.MedianTarget;
import org.umibranch.molecules.RateGrid;
import org.umibranch.parallel.ParallelJobs;
import org.umibranch.run.saved.SavedCounts;
import org.umibranch.run.saved.SavedCounts.Row;
import org.umibranch.variants.LibraryVariants.TargetSites;
import org.umibranch.variants.Variant.Note;
import org.umibranch.variants.counts.Count;
import org.umibranch.variants.counts.SampleCounts.Counted;
import org.umibranch.variants.counts.SiteCounts;

/** Gives each change its figures, by the law of its target. Targets are worked on side by side. */
final class Interpreter {
  private static final String NO_TARGET = "";

  /** The figures of all changes, in their order, and of the targets. */
  record Figures(List<Variant> rows, List<TargetSites> targets, long tests) {}

  /** One target's changes by their numbers; or those with no target. */
  private record Group(Optional<CountsFit.AtTarget> at, IntList changes) {}

  private final SavedCounts report;
  private final SiteCounts sites;
  private final SiteTargets located;
  private final CountsFit fit;
  private final RateGrid grid;

  Interpreter(SavedCounts report, SiteCounts sites, SiteTargets located, CountsFit fit) {
    this.report = report;
    this.sites = sites;
    this.located = located;
    this.fit = fit;
    grid = RateGrid.of(report.settings(), Priors.STANDARD);
  }

  /** Takes whether the changes were listed beforehand, so that no other could have been tested. */
  Figures figures(List<Counted> changes, boolean listed, Normals normals, ParallelJobs jobs) {
    List<Group> groups = groups(changes);
    boolean borrowing =
        report.counted()
            && groups.stream()
                .anyMatch(
                    group -> group.at().filter(at -> at.target().basis().counted()).isEmpty());
    Optional<Row> cautious = borrowing ? Optional.of(mostCautious(jobs)) : Optional.empty();
    Optional<Tester> tester =
        report.counted() && !normals.names().isEmpty()
            ? Optional.of(tester(changes, listed, normals))
            : Optional.empty();
    Variant[] rows = new Variant[changes.size()];
    List<Optional<TargetSites>> targets =
        jobs.map(
            groups.size(),
            number -> {
              Group group = groups.get(number);
              Optional<TargetLaw> law = lawOf(group, cautious).map(this::law);
              FamilyLaw single = FamilyLaw.single();
              for (int change : group.changes().toIntArray()) {
                Counted own = changes.get(change);
                rows[change] =
                    variant(
                        own,
                        group,
                        law,
                        known ->
                            tester.flatMap(test -> test.of(change, own, known.strand(), single)),
                        tester.isPresent());
              }
              return group.at().map(at -> summary(at, law));
            });
    return new Figures(
        List.of(rows),
        targets.stream().flatMap(Optional::stream).toList(),
        tester.map(Tester::tests).orElse(0L));
  }

  private List<Group> groups(List<Counted> changes) {
    Map<String, Group> groups = new LinkedHashMap<>();
    fit.targets()
        .forEach(
            at ->
                groups.put(
                    at.target().target().name(), new Group(Optional.of(at), new IntArrayList())));
    for (int change = 0; change < changes.size(); change++) {
      int site = sites.find(changes.get(change).change());
      List<Row> own = site == SiteCounts.ABSENT ? List.of() : located.of(site);
      groups
          .computeIfAbsent(
              own.isEmpty() ? NO_TARGET : own.get(0).target().name(),
              name -> new Group(Optional.empty(), new IntArrayList()))
          .changes()
          .add(change);
    }
    return List.copyOf(groups.values());
  }

  /** A target too small for a count borrows a law, but not one that contradicts the protocol. */
  private Optional<Row> lawOf(Group group, Optional<Row> cautious) {
    Optional<Row> own = group.at().map(CountsFit.AtTarget::target);
    if (!report.counted()
        || own.filter(row -> !row.basis().premises().protocolHolds()).isPresent()) {
      return Optional.empty();
    }
    return own.filter(row -> row.basis().counted()).or(() -> cautious);
  }

  private Row mostCautious(ParallelJobs jobs) {
    List<Row> counted = counted();
    List<Double> inflations = jobs.map(counted.size(), i -> law(counted.get(i)).inflation().high());
    return counted.get(
        inflations.indexOf(inflations.stream().max(Comparator.naturalOrder()).orElseThrow()));
  }

  private Tester tester(List<Counted> changes, boolean listed, Normals normals) {
    FamilyLaw typical = law(MedianTarget.of(counted(), Row::consensusFamilies)).strand();
    ErrorRates rates = new ErrorRates(normals.sum(), typical);
    long tests =
        listed
            ? changes.stream()
                .filter(own -> own.count().known() && normals.sum().count(own.change()).known())
                .count()
            : rates.testable();
    return new Tester(normals, rates, tests, report.settings().minMutantFamilies());
  }

  private Variant variant(
      Counted own,
      Group group,
      Optional<TargetLaw> known,
      Function<TargetLaw, Optional<Tester.Outcome>> testing,
      boolean hasNormals) {
    String target = group.at().map(at -> at.target().target().name()).orElse(NO_TARGET);
    Count count = own.count();
    if (!count.known() || known.isEmpty() || fit.overfull(sites.find(own.change()))) {
      Note why =
          !count.known()
              ? Note.NOT_COUNTED
              : known.isEmpty() ? Note.NO_MOLECULES : Note.TOO_MANY_FAMILIES;
      return Variant.countsAlone(own.change(), target, count, why);
    }
    TargetLaw law = known.get();
    Optional<Tester.Outcome> outcome = testing.apply(law);
    Optional<Variant.Test> test = outcome.map(Tester.Outcome::test);
    Set<Note> notes = EnumSet.noneOf(Note.class);
    if (group.at().filter(at -> at.target().basis().counted()).isEmpty()) {
      notes.add(group.at().isEmpty() ? Note.NO_TARGET : Note.BORROWED_LAW);
    }
    if (hasNormals && test.isEmpty()) {
      notes.add(Note.NO_NORMAL);
    }
    test.filter(done -> !done.leftOut().isEmpty())
        .ifPresent(done -> notes.add(Note.NORMAL_LEFT_OUT));
    test.filter(done -> !done.carriers().isEmpty()).ifPresent(done -> notes.add(Note.IN_NORMALS));
    long needed =
        outcome.map(Tester.Outcome::needed).orElse((long) report.settings().minMutantFamilies());
    return new Variant(
        own.change(),
        target,
        count,
        law.fraction(count),
        law.molecules(count.mutant()),
        law.inflation(),
        test,
        law.callingLimit(count.families(), needed),
        notes.isEmpty() ? Set.of() : notes);
  }

  private TargetSites summary(CountsFit.AtTarget at, Optional<TargetLaw> known) {
    Optional<TargetLaw> law = known.filter(any -> at.fits() || at.ratio() < 1);
    return new TargetSites(
        at.target().target().name(),
        at.sites(),
        at.families(),
        at.fits(),
        law.map(own -> own.fraction(new Count(at.families(), 0)).high()).orElse(Double.NaN),
        law.map(own -> own.callingLimit(at.families(), report.settings().minMutantFamilies()))
            .orElse(Double.NaN));
  }

  private List<Row> counted() {
    return report.targets().stream().filter(Row::counted).toList();
  }

  private TargetLaw law(Row target) {
    return new TargetLaw(target.basis(), grid);
  }
}
