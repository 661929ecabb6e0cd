package org.umibranch.checks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.umibranch.constants.ReadingLimit;
import org.umibranch.family.ReadingSigns.SharedUmis;
import org.umibranch.family.UmiSigns;
import org.umibranch.family.UmiTable;

/** Measures, in a library's UMI sequences, the signs that its reads were misunderstood. */
public final class UmiChecks {

  private static final int STARTS_SAMPLED = 2000;

  private final List<Region> regions;
  private final boolean inBases;

  /**
   * Takes no artefacts, whose UMIs may be anything.
   *
   * @param inBases whether the UMIs were cut from the reads' bases
   */
  public UmiChecks(List<Region> regions, boolean inBases) {
    this.inBases = inBases;
    this.regions = regions;
  }

  /** Empty if there is no region to measure. */
  public Optional<UmiSigns> signs(boolean twoParts) {
    if (regions.isEmpty()) {
      return Optional.empty();
    }
    Region richest =
        Collections.max(
            regions, Comparator.comparing(Region::onTarget).thenComparingLong(Region::umis));
    UmiTable table = richest.pooled() ? UmiTable.sum(richest.starts()) : richest.peak();
    LargestUmis largest = new LargestUmis(table);
    ConstantReads constant =
        richest.pooled() ? constantByStart(Integer.MAX_VALUE) : constantAnywhere(richest);
    return Optional.of(
        new UmiSigns(
            inBases,
            largest.example(),
            largest.pattern(),
            table.size(),
            largest.shiftedShare(twoParts),
            constant.share,
            constant.example,
            ListedUmis.size(table)));
  }

  private record ConstantReads(double share, String example) {}

  private ConstantReads constantByStart(int mostVariants) {
    double reads = 0;
    long most = 0;
    String example = "";
    for (Region region : regions) {
      if (region.varied() && ConstantUmi.of(UmiTable.sum(region.starts())).isEmpty()) {
        continue;
      }
      List<UmiTable> telling =
          region.starts().stream()
              .filter(start -> start.reads() >= ReadingLimit.CONSTANT_READS.asInt())
              .toList();
      // An amplicon's small starts are its reads with errors, and are taken to be like the rest.
      double weight =
          region.pooled()
              ? (double) region.reads() / telling.stream().mapToLong(UmiTable::reads).sum()
              : 1;
      for (UmiTable start : telling) {
        Optional<ConstantUmi> umi =
            ConstantUmi.of(start)
                // Unrelated bases before one template are molecules, while a name or tag may hold
                // several indexes.
                .filter(found -> !(found.unrelated() && inBases));
        if (umi.isPresent() && umi.get().variants() <= mostVariants) {
          reads += weight * start.reads();
          example = start.reads() > most ? umi.get().letters() : example;
          most = Math.max(most, start.reads());
        }
      }
    }
    return new ConstantReads(
        Math.min(1, reads / regions.stream().mapToLong(Region::reads).sum()), example);
  }

  /**
   * An index is the same at every start, and a primer at each start of a panel that looks
   * scattered.
   */
  private ConstantReads constantAnywhere(Region scattered) {
    UmiTable startsByUmi = new UmiTable();
    List<UmiTable> starts = scattered.starts();
    for (int at = 0; at < starts.size(); at += 1 + starts.size() / STARTS_SAMPLED) {
      starts.get(at).forEach((umi, reads) -> startsByUmi.add(umi, 1));
    }
    Optional<ConstantUmi> everywhere = ConstantUmi.of(startsByUmi);
    if (everywhere.isPresent()) {
      return new ConstantReads(1, everywhere.get().letters());
    }
    ConstantReads byStart = constantByStart(1);
    return byStart.share >= ReadingLimit.CONSTANT_STARTS.value()
        ? byStart
        : new ConstantReads(0, "");
  }

  /** The pairs of regions that hold the same families, the largest first. */
  public List<SharedUmis> sharedUmis() {
    List<Region> ranked =
        regions.stream()
            .filter(Region::pooled)
            .sorted(Comparator.comparingLong(Region::reads).reversed())
            .toList();
    List<SharedUmis> shared = new ArrayList<>();
    for (UmiSharing.Pair pair : UmiSharing.among(ranked.stream().map(Region::peak).toList())) {
      Region larger = ranked.get(pair.earlier());
      Region smaller = ranked.get(pair.later());
      if ((larger.onTarget() || smaller.onTarget())
          && ReadingLimit.MOST_UNEQUAL.asInt() * smaller.reads() >= larger.reads()) {
        shared.add(
            new SharedUmis(
                larger.name(), smaller.name(), pair.share(), larger.reads() + smaller.reads()));
      }
    }
    return shared;
  }
}
