package org.umibranch.report.compare;

import java.util.Map;
import org.umibranch.fit.Interval;

/**
 * One library as the comparison sees it. An interval may lack its ends, and a target's molecules
 * may have an upper end alone.
 *
 * @param protocol equal for libraries that are to be compared
 * @param figures for the traits of the whole library
 * @param molecules by target
 */
public record Sibling(
    String protocol, Map<Trait, Interval> figures, Map<String, Interval> molecules) {
  public Sibling {
    figures = Map.copyOf(figures);
    molecules = Map.copyOf(molecules);
  }

  public Interval figure(Trait trait) {
    return figures.getOrDefault(trait, Interval.UNKNOWN);
  }
}
