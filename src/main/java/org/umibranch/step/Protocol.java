package org.umibranch.step;

import java.util.Locale;
import java.util.OptionalDouble;

/** Published protocols, as defaults for the cycles, the transfer and the read structure. */
public enum Protocol {
  SIMSEN(3, 1.0 / 3, "12M16S+T"),
  SIMSEN_STRUCTURED(3, 1.0 / 3, "19M16S+T"),
  SAFESEQS(2, Double.NaN, "14M+T");

  private final int cycles;
  private final double transfer;
  private final String readStructure;

  Protocol(int cycles, double transfer, String readStructure) {
    this.cycles = cycles;
    this.transfer = transfer;
    this.readStructure = readStructure;
  }

  public int cycles() {
    return cycles;
  }

  /** Empty if the protocol does not fix it. */
  public OptionalDouble transfer() {
    return Double.isNaN(transfer) ? OptionalDouble.empty() : OptionalDouble.of(transfer);
  }

  /** The structure of read 1, in fgbio's notation. */
  public String readStructure() {
    return readStructure;
  }

  /** The name that {@code --protocol} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
