package org.umibranch.report.page;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.umibranch.family.Fate;
import org.umibranch.family.Fates;
import org.umibranch.family.Library.Setting;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.Finding;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;
import org.umibranch.model.Rates;
import org.umibranch.model.Template;
import org.umibranch.model.Umis;
import org.umibranch.report.text.ShareSentences;
import org.umibranch.text.Figures;

/** One library's page. */
public final class LibraryPage {
  private static final Set<Reason> OF_FATES =
      Set.of(Reason.MANY_RECORDS_UNUSABLE, Reason.NO_USABLE_READS);

  /**
   * What the template shows.
   *
   * @param shares none, if the library has no cluster sizes to show
   * @param familiesOpen whether the family sizes are evidence that the reader needs
   * @param fatesOpen whether a finding points to the records' fates
   */
  record View(
      String sample,
      String protocol,
      String version,
      VerdictView verdict,
      List<SharesView> shares,
      TargetsView targets,
      boolean hasReads,
      MoleculesView molecules,
      FamiliesView families,
      boolean familiesOpen,
      String records,
      Grid fates,
      boolean fatesOpen,
      List<Setting> settings) {}

  private LibraryPage() {}

  public static void write(LibraryAssessment result, String version, OutputStream out)
      throws IOException {
    List<Assessment> worstFirst = TargetsView.worstFirst(result.targets());
    Fates fates = result.library().fates();
    boolean hasShares = new ShareSentences(result).apply();
    View view =
        new View(
            result.library().sample(),
            chemistry(result.settings())
                + (hasTransfer(result.settings())
                    ? ", transfer " + transfer(result.settings())
                    : "")
                + (result.settings().control() ? " · control without template" : ""),
            version,
            VerdictView.of(result),
            hasShares ? List.of(SharesView.of(result)) : List.of(),
            TargetsView.of(result, worstFirst),
            result.whole().sizes().reads() > 0,
            MoleculesView.of(result),
            FamiliesView.of(result, worstFirst),
            !hasShares || result.whole().verdict() != Verdict.PASS,
            Figures.count(fates.total(), "record was", "records were"),
            fateTable(fates),
            result.whole().findings().stream().map(Finding::reason).anyMatch(OF_FATES::contains),
            settings(result));
    Templates.render("library.html", view, out);
  }

  private static Grid fateTable(Fates fates) {
    return Grid.of(Arrays.stream(Fate.values()).filter(fate -> fates.of(fate) > 0).toList())
        .text("Fate", Fate::code)
        .number("Records", fate -> Figures.count(fates.of(fate)))
        .number("Share", fate -> Figures.percent((double) fates.of(fate) / fates.total()))
        .text("Meaning", Fate::meaning)
        .build();
  }

  private static List<Setting> settings(LibraryAssessment result) {
    FitSettings fit = result.settings();
    List<Setting> settings = new ArrayList<>(result.library().howRead());
    settings.add(new Setting("Chemistry", chemistry(fit)));
    if (hasTransfer(fit)) {
      settings.add(new Setting("Transfer", transfer(fit)));
    }
    settings.add(new Setting("Observation", observation(result)));
    settings.add(
        new Setting("Rates compared with", fit.rates().map(LibraryPage::list).orElse("fitted")));
    settings.add(new Setting("Lowest healthy rates", list(fit.minRates())));
    settings.add(
        new Setting(
            "Copies put in",
            fit.inputCopies().isPresent()
                ? Figures.count(Math.round(fit.inputCopies().getAsDouble()))
                : "not stated"));
    settings.add(
        new Setting("Consensus cutoff", Figures.count(fit.consensusCutoff(), "read", "reads")));
    fit.minMolecules()
        .ifPresent(least -> settings.add(new Setting("Molecules required", Figures.brief(least))));
    int smallest = fit.minFamilySize().orElse(result.library().smallestKnownSize());
    settings.add(new Setting("Smallest family fitted", Figures.count(smallest, "read", "reads")));
    settings.add(new Setting("Seed", Long.toString(fit.seed())));
    return settings;
  }

  private static String chemistry(FitSettings fit) {
    String cycles = fit.cycles() + " barcoding cycles";
    Template template = fit.barcoding().template();
    return switch (fit.barcoding().umis()) {
          case ONE_PRIMER -> cycles;
          case BOTH_PRIMERS -> cycles + " with UMIs on both primers";
          case ATTACHED -> "UMIs attached without PCR";
        }
        + (template == Template.DOUBLE ? "" : ", " + template + " strands only");
  }

  private static boolean hasTransfer(FitSettings fit) {
    return fit.transferStated() || fit.barcoding().umis() != Umis.ATTACHED;
  }

  private static String transfer(FitSettings fit) {
    return fit.transferStated() ? Figures.fraction(fit.transfer()) : "not stated (taken as 1)";
  }

  private static String observation(LibraryAssessment result) {
    return switch (result.observation()) {
      case READS -> "reads: strands were amplified, then sampled by sequencing";
      case DIRECT -> "direct: each read is one strand";
      case AUTO -> "none: nothing was fitted";
    };
  }

  static String list(Rates rates) {
    return DoubleStream.of(rates.r1(), rates.r2(), rates.r3(), rates.r4(), rates.r())
        .mapToObj(Figures::brief)
        .collect(Collectors.joining(", "));
  }
}
