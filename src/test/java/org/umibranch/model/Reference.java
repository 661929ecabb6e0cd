package org.umibranch.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** One row of an independently computed table: five rates, then numbers. */
public record Reference(String rateText, List<Double> values) {
  public static List<Reference> read(String file) throws IOException {
    try (InputStream in = Reference.class.getResourceAsStream(file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .skip(1)
          .map(line -> Arrays.asList(line.split(",", -1)))
          .map(
              cells ->
                  new Reference(
                      String.join(",", cells.subList(0, 5)),
                      cells.stream().skip(5).map(Double::valueOf).toList()))
          .toList();
    }
  }

  public Rates rates() {
    return Rates.parse(rateText);
  }

  public double number(int column) {
    return values.get(column);
  }

  public int whole(int column) {
    return values.get(column).intValue();
  }
}
