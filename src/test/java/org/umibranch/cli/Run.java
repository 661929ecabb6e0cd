package org.umibranch.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.stream.Stream;

/** One command line, run inside the test's JVM. */
public record Run(int exitCode, String out, String err) {
  /** Splits the first argument at its spaces. */
  static Run ofWords(String words, Object... more) {
    return of(Stream.concat(Stream.of(words.split(" ", -1)), Stream.of(more)).toArray());
  }

  public static Run of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int exitCode = Main.run(words, new PrintWriter(out), new PrintWriter(err));
    return new Run(exitCode, out.toString(), err.toString());
  }
}
