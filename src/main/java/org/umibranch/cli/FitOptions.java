package org.umibranch.cli;

import java.util.Optional;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Observation;
import org.umibranch.model.Rates;
import org.umibranch.step.Protocol;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that state the protocol and steer the fit. */
final class FitOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--cycles",
      paramLabel = "T",
      description = "Cycles of barcoding PCR, 2 to 40. Default: from --protocol.")
  private Integer cycles;

  @Mixin private ChemistryOptions chemistry;

  @Option(
      names = "--transfer",
      paramLabel = "FRACTION",
      converter = Converters.Fraction.class,
      description =
          "Fraction of the barcoding reaction carried into adapter PCR, as 0.33 or 1/3. Default:"
              + " from --protocol, else 1.")
  private Double transfer;

  @Option(
      names = "--rates",
      paramLabel = "R1,R2,R3,R4,R",
      converter = Converters.FiveRates.class,
      description = "Compare with these amplification rates instead of fitted ones.")
  private Rates rates;

  @Option(
      names = "--min-rates",
      paramLabel = "R1,R2,R3,R4,R",
      converter = Converters.FiveRates.class,
      description = "Lowest healthy rates. Default: 0.3,0.3,0.3,0.3,0.5.")
  private Rates minRates;

  @Option(
      names = "--input-copies",
      paramLabel = "N",
      description =
          "Copies of each target put in. Narrows the rates and the molecules. Default: estimated.")
  private Double inputCopies;

  @Option(names = "--input-ng", paramLabel = "NG", description = "The same as a mass of DNA.")
  private Double inputNg;

  @Mixin private InputMass mass;

  @Mixin private ConsensusCutoff cutoff;

  @Option(
      names = "--min-molecules",
      paramLabel = "N",
      description = "Warn of targets with fewer molecules. Default: off.")
  private Double minMolecules;

  @Option(
      names = "--max-off-target",
      paramLabel = "SHARE",
      converter = Converters.Fraction.class,
      description = "Warn if more of the usable reads lie outside the targets. Default: 0.25.")
  private double maxOffTarget = FitSettings.DEFAULT_MAX_OFF_TARGET;

  @Option(
      names = "--control",
      description =
          "The library had no template. It is PASS if it is empty, or holds only dimers and stray"
              + " reads.")
  private boolean control;

  @Option(
      names = "--max-control-families",
      paramLabel = "N",
      description = "Warn of a control with more consensus families at the targets. Default: 20.")
  private long maxControlFamilies = FitSettings.DEFAULT_MAX_CONTROL_FAMILIES;

  @Option(
      names = "--observation",
      paramLabel = "KIND",
      description =
          "reads: strands were amplified and sampled. direct: each read is one strand. Default:"
              + " auto, which takes direct only if it fits clearly better.")
  private Observation observation = Observation.AUTO;

  @Option(
      names = "--min-family-size",
      paramLabel = "K",
      description =
          "Leave smaller families out of the fit. Default: 1, or 2 for a consensus BAM without"
              + " --singletons.")
  private Integer minFamilySize;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed of the simulated shares; no verdict depends on it. Default: 1.")
  private long seed = FitSettings.DEFAULT_SEED;

  FitSettings settings(Optional<Protocol> protocol) {
    if (inputCopies != null && inputNg != null) {
      throw new ParameterException(
          command.commandLine(), "give --input-copies or --input-ng, not both");
    }
    try {
      FitSettings.Builder builder =
          FitSettings.builder(
                  chemistry.umis(),
                  chemistry.template(),
                  chemistry.cycles(Optional.ofNullable(cycles), protocol))
              .umisStated(chemistry.umisStated())
              .consensusCutoff(cutoff.reads())
              .maxOffTarget(maxOffTarget)
              .control(control)
              .maxControlFamilies(maxControlFamilies)
              .observation(observation)
              .seed(seed);
      protocol.ifPresent(known -> known.transfer().ifPresent(builder::transfer));
      Optional.ofNullable(transfer).ifPresent(builder::transfer);
      Optional.ofNullable(rates).ifPresent(builder::rates);
      Optional.ofNullable(minRates).ifPresent(builder::minRates);
      Optional.ofNullable(inputCopies).ifPresent(builder::inputCopies);
      Optional.ofNullable(inputNg).map(mass::copies).ifPresent(builder::inputCopies);
      Optional.ofNullable(minMolecules).ifPresent(builder::minMolecules);
      Optional.ofNullable(minFamilySize).ifPresent(builder::minFamilySize);
      return builder.build();
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }
}
