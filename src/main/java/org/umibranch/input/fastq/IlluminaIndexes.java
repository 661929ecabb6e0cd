package org.umibranch.input.fastq;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.umibranch.checks.Part;
import org.umibranch.input.reads.Read;
import org.umibranch.input.reads.StatedLibraries;

/** Takes a FASTQ record's library from Illumina's comment, as in {@code 1:N:0:ACGTACGT}. */
final class IlluminaIndexes implements StatedLibraries {
  private static final int FIELDS_BEFORE_INDEX = 3;

  private byte[] lastIndex = {};
  private Part lastPart = Part.UNNAMED;

  @Override
  public Optional<String> common() {
    return Optional.empty();
  }

  @Override
  public boolean isOnePart() {
    return false;
  }

  @Override
  public Part of(Read read) {
    int at = read.nameEnd + 1;
    if (!startsComment(read.data, at, read.headerEnd, 'N')) {
      return Part.UNNAMED;
    }
    for (int colons = 0; colons < FIELDS_BEFORE_INDEX && at < read.headerEnd; at++) {
      colons += read.data[at] == ':' ? 1 : 0;
    }
    int end = at;
    while (end < read.headerEnd && read.data[end] > ' ') {
      end++;
    }
    if (!Arrays.equals(read.data, at, end, lastIndex, 0, lastIndex.length)) {
      lastIndex = Arrays.copyOfRange(read.data, at, end);
      String index = new String(lastIndex, StandardCharsets.ISO_8859_1);
      lastPart = index.isEmpty() ? Part.UNNAMED : new Part("", "index " + index, "");
    }
    return lastPart;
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
