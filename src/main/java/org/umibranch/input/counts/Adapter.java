package org.umibranch.input.counts;

/** What a read runs into after its insert, in the common kits. */
public enum Adapter {
  TRUSEQ("AGATCGGAAGAGCACACGTCTGAACTCCAGTCAC", "ATCTCGTATGCCGTCTTCTGCTTG"),
  TRUSEQ_READ_2("AGATCGGAAGAGCGTCGTGTAGGGAAAGAGTGT", "GTGTAGATCTCGGTGGTCGCCGTATCATT"),
  NEXTERA("CTGTCTCTTATACACATCTCCGAGCCCACGAGAC", "ATCTCGTATGCCGTCTTCTGCTTG"),
  NEXTERA_READ_2("CTGTCTCTTATACACATCTGACGCTGCCGACGA", "GTGTAGATCTCGGTGGTCGCCGTATCATT"),
  SMALL_RNA("TGGAATTCTCGGGTGCCAAGGAACTCCAGTCAC", "ATCTCGTATGCCGTCTTCTGCTTG"),
  SMALL_RNA_READ_2("GATCGTCGGACTGTAGAACTCTGAAC", "GTGTAGATCTCGGTGGTCGCCGTATCATT"),
  MGI("AAGTCGGAGGCCAAGCGGTCTTAGGAAGACAA", "CAACTCCTTGGCTCACAGAACGACATGGCTACGATCCGACTT"),
  MGI_READ_2("AAGTCGGATCGTAGCCATGTCGTTCTGTGAGCCAAGGAGTTG", ""),
  ION_TORRENT_P1("ATCACCGACTGCCCATAGAGAGGAAAGCGGAGGCGTAGTGG", ""),
  ION_TORRENT_P1B("ATCACCGACTGCCCATAGAGAGGCTGAGACTGCCAAGGCACACAGGGGATAGG", "");

  private static final int[] INDEX_LENGTHS = {0, 6, 8, 10};
  private static final int FEWEST_BASES = 16;
  private static final int BASES_PER_ERROR = 12;

  private final String beforeIndex;
  private final String afterIndex;

  Adapter(String beforeIndex, String afterIndex) {
    this.beforeIndex = beforeIndex;
    this.afterIndex = afterIndex;
  }

  /** Whether these bases begin within an adapter, as the template of a read with no insert does. */
  public static boolean holds(String bases) {
    for (Adapter adapter : values()) {
      for (int index : INDEX_LENGTHS) {
        String whole = adapter.beforeIndex + "N".repeat(index) + adapter.afterIndex;
        for (int from = 0; from + FEWEST_BASES <= whole.length(); from++) {
          if (matches(bases, whole, from)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  public String beforeIndex() {
    return beforeIndex;
  }

  private static boolean matches(String bases, String adapter, int from) {
    int length = Math.min(bases.length(), adapter.length() - from);
    int compared = 0;
    int errors = 0;
    for (int at = 0; at < length && errors <= length / BASES_PER_ERROR; at++) {
      if (adapter.charAt(from + at) != 'N') {
        compared++;
        errors += adapter.charAt(from + at) == bases.charAt(at) ? 0 : 1;
      }
    }
    return compared >= FEWEST_BASES && errors <= compared / BASES_PER_ERROR;
  }
}
