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
import org.umibranch.constants.AmpliconLimit;
import org.umibranch.family.Artefact;
import org.umibranch.family.ReadingSigns;
import org.umibranch.family.Target;
import org.umibranch.family.TargetFamilies;
import org.umibranch.family.TargetStart;
import org.umibranch.files.FileException;
import org.umibranch.input.counts.AlignedStart;
import org.umibranch.input.counts.Contigs;
import org.umibranch.input.counts.SequenceStart;
import org.umibranch.input.counts.StartKind;
import org.umibranch.input.stream.SizeLimits;
import org.umibranch.input.tables.BedFile;
import org.umibranch.input.tables.PrimerList;
import org.umibranch.text.Figures;

/** Sorts a library's read starts into targets and off-target regions. */
public final class Grouping {
  private static final int OFF_TARGETS_LISTED = 20;
  private static final int BASES_IN_A_NAME = 20;

  private final StartKind kind;
  private final boolean aligned;
  private boolean byAmplicon;
  private boolean fromList;
  private final Contigs contigs;
  private final List<Start> starts;
  private final String file;
  private final List<Locus> loci = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private String description;
  private Optional<BedTargets> listed = Optional.empty();

  /**
   * Takes starts in the order of their keys. One of the methods that return this then groups them.
   *
   * @param file the input to name in a refusal
   */
  public Grouping(List<Start> starts, StartKind kind, Contigs contigs, String file) {
    this.kind = kind;
    aligned = kind != StartKind.SEQUENCE;
    this.contigs = contigs;
    this.starts = starts;
    this.file = file;
  }

  /** Makes one target, in which reads with different starts share a family only if pooled. */
  public Grouping asOneTarget(String rule, boolean pooled) {
    description = rule;
    add(Target.UNSPLIT, true, pooled, starts);
    return this;
  }

  /** Takes aligned targets that another tool has named, and lists the starts outside them. */
  public static Grouping ofNamed(
      Map<String, List<Start>> targets, List<Start> outside, StartKind kind, Contigs contigs) {
    Grouping grouping = new Grouping(List.of(), kind, contigs, "");
    grouping.description = "amplicon, by assay name";
    grouping.byAmplicon = true;
    targets.forEach(grouping::addNamedTarget);
    grouping.addOffTarget(NearbyStarts.of(outside));
    return grouping;
  }

  /** The targets, then the off-target regions. */
  public List<Locus> loci() {
    return loci;
  }

  /** Makes the target of a region from its families. Only amplicons and strays have starts. */
  public Target targetOf(Locus locus, TargetFamilies families) {
    List<TargetStart> main =
        byAmplicon && locus.pooled()
            ? new MainStarts(kind, contigs).of(locus.starts(), locus.varied())
            : List.of();
    return families
        .toTarget(locus.name(), locus.onTarget())
        .with(main, fromList && locus.onTarget(), locus.artefact());
  }

  /** What was taken for granted in telling amplicons apart, in whole sentences. */
  public List<String> assumptions() {
    if (fromList || aligned || !byAmplicon) {
      return List.of();
    }
    List<Locus> targets = loci.stream().filter(Locus::onTarget).toList();
    Optional<Locus> varied = targets.stream().filter(Locus::varied).findFirst();
    if (varied.isPresent()) {
      return List.of(
          "Reads that start partly alike, as at "
              + varied.get().name()
              + ", are taken for one amplicon whose template varies. If they are several amplicons"
              + " after a common tail, skip that tail with --read-structure, or list them with"
              + " --targets.");
    }
    long small =
        targets.stream()
            .filter(one -> one.peak().umis() < AmpliconLimit.UMIS_IN_A_PANEL.asInt())
            .count();
    return small >= AmpliconLimit.FEWEST_VARIANTS.asInt() && 2 * small > targets.size()
        ? List.of(
            "Reads that differ in their first "
                + SequenceStart.BASES
                + " bases are taken for "
                + Figures.count(targets.size())
                + " amplicons. If they are versions of one template, give --group-by none.")
        : List.of();
  }

  /** For the report. */
  public String description() {
    return description;
  }

  /**
   * The amplicons that lost most of their reads, given the starts of the reads that were dropped.
   */
  public List<ReadingSigns.LowMapq> lostTo(List<Start> dropped) {
    return listed
        .map(bed -> LostAmplicons.listed(dropped, bed))
        .orElseGet(() -> LostAmplicons.found(dropped, loci, contigs));
  }

  public Grouping byContig() throws FileException {
    if (!aligned && !starts.isEmpty()) {
      throw new FileException(
          file,
          "its reads are not aligned, as --group-by contig needs. Leave that option out, or align"
              + " them.");
    }
    description = "contig";
    starts.stream()
        .collect(
            Collectors.groupingBy(
                start -> contigs.name(AlignedStart.contig(start.key())),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach(this::addNamedTarget);
    return withinLimit();
  }

  public Grouping byAmplicon(Amplicons known) throws FileException {
    byAmplicon = true;
    fromList = known.list().isPresent();
    if (!fromList) {
      findAmplicons(known);
    } else if (starts.isEmpty() ? known.list().get().hasOnlyPrimers() : !aligned) {
      byPrimers(known.list().get().primersFor(file), known.mayBeShort());
    } else {
      byBed(known.list().get().placesFor(file));
    }
    return withinLimit();
  }

  private void byPrimers(PrimerList list, boolean mayBeShort) {
    description = "amplicon, from a list of primers";
    PrimerTargets targets = PrimerTargets.among(starts, list, mayBeShort);
    targets
        .loci()
        .forEach(
            target ->
                loci.add(
                    new Locus(
                        unique(Target.nameOfOne(target.name())),
                        true,
                        true,
                        target.varied(),
                        target.starts())));
    addOffTarget(targets.strays());
    targets.artefacts().forEach(this::addArtefact);
  }

  private void byBed(BedFile bed) throws FileException {
    description = "amplicon, from a BED file";
    if (!contigs.names().isEmpty()) {
      BedTargets targets = new BedTargets(bed, contigs, kind);
      listed = Optional.of(targets);
      List<Start> outside = targets.assign(starts);
      targets.loci().forEach(target -> addNamedTarget(target.name(), target.starts()));
      addOffTarget(NearbyStarts.of(outside));
    }
  }

  private Grouping withinLimit() throws FileException {
    if (loci.stream().filter(Locus::onTarget).count() > SizeLimits.TARGETS) {
      throw new FileException(
          file,
          "has more targets than the limit of "
              + SizeLimits.TARGETS
              + ". Use --group-by position.");
    }
    return this;
  }

  private void findAmplicons(Amplicons known) {
    FoundAmplicons found = FoundAmplicons.among(starts, aligned, known);
    if (found.scattered().isEmpty()) {
      description = "amplicon, found from the reads";
      found.amplicons().stream()
          .sorted(Comparator.comparingLong(group -> group.peak().key()))
          .forEachOrdered(
              group ->
                  loci.add(
                      new Locus(
                          unique(nameOf(group)), true, true, group.isVaried(), group.starts())));
      addOffTarget(found.strays());
    } else {
      description =
          "position: the reads do not start like amplicons, so --group-by position applies";
      add(Target.UNSPLIT, true, false, found.scattered());
    }
    found.artefacts().forEach(this::addArtefact);
  }

  private void addArtefact(Artefact artefact, List<Start> own) {
    if (!own.isEmpty()) {
      loci.add(
          new Locus(
              unique(artefact.regionName()), false, false, false, own, Optional.of(artefact)));
    }
  }

  private void addOffTarget(List<StartGroup> groups) {
    List<StartGroup> ranked = StartGroup.largestFirst(groups);
    int listed = Math.min(OFF_TARGETS_LISTED, ranked.size());
    ranked.subList(0, listed).forEach(group -> add(nameOf(group), false, true, group.starts()));
    if (ranked.size() > listed) {
      add("elsewhere", false, false, StartGroup.startsOf(ranked.subList(listed, ranked.size())));
    }
  }

  private void addNamedTarget(String name, List<Start> own) {
    add(Target.nameOfOne(name), true, true, own);
  }

  private void add(String name, boolean onTarget, boolean pooled, List<Start> own) {
    loci.add(new Locus(unique(name), onTarget, pooled, own));
  }

  private String unique(String name) {
    String unique = name;
    for (int copy = 2; !names.add(unique); copy++) {
      unique = name + " (" + copy + ")";
    }
    return unique;
  }

  private String nameOf(StartGroup group) {
    if (aligned) {
      return AlignedStart.text(group.peak().key(), contigs);
    }
    String bases = group.bases();
    return bases.isEmpty()
        ? "no template"
        : bases.substring(0, Math.min(BASES_IN_A_NAME, bases.length()));
  }
}
