package org.umibranch.variants;

import static org.umibranch.constants.VariantLimit.FEWEST_FAMILIES;
import static org.umibranch.constants.VariantLimit.MOST_FAMILIES;
import static org.umibranch.constants.VariantLimit.SAME_FAMILIES;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.umibranch.family.Target;
import org.umibranch.files.FileException;
import org.umibranch.molecules.MedianTarget;
import org.umibranch.run.saved.SavedCounts;
import org.umibranch.run.saved.SavedCounts.Row;
import org.umibranch.text.Figures;
import org.umibranch.variants.counts.CountsFile;
import org.umibranch.variants.counts.SiteCounts;

/** Whether a file counts the consensus families that a report describes, target by target. */
final class CountsFit {
  /**
   * The sites of one target.
   *
   * @param families those of a typical site, or of the fullest if that has too few
   * @param ratio to the report's; 1 if targets that may overlap there allow so many
   */
  record AtTarget(Row target, int sites, long families, double ratio) {
    boolean fits() {
      return ratio >= FEWEST_FAMILIES.value() && ratio <= MOST_FAMILIES.value();
    }
  }

  private final SiteCounts sites;
  private final SiteTargets located;
  private final SavedCounts report;
  private final Map<String, IntList> byTarget = new LinkedHashMap<>();
  private final List<AtTarget> targets = new ArrayList<>();

  CountsFit(SiteCounts sites, SiteTargets located, SavedCounts report) {
    this.sites = sites;
    this.located = located;
    this.report = report;

    for (int site = 0; site < sites.size(); site++) {
      if (!located.of(site).isEmpty() && sites.families(site) > 0) {
        byTarget
            .computeIfAbsent(located.of(site).get(0).target().name(), name -> new IntArrayList())
            .add(site);
      }
    }
    byTarget.values().forEach(own -> targets.add(compare(own)));
  }

  /** Those that have a site, in the file's order. */
  List<AtTarget> targets() {
    return targets;
  }

  /** Whether the counts are so near the report's that they can hardly be another library's. */
  boolean exact() {
    return !targets.isEmpty()
        && targets.stream().allMatch(one -> Math.abs(one.ratio() - 1) <= SAME_FAMILIES.value());
  }

  /** Whether a site has more families than its targets have, so that some must be counted twice. */
  boolean overfull(int site) {
    return !located.of(site).isEmpty()
        && (double) sites.families(site) > MOST_FAMILIES.value() * most(site);
  }

  /** Refuses counts that fit under half of the targets. */
  void check(CountsFile file) throws FileException {
    boolean anyFits = targets.stream().anyMatch(AtTarget::fits);
    // Of some targets, a caller may list only an artefact at the thinly covered end.
    List<AtTarget> judged =
        targets.stream()
            .filter(one -> !one.target().weak())
            .filter(
                one ->
                    file.everySite()
                        || one.ratio() >= FEWEST_FAMILIES.value()
                        || !(anyFits || atStartAlone(one)))
            .toList();
    judged = targets.isEmpty() ? unplaced() : judged;
    List<AtTarget> misfits = judged.stream().filter(one -> !one.fits()).toList();
    if (2 * misfits.size() <= judged.size()) {
      return;
    }
    AtTarget example = MedianTarget.of(misfits, AtTarget::ratio);
    throw new FileException(
        file.name(),
        "does not fit the report "
            + report.library().prefix()
            + ": it counts "
            + Figures.count(example.families())
            + " where the target "
            + example.target().target().name()
            + " has "
            + Figures.roughly(example.target().consensusFamilies())
            + " consensus families of at least "
            + Figures.count(report.settings().consensusCutoff(), "read", "reads")
            + (misfits.size() > 1
                ? ", and " + misfits.size() + " of " + judged.size() + " targets are as far off"
                : "")
            + ". "
            + (example.ratio() > 1
                ? "These may be counts of raw reads, of another library, of a lower cutoff, or of"
                    + " both mates."
                : "These may be counts of another library or of a higher cutoff, or the depth was"
                    + " capped, as bcftools mpileup does without -d.")
            + " Give the counts of this library's consensus families, at the --consensus-cutoff of"
            + " qc.");
  }

  private boolean atStartAlone(AtTarget at) {
    return byTarget.get(at.target().target().name()).intStream().allMatch(located::atStart);
  }

  private AtTarget compare(IntList own) {
    int typical = typical(own.intStream());
    Row target = located.of(typical).get(0);
    double high = (double) sites.families(typical) / most(typical);
    if (high > 1) {
      return new AtTarget(target, own.size(), sites.families(typical), high);
    }
    // A library that is not split up may hold several amplicons.
    long fullest =
        target.target().name().equals(Target.UNSPLIT)
            ? located.stretches().stream().mapToLong(this::fullest).sum()
            : fullest(own);
    double fewest =
        located.of(typical).stream().mapToDouble(Row::consensusFamilies).min().orElseThrow();
    double ratio = Math.min(1, (double) fullest / fewest);
    return new AtTarget(
        target,
        own.size(),
        ratio < FEWEST_FAMILIES.value() ? fullest : sites.families(typical),
        ratio);
  }

  /** Where no site has a target, the counts can still be outside the range of all targets. */
  private List<AtTarget> unplaced() {
    List<Row> rising =
        report.targets().stream()
            .filter(target -> !target.weak())
            .sorted(Comparator.comparingDouble(Row::consensusFamilies))
            .toList();
    if (rising.isEmpty()
        || IntStream.range(0, sites.size()).allMatch(site -> sites.families(site) == 0)) {
      return List.of();
    }
    long families = sites.families(typical(IntStream.range(0, sites.size())));
    Row largest = rising.get(rising.size() - 1);
    return List.of(
        (double) families > largest.consensusFamilies()
            ? new AtTarget(
                largest, sites.size(), families, (double) families / largest.consensusFamilies())
            : new AtTarget(
                rising.get(0),
                sites.size(),
                families,
                Math.min(1, (double) families / rising.get(0).consensusFamilies())));
  }

  /** The median by families, which the thinly covered ends of an amplicon hardly move. */
  private int typical(IntStream own) {
    List<Integer> rising = own.boxed().sorted(Comparator.comparingLong(sites::families)).toList();
    long left = rising.stream().mapToLong(sites::families).sum() / 2;
    int place = 0;
    while (left > sites.families(rising.get(place))) {
      left -= sites.families(rising.get(place++));
    }
    return rising.get(place);
  }

  private long fullest(IntList own) {
    return own.intStream().mapToLong(sites::families).max().orElseThrow();
  }

  private double most(int site) {
    return located.of(site).stream().mapToDouble(Row::consensusFamilies).sum();
  }
}
