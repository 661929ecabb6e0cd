package org.umibranch.input.umi;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.umibranch.family.Umi;
import org.umibranch.input.reads.Read;

/** A UMI that ends the read name, after _ or : or a given separator. */
final class NameUmi implements UmiSource {
  /** Unless told to look, a shorter ending such as _A is taken for part of the name. */
  private static final int SHORTEST_UNANNOUNCED = 4;

  private static final int SHORTEST_PART = 3;
  private static final byte[] BEFORE_INDEX = ":N:0:".getBytes(StandardCharsets.US_ASCII);

  private final Optional<String> separator;
  private final byte[] separatorBytes;

  NameUmi(Optional<String> separator) {
    this.separator = separator;
    separatorBytes = separator.orElse("").getBytes(StandardCharsets.US_ASCII);
  }

  /** The end of the name without a trailing /1 or /2. */
  static int endWithoutMate(Read read) {
    int end = read.nameEnd;
    boolean numbered =
        end - read.nameStart > 2
            && read.data[end - 2] == '/'
            && read.data[end - 1] >= '1'
            && read.data[end - 1] <= '4';
    return numbered ? end - 2 : end;
  }

  @Override
  public Found find(Read read, Umi umi) {
    int end = endWithoutMate(read);
    int start = separator.isPresent() ? afterSeparator(read, end) : afterUsualSeparator(read, end);
    umi.clear();
    if (start < 0) {
      return Found.NOTHING;
    }
    if (start == end) {
      return Found.EMPTY;
    }
    if (separator.isEmpty() && findTwoParts(read, start, end, umi)) {
      return Found.UMI;
    }
    umi.clear();
    return UmiText.append(read.data, start, end, umi)
            && (separator.isPresent() || umi.length() >= SHORTEST_UNANNOUNCED)
        ? Found.UMI
        : Found.NOTHING;
  }

  @Override
  public String label() {
    return "read name" + separator.map(text -> " after " + text).orElse("");
  }

  /** fastp joins the UMIs of two mates with _, and UMI-tools a cell barcode and a UMI. */
  private static boolean findTwoParts(Read read, int second, int end, Umi umi) {
    int first = afterUsualSeparator(read, second - 1);
    return first >= 0
        && Math.min(second - 1 - first, end - second) >= SHORTEST_PART
        && !followsIlluminaComment(read, first)
        && UmiText.append(read.data, first, second - 1, umi)
        && UmiText.append(read.data, second, end, umi)
        && umi.length() <= Umi.MAX_BASES;
  }

  /** Where a comment was made part of the name, what follows its {@code N:0:} is an index. */
  private static boolean followsIlluminaComment(Read read, int part) {
    int from = part - BEFORE_INDEX.length;
    return from >= read.nameStart
        && Arrays.equals(read.data, from, part, BEFORE_INDEX, 0, BEFORE_INDEX.length);
  }

  private int afterSeparator(Read read, int end) {
    int length = separatorBytes.length;
    for (int start = end; start - length >= read.nameStart; start--) {
      if (Arrays.equals(read.data, start - length, start, separatorBytes, 0, length)) {
        return start;
      }
    }
    return -1;
  }

  private static int afterUsualSeparator(Read read, int end) {
    int last = end - 1;
    while (last >= read.nameStart && UmiText.mayHold(read.data[last])) {
      last--;
    }
    boolean separated =
        last >= read.nameStart && (read.data[last] == '_' || read.data[last] == ':');
    return separated ? last + 1 : -1;
  }
}
