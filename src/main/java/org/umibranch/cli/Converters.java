package org.umibranch.cli;

import org.umibranch.model.Rates;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Parsers for option values that several commands share. */
final class Converters {
  private Converters() {}

  /** Reads {@code 0.33} or {@code 1/3}. */
  static final class Fraction implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      int slash = text.indexOf('/');
      try {
        return slash < 0
            ? Double.parseDouble(text)
            : Double.parseDouble(text.substring(0, slash))
                / Double.parseDouble(text.substring(slash + 1));
      } catch (NumberFormatException e) {
        throw new TypeConversionException("'" + text + "' is not a fraction such as 0.33 or 1/3");
      }
    }
  }

  /** Reads {@code R1,R2,R3,R4,R}. */
  static final class FiveRates implements ITypeConverter<Rates> {
    @Override
    public Rates convert(String text) {
      try {
        return Rates.parse(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException("'" + text + "': " + e.getMessage());
      }
    }
  }
}
