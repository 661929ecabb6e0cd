package org.umibranch.family;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import org.umibranch.constants.ReadingLimit;

/** Collects one target's families, a group at a time. UMIs of different groups never join. */
public final class TargetFamilies {

  private final UmiCorrection correction;
  private final Long2LongOpenHashMap countBySize = new Long2LongOpenHashMap();
  private final Long2LongOpenHashMap umisByReads = new Long2LongOpenHashMap();
  private final UmiCrowding crowding = new UmiCrowding();
  private final FamilyUmis.Builder umis = new FamilyUmis.Builder();
  private final Umi umi = new Umi();

  public TargetFamilies(UmiCorrection correction) {
    this.correction = correction;
  }

  /** Adds a group of uncorrected UMIs. */
  public void addUmis(UmiTable group) {
    for (int slot : group.usedSlots()) {
      umisByReads.addTo(group.readsAt(slot), 1);
    }
    if (correction == UmiCorrection.DIRECTIONAL && group.size() > 1) {
      DirectionalCorrection.forEachFamily(group, family -> addFamily(group, family));
    } else {
      for (int slot : group.usedSlots()) {
        countBySize.addTo(group.readsAt(slot), 1);
        addMolecule(group, slot);
        umis.add(group.highAt(slot), group.lowAt(slot), group.readsAt(slot));
      }
    }
    crowding.endGroup(1);
  }

  /** Adds a group whose keys are the names that another tool gave to families. */
  public void addNamedFamilies(UmiTable group) {
    for (int slot : group.usedSlots()) {
      countBySize.addTo(group.readsAt(slot), 1);
    }
  }

  /** Adds a group of finished families, of which some or all have known UMIs. */
  public void addFinished(FamilySizes sizes, UmiTable knownUmis) {
    for (int row = 0; row < sizes.rows(); row++) {
      countBySize.addTo(sizes.sizeAt(row), sizes.countAt(row));
    }
    for (int slot : knownUmis.usedSlots()) {
      addMolecule(knownUmis, slot);
      umis.add(knownUmis.highAt(slot), knownUmis.lowAt(slot), knownUmis.readsAt(slot));
    }
    crowding.endGroup((double) sizes.families() / knownUmis.size());
  }

  public Target toTarget(String name, boolean onTarget) {
    FamilySizes sizes = toSizes(countBySize);
    FamilySizes uncorrected = umisByReads.isEmpty() ? sizes : toSizes(umisByReads);
    UmiCrowding.Crowding crowded = crowding.measure(correction);
    return new Target(
        name, onTarget, sizes, crowded.lostShare(), uncorrected, crowded.chances(), umis.build());
  }

  private static FamilySizes toSizes(Long2LongOpenHashMap counts) {
    FamilySizes.Builder sizes = FamilySizes.builder();
    counts.long2LongEntrySet().forEach(row -> sizes.add(row.getLongKey(), row.getLongValue()));
    return sizes.build();
  }

  private void addFamily(UmiTable group, IntList family) {
    int root = family.getInt(0);
    long reads = 0;
    for (int member = 0; member < family.size(); member++) {
      int slot = family.getInt(member);
      reads += group.readsAt(slot);
      // In a full UMI space correction chains nearly all into a few families, hiding the crowd.
      if (slot == root || group.mismatches(root, slot) >= ReadingLimit.OTHER_MOLECULE.asInt()) {
        addMolecule(group, slot);
      }
    }
    countBySize.addTo(reads, 1);
    umis.add(group.highAt(root), group.lowAt(root), reads);
  }

  private void addMolecule(UmiTable group, int slot) {
    umi.set(group.highAt(slot), group.lowAt(slot));
    crowding.add(umi);
  }
}
