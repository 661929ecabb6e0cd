package org.umibranch.variants.counts;

import java.util.Optional;
import org.umibranch.family.TargetStart.Position;

/**
 * A change as its file writes it.
 *
 * @param position from 1
 * @param alt bases, or else {@code ins} or {@code del}
 */
public record Change(String contig, int position, String ref, String alt) {
  /** The same for every spelling: without the bases that both alleles have at either end. */
  public Change trimmed() {
    int refEnd = ref.length();
    int altEnd = alt.length();
    while (refEnd > 0 && altEnd > 0 && ref.charAt(refEnd - 1) == alt.charAt(altEnd - 1)) {
      refEnd--;
      altEnd--;
    }
    int start = 0;
    while (start < Math.min(refEnd, altEnd) && ref.charAt(start) == alt.charAt(start)) {
      start++;
    }
    // Trimming from the right may take a VCF's anchor, if that is the base which is repeated.
    int anchor = start == 0 && (refEnd == 0 || altEnd == 0) && position > 1 ? 1 : 0;
    return new Change(
        Position.looseName(contig),
        position + start + anchor,
        ref.substring(start + anchor, refEnd + anchor),
        alt.substring(start + anchor, altEnd + anchor));
  }

  /** Where and as what a table of bases counts it. Of several substitutions, that is the first. */
  public Optional<Slot> slot() {
    if (alt.equals(Allele.INS.toString()) || alt.equals(Allele.DEL.toString())) {
      return Optional.of(
          new Slot(position, alt.equals(Allele.INS.toString()) ? Allele.INS : Allele.DEL, true));
    }
    Change core = ref.length() + alt.length() == 2 ? this : trimmed();
    int lost = core.ref.length();
    int gained = core.alt.length();
    if (lost != gained) {
      return Optional.of(
          new Slot(core.position, lost > gained ? Allele.DEL : Allele.INS, lost * gained == 0));
    }
    return lost == 0
        ? Optional.empty()
        : Allele.ofBase(core.alt.charAt(0)).map(base -> new Slot(core.position, base, lost == 1));
  }

  /**
   * One count of a table of bases.
   *
   * @param whole false if the change is more than that
   */
  public record Slot(int position, Allele allele, boolean whole) {}

  /** As in "chr17:7673802 C>T". */
  @Override
  public String toString() {
    return contig + ":" + position + " " + ref + ">" + alt;
  }
}
