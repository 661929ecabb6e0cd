package org.umibranch.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The layout of one read in fgbio's notation, such as {@code 12M16S+T}. */
public final class ReadStructure {
  private static final Pattern SEGMENT = Pattern.compile("([1-9][0-9]{0,5}|\\+)([TMCBS])");

  private final String text;
  private final List<Segment> segments;

  /**
   * A run of bases of one kind.
   *
   * @param kind T template, M UMI, C cell barcode, B sample barcode, S skipped
   * @param end exclusive; {@link #OPEN} if the segment takes the rest of the read
   */
  public record Segment(char kind, int start, int end) {
    public static final int OPEN = Integer.MAX_VALUE;

    /** A cell barcode is joined to the UMI, as the tags CB and UB are. */
    public boolean isUmi() {
      return kind == 'M' || kind == 'C';
    }
  }

  private ReadStructure(String text, List<Segment> segments) {
    this.text = text;
    this.segments = List.copyOf(segments);
  }

  /** Throws IllegalArgumentException if the text is no read structure. */
  public static ReadStructure parse(String text) {
    String upper = text.strip().toUpperCase(Locale.ROOT);
    Matcher matcher = SEGMENT.matcher(upper);
    List<Segment> segments = new ArrayList<>();
    int start = 0;
    do {
      if (start == Segment.OPEN || !matcher.lookingAt()) {
        throw new IllegalArgumentException(
            "'"
                + text
                + "' is not a read structure such as 12M16S+T: lengths, each followed by M, T, S,"
                + " B or C, and + only as the last length");
      }
      String length = matcher.group(1);
      int end = length.equals("+") ? Segment.OPEN : start + Integer.parseInt(length);
      segments.add(new Segment(matcher.group(2).charAt(0), start, end));
      start = end;
      matcher.region(matcher.end(), upper.length());
    } while (matcher.regionStart() < upper.length());
    return new ReadStructure(upper, segments);
  }

  public List<Segment> segments() {
    return segments;
  }

  public boolean hasUmi() {
    return segments.stream().anyMatch(Segment::isUmi);
  }

  @Override
  public String toString() {
    return text;
  }
}
