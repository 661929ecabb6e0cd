package org.umibranch.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.umibranch.files.FileException;
import org.umibranch.model.Rates;
import org.umibranch.model.SimulatedShares;
import org.umibranch.model.Umis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "model",
    description = "Prints, as CSV, the UMI clusters that the model expects from one input copy.",
    footer = {"", "Example:", "  umibranch model --cycles 2-5,10 --rates 0.6,0.6,0.7,0.8,0.9"})
final class ModelCommand implements Callable<Integer> {
  private static final long MOST_SIMULATIONS = 1_000_000_000;

  @Spec private CommandSpec command;

  @Option(
      names = "--cycles",
      paramLabel = "T",
      description = "Barcoding cycles, 2 to 40: a number, a range, or a list such as 2-5,10.")
  private String cycles;

  @Mixin private ChemistryOptions chemistry;

  @Option(
      names = "--rates",
      paramLabel = "R1,R2,R3,R4,R",
      converter = Converters.FiveRates.class,
      description = "Amplification rates, with 0 < r1, r2 <= r3, r4 <= r <= 1. Default: all 1.")
  private Rates rates = Rates.PERFECT;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      description =
          "sizes (counts and shares by cluster size), totals (clusters and strands by type),"
              + " covariance, or law (the chance of each number of clusters). Default: sizes.")
  private ModelTable table = ModelTable.SIZES;

  @Option(
      names = "--simulations",
      paramLabel = "N",
      description = "Single copies to simulate for the last two columns of sizes. Default: none.")
  private long simulations;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of the simulations. Default: 1.")
  private long seed = 1;

  @Mixin private RunOptions run;

  @Override
  public Integer call() throws FileException {
    if (simulations < 0 || simulations > MOST_SIMULATIONS) {
      throw wrong("--simulations must be from 0 to " + MOST_SIMULATIONS + ", not " + simulations);
    }
    if (simulations > 0 && table != ModelTable.SIZES) {
      throw wrong("--simulations goes only with --table sizes");
    }
    if (simulations > 0 && chemistry.umis() != Umis.ONE_PRIMER) {
      throw wrong(
          "--simulations goes only with --umis one-primer, since other clusters all have one"
              + " strand");
    }
    int threads = run.threads();
    List<String> lines = new ArrayList<>(List.of(table.header));
    for (int t : cycleList()) {
      lines.addAll(
          table.rows(
              chemistry.barcoding(t),
              rates,
              () ->
                  SimulatedShares.of(t, rates, chemistry.template(), simulations, seed, threads)));
    }
    PrintWriter out = command.commandLine().getOut();
    out.print(String.join("\n", lines) + "\n");
    if (out.checkError()) {
      throw new FileException("standard output", "cannot be written. Is the disk full?");
    }
    return 0;
  }

  private List<Integer> cycleList() {
    if (chemistry.umis() == Umis.ATTACHED) {
      return List.of(0);
    }
    if (cycles == null) {
      throw wrong("give the barcoding cycles with --cycles");
    }
    try {
      return CycleList.parse(cycles);
    } catch (IllegalArgumentException e) {
      throw wrong(e.getMessage());
    }
  }

  private ParameterException wrong(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}
