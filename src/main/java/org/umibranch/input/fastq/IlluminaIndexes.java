package org.umibranch.input.fastq;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.umibranch.input.reads.Read;
import org.umibranch.input.reads.StatedLibraries;

/** Takes a FASTQ record's library from Illumina's comment, as in {@code 1:N:0:ACGTACGT}. */
final class IlluminaIndexes implements StatedLibraries {
  private static final int FIELDS_BEFORE_INDEX = 3;

  @Override
  public Optional<String> common() {
    return Optional.empty();
  }

  @Override
  public String of(Read read) {
    int at = read.nameEnd + 1;
    if (!startsComment(read.data, at, read.headerEnd, 'N')) {
      return "";
    }
    for (int colons = 0; colons < FIELDS_BEFORE_INDEX && at < read.headerEnd; at++) {
      colons += read.data[at] == ':' ? 1 : 0;
    }
    int end = at;
    while (end < read.headerEnd && read.data[end] > ' ') {
      end++;
    }
    return end == at
        ? ""
        : "index " + new String(read.data, at, end - at, StandardCharsets.ISO_8859_1);
  }

  /**
   * Whether such a comment starts here. Its mark is Y if the read failed the instrument's filter.
   */
  static boolean startsComment(byte[] bytes, int at, int end, char mark) {
    return end - at >= 4
        && bytes[at + 2] == mark
        && bytes[at + 1] == ':'
        && bytes[at + 3] == ':'
        && Character.isDigit(bytes[at]);
  }
}
