package org.umibranch.input.reads;

/**
 * A FASTQ name, split into what mates share and the mate's number.
 *
 * @param mate 0 if the name holds none
 */
record MateName(String template, int mate) {
  /** Knows {@code name/1}, {@code name/1_UMI} and the sequence archives' {@code SRR1.7.1}. */
  static MateName of(String name) {
    boolean archived = name.startsWith("RR", 1) && name.indexOf('.') < name.lastIndexOf('.');
    int digit = name.lastIndexOf(archived ? '.' : '/') + 1;
    if (digit > 0
        && digit < name.length()
        && name.charAt(digit) >= '1'
        && name.charAt(digit) <= '4'
        && (digit + 1 == name.length() || name.charAt(digit + 1) == '_')) {
      return new MateName(
          name.substring(0, digit - 1) + name.substring(digit + 1), name.charAt(digit) - '0');
    }
    return new MateName(name, 0);
  }
}
