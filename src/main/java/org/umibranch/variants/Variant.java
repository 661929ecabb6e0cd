package org.umibranch.variants;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.umibranch.fit.Interval;
import org.umibranch.variants.Normals.Normal;
import org.umibranch.variants.counts.Change;
import org.umibranch.variants.counts.Count;

/**
 * One change, and what its count means. A figure that cannot be told is NaN.
 *
 * @param target empty if none was found
 * @param test empty if no normal has a count of the change
 */
public record Variant(
    Change change,
    String target,
    Count count,
    Interval fraction,
    Interval molecules,
    Interval inflation,
    Optional<Test> test,
    double callingLimit,
    Set<Note> notes) {
  /**
   * The count against the normals.
   *
   * @param expected the mutant families that errors alone would give
   * @param leftOut the normals that have the change far more often than the others do
   * @param carriers those of the others that have it too, and so may hide it
   */
  public record Test(
      double expected, double pValue, boolean above, List<Normal> leftOut, List<Normal> carriers) {}

  /** Why a row lacks figures, or must be read with care. */
  public enum Note {
    NOT_COUNTED,
    NO_MOLECULES,
    TOO_MANY_FAMILIES,
    NO_TARGET,
    BORROWED_LAW,
    NO_NORMAL,
    NORMAL_LEFT_OUT,
    IN_NORMALS;

    public String code() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Variant countsAlone(Change change, String target, Count count, Note why) {
    return new Variant(
        change,
        target,
        count,
        new Interval(count.fraction(), Double.NaN, Double.NaN),
        Interval.UNKNOWN,
        Interval.UNKNOWN,
        Optional.empty(),
        Double.NaN,
        Set.of(why));
  }

  public boolean standsOut() {
    return test.filter(Test::above).isPresent();
  }

  public boolean has(Note note) {
    return notes.contains(note);
  }
}
