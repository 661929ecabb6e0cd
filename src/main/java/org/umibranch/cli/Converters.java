package org.umibranch.cli;

import org.umibranch.model.Rates;
import org.umibranch.options.ValueType;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The types of a library's options, for picocli. */
final class Converters {
  private Converters() {}

  static <T> T convert(ValueType<T> type, String text) {
    try {
      return type.parse(text);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  /** Reads {@code 0.33} or {@code 1/3}. */
  static final class Fraction implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return Converters.convert(ValueType.FRACTION, text);
    }
  }

  /** Reads {@code R1,R2,R3,R4,R}. */
  static final class FiveRates implements ITypeConverter<Rates> {
    @Override
    public Rates convert(String text) {
      return Converters.convert(ValueType.RATES, text);
    }
  }
}
