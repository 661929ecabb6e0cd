package org.umibranch.input.stream;

import java.io.IOException;
import java.nio.charset.Charset;

/** The lines of a text, without their LF or CRLF. A line is valid until the next is read. */
public final class Lines {
  private final ByteWindow window;
  private int start;
  private int end;
  private long number;
  private boolean unended;

  public Lines(ByteWindow window) {
    this.window = window;
  }

  public boolean next() throws IOException {
    int newline;
    while ((newline = ByteWindow.indexOf(bytes(), window.position(), window.limit(), '\n')) < 0) {
      unended = !window.readMore();
      if (unended && !window.readMoreText()) {
        return false;
      }
    }
    start = window.position();
    end = newline > start && bytes()[newline - 1] == '\r' ? newline - 1 : newline;
    window.moveTo(newline + 1);
    number++;
    return true;
  }

  public byte[] bytes() {
    return window.bytes();
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** Whether the text stops within this line. */
  public boolean isUnended() {
    return unended;
  }

  /** Counts from 1. */
  public long number() {
    return number;
  }

  public String text(Charset charset) {
    return new String(bytes(), start, end - start, charset);
  }
}
