package org.umibranch.input.umi;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umibranch.family.Umi;
import org.umibranch.input.reads.Read;

/**
 * A UMI that a regular expression finds in the whole header: its groups, or else all it matches.
 */
final class RegexUmi implements UmiSource {
  private final Matcher matcher;

  RegexUmi(Pattern regex) {
    matcher = regex.matcher("");
  }

  @Override
  public Found find(Read read, Umi umi) {
    umi.clear();
    if (!matcher.reset(read.header()).find()) {
      return Found.NOTHING;
    }
    for (int group = Math.min(1, matcher.groupCount()); group <= matcher.groupCount(); group++) {
      int start = read.nameStart + matcher.start(group);
      int end = read.nameStart + matcher.end(group);
      if (start < end && !UmiText.append(read.data, start, end, umi)) {
        return Found.NOTHING;
      }
    }
    return umi.length() > 0 ? Found.UMI : Found.NOTHING;
  }

  @Override
  public String label() {
    return "header matching " + matcher.pattern().pattern();
  }
}
