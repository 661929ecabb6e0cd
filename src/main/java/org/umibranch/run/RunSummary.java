package org.umibranch.run;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.umibranch.constants.ComparisonLimit;
import org.umibranch.files.FileException;
import org.umibranch.fit.Interval;
import org.umibranch.run.compare.Comparison;
import org.umibranch.run.compare.MissingTargets;
import org.umibranch.run.compare.OutlierResult;
import org.umibranch.run.crosstalk.CrossTalk;
import org.umibranch.run.crosstalk.CrossTalkSearch;
import org.umibranch.run.crosstalk.ForeignFamily;
import org.umibranch.run.saved.SavedLibrary;
import org.umibranch.run.targets.RunAmplicons;
import org.umibranch.text.NaturalOrder;

/**
 * All that is known of a run.
 *
 * @param rows worst verdict first; a library's place is its index here
 * @param baseline the earlier libraries that they were compared with
 * @param amplicons those of the rows, by their places
 */
public record RunSummary(
    List<RunRow> rows, List<SavedLibrary> baseline, RunAmplicons amplicons, RunNotes notes) {
  public static RunSummary of(
      List<SavedLibrary> worstFirst, List<SavedLibrary> baseline, RunNotes notes, int threads)
      throws FileException {
    RunAmplicons amplicons = RunAmplicons.of(worstFirst);
    List<OutlierResult> comparisons = Comparison.of(worstFirst, baseline, amplicons);
    List<CrossTalk> crossTalk = CrossTalkSearch.ofReports(worstFirst, threads);
    List<List<String>> missing = missingTargets(worstFirst, amplicons, crossTalk);
    List<String> names = names(worstFirst);
    List<Integer> byName = orderOf(names);
    return new RunSummary(
        IntStream.range(0, worstFirst.size())
            .mapToObj(
                place ->
                    new RunRow(
                        names.get(place),
                        byName.indexOf(place) + 1,
                        worstFirst.get(place),
                        comparisons.get(place),
                        crossTalk.get(place),
                        missing.get(place)))
            .toList(),
        Comparison.earlier(worstFirst, baseline),
        amplicons,
        notes);
  }

  private static List<List<String>> missingTargets(
      List<SavedLibrary> libraries, RunAmplicons amplicons, List<CrossTalk> crossTalk) {
    return MissingTargets.of(
        amplicons,
        IntStream.range(0, libraries.size())
            .mapToObj(
                place ->
                    new MissingTargets.Library(
                        libraries.get(place).onTargets(),
                        libraries.get(place).control(),
                        crossTalk.get(place).foreign().stream()
                            .collect(
                                Collectors.groupingBy(
                                    ForeignFamily::target, Collectors.counting()))))
            .toList());
  }

  private static List<String> names(List<SavedLibrary> libraries) {
    Map<String, Long> uses =
        libraries.stream()
            .collect(Collectors.groupingBy(SavedLibrary::sample, Collectors.counting()));
    return libraries.stream()
        .map(one -> one.sample() + (uses.get(one.sample()) > 1 ? " (" + one.name() + ")" : ""))
        .toList();
  }

  private static List<Integer> orderOf(List<String> names) {
    return IntStream.range(0, names.size())
        .boxed()
        .sorted(Comparator.comparing(names::get, NaturalOrder::compare))
        .toList();
  }

  /** The order of names mostly follows the plate. */
  public List<RunRow> byName() {
    return rows.stream().sorted(Comparator.comparingInt(RunRow::number)).toList();
  }

  /** The libraries with foreign families, but for controls; the largest share first. */
  public List<RunRow> byForeignShare() {
    return byName().stream()
        .filter(row -> !row.library().control() && row.foreignShare() > 0)
        .sorted(Comparator.comparingDouble(RunRow::foreignShare).reversed())
        .toList();
  }

  /** The libraries that lack an amplicon of their panel, by name. */
  public List<RunRow> lackingTargets() {
    return byName().stream().filter(row -> !row.missingTargets().isEmpty()).toList();
  }

  /** Each set of libraries that are one, by name. */
  public List<List<RunRow>> sameLibraries() {
    return byName().stream()
        .map(row -> Stream.concat(Stream.of(row), sameAs(row).stream()).toList())
        .filter(same -> same.size() > 1 && same.get(0).number() < same.get(1).number())
        .toList();
  }

  /** The others that are this very library, by name. */
  public List<RunRow> sameAs(RunRow row) {
    return row.crossTalk().sameLibrary().stream()
        .map(this::at)
        .sorted(Comparator.comparingInt(RunRow::number))
        .toList();
  }

  /** Of the median library; NaN unless both state their inputs. */
  public double yieldAgainstBaseline() {
    return new Median()
        .evaluate(
            rows.stream()
                .mapToDouble(row -> row.comparison().yieldAgainstBaseline())
                .filter(Double::isFinite)
                .toArray());
  }

  public boolean hasDrifted() {
    return Math.abs(Math.log(yieldAgainstBaseline()))
        > Math.log(ComparisonLimit.DRIFT_FACTOR.value());
  }

  /** The molecules of a library's targets, by the names of their amplicons. */
  public Map<String, Interval> moleculesOf(RunRow row) {
    return amplicons.moleculesOf(
        IntStream.range(0, rows.size())
            .filter(place -> at(place).number() == row.number())
            .findFirst()
            .orElseThrow());
  }

  public RunRow at(int place) {
    return rows.get(place);
  }
}
