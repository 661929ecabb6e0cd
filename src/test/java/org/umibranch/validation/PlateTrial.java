package org.umibranch.validation;

import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.umibranch.family.FamilyUmis;
import org.umibranch.family.TargetFamilies;
import org.umibranch.family.Umi;
import org.umibranch.family.UmiCorrection;
import org.umibranch.family.UmiTable;
import org.umibranch.files.FileException;
import org.umibranch.run.crosstalk.CrossTalk;
import org.umibranch.run.crosstalk.CrossTalkSearch;
import org.umibranch.run.crosstalk.Leak;
import org.umibranch.run.crosstalk.LibraryUmis;

/** Libraries that are searched for cross-talk in memory, and how a finding compares with truth. */
final class PlateTrial {
  static final int CUTOFF = 3;

  /**
   * What was found in one library that has one source.
   *
   * @param foreign its consensus families that are truly foreign
   * @param right those of them that are listed
   */
  record Score(boolean found, long foreign, long listed, long right, double estimate) {
    static Score of(
        CrossTalk result,
        int source,
        Leak.Kind kind,
        FamilyUmis families,
        Set<String> foreignUmis) {
      Umi umi = new Umi();
      return new Score(
          result.leaks().stream().anyMatch(leak -> leak.source() == source && leak.kind() == kind),
          IntStream.range(0, families.size())
              .filter(family -> families.readsAt(family) >= CUTOFF)
              .filter(family -> foreignUmis.contains(families.umiAt(family, umi).letters()))
              .count(),
          result.foreign().size(),
          result.foreign().stream().filter(family -> foreignUmis.contains(family.umi())).count(),
          result.tested() ? result.foreignFamilies() : 0);
    }
  }

  /** The scores of many libraries together. */
  record Scores(List<Score> all) {
    double found() {
      return Table.share(all, Score::found);
    }

    double precision() {
      return (double) all.stream().mapToLong(Score::right).sum()
          / all.stream().mapToLong(Score::listed).sum();
    }

    double recall() {
      return (double) all.stream().mapToLong(Score::right).sum() / foreign();
    }

    double estimateOverTruth() {
      return all.stream().mapToDouble(Score::estimate).sum() / (double) foreign();
    }

    long foreign() {
      return all.stream().mapToLong(Score::foreign).sum();
    }
  }

  private PlateTrial() {}

  static Umi umi(String letters) {
    Umi umi = new Umi();
    umi.append(letters.getBytes(StandardCharsets.US_ASCII), 0, letters.length());
    return umi;
  }

  /** The families that {@code qc} would make of these reads. */
  static FamilyUmis corrected(UmiTable reads) {
    TargetFamilies families = new TargetFamilies(UmiCorrection.DIRECTIONAL);
    families.addUmis(reads);
    return families.toTarget("", true).umis();
  }

  static long reads(FamilyUmis families) {
    return IntStream.range(0, families.size()).mapToLong(families::readsAt).sum();
  }

  static List<CrossTalk> search(List<FamilyUmis> atOneTarget) {
    return searchPanels(atOneTarget.stream().map(umis -> Map.of("target", umis)).toList());
  }

  /** Takes which of the libraries are controls. */
  static List<CrossTalk> search(List<FamilyUmis> atOneTarget, List<Boolean> controls) {
    return searchAll(
        IntStream.range(0, atOneTarget.size())
            .mapToObj(
                place -> library(Map.of("target", atOneTarget.get(place)), controls.get(place)))
            .toList());
  }

  static List<CrossTalk> searchPanels(List<Map<String, FamilyUmis>> libraries) {
    return searchAll(libraries.stream().map(targets -> library(targets, false)).toList());
  }

  private static List<CrossTalk> searchAll(List<LibraryUmis> libraries) {
    try {
      return CrossTalkSearch.of(libraries, Long.MAX_VALUE, 1);
    } catch (FileException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static LibraryUmis library(Map<String, FamilyUmis> targets, boolean control) {
    Map<String, FamilyUmis> filled = new HashMap<>(targets);
    filled.values().removeIf(umis -> umis.size() == 0);
    long families = filled.values().stream().mapToLong(FamilyUmis::size).sum();
    return new LibraryUmis(
        families,
        filled.values().stream().mapToLong(PlateTrial::reads).sum(),
        1,
        CUTOFF,
        control,
        List.of(),
        wanted -> filled);
  }
}
