package org.umibranch.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The columns of a sample sheet that are the lab's own, such as {@code well}.
 *
 * @param bySample a cell for each heading
 */
public record OwnColumns(List<String> headings, Map<String, List<String>> bySample) {
  public static final OwnColumns NONE = new OwnColumns(List.of(), Map.of());

  public OwnColumns {
    headings = List.copyOf(headings);
    bySample = Map.copyOf(bySample);
  }

  /** Empty for a sample that the sheet does not have. */
  public String cell(String sample, int column) {
    return bySample.containsKey(sample) ? bySample.get(sample).get(column) : "";
  }

  /** Empty if the sheet gives none. */
  public String well(String sample) {
    for (int column = 0; column < headings.size(); column++) {
      if (headings.get(column).toLowerCase(Locale.ROOT).matches("#?\\s*wells?")) {
        return cell(sample, column);
      }
    }
    return "";
  }
}
