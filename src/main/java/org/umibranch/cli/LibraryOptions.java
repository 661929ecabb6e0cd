package org.umibranch.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.umibranch.fit.FitSettings;
import org.umibranch.input.ReadSettings;
import org.umibranch.sheet.PlateLibrary;
import org.umibranch.sheet.SheetColumn;
import org.umibranch.step.Protocol;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/**
 * Gives each library of a plate the options of its row, and those of {@code run} that the row does
 * not contradict. They are parsed as {@code qc} parses them, so both give the same reports.
 */
final class LibraryOptions {
  private static final String CHECK_POOLING = "--check-pooling";
  private static final List<String> INPUT = List.of("--input-copies", "--input-ng");
  private static final List<String> UMI_SOURCES =
      List.of("--umi-tag", "--umi-separator", "--umi-regex", "--read-structure");

  /** The options of {@code qc} that say how to read and judge a library. */
  @Command
  static final class OfQc {
    @Mixin private FitOptions fitting;
    @Mixin private ReadingOptions reading;

    FitSettings fit() {
      return fitting.settings(reading.protocol());
    }

    ReadSettings read(RunOptions run) {
      return reading.settings(run);
    }
  }

  private final CommandLine command;
  private final Map<String, List<String>> wordsByOption = new LinkedHashMap<>();

  /** Takes a parsed command that has {@link OfQc} as a mixin. */
  LibraryOptions(CommandLine command, CommandSpec mixin) {
    this.command = command;
    for (OptionSpec option : command.getParseResult().matchedOptionsSet()) {
      String name = option.longestName();
      if (mixin.findOption(name) != null && !name.equals(CHECK_POOLING)) {
        wordsByOption.put(
            name,
            option.typeInfo().isBoolean()
                ? List.of(name + "=" + option.getValue())
                : option.originalStringValues().stream().map(text -> name + "=" + text).toList());
      }
    }
  }

  boolean has(String option) {
    return wordsByOption.containsKey(option);
  }

  /** Refuses what is wrong whatever the rows say; they may yet state the protocol. */
  void checkForSheet() {
    check(words(statesProtocol(Map.of()) ? Map.of() : Map.of(SheetColumn.CYCLES, "3")));
  }

  void checkForFiles() {
    check(words(Map.of()));
  }

  /** Why a row's cells make no library together with the options. */
  Optional<String> problem(Map<SheetColumn, String> cells) {
    if (!statesProtocol(cells)) {
      return Optional.of("needs a protocol or cycles, in its own cells or as an option");
    }
    try {
      check(words(cells));
      return Optional.empty();
    } catch (ParameterException e) {
      return Optional.of(e.getMessage().replaceFirst("\\.$", ""));
    }
  }

  OfQc of(PlateLibrary library) {
    List<String> words = new ArrayList<>(words(library.options()));
    words.add("--sample=" + library.sample());
    if (!library.pooled()) {
      words.add(CHECK_POOLING);
    }
    return parse(words);
  }

  /** The options that every row contradicts. */
  List<String> unused(List<PlateLibrary> libraries) {
    return wordsByOption.keySet().stream()
        .filter(name -> libraries.stream().allMatch(one -> isOverridden(name, one.options())))
        .toList();
  }

  private boolean statesProtocol(Map<SheetColumn, String> cells) {
    return words(cells).stream()
        .anyMatch(word -> word.matches("(?is)--(protocol=.*|cycles=.*|umis=attached)"));
  }

  private List<String> words(Map<SheetColumn, String> cells) {
    return Stream.concat(
            wordsByOption.entrySet().stream()
                .filter(option -> !isOverridden(option.getKey(), cells))
                .map(Map.Entry::getValue),
            cells.entrySet().stream().map(cell -> cell.getKey().words(cell.getValue())))
        .flatMap(List::stream)
        .toList();
  }

  private static boolean isOverridden(String option, Map<SheetColumn, String> cells) {
    return cells.entrySet().stream()
        .anyMatch(cell -> settledBy(cell.getKey(), cell.getValue()).contains(option));
  }

  /** The options on which a cell has a say. */
  private static List<String> settledBy(SheetColumn column, String cell) {
    return switch (column) {
      case PROTOCOL ->
          Protocol.valueOf(cell.toUpperCase(Locale.ROOT).replace('-', '_')).transfer().isPresent()
              ? List.of("--protocol", "--cycles", "--transfer")
              : List.of("--protocol", "--cycles");
      case INPUT_COPIES, INPUT_NG -> INPUT;
      case UMI_TAG -> UMI_SOURCES;
      case READ_STRUCTURE ->
          cell.toUpperCase(Locale.ROOT).contains("M") ? UMI_SOURCES : List.of(column.option());
      default -> List.of(column.option());
    };
  }

  private void check(List<String> words) {
    try {
      OfQc options = parse(words);
      options.fit();
      options.read(RunOptions.silent());
    } catch (ParameterException e) {
      throw new ParameterException(command, e.getMessage(), e);
    }
  }

  private static OfQc parse(List<String> words) {
    OfQc options = new OfQc();
    Main.withParserSettings(new CommandLine(options)).parseArgs(words.toArray(String[]::new));
    return options;
  }
}
