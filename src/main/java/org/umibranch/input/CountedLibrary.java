package org.umibranch.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.umibranch.family.Fate;
import org.umibranch.family.Library;
import org.umibranch.family.Library.Setting;
import org.umibranch.family.Target;
import org.umibranch.family.TargetFamilies;
import org.umibranch.family.UmiTable;
import org.umibranch.files.FileException;
import org.umibranch.input.counts.FateCounts;
import org.umibranch.input.counts.Provenance;
import org.umibranch.input.counts.UmiCounts;
import org.umibranch.input.stream.Workers;
import org.umibranch.input.tables.BedFile;
import org.umibranch.input.targets.Grouping;
import org.umibranch.input.targets.Locus;
import org.umibranch.input.targets.Start;

/** Turns UMI counts into a library: groups their starts, then corrects each target's UMIs. */
final class CountedLibrary {
  private final UmiCounts counts;
  private final ReadSettings settings;

  CountedLibrary(UmiCounts counts, ReadSettings settings) {
    this.counts = counts;
    this.settings = settings;
  }

  Library build(Optional<BedFile> bed, String file, Workers workers) throws FileException {
    Provenance provenance = counts.provenance();
    List<Start> starts = Arrays.stream(counts.tables().starts()).mapToObj(this::startAt).toList();
    Grouping grouping =
        settings
            .groupBy()
            .apply(new Grouping(starts, provenance.aligned(), counts.contigs(), file), bed);
    Workers.Line<Target> jobs = workers.newLine();
    grouping.loci().forEach(locus -> jobs.add(() -> targetOf(locus)));
    List<Target> targets = new ArrayList<>();
    FateCounts fates = new FateCounts();
    fates.addAll(counts.skipped());
    while (jobs.size() > 0) {
      Target target = jobs.take();
      targets.add(target);
      fates.add(target.onTarget() ? Fate.COUNTED : Fate.OFF_TARGET, target.sizes().reads());
    }
    return new Library(provenance.sample().text(), targets, fates.toFates(), 1, howRead(grouping));
  }

  private Start startAt(long key) {
    UmiTable table = counts.tables().at(key);
    return new Start(key, table.reads(), table.size());
  }

  private Target targetOf(Locus locus) {
    TargetFamilies families = new TargetFamilies(settings.umiCorrection());
    List<UmiTable> tables =
        locus.starts().stream().map(start -> counts.tables().at(start.key())).toList();
    for (UmiTable group : locus.pooled() && tables.size() > 1 ? List.of(pool(tables)) : tables) {
      if (counts.provenance().umis().namesFamilies()) {
        families.addNamedFamilies(group);
      } else {
        families.addUmis(group);
      }
    }
    return families.toTarget(locus.name(), locus.onTarget());
  }

  private static UmiTable pool(List<UmiTable> tables) {
    UmiTable pooled = new UmiTable();
    tables.forEach(pooled::addAll);
    return pooled;
  }

  private List<Setting> howRead(Grouping grouping) {
    Provenance provenance = counts.provenance();
    List<Setting> lines = new ArrayList<>();
    lines.add(new Setting("Format", String.join(", ", provenance.formats())));
    lines.add(new Setting("UMI source", provenance.umis().toString()));
    lines.add(
        new Setting(
            "UMI correction",
            provenance.umis().namesFamilies()
                ? "none: the reads were grouped already"
                : settings.umiCorrection().toString()));
    lines.add(new Setting("Grouping", grouping.description()));
    provenance
        .minMapq()
        .ifPresent(mapq -> lines.add(new Setting("Least mapping quality", "" + mapq)));
    return lines;
  }
}
