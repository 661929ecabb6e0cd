package org.umibranch.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.umibranch.cli.GroupedHelp.Under;
import org.umibranch.options.HelpGroup;
import org.umibranch.simulate.Plate;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that make {@code simulate} write a plate of libraries. */
@Under(HelpGroup.PLATES)
final class SimulatedPlateOptions {
  private static final Pattern ONE_PAIR = Pattern.compile("(\\d{1,9}):(\\d{1,9}):(.+)");

  @Option(
      names = "--libraries",
      paramLabel = "N",
      description = "Write a plate of N libraries, with a number before each file's name.")
  private Integer libraries;

  @Option(
      names = "--controls",
      paramLabel = "N",
      description = "The last N of them have no template. Default: 0.")
  private int controls;

  @Option(
      names = "--crosstalk",
      paramLabel = "[FROM:TO:]P",
      description =
          "Chance that a read of library FROM shows in library TO; without them, of each library"
              + " in the next. May be repeated.")
  private List<String> crossTalk = new ArrayList<>();

  @Option(
      names = "--carry-over",
      paramLabel = "[FROM:TO:]P",
      description = "The same for a strand, before adapter PCR.")
  private List<String> carryOver = new ArrayList<>();

  @Option(
      names = "--foreign",
      paramLabel = "FILE",
      description = "Also write the UMIs that got into other libraries as CSV.")
  private Path foreign;

  Optional<Path> foreign() {
    return Optional.ofNullable(foreign);
  }

  /** Empty for a single library. */
  Optional<Plate.Layout> layout() {
    if (libraries == null) {
      if (controls != 0 || foreign != null || !crossTalk.isEmpty() || !carryOver.isEmpty()) {
        throw new IllegalArgumentException(
            "--controls, --crosstalk, --carry-over and --foreign need a plate; give --libraries");
      }
      return Optional.empty();
    }
    // Checks the numbers before they decide how many leaks there are.
    Plate.Layout clean = new Plate.Layout(libraries, controls, List.of());
    List<Plate.Leak> leaks = new ArrayList<>();
    crossTalk.forEach(text -> leaks.addAll(leaks(text, false, clean)));
    carryOver.forEach(text -> leaks.addAll(leaks(text, true, clean)));
    return Optional.of(new Plate.Layout(libraries, controls, leaks));
  }

  private static List<Plate.Leak> leaks(String text, boolean carried, Plate.Layout plate) {
    Matcher pair = ONE_PAIR.matcher(text);
    if (pair.matches()) {
      int source = Integer.parseInt(pair.group(1)) - 1;
      int library = Integer.parseInt(pair.group(2)) - 1;
      return List.of(new Plate.Leak(source, library, carried, chance(pair.group(3))));
    }
    double chance = chance(text);
    return IntStream.range(0, plate.libraries() - Math.max(1, plate.controls()))
        .mapToObj(source -> new Plate.Leak(source, source + 1, carried, chance))
        .toList();
  }

  private static double chance(String text) {
    try {
      return new Converters.Fraction().convert(text);
    } catch (TypeConversionException e) {
      throw new IllegalArgumentException(
          "'" + text + "' is no leak; give a chance such as 0.003, or two libraries too: 1:2:0.003",
          e);
    }
  }
}
