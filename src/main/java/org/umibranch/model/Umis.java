package org.umibranch.model;

import java.util.Locale;

/** How a library's strands get their UMIs. */
public enum Umis {
  /** One of the two barcoding primers carries a UMI: the paper's model. */
  ONE_PRIMER,
  /** Both primers carry one, and a family is a pair of UMIs. */
  BOTH_PRIMERS,
  /** Ligation, reverse transcription or a probe tags each input strand at most once. */
  ATTACHED;

  /** Whether no UMI can sit on two strands, whatever the cycles. */
  public boolean oneStrandEach() {
    return this != ONE_PRIMER;
  }

  /** The name that {@code --umis} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
