package org.umibranch.input.targets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.umibranch.family.Target;
import org.umibranch.files.FileException;
import org.umibranch.input.GroupBy;
import org.umibranch.input.Limits;
import org.umibranch.input.counts.AlignedStart;
import org.umibranch.input.counts.Contigs;
import org.umibranch.input.counts.SequenceStart;
import org.umibranch.input.tables.BedFile;

/** Sorts a library's read starts into targets and off-target regions. */
public final class Grouping {
  private static final int OFF_TARGETS_LISTED = 20;
  private static final int BASES_IN_A_NAME = 20;

  /** A cluster with less than a hundredth of the typical one's UMIs is a stray. */
  private static final int STRAY_RATIO = 100;

  private static final int FEW_UMIS = 10;
  private static final int MANY_CLUSTERS = 20;

  private final boolean aligned;
  private final Contigs contigs;
  private final List<Start> starts;
  private final List<Region> regions = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private String description;

  private Grouping(boolean aligned, Contigs contigs, List<Start> starts) {
    this.aligned = aligned;
    this.contigs = contigs;
    this.starts = starts;
  }

  /**
   * Groups starts that are in the order of their keys.
   *
   * @param file the input to name in a refusal
   */
  public static Grouping of(
      List<Start> starts,
      boolean aligned,
      Contigs contigs,
      GroupBy groupBy,
      Optional<BedFile> bed,
      String file)
      throws FileException {
    Grouping grouping = new Grouping(aligned, contigs, starts);
    grouping.description = groupBy.toString();
    if (!aligned && !starts.isEmpty() && (bed.isPresent() || groupBy == GroupBy.CONTIG)) {
      throw new FileException(
          file,
          "its reads are not aligned, as "
              + (bed.isPresent() ? "--targets" : "--group-by contig")
              + " needs. Leave that option out, or align them.");
    }
    switch (groupBy) {
      case POSITION, NONE -> grouping.add(Target.ALL, true, groupBy == GroupBy.NONE, starts);
      case CONTIG -> grouping.byContig();
      case AMPLICON -> grouping.byAmplicon(bed);
    }
    if (grouping.regions.stream().filter(Region::onTarget).count() > Limits.TARGETS) {
      throw new FileException(
          file,
          "has more targets than the limit of " + Limits.TARGETS + ". Use --group-by position.");
    }
    return grouping;
  }

  /** Takes aligned targets that another tool has named, and lists the starts outside them. */
  public static Grouping ofNamed(
      Map<String, List<Start>> targets, List<Start> outside, Contigs contigs) {
    Grouping grouping = new Grouping(true, contigs, List.of());
    grouping.description = "amplicon, by assay name";
    targets.forEach(grouping::addNamedTarget);
    grouping.addOffTarget(PositionClusters.of(outside));
    return grouping;
  }

  /** The targets, then the off-target regions. */
  public List<Region> regions() {
    return regions;
  }

  /** For the report. */
  public String description() {
    return description;
  }

  private void byContig() {
    starts.stream()
        .collect(
            Collectors.groupingBy(
                start -> contigs.name(AlignedStart.contig(start.key())),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach(this::addNamedTarget);
  }

  private void byAmplicon(Optional<BedFile> bed) throws FileException {
    if (bed.isEmpty()) {
      findAmplicons();
      return;
    }
    description = "amplicon, from a BED file";
    if (!contigs.names().isEmpty()) {
      BedTargets targets = new BedTargets(bed.get(), contigs);
      List<Start> outside = new ArrayList<>(starts);
      outside.removeIf(targets::assign);
      targets.regions().forEach(target -> addNamedTarget(target.name(), target.starts()));
      addOffTarget(PositionClusters.of(outside));
    }
  }

  private void findAmplicons() {
    List<Start> clear = starts.stream().filter(start -> !isPolyG(start)).toList();
    PrimerDimers dimers = new PrimerDimers(aligned ? List.of() : clear);
    if (isScattered(clear)) {
      fallBackToPosition(starts);
      return;
    }
    List<Cluster> clusters =
        aligned ? PositionClusters.of(clear) : dimers.removeFrom(SequenceClusters.of(clear));
    long typical = typicalUmis(clusters);
    if ((clusters.size() > MANY_CLUSTERS && typical < FEW_UMIS)
        || (aligned && PositionClusters.formRuns(clusters))) {
      fallBackToPosition(startsOf(clusters));
    } else {
      description = "amplicon, found from the reads";
      long least = Math.max(typical / STRAY_RATIO, Math.min(FEW_UMIS, typical / 2));
      clusters.stream()
          .filter(cluster -> cluster.umis() >= least)
          .sorted(Comparator.comparingLong(cluster -> cluster.peak().key()))
          .forEachOrdered(cluster -> add(nameOf(cluster), true, true, cluster.starts()));
      addOffTarget(clusters.stream().filter(cluster -> cluster.umis() < least).toList());
    }
    addLeftovers("primer dimers", dimers.starts());
    addLeftovers("poly-G reads", starts.stream().filter(this::isPolyG).toList());
  }

  /** Settles genome-wide data at once, which would be slow to cluster. */
  private static boolean isScattered(List<Start> starts) {
    long inPeaks = starts.stream().mapToLong(Start::umis).filter(umis -> umis >= FEW_UMIS).sum();
    return starts.size() > Limits.TARGETS && inPeaks < starts.size() / 10;
  }

  private void fallBackToPosition(List<Start> own) {
    description = "position: the reads do not start like amplicons, so --group-by position applies";
    add(Target.ALL, true, false, own);
  }

  private boolean isPolyG(Start start) {
    return aligned ? AlignedStart.isPolyG(start.key()) : SequenceStart.isPolyG(start.key());
  }

  private void addLeftovers(String name, List<Start> own) {
    if (!own.isEmpty()) {
      add(name, false, false, own);
    }
  }

  private void addOffTarget(List<Cluster> clusters) {
    List<Cluster> ranked = largestFirst(clusters);
    int listed = Math.min(OFF_TARGETS_LISTED, ranked.size());
    ranked
        .subList(0, listed)
        .forEach(cluster -> add(nameOf(cluster), false, true, cluster.starts()));
    addLeftovers("elsewhere", startsOf(ranked.subList(listed, ranked.size())));
  }

  private void addNamedTarget(String name, List<Start> own) {
    add(name.equals(Target.ALL) ? "target all" : name, true, true, own);
  }

  private void add(String name, boolean onTarget, boolean pooled, List<Start> own) {
    String unique = name;
    for (int copy = 2; !names.add(unique); copy++) {
      unique = name + " (" + copy + ")";
    }
    regions.add(new Region(unique, onTarget, pooled, own));
  }

  private String nameOf(Cluster cluster) {
    if (aligned) {
      return AlignedStart.text(cluster.peak().key(), contigs);
    }
    String bases = SequenceStart.letters(cluster.peak().key());
    return bases.isEmpty()
        ? "no template"
        : bases.substring(0, Math.min(BASES_IN_A_NAME, bases.length()));
  }

  /** The size of the cluster that the median UMI is in. */
  private static long typicalUmis(List<Cluster> clusters) {
    long half = clusters.stream().mapToLong(Cluster::umis).sum() / 2;
    for (Cluster cluster : largestFirst(clusters)) {
      half -= cluster.umis();
      if (half < 0) {
        return cluster.umis();
      }
    }
    return 0;
  }

  private static List<Cluster> largestFirst(List<Cluster> clusters) {
    return clusters.stream().sorted(Comparator.comparingLong(Cluster::umis).reversed()).toList();
  }

  private static List<Start> startsOf(List<Cluster> clusters) {
    return clusters.stream().flatMap(cluster -> cluster.starts().stream()).toList();
  }
}
