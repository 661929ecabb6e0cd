package org.umibranch.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.Fate;
import org.umibranch.family.Library;
import org.umibranch.family.Library.Setting;
import org.umibranch.family.ReadingSigns;
import org.umibranch.family.Target;
import org.umibranch.family.TargetFamilies;
import org.umibranch.family.UmiCorrection;
import org.umibranch.family.UmiTable;
import org.umibranch.files.Checksums;
import org.umibranch.files.FileException;
import org.umibranch.input.counts.FateCounts;
import org.umibranch.input.counts.StartKind;
import org.umibranch.input.sam.ConsensusReads;
import org.umibranch.input.tables.TargetFile;
import org.umibranch.input.targets.Amplicons;
import org.umibranch.input.targets.Grouping;
import org.umibranch.input.targets.Locus;
import org.umibranch.input.targets.Start;
import org.umibranch.text.NaturalOrder;

/** Turns UMIErrorCorrect's finished families, and its list of one-read ones, into a library. */
final class ConsensusLibrary {
  private final ConsensusReads reads;
  private final FateCounts fates = new FateCounts();
  private final SortedMap<Long, List<Part>> partsByStart = new TreeMap<>();

  private boolean listHasAllSingletons;

  /** One of UMIErrorCorrect's regions, and the consensus records that it was counted from. */
  private record Part(String assay, FamilySizes sizes, UmiTable umis, long records) {}

  ConsensusLibrary(ConsensusReads reads) {
    this.reads = reads;
    fates.addAll(reads.skipped());
  }

  Library build(ReadSettings settings, Optional<TargetFile> list, String file)
      throws FileException {
    if (settings.singletons().isPresent()) {
      addListedRegions(settings.singletons().get(), settings.checksums());
    } else {
      for (ConsensusReads.RegionFamilies region : reads.regions().values()) {
        add(
            region.start(reads.isStranded()),
            new Part("", region.sizes(), region.umis(), region.sizes().families()));
      }
    }
    List<Start> starts = partsByStart.keySet().stream().map(this::startAt).toList();
    boolean byAssay =
        settings.groupBy() == GroupBy.AMPLICON
            && list.isEmpty()
            && starts.stream().anyMatch(start -> !assayAt(start).isEmpty());
    StartKind kind = reads.isStranded() ? StartKind.STRANDED : StartKind.LEFT_END;
    Grouping grouping =
        byAssay
            ? byAssay(starts, kind)
            : settings
                .groupBy()
                .apply(
                    new Grouping(starts, kind, reads.contigs(), file),
                    new Amplicons(list, false, Optional.empty()));
    List<Target> targets =
        grouping.loci().stream().map(locus -> grouping.targetOf(locus, familiesOf(locus))).toList();
    // Version 2 lists only the one-read families that its BAM holds, which may be none.
    boolean knowsSingletons =
        listHasAllSingletons || targets.stream().anyMatch(target -> target.sizes().countOf(1) > 0);
    return new Library(
        reads.sample().text(),
        targets,
        fates.toFates(),
        knowsSingletons ? 1 : 2,
        List.of(
            new Setting("Format", reads.format() + " of UMIErrorCorrect consensus reads"),
            Setting.ofUmiSource("read name"),
            new Setting("UMI correction", "none: the reads were grouped already"),
            new Setting("Grouping", grouping.description()),
            new Setting(
                "One-read families", knowsSingletons ? "known" : "unknown; see --singletons")),
        ReadingSigns.ofFinishedFamilies(
            byAssay || list.isPresent(), reads.hasTwoPartUmis(), List.of()));
  }

  private void addListedRegions(Path list, Checksums checksums) throws FileException {
    for (ListedRegions.Row row : ListedRegions.match(list, checksums, reads)) {
      listHasAllSingletons |= row.isNumbered();
      FamilySizes.Builder sizes = FamilySizes.builder().add(1, row.entry().singletons());
      UmiTable umis = new UmiTable();
      long start = row.start();
      long most = 0;
      for (ConsensusReads.RegionFamilies region : row.regions()) {
        FamilySizes larger = region.sizes().atLeast(2);
        fates.add(Fate.REPEATED_FAMILY, region.sizes().countOf(1));
        sizes.addAll(larger);
        umis.addAll(region.umis());
        start = larger.families() > most ? region.start(reads.isStranded()) : start;
        most = Math.max(most, larger.families());
      }
      add(start, new Part(row.entry().assay(), sizes.build(), umis, row.consensusReads()));
    }
  }

  private void add(long start, Part part) {
    partsByStart.computeIfAbsent(start, key -> new ArrayList<>()).add(part);
  }

  private Start startAt(long key) {
    List<Part> parts = partsByStart.get(key);
    return new Start(
        key,
        parts.stream().mapToLong(part -> part.sizes.reads()).sum(),
        parts.stream().mapToLong(part -> part.sizes.families()).sum());
  }

  private String assayAt(Start start) {
    return partsByStart.get(start.key()).get(0).assay;
  }

  private Grouping byAssay(List<Start> starts, StartKind kind) {
    SortedMap<String, List<Start>> assays = new TreeMap<>(NaturalOrder::compare);
    starts.forEach(
        start -> assays.computeIfAbsent(assayAt(start), name -> new ArrayList<>()).add(start));
    List<Start> outside = assays.getOrDefault("", List.of());
    assays.remove("");
    return Grouping.ofNamed(assays, outside, kind, reads.contigs());
  }

  private TargetFamilies familiesOf(Locus locus) {
    TargetFamilies families = new TargetFamilies(UmiCorrection.DIRECTIONAL);
    for (Start start : locus.starts()) {
      for (Part part : partsByStart.get(start.key())) {
        families.addFinished(part.sizes, part.umis);
        fates.add(locus.onTarget() ? Fate.COUNTED : Fate.OFF_TARGET, part.records);
      }
    }
    return families;
  }
}
