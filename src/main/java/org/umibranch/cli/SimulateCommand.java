package org.umibranch.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.umibranch.cli.GroupedHelp.Under;
import org.umibranch.family.UmiSigns;
import org.umibranch.fit.FitSettings;
import org.umibranch.options.HelpGroup;
import org.umibranch.options.Options;
import org.umibranch.simulate.Panel;
import org.umibranch.simulate.Plate;
import org.umibranch.simulate.Scenario;
import org.umibranch.simulate.UmiPattern;
import org.umibranch.simulate.Well;
import org.umibranch.simulate.output.Format;
import org.umibranch.simulate.output.LibraryWriter;
import org.umibranch.simulate.output.PlateFiles;
import org.umibranch.simulate.output.ReadLayout;
import org.umibranch.simulate.output.ReadLayout.UmiPlace;
import org.umibranch.step.Protocol;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "simulate",
    description =
        "Writes a library or a plate with known truth, as BAM, FASTQ or a family-size histogram.",
    footer = {
      "",
      "Example:",
      "  umibranch simulate --protocol simsen --copies 1500 --targets 5 -o library.bam"
    })
final class SimulateCommand implements Callable<Integer> {
  /** Long enough that a million families of one target seldom collide. */
  private static final int USUAL_UMI_LENGTH = 16;

  @Spec private CommandSpec command;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The library: .bam, .fastq.gz, .fastq or .csv.")
  private Path output;

  @Mixin private ScenarioOptions bench;

  @Option(names = "--targets", paramLabel = "N", description = "Amplicons. Default: 1.")
  private int targets = 1;

  @Under(HelpGroup.READS)
  @Option(
      names = "--depth-spread",
      paramLabel = "SD",
      description = "Standard deviation of ln depth between amplicons. Default: 0.2.")
  private double depthSpread = 0.2;

  @Under(HelpGroup.UMIS)
  @Option(
      names = "--umi-length",
      paramLabel = "N",
      description = "Random bases in a UMI, up to 32. Default: from --protocol, else 16.")
  private Integer umiLength;

  @Under(HelpGroup.UMIS)
  @Option(
      names = "--umi-pattern",
      paramLabel = "BASES",
      description = "A UMI with fixed bases, such as NNNNAANNNN.")
  private String umiPattern;

  @Under(HelpGroup.UMIS)
  @Option(
      names = "--umi-errors",
      paramLabel = "P",
      converter = Converters.Fraction.class,
      description = "Chance that each UMI base is misread. Default: 0.")
  private double umiErrors;

  @Under(HelpGroup.READS)
  @Option(
      names = "--base-errors",
      paramLabel = "P",
      converter = Converters.Fraction.class,
      description = "Chance that each other base is misread. Default: 0.")
  private double baseErrors;

  @Under(HelpGroup.UMIS)
  @Option(
      names = "--umi-in",
      paramLabel = "PLACE",
      description =
          "tag (RX), name or read. Default: tag in BAM; in FASTQ, read with --protocol, else name.")
  private UmiPlace umiPlace;

  @Under(HelpGroup.READS)
  @Option(
      names = "--read-length",
      paramLabel = "N",
      description = "Template bases in a read, up to 160. Default: 122.")
  private int readLength = 122;

  @Under(HelpGroup.READS)
  @Option(names = "--paired", description = "Write pairs into the BAM.")
  private boolean paired;

  @Under(HelpGroup.READS)
  @Option(
      names = "--r2",
      paramLabel = "FILE",
      description = "Write paired FASTQ, with read 2 in this file.")
  private Path mates;

  @Under(HelpGroup.READS)
  @Option(names = "--bgzf", description = "Compress FASTQ as BGZF rather than plain gzip.")
  private boolean bgzf;

  @Under(HelpGroup.READS)
  @Option(
      names = "--lane",
      paramLabel = "K/N",
      description = "Deal the reads over N lanes, and write only lane K.")
  private String lane = "1/1";

  @Under(HelpGroup.READS)
  @Option(
      names = "--sample",
      paramLabel = "NAME",
      description = "The BAM's sample. Default: the file's name.")
  private String sample;

  @Under(HelpGroup.READS)
  @Option(names = "--bed", paramLabel = "FILE", description = "Also write the amplicons as BED.")
  private Path bed;

  @Option(
      names = "--truth",
      paramLabel = "FILE",
      description = "Also write each target's true depth, clusters and molecules as CSV.")
  private Path truth;

  @Mixin
  private LibraryOptionsMixin cutoff = new LibraryOptionsMixin(List.of(Options.CONSENSUS_CUTOFF));

  @Mixin private SimulatedVariantOptions variants;
  @Mixin private SimulatedPlateOptions plate;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same library in every format. Default: 1.")
  private long seed = 1;

  @Mixin private RunOptions run;

  @Override
  public Integer call() throws IOException {
    LibraryWriter files;
    List<Well> wells;
    try {
      files =
          new LibraryWriter(
              output,
              Optional.ofNullable(mates),
              Optional.ofNullable(bed),
              Optional.ofNullable(truth),
              variants.files(),
              bgzf,
              layout());
      wells = wells();
      for (Well well : wells) {
        files.checkFits(well.panel());
      }
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
    Panel first = wells.get(0).panel();
    if (wells.size() == 1) {
      files.write(first, run.threads());
      say(
          "Wrote "
              + output
              + ". The library has "
              + first.reads()
              + " reads in "
              + first.families()
              + " families.");
    } else {
      List<Path> written = new PlateFiles(files, plate.foreign()).write(wells, run.threads());
      say(
          "Wrote "
              + written.size()
              + " libraries: "
              + written.get(0)
              + " to "
              + written.get(written.size() - 1)
              + ".");
    }
    return 0;
  }

  private List<Well> wells() {
    Scenario scenario = bench.scenario();
    Panel.Design design = new Panel.Design(targets, depthSpread, umi(), umiErrors);
    OptionalInt counted =
        truth == null && variants.files().isEmpty()
            ? OptionalInt.empty()
            : OptionalInt.of(
                cutoff.values().consensusCutoffOr(FitSettings.DEFAULT_CONSENSUS_CUTOFF));
    return plate
        .layout()
        .map(layout -> Plate.of(scenario, design, layout, seed, counted))
        .orElseGet(() -> List.of(Well.alone(new Panel(scenario, design, seed, counted))));
  }

  private void say(String line) {
    if (!run.quiet()) {
      command.commandLine().getErr().println(line);
    }
  }

  private UmiPattern umi() {
    if (umiPattern != null && umiLength != null) {
      throw new IllegalArgumentException("give --umi-length or --umi-pattern, not both");
    }
    if (umiPattern != null) {
      return new UmiPattern(umiPattern);
    }
    if (umiLength != null) {
      return UmiPattern.ofLength(umiLength);
    }
    return bench
        .protocol()
        .map(SimulateCommand::umiOf)
        .orElse(UmiPattern.ofLength(USUAL_UMI_LENGTH));
  }

  private ReadLayout layout() {
    UmiPlace inFastq = bench.protocol().isPresent() ? UmiPlace.READ : UmiPlace.NAME;
    UmiPlace usual = Format.of(output).isFastq() ? inFastq : UmiPlace.TAG;
    return new ReadLayout(
        sample == null
            ? output.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "")
            : sample,
        umiPlace == null ? usual : umiPlace,
        bench.protocol().map(SimulateCommand::spacerLengthOf).orElse(0),
        readLength,
        baseErrors,
        paired || mates != null,
        ReadLayout.Lane.parse(lane));
  }

  static UmiPattern umiOf(Protocol protocol) {
    return switch (protocol) {
      case SIMSEN -> UmiPattern.ofLength(12);
      case SIMSEN_STRUCTURED -> new UmiPattern(UmiSigns.STRUCTURED);
      case SAFESEQS -> UmiPattern.ofLength(14);
    };
  }

  private static int spacerLengthOf(Protocol protocol) {
    return switch (protocol) {
      case SIMSEN, SIMSEN_STRUCTURED -> 16;
      case SAFESEQS -> 0;
    };
  }
}
