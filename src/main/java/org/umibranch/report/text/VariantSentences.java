package org.umibranch.report.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.umibranch.fit.Interval;
import org.umibranch.fit.Verdict;
import org.umibranch.run.saved.SavedLibrary;
import org.umibranch.text.Figures;
import org.umibranch.variants.LibraryVariants;
import org.umibranch.variants.LibraryVariants.TargetSites;
import org.umibranch.variants.Normals.Normal;
import org.umibranch.variants.Variant;
import org.umibranch.variants.Variant.Note;

/** What the terminal and the page say of a library's mutant families. */
public final class VariantSentences {
  /** Smaller fractions are written as 0%. */
  private static final double LEAST_SHOWN = 1e-7;

  private static final int MOST_NAMED = 5;

  private final LibraryVariants result;

  private final int needed;
  private final boolean tested;

  public VariantSentences(LibraryVariants result) {
    this.result = result;

    needed = result.report().settings().minMutantFamilies();
    boolean anyTest = result.rows().stream().anyMatch(row -> row.test().isPresent());
    tested = result.tests() > 0 && (anyTest || result.rows().isEmpty());
  }

  public static String percent(double fraction) {
    return Figures.smallPercent(fraction < LEAST_SHOWN ? 0 : fraction);
  }

  /** As in "1.2% (0.7% to 1.9%)". */
  public static String percent(Interval fraction) {
    String range = Figures.range(fraction, VariantSentences::percent);
    return percent(fraction.estimate()) + (range.isEmpty() ? "" : " (" + range + ")");
  }

  public List<Variant> standingOut() {
    return rows(Variant::standsOut);
  }

  /** Changes that a caller would take, or that were asked about, and that a normal may hide. */
  private List<Variant> hidden() {
    return rows(row -> row.has(Note.IN_NORMALS) && !row.standsOut() && matters(row));
  }

  /** Such changes that have no test. */
  private List<Variant> untested() {
    return rows(row -> row.test().isEmpty() && matters(row));
  }

  public String headline() {
    if (!result.report().counted()) {
      return "Counts alone, since the library has no count of molecules";
    }
    if (!tested) {
      return result.normals().isEmpty()
          ? "Not tested: without normals, errors cannot be told from variants"
          : "Not tested: no change has a count in both the library and a normal";
    }
    int above = standingOut().size();
    String more = above == 0 ? "" : "more ";
    int hidden = hidden().size();
    int untested = untested().size();
    return (above == 0
            ? "No change stands"
            : Figures.count(above, "change stands", "changes stand"))
        + " out from the background"
        + (hidden == 0
            ? ""
            : "; " + Figures.count(hidden, more + "is", more + "are") + " in the normals too")
        + (untested == 0 ? "" : "; " + Figures.count(untested) + " could not be tested");
  }

  /** What stands out, and what can be excluded. */
  public List<String> summary() {
    List<String> said = new ArrayList<>();
    if (!result.report().counted()) {
      said.add(
          "Without it, nothing can be said of how mutant families clump. Its report says: "
              + result.report().whole().message());
      return said;
    }
    add(
        said,
        standingOut(),
        rows -> "Above the background: " + named(rows, this::withFraction) + ".");
    if (!tested && !result.listed()) {
      said.add(
          Figures.count(untested().size(), "change has", "changes have")
              + " at least "
              + Figures.mutantFamilies(needed)
              + (untested().isEmpty() ? "." : ": " + named(untested(), this::withFraction) + "."));
    }
    said.addAll(result.listed() ? excludedOfListed() : excludedOfAll());
    return said;
  }

  /** What could not be told, or must be read with care. */
  public List<String> cautions() {
    List<String> said = new ArrayList<>();
    SavedLibrary library = result.report().library();
    result
        .otherSample()
        .ifPresent(
            name ->
                said.add(
                    "The counts are of the sample '"
                        + name
                        + "', and the report is of '"
                        + library.sample()
                        + "'. Check that they are one library."));
    if (result.report().counted() && library.verdict() != Verdict.PASS) {
      said.add(
          "The library is "
              + library.verdict()
              + " ("
              + library.reasons()
              + "). Read its report before relying on these figures.");
    }
    said.addAll(ofNormals());
    said.addAll(ofSites());
    said.addAll(ofTargets());
    said.addAll(ofReport());
    said.addAll(result.notes());
    return said;
  }

  private List<String> ofNormals() {
    List<String> said = new ArrayList<>();
    add(
        said,
        hidden(),
        rows ->
            "A change that the normals have too cannot be told from errors: "
                + named(rows, row -> withNormals(row, row.test().orElseThrow().carriers()))
                + ". If a normal truly carries one, leave that normal out.");
    add(
        said,
        rows(row -> row.has(Note.NORMAL_LEFT_OUT)),
        rows ->
            "A normal that has a change far more often than the other normals was left out at that"
                + " site: "
                + named(rows, row -> withNormals(row, row.test().orElseThrow().leftOut()))
                + ".");
    if (tested) {
      add(
          said,
          rows(row -> row.has(Note.NO_NORMAL)),
          rows ->
              "There is no test of "
                  + changes(rows)
                  + " for which no normal has a count: "
                  + named(rows, this::withFraction)
                  + ".");
    }
    return said;
  }

  private List<String> ofSites() {
    List<String> said = new ArrayList<>();
    add(
        said,
        rows(row -> row.has(Note.NOT_COUNTED)),
        rows ->
            "The file has no count for "
                + changes(rows)
                + ", so nothing is known there: "
                + named(rows, row -> row.change().toString())
                + ".");
    add(
        said,
        rows(row -> row.has(Note.TOO_MANY_FAMILIES)),
        rows ->
            "The counts alone are given for "
                + changes(rows)
                + " at sites with more families than their target has: "
                + named(rows, row -> row.change().toString())
                + ".");
    add(
        said,
        rows(row -> row.has(Note.NO_TARGET)),
        rows ->
            "No target was found for the sites of "
                + changes(rows)
                + ". The library's most cautious law is used there.");
    add(
        said,
        rows(row -> row.has(Note.BORROWED_LAW)),
        rows ->
            "The library's most cautious law is used at targets with no count of molecules: "
                + targetsOf(rows)
                + ".");
    if (result.report().counted()) {
      add(
          said,
          rows(row -> row.has(Note.NO_MOLECULES)),
          rows ->
              "The counts alone are given at targets that contradict the protocol: "
                  + targetsOf(rows)
                  + ".");
    }

    return said;
  }

  private List<String> excludedOfListed() {
    List<String> said = new ArrayList<>();
    add(
        said,
        rows(row -> !row.standsOut() && Double.isFinite(row.fraction().high())),
        rows ->
            "What can be excluded: "
                + named(
                    rows,
                    row ->
                        row.change()
                            + " above "
                            + percent(row.fraction().high())
                            + " ("
                            + Figures.count(row.count().mutant())
                            + " of "
                            + Figures.count(row.count().families())
                            + " families)")
                + ". A rarer variant may be there.");
    return said;
  }

  private List<String> excludedOfAll() {
    if (!result.calls().everySite()) {
      return List.of("The file lists only some sites, so nothing can be excluded at any other.");
    }
    String excluded = span(result.targets().stream().mapToDouble(TargetSites::excluded));
    return excluded.isEmpty()
        ? List.of()
        : List.of(
            "Where a well covered site has no mutant family, a "
                // Callers leave out rare insertions and deletions.
                + (result.calls().vcf().isPresent() ? "substitution" : "variant")
                + " above "
                + excluded
                + " can be excluded"
                + (result.targets().size() > 1 ? ", depending on the target." : ".")
                + (tested
                    ? " A change that does not stand out may still be a variant, up to the high end"
                        + " of its interval."
                    : ""));
  }

  private List<String> ofTargets() {
    List<String> said = new ArrayList<>();
    add(
        said,
        result.targets().stream().filter(target -> !target.fits()).map(TargetSites::name).toList(),
        names ->
            "The counts are far from the report's consensus families at "
                + Figures.names(names, MOST_NAMED)
                + ".");
    Set<String> covered =
        result.targets().stream().map(TargetSites::name).collect(Collectors.toSet());
    if (result.calls().everySite() && !result.listed()) {
      add(
          said,
          result.report().targets().stream()
              .map(row -> row.target().name())
              .filter(name -> !covered.contains(name))
              .toList(),
          names ->
              "No counts were found for "
                  + Figures.names(names, MOST_NAMED)
                  + ", so nothing can be excluded there.");
    }
    return said;
  }

  private List<String> ofReport() {
    List<String> said = new ArrayList<>();
    if (result.report().counted() && !result.report().statesRates()) {
      said.add(
          "The report is of an earlier release, and does not say whether rates were stated. They"
              + " are taken to be free; run qc again to use stated ones.");
    }
    if (result.report().counted()
        && Figures.isWide(result.report().library().molecules())
        && result.report().whole().basis().statedInput().isEmpty()) {
      said.add(
          "The intervals are wide, and the test less sensitive, since the input is not stated. Run"
              + " qc with --input-ng or --input-copies.");
    }
    return said;
  }

  private boolean matters(Variant row) {
    return result.listed() || row.count().mutant() >= needed;
  }

  /** The most mutant families first. */
  private List<Variant> rows(Predicate<Variant> wanted) {
    return result.rows().stream()
        .filter(wanted)
        .sorted(Comparator.comparingLong(row -> -row.count().mutant()))
        .toList();
  }

  private String withFraction(Variant row) {
    return row.change() + " at " + percent(row.fraction());
  }

  private String withNormals(Variant row, List<Normal> normals) {
    Normal most =
        normals.stream()
            .max(Comparator.comparingDouble(normal -> normal.count().fraction()))
            .orElseThrow();
    return row.change()
        + " ("
        + percent(row.count().fraction())
        + " here, "
        + percent(most.count().fraction())
        + " in "
        + most.name()
        + ")";
  }

  private String named(List<Variant> rows, Function<Variant, String> words) {
    String first = rows.stream().limit(MOST_NAMED).map(words).collect(Collectors.joining("; "));
    return rows.size() > MOST_NAMED
        ? first + "; and " + Figures.count(rows.size() - MOST_NAMED) + " more"
        : first;
  }

  private String targetsOf(List<Variant> rows) {
    return Figures.names(rows.stream().map(Variant::target).distinct().toList(), MOST_NAMED);
  }

  private static String changes(List<Variant> rows) {
    return Figures.count(rows.size(), "change", "changes");
  }

  private static String span(DoubleStream fractions) {
    DoubleSummaryStatistics range = fractions.filter(Double::isFinite).summaryStatistics();
    return Figures.range(
        new Interval(Double.NaN, range.getMin(), range.getMax()), Figures::smallPercent);
  }

  private static <T> void add(
      List<String> said, List<T> items, Function<List<T>, String> sentence) {
    if (!items.isEmpty()) {
      said.add(sentence.apply(items));
    }
  }
}
