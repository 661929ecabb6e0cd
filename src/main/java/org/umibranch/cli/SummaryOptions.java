package org.umibranch.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.umibranch.cli.GroupedHelp.Under;
import org.umibranch.decide.Decision;
import org.umibranch.fit.Verdict;
import org.umibranch.options.HelpGroup;
import org.umibranch.step.Summarize;
import org.umibranch.text.Figures;
import org.umibranch.text.Plain;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options and the closing words that every command which sums up a run shares. */
final class SummaryOptions {
  private static final int MOST_NAMED = 6;

  @Option(
      names = "--max-calling-limit",
      paramLabel = "FRACTION",
      converter = Limit.class,
      description =
          "The calling limit that every target must reach for its library to be kept, such as 0.005"
              + " for 0.5%%. Default: none.")
  private Double maxCallingLimit;

  @Option(
      names = "--require-keep",
      description = "Exit 3 unless every decision is keep, after writing everything.")
  private boolean requireKeep;

  @Option(
      names = "--baseline",
      paramLabel = "CSV",
      description =
          "The .csv that summarize wrote for an earlier run. Its PASS libraries join the comparison"
              + " that finds libraries unlike the others. May be repeated.")
  private List<Path> baselines = new ArrayList<>();

  @Under(HelpGroup.LIMITS)
  @Option(
      names = "--max-foreign-share",
      paramLabel = "SHARE",
      converter = Share.class,
      description =
          "Exit 3 if over this share of a library's consensus families came from other libraries,"
              + " such as 0.001, or if two libraries are one. Controls do not count. Default:"
              + " never.")
  private double maxForeignShare = Double.POSITIVE_INFINITY;

  List<Path> baselines() {
    return baselines;
  }

  OptionalDouble maxCallingLimit() {
    return maxCallingLimit == null ? OptionalDouble.empty() : OptionalDouble.of(maxCallingLimit);
  }

  void print(Summarize.Result result, Path prefix, PrintWriter err) {
    List<Verdict> verdicts = result.libraries().stream().map(Summarize.Outcome::verdict).toList();
    String tally =
        verdicts.stream()
            .distinct()
            .map(verdict -> Collections.frequency(verdicts, verdict) + " " + verdict)
            .collect(Collectors.joining(", "));
    err.println(
        (verdicts.isEmpty() ? "No library has a verdict" : tally) + ". See " + prefix + ".html");
    result.lines().stream().map(Plain::line).forEach(err::println);
    List<String> over = overTheLimit(result);
    if (!over.isEmpty()) {
      err.println("Over --max-foreign-share: " + Figures.names(over, MOST_NAMED) + ".");
    }
  }

  int exitCode(Summarize.Result result, VerdictGate gate) {
    boolean allKept =
        result.decisions().stream().allMatch(library -> library.decision() == Decision.KEEP);
    if (!overTheLimit(result).isEmpty() || (requireKeep && !allKept)) {
      return VerdictGate.FLAGGED;
    }
    return result.libraries().isEmpty() ? 0 : gate.exitCode(result.libraries().get(0).verdict());
  }

  private List<String> overTheLimit(Summarize.Result result) {
    // Of two libraries that are one, at least one is wholly another's.
    return Stream.concat(
            result.sameLibraries().stream()
                .filter(same -> maxForeignShare < 1)
                .map(same -> String.join(" = ", same)),
            result.foreignShares().stream()
                .filter(library -> library.share() > maxForeignShare)
                .map(
                    library ->
                        library.sample() + " (" + Figures.smallPercent(library.share()) + ")"))
        .toList();
  }

  static final class Limit implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double limit = new Converters.Fraction().convert(text);
      if (!(limit > 0 && limit < 1)) {
        throw new TypeConversionException(
            "give an allele fraction over 0 and under 1, such as 0.005 for 0.5%");
      }
      return limit;
    }
  }

  static final class Share implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double share = new Converters.Fraction().convert(text);
      if (!(share >= 0 && share <= 1)) {
        throw new TypeConversionException("give a share from 0 to 1, such as 0.001 for 0.1%");
      }
      return share;
    }
  }
}
