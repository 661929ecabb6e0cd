package org.umibranch.verdict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.umibranch.estimate.priors.FitLimit;
import org.umibranch.estimate.priors.Prior;
import org.umibranch.run.crosstalk.CrossTalkLimit;

/** The manual's tables of priors, limits and thresholds are made from the code's. */
class ConstantsManualTest {
  @Test
  void priors() throws IOException {
    check(
        "method.md", "priors", Stream.of(Prior.values()).map(p -> row(p, p.value(), p.meaning())));
  }

  @Test
  void limits() throws IOException {
    check(
        "verdicts.md",
        "limits",
        Stream.of(FitLimit.values()).map(l -> row(l, l.value(), l.meaning())));
  }

  @Test
  void thresholds() throws IOException {
    check(
        "verdicts.md",
        "thresholds",
        Stream.of(Threshold.values()).map(t -> row(t, t.value(), t.meaning())));
  }

  @Test
  void crossTalk() throws IOException {
    check(
        "crosstalk.md",
        "limits of cross-talk",
        Stream.of(CrossTalkLimit.values()).map(l -> row(l, l.value(), l.meaning())));
  }

  private static String row(Enum<?> constant, double value, String meaning) {
    String name = constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return "| "
        + name
        + " | "
        + BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        + " | "
        + meaning
        + " |\n";
  }

  private static void check(String page, String name, Stream<String> rows) throws IOException {
    Path file = Path.of("docs", page);
    String marker = "<!-- " + name + " -->\n";
    String text = Files.readString(file);
    assertTrue(text.contains(marker), marker);
    String table =
        rows.collect(Collectors.joining("", "\n| Name | Value | Meaning |\n|---|---|---|\n", ""));
    String current =
        text.replaceFirst(
            Pattern.quote(marker) + "(\n(\\|.*\n)+)?", Matcher.quoteReplacement(marker + table));
    if (Boolean.getBoolean("umibranch.updateDocs")) {
      Files.writeString(file, current);
    }
    assertEquals(
        current,
        Files.readString(file),
        "rewrite it with: mvn test -Dtest=ConstantsManualTest -Dumibranch.updateDocs=true");
  }
}
