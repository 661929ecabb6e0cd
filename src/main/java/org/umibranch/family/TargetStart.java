package org.umibranch.family;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umibranch.constants.AmpliconLimit;

/** How a target's reads start, which tells it in any library, whatever it is called there. */
public sealed interface TargetStart {
  /** Starts of different kinds cannot be compared. */
  enum Kind {
    POSITION,
    SEQUENCE,
    /** Of a histogram's targets, of contigs, and of a library that is not split up. */
    NONE
  }

  /** Some tables, and UMIErrorCorrect, do not give the strand. */
  enum Strand {
    FORWARD(":+"),
    REVERSE(":-"),
    UNKNOWN("");

    private final String suffix;

    Strand(String suffix) {
      this.suffix = suffix;
    }
  }

  /** The 5' end, counted from 1. Without a strand it may be the left end of a reverse read. */
  record Position(String contig, int position, Strand strand) implements TargetStart {
    private static final Pattern TEXT = Pattern.compile("(.+):(-?\\d{1,9}|1\\d{9})(:[+-])?");

    /** The same for {@code chr1} and {@code 1}, and for {@code chrM} and {@code MT}. */
    public static String looseName(String contig) {
      String lower = contig.toLowerCase(Locale.ROOT);
      String bare = lower.startsWith("chr") ? lower.substring("chr".length()) : lower;
      return bare.equals("mt") ? "m" : bare;
    }

    @Override
    public Kind kind() {
      return Kind.POSITION;
    }

    @Override
    public String text() {
      return contig + ":" + position + strand.suffix;
    }
  }

  /** The first bases of the template, with N where its molecules differ. */
  record Sequence(String bases) implements TargetStart {
    private static final Pattern TEXT =
        Pattern.compile(
            "[ACGTN]{" + AmpliconLimit.FEWEST_CONSTANT.asInt() + "," + Overlap.MOST_BASES + "}");

    public boolean varies() {
      return bases.indexOf('N') >= 0;
    }

    @Override
    public Kind kind() {
      return Kind.SEQUENCE;
    }

    @Override
    public String text() {
      return bases;
    }
  }

  Kind kind();

  /** Such as {@code chr17:7673729:+}, or the bases. */
  String text();

  /** Undoes {@link #text}. Empty for other words, and for too few bases to tell an amplicon by. */
  static Optional<TargetStart> parse(String text) {
    Matcher place = Position.TEXT.matcher(text);
    if (place.matches()) {
      Strand stated = text.endsWith("+") ? Strand.FORWARD : Strand.REVERSE;
      return Optional.of(
          new Position(
              place.group(1),
              Integer.parseInt(place.group(2)),
              place.group(3) == null ? Strand.UNKNOWN : stated));
    }
    return Sequence.TEXT.matcher(text).matches()
        ? Optional.of(new Sequence(text))
        : Optional.empty();
  }
}
