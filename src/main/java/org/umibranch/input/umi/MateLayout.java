package org.umibranch.input.umi;

import java.util.List;
import java.util.Optional;

/**
 * Where one mate's read structure puts the UMI and the template.
 *
 * @param text the read structure as written
 * @param template its first stretch of template, if it has one
 */
public record MateLayout(String text, List<Span> umiParts, Optional<Span> template) {
  /** Bases from {@code start}, counted from 0, up to {@code end} or the end of the read. */
  public record Span(int start, int end) {
    boolean isOpen() {
      return end == Integer.MAX_VALUE;
    }
  }
}
