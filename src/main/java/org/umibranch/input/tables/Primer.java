package org.umibranch.input.tables;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umibranch.constants.AmpliconLimit;
import org.umibranch.files.FileException;
import org.umibranch.input.counts.SequenceStart;
import org.umibranch.input.stream.Damage;

/**
 * The bases that an amplicon's template starts with.
 *
 * @param letters IUPAC codes in upper case, no more than a read's start has
 */
public record Primer(String letters) {
  /** A code's place has a bit for each base that it allows: A lowest, then C, G and T. */
  private static final String CODES = "-ACMGRSVTWYHKDBN";

  private static final int SHORTEST = AmpliconLimit.SHORTEST_PRIMER.asInt();

  /** Marks of order forms, and cutadapt's anchors and linked 3' adapters. */
  private static final Pattern NO_BASES =
      Pattern.compile("^5['′’]-?|-?3['′’]$|/[^/]*/|\\.\\.\\..*|^\\^|\\$$|[\\s*]");

  private static final Pattern NO_CODE = Pattern.compile("[^" + CODES.substring(1) + "]");

  /** Takes the row to name in a refusal. */
  static Primer of(String name, String text, Row row) throws FileException {
    String bases =
        NO_BASES
            .matcher(text)
            .replaceAll("")
            .toUpperCase(Locale.ROOT)
            .replace('U', 'T')
            .replace('I', 'N');
    String what = "the sequence of " + Damage.quote(name);
    Matcher other = NO_CODE.matcher(bases);
    if (other.find()) {
      throw row.refusal(
          what + " holds " + Damage.quote(other.group()) + ". Write it in IUPAC's codes for DNA.");
    }
    // Random bases before a primer only shift it.
    bases = bases.replaceFirst("^N+", "");
    Primer primer = new Primer(bases.substring(0, Math.min(bases.length(), SequenceStart.BASES)));
    if (primer.fixedBases(primer.length()) < SHORTEST) {
      throw row.refusal(
          what
              + " has under "
              + SHORTEST
              + " fixed bases, too few to tell an amplicon by. Give more of its template.");
    }
    return primer;
  }

  static boolean looksLikeOne(String text) {
    return text.matches("(?i)[" + CODES.substring(1) + "]{" + SHORTEST + ",}");
  }

  public int length() {
    return letters.length();
  }

  /** A bit for each base that may stand here, by the base's code. */
  public int allowedAt(int place) {
    return CODES.indexOf(letters.charAt(place));
  }

  /** What so many first letters are worth: a code for two bases is half a base, and N none. */
  public double fixedBases(int first) {
    double bases = 0;
    for (int place = 0; place < first; place++) {
      bases += 1 - Math.log(Integer.bitCount(allowedAt(place))) / Math.log(4);
    }
    return bases;
  }

  /** Whether one read could start with both. */
  boolean overlaps(Primer other) {
    for (int place = 0; place < Math.min(length(), other.length()); place++) {
      if ((allowedAt(place) & other.allowedAt(place)) == 0) {
        return false;
      }
    }
    return true;
  }
}
