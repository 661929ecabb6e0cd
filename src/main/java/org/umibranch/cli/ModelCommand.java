package org.umibranch.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.umibranch.files.FileException;
import org.umibranch.model.Rates;
import org.umibranch.model.SimulatedShares;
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
  private static final int FEWEST_CYCLES = 2;
  private static final int MOST_CYCLES = 40;
  private static final long MOST_SIMULATIONS = 1_000_000_000;
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:(?:-|:|\\.\\.)(\\d{1,9}))?");

  @Spec private CommandSpec command;

  @Option(
      names = "--cycles",
      required = true,
      paramLabel = "T",
      description = "Barcoding cycles, 2 to 40: a number, a range, or a list such as 2-5,10.")
  private String cycles;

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
          "sizes (counts and shares by cluster size), totals (clusters and strands by type) or"
              + " covariance. Default: sizes.")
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
    int threads = run.threads();
    List<String> lines = new ArrayList<>(List.of(table.header));
    for (int t : cycleList()) {
      lines.addAll(
          table.rows(t, rates, () -> SimulatedShares.of(t, rates, simulations, seed, threads)));
    }
    PrintWriter out = command.commandLine().getOut();
    out.print(String.join("\n", lines) + "\n");
    if (out.checkError()) {
      throw new FileException("standard output", "cannot be written. Is the disk full?");
    }
    return 0;
  }

  private int[] cycleList() {
    IntStream.Builder list = IntStream.builder();
    for (String part : cycles.split(",", -1)) {
      Matcher range = RANGE.matcher(part.strip());
      if (!range.matches()) {
        throw wrong(
            "--cycles takes a number, a range or a list such as 2-5,10, not '" + cycles + "'");
      }
      int first = Integer.parseInt(range.group(1));
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (first > last) {
        throw wrong("--cycles " + part + " runs backwards; write " + last + "-" + first);
      }
      if (first < FEWEST_CYCLES || last > MOST_CYCLES) {
        throw wrong(
            "--cycles must be from " + FEWEST_CYCLES + " to " + MOST_CYCLES + ", not " + part);
      }
      IntStream.rangeClosed(first, last).forEach(list);
    }
    return list.build().distinct().toArray();
  }

  private ParameterException wrong(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}
