package org.umibranch.constants;

/** A hand-set number, with the sentence that the manual gives it. */
public interface Constant {
  double value();

  String meaning();

  /** The value of a constant that counts something. */
  default int asInt() {
    return (int) value();
  }
}
