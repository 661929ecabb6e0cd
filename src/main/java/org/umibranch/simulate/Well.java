package org.umibranch.simulate;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.List;

/**
 * A library as it is sequenced: its own reads, and those that got in from others.
 *
 * @param hasTemplate if not, the panel gives only the targets and their depths
 */
public record Well(Panel panel, boolean hasTemplate, List<Inflow> inflows) {
  public static Well alone(Panel panel) {
    return new Well(panel, true, List.of());
  }

  public Long2LongMap ownReadsByUmi(Panel.Target target) {
    return hasTemplate ? panel.readsByUmi(target) : new Long2LongOpenHashMap();
  }

  public Long2LongMap readsByUmi(Panel.Target target) {
    Long2LongMap reads = ownReadsByUmi(target);
    for (Inflow inflow : inflows) {
      for (Long2LongMap.Entry family :
          inflow.readsByUmi(panel.targets().indexOf(target)).long2LongEntrySet()) {
        reads.mergeLong(family.getLongKey(), family.getLongValue(), Long::sum);
      }
    }
    return reads;
  }
}
