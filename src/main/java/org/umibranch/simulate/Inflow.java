package org.umibranch.simulate;

import it.unimi.dsi.fastutil.longs.Long2LongAVLTreeMap;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.SplittableRandom;
import org.umibranch.family.FamilySizes;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Binomials;
import org.umibranch.model.Template;
import org.umibranch.model.Umis;

/** The reads that one leak brings into a library. The source keeps all of its own. */
public record Inflow(Plate.Leak leak, Scenario scenario, Panel source, Panel library, long seed) {
  /** The foreign reads of each UMI at the target with this place. Drawn anew on each call. */
  public Long2LongMap readsByUmi(int target) {
    Panel.Target from = source.targets().get(target);
    SplittableRandom random = new SplittableRandom(seed ^ from.seed());
    // A family has about one strand for each depth's worth of reads.
    double chance = leak.carryOver() ? Math.min(1, leak.chance() / from.depth()) : leak.chance();
    Long2LongMap foreign = new Long2LongAVLTreeMap();
    for (Long2LongMap.Entry family : source.readsByUmi(from).long2LongEntrySet()) {
      long picked = Binomials.sample(random, family.getLongValue(), chance);
      if (picked > 0) {
        foreign.put(family.getLongKey(), picked);
      }
    }
    return leak.carryOver() && !scenario.direct() && !foreign.isEmpty()
        ? amplified(foreign, library.targets().get(target).depth(), random)
        : foreign;
  }

  /** Takes strands through the library's own adapter PCR and sequencing. */
  private Long2LongMap amplified(Long2LongMap strandsByUmi, double depth, SplittableRandom random) {
    int strands = (int) strandsByUmi.values().longStream().sum();
    Scenario single =
        Scenario.builder(Barcoding.of(Umis.ATTACHED, Template.SENSE, 0), strands)
            .depth(depth)
            .adapterEfficiency(scenario.adapterEfficiency())
            .firstCycleEfficiency(scenario.firstCycleEfficiency())
            .spread(scenario.spread())
            .build();
    FamilySizes sizes = TargetSimulator.simulate(single, random.split()).sizes();
    LongArrayList urn = new LongArrayList();
    for (int row = 0; row < sizes.rows(); row++) {
      for (long family = 0; family < sizes.countAt(row); family++) {
        urn.add(sizes.sizeAt(row));
      }
    }
    // The strands that gave no read.
    urn.size(strands);
    Long2LongMap reads = new Long2LongAVLTreeMap();
    for (Long2LongMap.Entry family : strandsByUmi.long2LongEntrySet()) {
      for (long strand = 0; strand < family.getLongValue(); strand++) {
        long size = urn.set(random.nextInt(urn.size()), urn.topLong());
        urn.popLong();
        if (size > 0) {
          reads.mergeLong(family.getLongKey(), size, Long::sum);
        }
      }
    }
    return reads;
  }
}
