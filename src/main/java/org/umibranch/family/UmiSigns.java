package org.umibranch.family;

/**
 * What a library's UMIs look like, before correction.
 *
 * @param inBases whether they were cut from the reads' bases
 * @param example the UMI with most reads at the target with most UMIs
 * @param pattern that target's constant bases, and N for each random one
 * @param distinct that target's number of UMIs
 * @param shiftedShare the share of its largest UMIs, beyond chance, that also occur moved by a few
 *     bases
 * @param constantShare the share of the reads that start where nearly all reads have the same UMI
 * @param constantExample the commonest such UMI; empty if there is none
 */
public record UmiSigns(
    boolean inBases,
    String example,
    String pattern,
    long distinct,
    double shiftedShare,
    double constantShare,
    String constantExample) {

  public int randomBases() {
    return (int) pattern.chars().filter(letter -> letter == 'N').count();
  }
}
