package org.umibranch.variants.counts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One sample of a file.
 *
 * @param name empty if the file gives none
 * @param listed a VCF's changes by their trimmed forms, in its order; a table lists none
 */
public record SampleCounts(String name, SiteCounts sites, Optional<Map<Change, Counted>> listed) {
  /** A change and its count. */
  public record Counted(Change change, Count count) {}

  /** Every change that has a mutant family. */
  public List<Counted> mutated() {
    if (listed.isPresent()) {
      return listed.get().values().stream().filter(one -> one.count().mutant() > 0).toList();
    }
    List<Counted> found = new ArrayList<>();
    for (int site = 0; site < sites.size(); site++) {
      for (Allele allele : Allele.ALL) {
        Count count = sites.count(site, allele);
        if (count.mutant() > 0) {
          String ref = sites.ref(site).orElseThrow().toString();
          found.add(
              new Counted(
                  new Change(sites.contig(site), sites.position(site), ref, allele.toString()),
                  count));
        }
      }
    }
    return found;
  }

  /**
   * The count of any change. Callers leave out rare insertions and deletions, so one that a VCF
   * does not list is unknown. A table gives those of every length together.
   */
  public Counted count(Change change) {
    Optional<Counted> exact = listed.map(changes -> changes.get(change.trimmed()));
    boolean tabled =
        change
            .slot()
            .filter(slot -> slot.whole() && (listed.isEmpty() || slot.allele().isBase()))
            .isPresent();
    return new Counted(
        change, exact.map(Counted::count).orElse(tabled ? sites.count(change) : Count.NONE));
  }
}
