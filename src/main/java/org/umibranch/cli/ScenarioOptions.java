package org.umibranch.cli;

import java.util.Objects;
import java.util.Optional;
import org.umibranch.cli.GroupedHelp.Under;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Rates;
import org.umibranch.options.HelpGroup;
import org.umibranch.simulate.LateUmis;
import org.umibranch.simulate.Scenario;
import org.umibranch.step.Protocol;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code simulate} that describe the bench work. */
final class ScenarioOptions {
  @Option(
      names = "--copies",
      required = true,
      paramLabel = "N",
      description = "Input copies of each target; 0 gives an empty library.")
  private long copies;

  @Option(
      names = "--cycles",
      paramLabel = "T",
      description = "Barcoding cycles. Default: from --protocol.")
  private Integer cycles;

  @Mixin private ChemistryOptions chemistry;

  @Option(
      names = "--protocol",
      paramLabel = "NAME",
      description =
          "${COMPLETION-CANDIDATES}. Sets the cycles, transfer, UMI and FASTQ layout; other options"
              + " override it.")
  private Protocol protocol;

  @Option(
      names = "--rates",
      paramLabel = "R1,R2,R3,R4,R",
      converter = Converters.FiveRates.class,
      description = "Barcoding rates. Default: all 1.")
  private Rates rates = Rates.PERFECT;

  @Option(
      names = "--transfer",
      paramLabel = "F",
      converter = Converters.Fraction.class,
      description =
          "Fraction carried into adapter PCR, as 0.33 or 1/3. Default: from --protocol, else 1.")
  private Double transfer;

  @Option(
      names = "--depth",
      paramLabel = "D",
      description = "Mean reads per transferred strand. Default: 25.")
  private Double depth;

  @Under(HelpGroup.ADAPTER_PCR)
  @Option(
      names = "--direct",
      description = "Read each transferred strand once, with no adapter PCR.")
  private boolean direct;

  @Under(HelpGroup.ADAPTER_PCR)
  @Option(
      names = "--adapter-efficiency",
      paramLabel = "E",
      description = "Chance that a strand is copied in an adapter cycle. Default: 0.88.")
  private Double adapterEfficiency;

  @Under(HelpGroup.ADAPTER_PCR)
  @Option(
      names = "--first-cycle-efficiency",
      paramLabel = "E",
      description = "The same in the first adapter cycle. Default: 0.6.")
  private Double firstCycleEfficiency;

  @Under(HelpGroup.ADAPTER_PCR)
  @Option(
      names = "--spread",
      paramLabel = "S",
      description =
          "How unevenly families amplify, in natural logs; real libraries have about 0.1. Default:"
              + " 0.")
  private double spread;

  @Under(HelpGroup.ADAPTER_PCR)
  @Option(
      names = "--late-umis",
      paramLabel = "KIND",
      description =
          "UMIs born in adapter PCR: none; first-taggings of incomplete strands, as in real"
              + " libraries; or copies of clusters, relabelled (they leave their family) or extra."
              + " Default: none.")
  private LateUmis lateUmis = LateUmis.NONE;

  @Under(HelpGroup.UMIS)
  @Option(
      names = "--error-umis",
      paramLabel = "P",
      converter = Converters.Fraction.class,
      description = "Chance that a read has an unrelated UMI of its own. Default: 0.")
  private double errorUmis;

  @Under(HelpGroup.ADAPTER_PCR)
  @Option(
      names = "--jackpots",
      paramLabel = "P",
      converter = Converters.Fraction.class,
      description = "Share of families that are amplified too much. Default: 0.")
  private double jackpots;

  @Under(HelpGroup.ADAPTER_PCR)
  @Option(
      names = "--jackpot-factor",
      paramLabel = "X",
      description = "How many times too much. Default: 10.")
  private double jackpotFactor = 10;

  Optional<Protocol> protocol() {
    return Optional.ofNullable(protocol);
  }

  Scenario scenario() {
    Barcoding barcoding =
        chemistry.barcoding(chemistry.cycles(Optional.ofNullable(cycles), protocol()));
    if (direct
        && (depth != null
            || adapterEfficiency != null
            || firstCycleEfficiency != null
            || spread != 0
            || lateUmis != LateUmis.NONE)) {
      throw new IllegalArgumentException(
          "--direct has no adapter PCR, so it takes no depth, efficiency, spread or late UMIs");
    }
    double usualTransfer = protocol == null ? 1 : protocol.transfer().orElse(1);
    Scenario.Builder builder =
        Scenario.builder(barcoding, copies)
            .rates(rates)
            .transfer(Objects.requireNonNullElse(transfer, usualTransfer))
            .direct(direct)
            .spread(spread)
            .lateUmis(lateUmis)
            .errorUmiRate(errorUmis)
            .jackpots(jackpots, jackpotFactor);
    Optional.ofNullable(depth).ifPresent(builder::depth);
    Optional.ofNullable(adapterEfficiency).ifPresent(builder::adapterEfficiency);
    Optional.ofNullable(firstCycleEfficiency).ifPresent(builder::firstCycleEfficiency);
    return builder.build();
  }
}
