package org.umibranch.cli;

import java.util.Objects;
import java.util.Optional;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Template;
import org.umibranch.model.Umis;
import org.umibranch.step.Protocol;
import picocli.CommandLine.Option;

/** The options that say how strands get their UMIs. */
final class ChemistryOptions {
  @Option(
      names = "--umis",
      paramLabel = "KIND",
      description =
          "one-primer: one barcoding primer has a UMI. both-primers: a family is a pair of UMIs."
              + " attached: UMIs came by ligation, reverse transcription or a probe, with no"
              + " cycles. Default: one-primer.")
  private Umis umis;

  @Option(
      names = "--template",
      paramLabel = "STRANDS",
      description =
          "The input's strands: double, sense or antisense. The UMI primer copies the antisense"
              + " one. Default: double.")
  private Template template;

  /** Takes whatever the options leave out from another library. */
  void defaultTo(Barcoding other) {
    umis = Objects.requireNonNullElse(umis, other.umis());
    template = Objects.requireNonNullElse(template, other.template());
  }

  boolean umisStated() {
    return umis != null;
  }

  Umis umis() {
    return Objects.requireNonNullElse(umis, Umis.ONE_PRIMER);
  }

  Template template() {
    return Objects.requireNonNullElse(template, Template.DOUBLE);
  }

  /** Stated cycles override the protocol's. Attached UMIs need neither. */
  int cycles(Optional<Integer> stated, Optional<Protocol> protocol) {
    if (umis == Umis.ATTACHED) {
      return 0;
    }
    return stated
        .or(() -> protocol.map(Protocol::cycles))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "give the barcoding cycles with --cycles, or a --protocol"));
  }

  Barcoding barcoding(int cycles) {
    return Barcoding.of(umis(), template(), cycles);
  }
}
