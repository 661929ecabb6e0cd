package org.umibranch.input.fastq;

import java.util.Arrays;

/**
 * A FASTQ name, split into what mates share and the mate's number.
 *
 * @param mate 0 if the name holds none
 */
record MateName(String template, int mate) {
  /**
   * Knows {@code name/1}, {@code name/1_UMI}, {@code name/1:UMI} and the sequence archives' {@code
   * SRR1.7.1}.
   */
  static MateName of(String name) {
    boolean archived = name.startsWith("RR", 1) && name.indexOf('.') < name.lastIndexOf('.');
    int digit = name.lastIndexOf(archived ? '.' : '/') + 1;
    if (digit > 0
        && digit < name.length()
        && name.charAt(digit) >= '1'
        && name.charAt(digit) <= '4'
        && (digit + 1 == name.length() || !Character.isLetterOrDigit(name.charAt(digit + 1)))) {
      return new MateName(
          name.substring(0, digit - 1) + name.substring(digit + 1), name.charAt(digit) - '0');
    }
    return new MateName(name, 0);
  }

  /**
   * Whether the names differ only in a mate's number that stands alone, as in {@code name_1} and
   * {@code name_2}. So do serial numbers, and this serves only for files known to be mates.
   */
  static boolean differInMateNumber(String first, String later) {
    int at = Arrays.mismatch(first.toCharArray(), later.toCharArray());
    return at > 0
        && first.length() == later.length()
        && first.startsWith(later.substring(at + 1), at + 1)
        && first.charAt(at) == '1'
        && "234".indexOf(later.charAt(at)) >= 0
        && "_.-#|".indexOf(first.charAt(at - 1)) >= 0
        && (at + 1 == first.length() || !Character.isLetterOrDigit(first.charAt(at + 1)));
  }
}
