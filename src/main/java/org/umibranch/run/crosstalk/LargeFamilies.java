package org.umibranch.run.crosstalk;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.umibranch.family.FamilyUmis;

/**
 * One library's large families at one target, by their places in its list. A family's rival is the
 * most reads that another library has of its UMI.
 */
final class LargeFamilies {
  final int[] all;

  /** Those with no larger rival. */
  final int[] largest;

  /** How many of those have a rival that is nearer to the usual rival's size than to their own. */
  final long clearOfRivals;

  LargeFamilies(TargetUmis library, List<TargetUmis> others) {
    FamilyUmis umis = library.umis;
    int[] rivals = new int[umis.size()];
    for (TargetUmis other : others) {
      int[] reads = other.readsOfUmisIn(library);
      Arrays.setAll(rivals, family -> Math.max(rivals[family], reads[family]));
    }
    all = IntStream.range(0, umis.size()).filter(at -> library.isLarge(umis.readsAt(at))).toArray();
    largest = IntStream.of(all).filter(at -> rivals[at] <= umis.readsAt(at)).toArray();
    double usual =
        IntStream.of(largest).mapToDouble(at -> rivals[at]).sum()
            / IntStream.of(largest).mapToDouble(umis::readsAt).sum();
    clearOfRivals =
        IntStream.of(largest)
            .filter(at -> 2.0 * rivals[at] < (1 + usual) * umis.readsAt(at))
            .count();
  }
}
