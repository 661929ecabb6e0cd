package org.umibranch.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.umibranch.checks.DoubledSizes;
import org.umibranch.checks.UmiChecks;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.Fate;
import org.umibranch.family.Library;
import org.umibranch.family.Library.Setting;
import org.umibranch.family.ReadingSigns;
import org.umibranch.family.Target;
import org.umibranch.family.TargetFamilies;
import org.umibranch.family.UmiSense;
import org.umibranch.family.UmiTable;
import org.umibranch.files.FileException;
import org.umibranch.input.counts.FateCounts;
import org.umibranch.input.counts.Provenance;
import org.umibranch.input.counts.RecordNotes;
import org.umibranch.input.counts.UmiCounts;
import org.umibranch.input.counts.UmiOrigin;
import org.umibranch.input.tables.TargetFile;
import org.umibranch.input.targets.Amplicons;
import org.umibranch.input.targets.Grouping;
import org.umibranch.input.targets.Locus;
import org.umibranch.input.targets.Start;
import org.umibranch.parallel.ParallelJobs;

/** Turns UMI counts into a library: groups their starts, then corrects each target's UMIs. */
final class CountedLibrary {
  private static final int STARTS_SEARCHED = 5000;

  private final UmiCounts counts;
  private final ReadSettings settings;

  CountedLibrary(UmiCounts counts, ReadSettings settings) {
    this.counts = counts;
    this.settings = settings;
  }

  Library build(Optional<TargetFile> list, String file, ParallelJobs workers) throws FileException {
    Provenance provenance = counts.provenance();
    Optional<UmiSense.Found> turned = otherSense();
    if (turned.isPresent()) {
      counts
          .tables()
          .respell(turned.get().sense(), startsToRespell(turned.get(), group(list, file)));
    }
    Optional<UmiSense> otherSense = turned.map(UmiSense.Found::sense);
    Grouping grouping = group(list, file);
    ParallelJobs.Line<Target> jobs = workers.newLine();
    grouping.loci().forEach(locus -> jobs.add(() -> grouping.targetOf(locus, familiesOf(locus))));
    List<Target> targets = new ArrayList<>();
    FateCounts fates = new FateCounts();
    fates.addAll(counts.skipped());
    while (jobs.size() > 0) {
      Target target = jobs.take();
      targets.add(target);
      fates.add(target.onTarget() ? Fate.COUNTED : Fate.OFF_TARGET, target.sizes().reads());
    }
    FamilySizes.Builder onTarget = FamilySizes.builder();
    targets.stream().filter(Target::onTarget).forEach(target -> onTarget.addAll(target.sizes()));
    ReadingSigns signs = signs(grouping, onTarget.build(), list.isPresent());
    return new Library(
        provenance.sample().text(),
        targets,
        fates.toFates(),
        1,
        howRead(grouping, otherSense),
        signs);
  }

  private Grouping group(Optional<TargetFile> list, String file) throws FileException {
    Provenance provenance = counts.provenance();
    List<Start> starts = Arrays.stream(counts.tables().starts()).mapToObj(this::startAt).toList();
    Amplicons amplicons =
        new Amplicons(
            list,
            settings.shortAmplicons(),
            provenance.umis().namesFamilies() ? Optional.empty() : Optional.of(counts.tables()));
    return settings
        .groupBy()
        .apply(new Grouping(starts, provenance.starts(), counts.contigs(), file), amplicons);
  }

  /**
   * Those of the regions that show a second sense. If these hold most reads it is the library's
   * way, and its regions that are too small to show it follow.
   */
  private List<Long> startsToRespell(UmiSense.Found turned, Grouping grouping) {
    List<Locus> showing =
        grouping.loci().stream()
            .filter(
                locus ->
                    locus.tablesIn(counts.tables()).stream().anyMatch(turned.tables()::contains))
            .toList();
    boolean most = 2 * showing.stream().mapToLong(Locus::reads).sum() > counts.tables().reads();
    return (most ? grouping.loci() : showing)
        .stream().flatMap(locus -> locus.starts().stream()).map(Start::key).toList();
  }

  private ReadingSigns signs(Grouping grouping, FamilySizes onTarget, boolean targetsGiven) {
    UmiOrigin umis = counts.provenance().umis();
    UmiChecks checks =
        new UmiChecks(
            grouping.loci().stream()
                .filter(locus -> !umis.namesFamilies() && !locus.starts().isEmpty())
                .filter(locus -> locus.artefact().isEmpty())
                .map(locus -> locus.withUmis(counts.tables()))
                .toList(),
            umis.source().equals(UmiOrigin.READ_BASES));
    RecordNotes notes = counts.notes();
    boolean twoParts = notes.has(RecordNotes.Flag.TWO_PART_UMIS);
    return new ReadingSigns(
        checks.signs(twoParts),
        twoParts,
        targetsGiven,
        DoubledSizes.in(onTarget),
        checks.sharedUmis(),
        List.copyOf(notes.pooled()),
        notes.has(RecordNotes.Flag.FAMILY_NAMES_CLASH),
        lostToMapq(grouping),
        assumptions(grouping));
  }

  private Optional<UmiSense.Found> otherSense() {
    return counts.provenance().umis().namesFamilies()
        ? Optional.empty()
        : UmiSense.among(
            counts.tables().largest(STARTS_SEARCHED),
            counts.notes().has(RecordNotes.Flag.TWO_PART_UMIS));
  }

  private List<ReadingSigns.LowMapq> lostToMapq(Grouping grouping) {
    if (settings.groupBy() != GroupBy.AMPLICON) {
      return List.of();
    }
    List<Start> dropped = new ArrayList<>();
    counts
        .notes()
        .lowMapq()
        .forEach(counts.contigs(), (start, reads) -> dropped.add(new Start(start, reads, 1)));
    return grouping.lostTo(dropped);
  }

  private List<String> assumptions(Grouping grouping) {
    List<String> sentences = new ArrayList<>(grouping.assumptions());
    if (counts.notes().has(RecordNotes.Flag.CONSENSUS_READS)) {
      sentences.add(
          "These are consensus reads, by fgbio's tag cD, so each stands for a whole family. Give"
              + " the reads that GroupReadsByUmi wrote, or its --family-size-histogram.");
    }
    return sentences;
  }

  private Start startAt(long key) {
    UmiTable table = counts.tables().at(key);
    return new Start(key, table.reads(), table.size());
  }

  private TargetFamilies familiesOf(Locus locus) {
    TargetFamilies families = new TargetFamilies(settings.umiCorrection());
    List<UmiTable> starts = locus.tablesIn(counts.tables());
    List<UmiTable> tables =
        locus.pooled() && !starts.isEmpty() ? List.of(UmiTable.sum(starts)) : starts;
    for (UmiTable group : tables) {
      if (counts.provenance().umis().namesFamilies()) {
        families.addNamedFamilies(group);
      } else {
        families.addUmis(group);
      }
    }
    return families;
  }

  private List<Setting> howRead(Grouping grouping, Optional<UmiSense> otherSense) {
    Provenance provenance = counts.provenance();
    List<Setting> lines = new ArrayList<>();
    lines.add(new Setting("Format", String.join(", ", provenance.formats())));
    lines.add(Setting.ofUmiSource(provenance.umis().toString()));
    lines.add(
        new Setting(
            "UMI correction",
            provenance.umis().namesFamilies()
                ? "none: the reads were grouped already"
                : settings.umiCorrection().toString()));
    otherSense.ifPresent(
        sense ->
            lines.add(
                new Setting(
                    "UMI sense",
                    "at one target or more, most UMIs also occur as "
                        + sense.words()
                        + "; each such pair is read as one UMI")));
    lines.add(new Setting("Grouping", grouping.description()));
    if (counts.notes().has(RecordNotes.Flag.CLIPS_IGNORED)) {
      lines.add(
          new Setting(
              "Read starts",
              "the first aligned base, since the clips before it are long or uneven"));
    }
    provenance
        .minMapq()
        .ifPresent(mapq -> lines.add(new Setting("Least mapping quality", "" + mapq)));
    return lines;
  }
}
