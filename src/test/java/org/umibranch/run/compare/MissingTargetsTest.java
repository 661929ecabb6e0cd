package org.umibranch.run.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umibranch.family.TargetStart;
import org.umibranch.fit.Interval;
import org.umibranch.run.compare.MissingTargets.Library;
import org.umibranch.run.saved.SavedTarget;
import org.umibranch.run.targets.RunAmplicons;

class MissingTargetsTest {
  private static SavedTarget target(String name, boolean listed, double families, String... at) {
    List<TargetStart> starts =
        Arrays.stream(families == 0 ? new String[0] : at)
            .map(text -> TargetStart.parse(text).orElseThrow())
            .toList();
    return new SavedTarget(
        name, starts, listed, false, 20 * families, families, families, Interval.UNKNOWN);
  }

  /** Each word is an amplicon of 2,000 families, or as in {@code b=40}; or else is a property. */
  private static Library library(String words) {
    List<SavedTarget> targets = new ArrayList<>();
    for (String word : words.strip().split(" ", -1)) {
      if (word.matches("[a-z](=\\d+)?")) {
        String name = word.substring(0, 1);
        double families = word.length() == 1 ? 2000 : Double.parseDouble(word.substring(2));
        targets.add(target(name, words.contains("LISTED"), families, "chr" + name + ":100:+"));
      }
    }
    return new Library(
        targets, words.contains("CONTROL"), words.contains("LEAK") ? Map.of("x", 1900L) : Map.of());
  }

  private static String missing(List<Library> run) {
    return MissingTargets.of(new RunAmplicons(run.stream().map(Library::targets).toList()), run)
        .stream()
        .map(names -> String.join("", names))
        .collect(Collectors.joining("/"));
  }

  @ParameterizedTest
  @CsvSource({
    "one loss, a b/a b/a, //b",
    "all but one lose it, a b/a/a/a/a/a/a, /b/b/b/b/b/b",
    "all but one amplicon are lost, a b c d e/e, /abcd",
    "each loses another, a b/a/b, /b/a",
    "none is whole, b c d e f/a c d e f, a/b",
    "a trickle is left, a b/a b/a b=40, //b",
    "a weak amplicon is lost, a b=200/a b=200/a, //b",
    "a side product in its place, a b/a b/a x=300, //b",
    "two panels, a b/a b/x y z/x y z/x z, ////y",
    "panels that overlap, a b c/a b c/b c d/b c d, ///",
    "a smaller panel with its list, a b c/a b c/LISTED a b, //",
    "a loss from a list, a b/LISTED a b=0, /b",
    "all lose it from their list, LISTED a b=0/LISTED a b=3, b/b",
    "a weak amplicon of a list, LISTED a b=45/LISTED a b=50, /",
    "controls, a b/CONTROL a/CONTROL a b c, //",
    "shallow and empty libraries, a b/a=12//LISTED a=0 b=0/LISTED a=9 b=0, ////",
    "a stray, a b/a b/a b x=150, //",
    "an amplicon at the edge of being a stray, a b=25/a b=22/a, //",
    "a heavy leak from another panel, a b/a b x LEAK/x y, //",
    "an amplified gene, a b c/a b c/a b c=9000, //"
  })
  void aLossIsNamedAndNothingElse(String what, String plate, String expected) {
    List<Library> run =
        Arrays.stream(plate.split("/", -1)).map(MissingTargetsTest::library).toList();

    assertEquals(expected, missing(run), what);
  }

  @Test
  void neitherASideStartNorTheOtherEndOfAnAmpliconIsMissed() {
    SavedTarget forward = target("f", false, 2000, "chr1:100:+");
    List<List<SavedTarget>> run =
        List.of(
            List.of(
                forward,
                target("r", false, 2000, "chr1:260:-"),
                target("side", false, 600, "chr1:119:+")),
            List.of(target("both", false, 2000, "chr1:100:+", "chr1:260:-")));

    assertEquals("/", missing(run.stream().map(own -> new Library(own, false, Map.of())).toList()));
  }

  /** Each panel has one whole library; the others lose any share of their amplicons. */
  @Property(tries = 200, seed = "3")
  void exactlyTheLostAmpliconsAreNamedHoweverManyTheyAre(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Library> run = new ArrayList<>();
    List<String> truth = new ArrayList<>();
    for (String panel : List.of("ab", "cdefg", "hijklmnopqrstuvw")) {
      double lossRate = random.nextDouble();
      for (int member = random.nextInt(8); member >= 0; member--) {
        double level = random.nextDouble(1000, 9000);
        int kept = random.nextInt(panel.length());
        StringBuilder words = new StringBuilder();
        StringBuilder lost = new StringBuilder();
        for (int at = 0; at < panel.length(); at++) {
          if (member > 0 && at != kept && random.nextDouble() < lossRate) {
            lost.append(panel.charAt(at));
          } else {
            words.append(" " + panel.charAt(at) + "=" + (int) (level * random.nextDouble(0.3, 1)));
          }
        }
        run.add(library(words.toString()));
        truth.add(lost.toString());
      }
    }

    assertEquals(String.join("/", truth), missing(run));
  }
}
