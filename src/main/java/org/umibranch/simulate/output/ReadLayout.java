package org.umibranch.simulate.output;

import org.umibranch.simulate.Amplicon;
import org.umibranch.simulate.Ranges;

/**
 * How a library's reads are written. Nothing here changes which UMIs the library has.
 *
 * @param readLength template bases in a read
 * @param spacerLength bases between the UMI and the template, when the UMI is in the read
 * @param baseErrors the chance that each base outside the UMI is misread
 */
public record ReadLayout(
    String sample,
    UmiPlace umiPlace,
    int spacerLength,
    int readLength,
    double baseErrors,
    boolean paired,
    Lane lane) {

  /** Where a record holds its UMI. */
  public enum UmiPlace {
    TAG,
    NAME,
    READ
  }

  /** One of the lanes that a library's reads are dealt over, counted from 1. */
  public record Lane(int number, int of) {
    public Lane {
      Ranges.check("the number of lanes", of, 1, 1000);
      Ranges.check("the lane", number, 1, of);
    }

    /** Reads {@code 1/2}. */
    public static Lane parse(String text) {
      if (!text.matches("\\d{1,9}/\\d{1,9}")) {
        throw new IllegalArgumentException("a lane is written like 1/2, not " + text);
      }
      int slash = text.indexOf('/');
      return new Lane(
          Integer.parseInt(text.substring(0, slash)), Integer.parseInt(text.substring(slash + 1)));
    }

    String readGroup() {
      return "lane" + number;
    }

    boolean holds(long serial) {
      return serial % of == number - 1;
    }
  }

  public ReadLayout {
    if (sample.isBlank() || sample.chars().anyMatch(Character::isISOControl)) {
      throw new IllegalArgumentException("the sample name must be visible text on one line");
    }
    Ranges.check("the read length", readLength, 1, Amplicon.LENGTH);
    Ranges.check("the error rate in bases", baseErrors, 0, 0.5);
  }

  ReadLayout withSample(String name) {
    return new ReadLayout(name, umiPlace, spacerLength, readLength, baseErrors, paired, lane);
  }
}
