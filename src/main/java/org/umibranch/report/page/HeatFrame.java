package org.umibranch.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A matrix's size, the place and size of its cells in pixels, and the names around them. */
record HeatFrame(int width, int height, int left, int top, double cellWidth, double cellHeight) {
  static final int WIDTH = 990;

  private static final int LINE = 12;
  private static final int LETTER = 8;
  private static final int LONGEST_LABEL = 30;
  private static final int LEAST_ROOM = 50;

  record Label(long at, String text, boolean weak) {}

  static HeatFrame of(int left, int top, double cellWidth, double cellHeight, int rows) {
    return new HeatFrame(
        WIDTH, top + (int) (cellHeight * rows) + LINE / 2, left, top, cellWidth, cellHeight);
  }

  static int room(List<String> names) {
    int longest = names.stream().mapToInt(String::length).max().orElse(0);
    return Math.max(LEAST_ROOM, LINE + LETTER * Math.min(LONGEST_LABEL, longest));
  }

  /** Every name if there is room. Otherwise the weak ones first, and others where they fit. */
  static List<Label> labels(List<String> names, List<Integer> weak, int start, double step) {
    List<Label> labels = new ArrayList<>();
    double gap = step >= LINE ? 0 : 3 * LINE;
    for (int i :
        IntStream.concat(weak.stream().mapToInt(i -> i), IntStream.range(0, names.size()))
            .distinct()
            .toArray()) {
      long at = Math.round(start + (i + 0.5) * step);
      boolean isWeak = weak.contains(i);
      if (labels.stream()
          .allMatch(other -> Math.abs(other.at() - at) >= (isWeak ? Math.min(gap, LINE) : gap))) {
        labels.add(new Label(at, shortened(names.get(i)), isWeak));
      }
    }
    return labels;
  }

  /** Names often differ only at their ends, so it is the middle that goes. */
  private static String shortened(String name) {
    int[] letters = name.codePoints().toArray();
    int half = LONGEST_LABEL / 2;
    return letters.length <= LONGEST_LABEL
        ? name
        : new String(letters, 0, half - 1) + "…" + new String(letters, letters.length - half, half);
  }
}
