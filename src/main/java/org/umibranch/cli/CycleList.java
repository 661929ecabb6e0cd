package org.umibranch.cli;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.umibranch.fit.FitSettings;

/** Reads a {@code --cycles} that may be a number, a range, or a list of both. */
final class CycleList {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:(?:-|:|\\.\\.)(\\d{1,9}))?");

  private CycleList() {}

  static List<Integer> parse(String cycles) {
    IntStream.Builder list = IntStream.builder();
    for (String part : cycles.split(",", -1)) {
      Matcher range = RANGE.matcher(part.strip());
      if (!range.matches()) {
        throw new IllegalArgumentException(
            "--cycles takes a number, a range or a list such as 2-5,10, not '" + cycles + "'");
      }
      int first = Integer.parseInt(range.group(1));
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (first > last) {
        throw new IllegalArgumentException(
            "--cycles " + part + " runs backwards; write " + last + "-" + first);
      }
      if (first < FitSettings.MIN_CYCLES || last > FitSettings.MAX_CYCLES) {
        throw new IllegalArgumentException(
            "--cycles must be from "
                + FitSettings.MIN_CYCLES
                + " to "
                + FitSettings.MAX_CYCLES
                + ", not "
                + part);
      }
      IntStream.rangeClosed(first, last).forEach(list);
    }
    return list.build().distinct().boxed().toList();
  }
}
