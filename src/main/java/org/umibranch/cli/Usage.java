package org.umibranch.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Turns the refusal of an option's value into the error of a wrong usage. */
final class Usage {
  /** Work that checks options. */
  @FunctionalInterface
  interface Check<T, E extends Exception> {
    T get() throws E;
  }

  private Usage() {}

  static <T, E extends Exception> T checked(CommandSpec command, Check<T, E> check) throws E {
    try {
      return check.get();
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }
}
