package org.umibranch.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.fit.Verdict.FAIL;
import static org.umibranch.fit.Verdict.PASS;
import static org.umibranch.fit.Verdict.WARN;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.umibranch.family.FamilySizes;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;
import org.umibranch.report.page.LibraryPage;

class LibraryPageTest {
  @Test
  void theVerdictItsCausesAndWhatToDoComeBeforeAnyPlot() throws IOException {
    String page = page(Examples.library("s", FAIL));
    String top = page.substring(page.indexOf("<body>"), page.indexOf("<svg"));
    for (String part :
        List.of(
            ">FAIL<",
            "Too few have 2 strands.",
            "Likely causes",
            "What to do",
            Reason.TOO_FEW_LARGE_CLUSTERS.advice())) {
      assertTrue(top.contains(part), part);
    }
  }

  @Test
  void theFirstPlotSetsTheSharesBesideTheExactTheSimulatedAndTheLimit() throws IOException {
    assertEquals(
        List.of("library", "model", "simulated", "limit"),
        matches("<li><i class=\"(\\w+)", page(Examples.library("s", PASS))).subList(0, 4));
  }

  @Test
  void aPassClearsNoMoreThanOneLibraryCanShow() throws IOException {
    String advice = matches("What to do:</b>(.*)", page(Examples.library("s", PASS))).get(0);

    assertTrue(advice.contains("calling limit, 25%") && advice.contains("Cross-talk"), advice);
    assertFalse(advice.contains("Go ahead"));
  }

  @Test
  void barsAreDrawnInProportionToTheShares() throws IOException {
    String plot = sharePlots().get(0);
    double base = Double.parseDouble(matches("\"library\" d=\"[^V]*V([\\d.]+)", plot).get(0));
    double[] heights =
        matches("\"(?:library|model)\" d=\"M[\\d.]+,([\\d.]+)", plot).stream()
            .mapToDouble(top -> base - Double.parseDouble(top))
            .toArray();
    double[] shares = {0.7, 2.0 / 3, 0.3, 1.0 / 3};
    assertEquals(shares.length, heights.length);
    for (int bar = 1; bar < shares.length; bar++) {
      assertEquals(shares[bar] / shares[0], heights[bar] / heights[0], 0.001);
    }
  }

  private static List<String> sharePlots() throws IOException {
    String page = page(Examples.library("s", PASS));
    return matches("(?s)(<svg.*?</svg>)", page.substring(page.indexOf("<h2>Strands per UMI")));
  }

  @Test
  void theSharesComeFirstAndAStatisticiansFiguresAreFolded() throws IOException {
    String page = page(Examples.library("s", PASS));
    String unfolded = page.replaceAll("(?s)<(details|style|script)\\b.*?</\\1>", "");

    assertEquals(List.of("Strands", "Amplicons", "Molecules", "The"), matches("<h2>(\\w+)", page));
    for (String figure :
        List.of("p &#x3D; 0.40", "not measured", "Clusters kept", "Fitted model")) {
      assertTrue(page.contains(figure) && !unfolded.contains(figure), figure);
    }
    assertFalse(page.contains("<details open>"));
    assertTrue(page(Examples.library("s", FAIL)).contains("<details open>"));
  }

  @Test
  void onlyARateThatTheDataSupportShowsAnEstimate() throws IOException {
    String page = page(Examples.library("s", PASS));
    assertTrue(page.contains("<b>0.87</b>"));
    assertTrue(page.contains("not measured <small>(0.01 to 1.00)"));
    assertFalse(page.contains("0.43") || page.contains("43.0%"));
  }

  @Test
  void usersTextIsNeverMarkup() throws IOException {
    FamilySizes sizes = FamilySizes.builder().add(5, 5).build();
    String page =
        page(
            Examples.library(
                "<b>x{{version}}",
                List.of(
                    Examples.target("<u>\"y", PASS, sizes), Examples.target("Åsa", PASS, sizes))));
    assertTrue(page.contains("<h1>&lt;b&gt;x{{version}}</h1>"));
    assertTrue(page.contains("&lt;u&gt;&quot;y") && page.contains("Åsa"));
    assertFalse(page.contains("<b>x") || page.contains("<u>"));
  }

  @Test
  void thePageLoadsNothingFromElsewhere() throws IOException {
    assertEquals(
        List.of(),
        matches("(https?:|src=|href=|url\\(|@import)", page(Examples.library("s", PASS, FAIL))));
  }

  @Test
  void aThousandTargetsAreAllListedWorstFirstButOnlyAFewAreDrawn() throws IOException {
    Verdict[] verdicts = new Verdict[1000];
    Arrays.fill(verdicts, PASS);
    verdicts[499] = WARN;
    verdicts[899] = FAIL;
    String page = page(Examples.library("s", verdicts));
    List<String> listed = matches("<td class=\"name\">([^<]*)", page);
    assertEquals(1001, listed.size());
    assertEquals(List.of("amp900", "amp500", "amp1"), listed.subList(0, 3));
    assertEquals(
        List.of("amp900", "amp500", "amp1", "amp2", "amp3"),
        matches("<figcaption>(amp\\d+)", page));
    assertTrue(page.length() < 500_000, page.length() + " characters");
  }

  @Test
  void aJackpotFamilyIsNamedButDoesNotStretchTheAxis() throws IOException {
    FamilySizes sizes = FamilySizes.builder().add(20, 500).add(10_000_000, 1).build();
    String page = page(Examples.library("s", List.of(Examples.target("amp", PASS, sizes))));
    assertTrue(page.contains("Off the scale: 1 family of up to 10,000,000 reads, with 99.9%"));
  }

  @Test
  void targetsThatDifferInVerdictAreCountedBesideTheLibrarysVerdict() throws IOException {
    String mixed = page(Examples.library("s", PASS, WARN, PASS));
    String line = matches("<b>Targets:</b>(.*)", mixed).get(0);
    assertEquals("WARN 1 PASS 2", line.replaceAll("<[^>]*>", "").strip());
    assertFalse(page(Examples.library("s", PASS, PASS)).contains("Targets:"));
  }

  @Test
  void anEmptyLibraryShowsItsVerdictAndNoEmptyPlots() throws IOException {
    String page = page(Examples.empty("s"));
    assertTrue(page.contains("There are no reads."));
    assertFalse(page.contains("<svg") || page.contains("<table"));
  }

  private static String page(LibraryAssessment result) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    LibraryPage.write(result, "9.9", out);
    return out.toString(StandardCharsets.UTF_8);
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
