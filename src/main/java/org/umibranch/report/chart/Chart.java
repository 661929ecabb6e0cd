package org.umibranch.report.chart;

import java.util.List;

/** A finished plot and the legend of the marks that it holds. */
public record Chart(String svg, List<Key> legend) {
  /** One entry of a legend; {@code style} is the class that paints the mark. */
  public record Key(String style, String label) {}
}
