package org.umibranch.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.umibranch.family.ConstantUmi;
import org.umibranch.family.DoubledSizes;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.LargestUmis;
import org.umibranch.family.ReadingSigns;
import org.umibranch.family.ReadingSigns.LowMapq;
import org.umibranch.family.ReadingSigns.SharedUmis;
import org.umibranch.family.UmiList;
import org.umibranch.family.UmiSharing;
import org.umibranch.family.UmiSigns;
import org.umibranch.family.UmiTable;
import org.umibranch.input.counts.RecordNotes;
import org.umibranch.input.counts.UmiCounts;
import org.umibranch.input.counts.UmiOrigin;
import org.umibranch.input.targets.Locus;
import org.umibranch.input.targets.Start;

/** Measures, in a library's counts, the signs that its reads were misunderstood. */
final class SignsOfCounts {
  /** Beside a region ten times as large, a few of its reads that went astray do no harm. */
  private static final int MOST_UNEQUAL = 10;

  /** Where reads start anywhere, a start with one UMI is ordinary, unless nearly all are so. */
  private static final double NEARLY_ALL = 0.8;

  private static final int STARTS_SAMPLED = 2000;

  private final UmiCounts counts;
  private final List<Locus> loci;

  /** Leaves out the artefacts, whose UMIs may be anything. */
  SignsOfCounts(UmiCounts counts, List<Locus> all) {
    this.counts = counts;
    Set<String> artefacts =
        Set.of(
            ReadingSigns.PRIMER_DIMERS,
            ReadingSigns.ADAPTER_DIMERS,
            ReadingSigns.POLY_G_READS,
            ReadingSigns.SCATTERED_READS);
    loci =
        all.stream()
            .filter(
                locus ->
                    !locus.starts().isEmpty()
                        && (locus.onTarget() || !artefacts.contains(locus.name())))
            .toList();
  }

  ReadingSigns measure(
      FamilySizes onTarget, boolean targetsGiven, List<LowMapq> lowMapq, List<String> assumptions) {
    boolean sequences = !counts.provenance().umis().namesFamilies() && !loci.isEmpty();
    return new ReadingSigns(
        sequences ? Optional.of(umiSigns()) : Optional.empty(),
        counts.notes().has(RecordNotes.Flag.TWO_PART_UMIS),
        targetsGiven,
        DoubledSizes.in(onTarget),
        sequences ? sharedUmis() : List.of(),
        List.copyOf(counts.notes().pooled()),
        counts.notes().has(RecordNotes.Flag.FAMILY_NAMES_CLASH),
        lowMapq,
        assumptions);
  }

  private UmiSigns umiSigns() {
    Locus richest =
        Collections.max(loci, Comparator.comparing(Locus::onTarget).thenComparingLong(Locus::umis));
    UmiTable table = richest.pooled() ? richest.pool(counts.tables()) : tableAt(richest.peak());
    LargestUmis largest = new LargestUmis(table);
    Constant constant =
        richest.pooled() ? constantByStart(Integer.MAX_VALUE) : constantAnywhere(richest);
    return new UmiSigns(
        inBases(),
        largest.example(),
        largest.pattern(),
        table.size(),
        largest.shiftedShare(counts.notes().has(RecordNotes.Flag.TWO_PART_UMIS)),
        constant.share,
        constant.example,
        UmiList.size(table));
  }

  private boolean inBases() {
    return counts.provenance().umis().source().equals(UmiOrigin.READ_BASES);
  }

  private record Constant(double share, String example) {}

  private Constant constantByStart(int mostVariants) {
    double reads = 0;
    long most = 0;
    String example = "";
    for (Locus locus : loci) {
      if (locus.varied() && ConstantUmi.of(locus.pool(counts.tables())).isEmpty()) {
        continue;
      }
      List<Start> telling =
          locus.starts().stream()
              .filter(start -> start.reads() >= ConstantUmi.LEAST_READS)
              .toList();
      // An amplicon's small starts are its reads with errors, and are taken to be like the rest.
      double weight =
          locus.pooled()
              ? (double) locus.reads() / telling.stream().mapToLong(Start::reads).sum()
              : 1;
      for (Start start : telling) {
        Optional<ConstantUmi> umi =
            ConstantUmi.of(tableAt(start))
                // Unrelated bases before one template are molecules, while a name or tag may hold
                // several indexes.
                .filter(found -> !(found.unrelated() && inBases()));
        if (umi.isPresent() && umi.get().variants() <= mostVariants) {
          reads += weight * start.reads();
          example = start.reads() > most ? umi.get().letters() : example;
          most = Math.max(most, start.reads());
        }
      }
    }
    return new Constant(Math.min(1, reads / loci.stream().mapToLong(Locus::reads).sum()), example);
  }

  /**
   * An index is the same at every start, and a primer at each start of a panel that looks
   * scattered.
   */
  private Constant constantAnywhere(Locus scattered) {
    UmiTable startsByUmi = new UmiTable();
    List<Start> starts = scattered.starts();
    for (int at = 0; at < starts.size(); at += 1 + starts.size() / STARTS_SAMPLED) {
      tableAt(starts.get(at)).forEach((umi, reads) -> startsByUmi.add(umi, 1));
    }
    Optional<ConstantUmi> everywhere = ConstantUmi.of(startsByUmi);
    if (everywhere.isPresent()) {
      return new Constant(1, everywhere.get().letters());
    }
    Constant byStart = constantByStart(1);
    return byStart.share >= NEARLY_ALL ? byStart : new Constant(0, "");
  }

  private List<SharedUmis> sharedUmis() {
    List<Locus> ranked =
        loci.stream()
            .filter(Locus::pooled)
            .sorted(Comparator.comparingLong(Locus::reads).reversed())
            .toList();
    List<SharedUmis> shared = new ArrayList<>();
    for (UmiSharing.Pair pair :
        UmiSharing.among(ranked.stream().map(locus -> tableAt(locus.peak())).toList())) {
      Locus larger = ranked.get(pair.earlier());
      Locus smaller = ranked.get(pair.later());
      if ((larger.onTarget() || smaller.onTarget())
          && MOST_UNEQUAL * smaller.reads() >= larger.reads()) {
        shared.add(
            new SharedUmis(
                larger.name(), smaller.name(), pair.share(), larger.reads() + smaller.reads()));
      }
    }
    return shared;
  }

  private UmiTable tableAt(Start start) {
    return counts.tables().at(start.key());
  }
}
