package org.umibranch.estimate.histogram;

import java.util.Arrays;
import java.util.List;

/** A value for each of the first so many {@link Parameter}s. Immutable. */
final class Parameters {
  private static final List<Parameter> ALL = List.of(Parameter.values());

  private final double[] values;

  /** Takes over the optimiser's coordinates. */
  Parameters(double[] values) {
    this.values = values;
  }

  /** Zero for every parameter up to and including this one. */
  static Parameters upTo(Parameter last) {
    return new Parameters(new double[last.coordinate() + 1]);
  }

  /** Zero for each of these parameters. */
  Parameters zeroed() {
    return new Parameters(new double[values.length]);
  }

  List<Parameter> names() {
    return ALL.subList(0, values.length);
  }

  double get(Parameter parameter) {
    return values[parameter.coordinate()];
  }

  Parameters with(Parameter parameter, double value) {
    double[] changed = coordinates();
    changed[parameter.coordinate()] = value;
    return new Parameters(changed);
  }

  double[] coordinates() {
    return Arrays.copyOf(values, values.length);
  }
}
