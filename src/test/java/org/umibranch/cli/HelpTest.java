package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.OptionSpec;

class HelpTest {
  private static final Pattern LISTED = Pattern.compile("(?m)^  (?:-\\w, |    )(--[\\w-]+)");

  static Stream<String> commands() {
    return Main.commandLine().getSubcommands().keySet().stream();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyOptionIsListedOnceAndAFewCommonOnesFirst(String command) {
    String help = Run.ofWords(command + " --help").out();
    List<String> known =
        Main.commandLine(command).getSubcommands().get(command).getCommandSpec().options().stream()
            .filter(option -> !option.hidden())
            .map(OptionSpec::longestName)
            .sorted()
            .toList();

    assertEquals(known, listed(help).stream().sorted().toList());
    assertEquals(listed(help).get(0), listed(common(help)).get(0));
    assertTrue(listed(common(help)).size() <= 12, common(help));
  }

  @Test
  void theOptionsOfAFirstRunAreCommon() {
    List<String> common = listed(common(Run.ofWords("run --help").out()));

    assertTrue(common.containsAll(List.of("--output", "--protocol", "--input-ng", "--targets")));
  }

  private static String common(String help) {
    return help.substring(help.indexOf("Common options:")).split("\\R\\R", 2)[0];
  }

  private static List<String> listed(String help) {
    return LISTED.matcher(help).results().map(match -> match.group(1)).toList();
  }
}
