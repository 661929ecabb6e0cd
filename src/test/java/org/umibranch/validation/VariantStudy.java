package org.umibranch.validation;

import static org.umibranch.validation.Table.fixed;
import static org.umibranch.validation.Table.percent;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Interval;
import org.umibranch.model.Umis;
import org.umibranch.simulate.LateUmis;
import org.umibranch.simulate.Mutations;
import org.umibranch.text.Figures;
import org.umibranch.validation.MoleculeTrial.Setup;
import org.umibranch.validation.VariantTrial.Called;
import org.umibranch.validation.VariantTrial.Found;
import org.umibranch.variants.Variant;

/** The part of the study that measures {@code variants} and the calling limit. */
final class VariantStudy {
  private static final double TAIL = 0.025;

  private VariantStudy() {}

  static void run(Page page, Sampler sampler, long seed) throws IOException {
    Map<String, List<VariantTrial>> groups =
        groups(
            VariantTrial.sample(sampler.scaled(600), seed, Setup::any),
            VariantTrial.sample(sampler.scaled(200), seed + 1, Setup::simsen));
    page.publish("variants", table(groups));
    page.publish("variant-widths", widths(groups.get("**all**")));
    page.publish("variant-power", power(groups));
    String data = System.getenv("UMIBRANCH_REAL_DATA");
    if (data == null) {
      System.err.println("variants: real libraries skipped, since UMIBRANCH_REAL_DATA is not set");
    } else {
      page.publish("replicates", Replicates.table(Path.of(data)));
      page.publish("reference-material", ReferenceMaterial.table(Path.of(data)));
    }
  }

  private static Map<String, List<VariantTrial>> groups(
      List<VariantTrial> all, List<VariantTrial> simsen) {
    Map<String, List<VariantTrial>> groups = new LinkedHashMap<>();
    groups.put("**all**", only(all, setup -> true));
    for (LateUmis late : Setup.LATE) {
      groups.put(Study.LATE.get(late), only(all, setup -> setup.library().late == late));
    }
    for (Umis umis : Umis.values()) {
      groups.put("`--umis " + umis + "`", only(all, setup -> setup.umis() == umis));
    }
    for (int cycles : Grid.CYCLES) {
      groups.put(
          cycles + " cycles",
          only(all, setup -> setup.umis() != Umis.ATTACHED && setup.library().cycles == cycles));
    }
    groups.put("**SiMSen-seq**, input stated", only(simsen, Setup::inputStated));
    groups.put("**SiMSen-seq**, not stated", only(simsen, setup -> !setup.inputStated()));
    return groups;
  }

  private static List<VariantTrial> only(List<VariantTrial> trials, Predicate<Setup> test) {
    return trials.stream().filter(trial -> trial.counted() && test.test(trial.setup())).toList();
  }

  static <T> List<T> each(List<VariantTrial> trials, Function<VariantTrial, List<T>> part) {
    return trials.stream().map(part).flatMap(List::stream).toList();
  }

  static boolean holdsFraction(Found found) {
    return holds(found.row().fraction(), found.truth().fraction());
  }

  static boolean holdsMolecules(Found found) {
    return holds(found.row().molecules(), found.truth().molecules());
  }

  /** With no mutant family there is no molecule, and nothing to get wrong. */
  static List<Found> seen(List<Found> found) {
    return found.stream().filter(one -> one.truth().families() > 0).toList();
  }

  static boolean reachesItsFamilies(Mutations.Variant variant) {
    return variant.families() >= FitSettings.DEFAULT_MIN_MUTANT_FAMILIES;
  }

  static boolean holds(Interval interval, double truth) {
    return interval.low() <= truth && truth <= interval.high();
  }

  /** Whether Clopper and Pearson's interval on the plain counts holds the truth. */
  private static boolean binomialHolds(Found found) {
    double mutant = (double) found.row().count().mutant();
    double others = (double) found.row().count().families() - mutant;
    double truth = found.truth().fraction();
    return (mutant == 0 || Beta.regularizedBeta(truth, mutant, others + 1) >= TAIL)
        && (others == 0 || Beta.regularizedBeta(truth, mutant + 1, others) <= 1 - TAIL);
  }

  private static Table table(Map<String, List<VariantTrial>> groups) {
    Table table =
        new Table(
            "Libraries",
            "Counted",
            "Fraction held",
            "By the binomial",
            "Molecules held",
            "With a false call",
            "At the calling limit, 5 families");
    groups.forEach(
        (label, trials) -> {
          List<Found> found = each(trials, VariantTrial::clean);
          table.row(
              List.of(
                  label,
                  Figures.count(trials.size()),
                  percent(found, VariantStudy::holdsFraction),
                  percent(found, VariantStudy::binomialHolds),
                  percent(seen(found), VariantStudy::holdsMolecules),
                  percent(trials, VariantTrial::falseCall),
                  percent(each(trials, VariantTrial::atLimit), VariantStudy::reachesItsFamilies)));
        });
    return table;
  }

  private static Table widths(List<VariantTrial> trials) {
    Table table =
        new Table(
            "Mutant copies",
            "Fraction held",
            "Molecules held",
            "Width of the fraction",
            "With the input",
            "Width of the molecules",
            "With the input");
    for (int copies : VariantTrial.COPIES) {
      Function<Predicate<Setup>, List<Found>> found =
          test ->
              each(only(trials, test), VariantTrial::clean).stream()
                  .filter(one -> one.copies() == copies)
                  .toList();
      List<Found> all = found.apply(setup -> true);
      List<Found> free = seen(found.apply(setup -> !setup.inputStated()));
      List<Found> stated = seen(found.apply(Setup::inputStated));
      table.row(
          List.of(
              copies,
              percent(all, VariantStudy::holdsFraction),
              percent(seen(all), VariantStudy::holdsMolecules),
              width(free, Variant::fraction),
              width(stated, Variant::fraction),
              width(free, Variant::molecules),
              width(stated, Variant::molecules)));
    }
    return table;
  }

  private static String width(List<Found> found, Function<Variant, Interval> figure) {
    double median =
        new Median()
            .evaluate(
                found.stream()
                    .map(one -> figure.apply(one.row()))
                    .mapToDouble(ends -> ends.high() / ends.low())
                    .toArray());
    return median < 100 ? fixed(median, 1) : "over 100";
  }

  private static Table power(Map<String, List<VariantTrial>> groups) {
    Table table =
        new Table(
            "Libraries",
            "At the calling limit",
            "At twice",
            "At four times",
            "With `--sites`: at the limit",
            "At twice",
            "At four times");
    groups.forEach(
        (label, trials) -> {
          List<String> cells = new ArrayList<>(List.of(label));
          for (List<Called> calls :
              List.of(
                  each(trials, VariantTrial::amongAll), each(trials, VariantTrial::amongListed))) {
            for (int times : VariantTrial.TIMES_LIMIT) {
              cells.add(
                  percent(
                      calls.stream().filter(one -> one.timesLimit() == times).toList(),
                      Called::standsOut));
            }
          }
          if (label.startsWith("**")) {
            table.row(cells);
          }
        });
    return table;
  }
}
