package org.umibranch.input.tables;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A primer's amplicon, and whether it is the left one. */
record PrimerSide(String name, boolean left) {
  private static final String SIDES =
      "(?:(?<left>LEFT|L|FORWARD|FWD|FOR|FW|FP|F|SENSE|S|5P|5'|UP)|RIGHT|REVERSE|REV|RV|RP|R|ANTISENSE|AS|3P|3'|DOWN|DN)";
  private static final String ENDING =
      "(?<number>\\d*)(?:[-_. ]?primer)?(?:[-_.](?:alt\\w*|\\d+))?";

  /** The side at the end of a name, there without a separator, at its start, or within it. */
  static final List<Pattern> NAMES =
      Stream.of(
              "(?<name>.+?)[-_. |:/]" + SIDES + ENDING,
              "(?<name>.+?)" + SIDES + ENDING,
              SIDES + "(?<number>\\d*)[-_. |:/](?<name>.+)",
              "(?<name>.+?)[-_. |:/]" + SIDES + "(?<number>[-_. |:/].+)")
          .map(name -> Pattern.compile(name, Pattern.CASE_INSENSITIVE))
          .toList();

  /** Takes one of {@link #NAMES}. */
  static Optional<PrimerSide> of(Pattern names, String name) {
    Matcher parts = names.matcher(name);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String number = parts.group("number");
    return Optional.of(
        new PrimerSide(
            parts.group("name") + (number.matches("\\d+") ? "_" : "") + number,
            parts.group("left") != null));
  }
}
