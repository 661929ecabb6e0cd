package org.umibranch.run.crosstalk;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.umibranch.family.Umi;

/** One library's families that match a family of a suspected source. A family may match several. */
final class Matches {
  /** A consensus family. */
  record Named(String target, String umi) {}

  // By family.
  final IntArrayList reads = new IntArrayList();
  final BitSet large = new BitSet();
  final FloatArrayList ownChance = new FloatArrayList();
  final FloatArrayList carriedSizeChance = new FloatArrayList();
  final Int2ObjectMap<Named> consensus = new Int2ObjectOpenHashMap<>();
  private final IntArrayList firstMatch = new IntArrayList();

  // By match.
  final IntArrayList source = new IntArrayList();
  final IntArrayList sourceReads = new IntArrayList();

  /**
   * Those with a small family of the source, which count as foreign but take no part in the fit.
   */
  final BitSet unfitted = new BitSet();

  private final int cutoff;
  private TargetUmis lastTarget;
  private int lastFamily = -1;

  Matches(int consensusCutoff) {
    cutoff = consensusCutoff;
  }

  void add(int from, int fromReads, boolean fitted, TargetUmis library, int family) {
    if (family != lastFamily || !library.equals(lastTarget)) {
      lastFamily = family;
      lastTarget = library;
      int size = library.umis.readsAt(family);
      if (size >= cutoff) {
        String umi = library.umis.umiAt(family, new Umi()).letters();
        consensus.put(families(), new Named(library.targetOf(family), umi));
      }
      large.set(families(), library.isLarge(size));
      firstMatch.add(source.size());
      reads.add(size);
      ownChance.add(Math.max(Float.MIN_NORMAL, (float) library.chanceOf(family)));
      carriedSizeChance.add((float) library.carriedSizeChance(size));
    }
    unfitted.set(source.size(), !fitted);
    source.add(from);
    sourceReads.add(fromReads);
  }

  boolean isConsensus(int family) {
    return reads.getInt(family) >= cutoff;
  }

  int families() {
    return reads.size();
  }

  /** A family's matches run from its first up to the next family's. */
  int firstMatch(int family) {
    return family < families() ? firstMatch.getInt(family) : source.size();
  }
}
