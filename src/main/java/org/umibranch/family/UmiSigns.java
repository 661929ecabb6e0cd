package org.umibranch.family;

import java.util.OptionalDouble;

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
 * @param listed how many UMIs can be drawn, if they come from fixed lists
 */
public record UmiSigns(
    boolean inBases,
    String example,
    String pattern,
    long distinct,
    double shiftedShare,
    double constantShare,
    String constantExample,
    OptionalDouble listed) {
  /** The pattern of SiMSen-seq's structured UMI. */
  public static final String STRUCTURED = "NNNNAAANNANNAAANNNN";

  /** Signs of UMIs that come from no list. */
  public UmiSigns(
      boolean inBases,
      String example,
      String pattern,
      long distinct,
      double shiftedShare,
      double constantShare,
      String constantExample) {
    this(
        inBases,
        example,
        pattern,
        distinct,
        shiftedShare,
        constantShare,
        constantExample,
        OptionalDouble.empty());
  }

  public int randomBases() {
    return (int) pattern.chars().filter(letter -> letter == 'N').count();
  }
}
