package org.umibranch.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.fit.Verdict.FAIL;
import static org.umibranch.fit.Verdict.PASS;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.files.FileException;
import org.umibranch.fit.LibraryAssessment;

class ReportsTest {
  @TempDir Path folder;

  @Test
  void theSummaryHasTheFixedColumnsAndOnTargetCounts() throws IOException {
    assertEquals(
        """
        sample,verdict,reasons,message,cycles,transfer,observation,records,reads,families,targets,\
        clusters,p_value,distance,version,format_version,off_target_share,\
        consensus_families,molecules,molecules_low,molecules_high,detection_limit,umis,template,\
        consensus_cutoff,control,calling_limit,min_mutant_families,\
        sequenced_reads,stated_copies,min_molecules,rates,min_rates
        s,FAIL,too_few_large_clusters,"Too few have 2 strands, ""weak"" PCR.",3,0.333333,reads,\
        3446,3440,290,2,12345679,1.5e-30,0.0166667,9.9,1,0.00174115,\
        75,40,30,55,0.095,one-primer,double,3,false,0.25,5,3446,,,,"0.3,0.3,0.3,0.3,0.5"
        """,
        written(Examples.library("s", PASS, FAIL), "summary.csv"));
  }

  @Test
  void offTargetRegionsAreListedWithTheTargetsAndNowhereElse() throws IOException {
    assertEquals(
        """
        sample,target,verdict,reasons,reads,families,clusters,depth,adapter_efficiency,\
        cluster_read_share,chi2_per_df,p_value,distance,input_copies,input_copies_low,\
        input_copies_high,message,\
        clusters_low,clusters_high,depth_low,depth_high,multi_strand_share,multi_strand_share_low,\
        multi_strand_share_high,first_cycle_efficiency,first_cycle_efficiency_low,\
        first_cycle_efficiency_high,spread,\
        consensus_families,molecules,molecules_low,molecules_high,detection_limit,\
        transferred_clusters,clusters_kept,first_taggings,late_growth,weak,start,listed,calling_limit
        s,all,PASS,,1720,145,12345679,20.5,0.88,0.625,1.25,0.4,0.0166667,1500,1200,,As predicted.,\
        10000000,20000000,19,22,0.07,0.05,0.1,0.6,0.5,0.75,0.13,75,40,30,55,0.095,62,0.9,14,1.3,false,,false,\
        0.25
        s,amp1,PASS,,1720,145,12345679,20.5,0.88,0.625,1.25,0.4,0.0166667,1500,1200,,As predicted.,\
        10000000,20000000,19,22,0.07,0.05,0.1,0.6,0.5,0.75,0.13,75,40,30,55,0.095,62,0.9,14,1.3,false,,false,\
        0.25
        s,chr9:500,OFF_TARGET,,6,2,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,false,,false,
        """,
        written(Examples.library("s", PASS), "targets.csv"));
    for (String file : List.of("family_sizes", "cluster_sizes", "rates", "saturation", "cutoffs")) {
      assertFalse(Files.readString(folder.resolve("x." + file + ".csv")).contains("chr9"), file);
    }
  }

  @Test
  void familySizesHaveRowsOnlyForSizesThatOccur() throws IOException {
    assertStartsWith(
        """
        sample,target,family_size,count,fitted_count
        s,all,1,70,
        s,all,10,15,44
        s,all,20,45,22
        s,all,40,15,11
        s,amp1,1,70,
        """,
        written(Examples.library("s", PASS), "family_sizes.csv"));
  }

  @Test
  void eachShareAndRateLandsInItsOwnColumn() throws IOException {
    LibraryAssessment library = Examples.library("s", PASS);
    assertStartsWith(
        """
        sample,target,m,raw_share,observed_share,observed_low,observed_high,exact_share,\
        simulated_share,simulated_low,simulated_high,limit_share,transferred_share,\
        transferred_exact_share,transferred_low,transferred_high,and_larger
        s,all,1,0.48,0.7,0.6,0.8,0.666667,0.667,0.65,0.68,0.5,0.93,0.909091,0.91,0.95,false
        s,all,2,0.52,0.3,0.2,0.4,0.333333,0.333,0.32,0.35,0.5,0.07,0.0909091,0.05,0.09,true
        """,
        written(library, "cluster_sizes.csv"));
    assertStartsWith(
        """
        sample,target,rate,estimate,low,high,support
        s,all,r1,0.43,0.01,1,bounds
        s,all,common,0.87,0.79,0.94,data
        """,
        written(library, "rates.csv"));
    assertEquals(
        "sample,fate,records\ns,counted,1720\ns,off_target,6\n", written(library, "records.csv"));
  }

  @Test
  void eachDepthAndCutoffHasARow() throws IOException {
    LibraryAssessment library = Examples.library("s", PASS);
    assertStartsWith(
        """
        sample,target,reads_factor,reads,families,consensus_families,consensus_clusters,molecules,\
        molecules_low,molecules_high,detection_limit,calling_limit
        s,all,1,1720,145,75,60,40,30,55,0.095,0.25
        s,all,2,3440,200,100,66,43,32,66,0.089,0.19
        s,amp1,1,
        """
            .stripTrailing(),
        written(library, "saturation.csv"));
    assertStartsWith(
        """
        sample,target,cutoff,families,cluster_share,clusters_kept,molecules,\
        molecules_low,molecules_high,detection_limit,calling_limit
        s,all,1,145,0.45,0.99,42,31,60,0.092,0.21
        """,
        written(library, "cutoffs.csv"));
  }

  @Test
  void anEmptyLibraryGetsEveryFileWithUnknownsLeftEmpty() throws IOException {
    assertTrue(
        written(Examples.empty("s"), "summary.csv")
            .endsWith(
                "\n"
                    + "s,INCONCLUSIVE,no_reads,There are no"
                    + " reads.,3,1,,0,0,0,0,,,,9.9,1,,,,,,,one-primer,double,3,false,,5,0,,,,"
                    + "\"0.3,0.3,0.3,0.3,0.5\"\n"));
    assertEquals(Reports.files(folder.resolve("x")).stream().sorted().toList(), listing());
    for (Path file : listing()) {
      assertFalse(
          Files.readString(file, StandardCharsets.ISO_8859_1).matches("(?s).*(NaN|Infinity).*"),
          file.toString());
    }
  }

  @Test
  void aNameThatASpreadsheetWouldRunStaysText() throws IOException {
    assertStartsWith(
        "sample,fate,records\n'=A1,counted,", written(Examples.empty("=A1"), "records.csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void everyFileHasTheSameBytesInAnotherLocale(String language) throws IOException {
    LibraryAssessment library = Examples.library("Åsa", PASS, FAIL);
    Reports.write(library, "9.9", folder.resolve("a"));
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(language));
      Reports.write(library, "9.9", folder.resolve("b"));
    } finally {
      Locale.setDefault(before);
    }
    for (String suffix : Reports.suffixes()) {
      assertEquals(
          -1, Files.mismatch(folder.resolve("a" + suffix), folder.resolve("b" + suffix)), suffix);
    }
  }

  @Test
  void nothingIsLeftBehindIfTheLastFileCannotBeWritten() throws IOException {
    Path inTheWay = Files.createDirectory(folder.resolve("x.summary.csv"));
    assertThrows(FileException.class, () -> Reports.checkWritable(folder.resolve("x")));
    assertThrows(FileException.class, () -> written(Examples.empty("s"), "summary.csv"));
    assertEquals(List.of(inTheWay), listing());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "/", "results/.."})
  void aPrefixWithNoNameIsRefused(String prefix) {
    FileException refusal =
        assertThrows(FileException.class, () -> Reports.checkWritable(Path.of(prefix)));
    assertTrue(refusal.getMessage().contains("not a prefix"));
  }

  private String written(LibraryAssessment result, String file) throws IOException {
    Reports.write(result, "9.9", folder.resolve("x"));
    return Files.readString(folder.resolve("x." + file));
  }

  private List<Path> listing() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  private static void assertStartsWith(String start, String text) {
    assertEquals(start, text.substring(0, Math.min(start.length(), text.length())));
  }
}
