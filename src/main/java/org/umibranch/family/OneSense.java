package org.umibranch.family;

import java.util.List;

/**
 * Spells each UMI of a library in one of its two senses. That is the first by the alphabet, unless
 * the other lies one mismatch from a larger UMI, beside which error correction must find it.
 */
public final class OneSense {
  private final UmiSense sense;
  private final UmiTable chosen = new UmiTable();

  public OneSense(UmiSense sense, List<UmiTable> tables) {
    this.sense = sense;
    UmiTable pairs = new UmiTable();
    for (UmiTable table : tables) {
      table.forEach(
          (umi, reads) -> {
            String letters = umi.letters();
            String turned = sense.turn(letters);
            pairs.add(letters.compareTo(turned) <= 0 ? umi : Umi.of(turned), reads);
          });
    }
    for (int slot : pairs.largestSlots(pairs.size())) {
      Umi umi = pairs.umiAt(slot);
      Umi turned = Umi.of(sense.turn(umi.letters()));
      chosen.add(
          largestNeighbour(turned) > largestNeighbour(umi) ? turned : umi, pairs.readsAt(slot));
    }
  }

  /** The reads of one of the tables, under the chosen spellings. */
  public UmiTable respell(UmiTable table) {
    UmiTable respelled = new UmiTable();
    table.forEachInOrder(
        (umi, reads) ->
            respelled.add(
                chosen.readsOf(umi) > 0 ? umi : Umi.of(sense.turn(umi.letters())), reads));
    return respelled;
  }

  private long largestNeighbour(Umi umi) {
    long most = 0;
    for (int place = 0; place < umi.length(); place++) {
      for (long change = 1; change <= 3; change++) {
        long high = place < Integer.SIZE ? 0 : change << (2 * place - Long.SIZE);
        long low = place < Integer.SIZE ? change << (2 * place) : 0;
        most = Math.max(most, chosen.readsOf(umi.high() ^ high, umi.low() ^ low));
      }
    }
    return most;
  }
}
