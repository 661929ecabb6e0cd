package org.umibranch.cli;

import java.util.List;
import java.util.Optional;
import org.umibranch.cli.GroupedHelp.Under;
import org.umibranch.fit.FitSettings;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Rates;
import org.umibranch.model.Umis;
import org.umibranch.options.HelpGroup;
import org.umibranch.options.LibraryOptions;
import org.umibranch.options.Options;
import org.umibranch.plan.AdapterStage;
import org.umibranch.plan.Assumptions;
import org.umibranch.plan.Goal;
import org.umibranch.plan.MeasuredLibrary;
import org.umibranch.plan.PlanRequest;
import org.umibranch.plan.PlannedPanel;
import org.umibranch.step.Protocol;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code plan}. Each overrides the protocol, which overrides a measured library. */
final class PlanOptions {
  private static final int USUAL_UMI_LENGTH = 12;

  @Option(
      names = "--protocol",
      paramLabel = "NAME",
      description = "${COMPLETION-CANDIDATES}. Sets the cycles, transfer and UMI length.")
  private Protocol protocol;

  @Option(
      names = "--cycles",
      paramLabel = "T",
      description = "Barcoding cycles, 2 to 40, such as 3 or 2-5,10. Default: from --protocol.")
  private String cycles;

  @Mixin private ChemistryOptions chemistry;

  @Option(
      names = "--transfer",
      paramLabel = "F",
      split = ",",
      converter = Converters.Fraction.class,
      description =
          "Fractions carried into adapter PCR, such as 1/3,1. Default: from --protocol, else 1.")
  private List<Double> transfers;

  @Option(names = "--input-ng", paramLabel = "NG", split = ",", description = "Masses of DNA.")
  private List<Double> inputNg;

  @Option(
      names = "--input-copies",
      paramLabel = "N",
      split = ",",
      description = "The same as copies of each target.")
  private List<Double> inputCopies;

  @Mixin private LibraryOptionsMixin mass = new LibraryOptionsMixin(List.of(Options.COPIES_PER_NG));

  @Option(
      names = "--reads",
      paramLabel = "N",
      split = ",",
      description = "Usable on-target reads of the whole library, such as 2e6,10e6.")
  private List<Double> reads;

  @Option(
      names = "--targets",
      paramLabel = "N",
      description = "The number of amplicons. Default: 1.")
  private Integer targets;

  @Option(
      names = "--calling-limit",
      paramLabel = "F",
      converter = Converters.Fraction.class,
      description =
          "An allele fraction such as 0.001. Solves for the least input and reads that reach it"
              + " and that qc can judge. Given the input or the reads, solves for the other.")
  private Double callingLimit;

  @Under(HelpGroup.LIMITS)
  @Option(
      names = "--detection-limit",
      paramLabel = "F",
      converter = Converters.Fraction.class,
      description = "The same if one mutant molecule is enough.")
  private Double detectionLimit;

  @Mixin
  private LibraryOptionsMixin caller =
      new LibraryOptionsMixin(List.of(Options.CONSENSUS_CUTOFF, Options.MIN_MUTANT_FAMILIES));

  @Under(HelpGroup.MODEL)
  @Option(
      names = "--rates",
      paramLabel = "R1,R2,R3,R4,R",
      converter = Converters.FiveRates.class,
      description = "Fix the barcoding rates. Default: span the healthy ones.")
  private Rates rates;

  @Under(HelpGroup.MODEL)
  @Option(
      names = "--min-rates",
      paramLabel = "R1,R2,R3,R4,R",
      converter = Converters.FiveRates.class,
      description = "Lowest healthy rates. Default: 0.3,0.3,0.3,0.3,0.5.")
  private Rates minRates;

  @Under(HelpGroup.UMIS)
  @Option(
      names = "--umi-length",
      paramLabel = "N",
      description =
          "Random bases in a UMI, or in a pair together. Default: from --protocol, else 12 for each"
              + " UMI.")
  private Integer umiLength;

  @Under(HelpGroup.ADAPTER_PCR)
  @Option(
      names = "--cluster-read-share",
      paramLabel = "F",
      converter = Converters.Fraction.class,
      description =
          "Share of the reads that lie in clusters; late UMIs take the rest. Default: as in"
              + " published libraries.")
  private Double clusterReadShare;

  @Under(HelpGroup.ADAPTER_PCR)
  @Option(
      names = "--spread",
      paramLabel = "S",
      description =
          "How unevenly families amplify, in natural logs. Default: as in published libraries.")
  private Double spread;

  @Under(HelpGroup.ADAPTER_PCR)
  @Option(
      names = "--late-growth",
      paramLabel = "G",
      description =
          "How many times the late UMIs of one adapter cycle the next one makes. Default: as in"
              + " published libraries.")
  private Double lateGrowth;

  double copiesPerNg() {
    return mass.values().copiesPerNg();
  }

  /** Whether the planned input can be put in terms of the measured library's. */
  boolean anchoredOn(MeasuredLibrary like) {
    return rates != null
        || like.inputKnown()
        || (inputNg == null && inputCopies == null && goal().isEmpty());
  }

  PlanRequest request(Optional<MeasuredLibrary> like) {
    Optional<FitSettings> stated = like.map(MeasuredLibrary::settings);
    stated.ifPresent(settings -> chemistry.defaultTo(settings.barcoding()));
    // A limit solves for whatever the options leave out.
    Optional<MeasuredLibrary> repeated = like.filter(library -> goal().isEmpty());
    List<Barcoding> barcodings = barcodings(stated);
    AdapterStage stage =
        overridden(like.map(MeasuredLibrary::adapterStage).orElse(AdapterStage.TYPICAL));
    LibraryOptions given = caller.values();
    return new PlanRequest(
        barcodings,
        transfers != null ? transfers : List.of(usualTransfer(stated)),
        inputs().orElse(repeated.stream().map(MeasuredLibrary::inputCopies).toList()),
        reads != null ? reads : repeated.stream().map(MeasuredLibrary::reads).toList(),
        goal(),
        new Assumptions(
            targets != null ? targets : like.map(MeasuredLibrary::targets).orElse(1),
            given.consensusCutoffOr(
                stated
                    .map(FitSettings::consensusCutoff)
                    .orElse(FitSettings.DEFAULT_CONSENSUS_CUTOFF)),
            FitSettings.checkedMinMutantFamilies(
                given
                    .get(Options.MIN_MUTANT_FAMILIES)
                    .or(() -> stated.map(FitSettings::minMutantFamilies))
                    .orElse(FitSettings.DEFAULT_MIN_MUTANT_FAMILIES)),
            umiLength != null ? umiLength : usualUmiLength(),
            panel(like, barcodings.get(0), stage),
            stage));
  }

  private Optional<Goal> goal() {
    if (callingLimit != null && detectionLimit != null) {
      throw new IllegalArgumentException("give --calling-limit or --detection-limit, not both");
    }
    return Optional.ofNullable(callingLimit)
        .map(limit -> new Goal(Goal.Kind.CALLING, limit))
        .or(
            () ->
                Optional.ofNullable(detectionLimit)
                    .map(limit -> new Goal(Goal.Kind.DETECTION, limit)));
  }

  private List<Barcoding> barcodings(Optional<FitSettings> like) {
    if (cycles != null && chemistry.umis() != Umis.ATTACHED) {
      return CycleList.parse(cycles).stream().map(chemistry::barcoding).toList();
    }
    Optional<Integer> measured =
        like.map(FitSettings::cycles).filter(count -> count > 0 && protocol == null);
    return List.of(chemistry.barcoding(chemistry.cycles(measured, Optional.ofNullable(protocol))));
  }

  private double usualTransfer(Optional<FitSettings> like) {
    return protocol != null
        ? protocol.transfer().orElse(1)
        : like.map(FitSettings::transfer).orElse(1.0);
  }

  private Optional<List<Double>> inputs() {
    if (inputNg != null && inputCopies != null) {
      throw new IllegalArgumentException("give --input-copies or --input-ng, not both");
    }
    return Optional.ofNullable(
        inputNg == null ? inputCopies : inputNg.stream().map(mass.values()::copiesIn).toList());
  }

  private int usualUmiLength() {
    int one = protocol == null ? USUAL_UMI_LENGTH : SimulateCommand.umiOf(protocol).randomBases();
    return chemistry.umis() == Umis.BOTH_PRIMERS ? 2 * one : one;
  }

  private PlannedPanel panel(
      Optional<MeasuredLibrary> like, Barcoding barcoding, AdapterStage stage) {
    if (rates != null) {
      return PlannedPanel.even(barcoding, rates, rates, stage, like.isPresent());
    }
    Rates lowest =
        minRates != null
            ? minRates
            : like.map(library -> library.settings().minRates())
                .orElse(FitSettings.DEFAULT_MIN_RATES);
    return like.filter(this::anchoredOn)
        .map(library -> library.panel(lowest, this::overridden))
        .orElseGet(
            () -> PlannedPanel.even(barcoding, lowest, Rates.PERFECT, stage, like.isPresent()));
  }

  private AdapterStage overridden(AdapterStage usual) {
    AdapterStage stage = spread == null ? usual : usual.withSpread(spread);
    stage = lateGrowth == null ? stage : stage.withLateGrowth(lateGrowth);
    return clusterReadShare == null ? stage : stage.withClusterReadShare(clusterReadShare);
  }
}
