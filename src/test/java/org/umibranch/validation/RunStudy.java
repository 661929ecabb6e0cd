package org.umibranch.validation;

import static org.umibranch.validation.Table.percent;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.umibranch.family.FamilySizes;
import org.umibranch.files.Prefix;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.report.csv.VerdictTables;
import org.umibranch.run.compare.Comparison;
import org.umibranch.run.compare.Metric;
import org.umibranch.run.compare.OutlierResult;
import org.umibranch.run.saved.ReportReader;
import org.umibranch.run.saved.SavedLibrary;
import org.umibranch.run.targets.RunAmplicons;
import org.umibranch.simulate.LateUmis;
import org.umibranch.step.Analysis;

/**
 * How often {@code summarize} marks a library as unlike the others. Libraries scatter as the
 * replicates of the published SiMSen-seq libraries do.
 */
record RunStudy(long seed) {
  /** The copies that each amplicon amplifies, relative to the input. */
  private static final double[] YIELDS = {1.3, 1, 0.8, 0.6};

  /** What is wrong with a library, and the metric that should show it. */
  enum Kind {
    HEALTHY("healthy", null),
    WEAK_FIRST_CYCLE("first-cycle efficiency 0.3", Metric.FIRST_CYCLE_EFFICIENCY),
    ONE_MORE_CYCLE("one more barcoding cycle", Metric.MULTI_STRAND_SHARE),
    WEAK_TARGET("one target at an eighth", Metric.TARGET_YIELDS);

    private final String label;
    final Metric metric;

    Kind(String label, Metric metric) {
      this.label = label;
      this.metric = metric;
    }
  }

  Table table(int healthyCount, int faultyCount) {
    List<SavedLibrary> healthy = reports(Kind.HEALTHY, healthyCount);
    Table table =
        new Table(
            "libraries",
            "n",
            "marked in runs of 12",
            "marked in runs of 96",
            "with the right figure, in runs of 12");
    for (Kind kind : Kind.values()) {
      List<SavedLibrary> faulty = kind == Kind.HEALTHY ? List.of() : reports(kind, faultyCount);
      List<OutlierResult> small = results(healthy, faulty, 12);
      table.row(
          List.of(
              kind.label,
              small.size(),
              percent(small, RunStudy::marked),
              percent(results(healthy, faulty, 96), RunStudy::marked),
              kind == Kind.HEALTHY ? "" : percent(small, result -> result.differsIn(kind.metric))));
    }
    return table;
  }

  static boolean marked(OutlierResult result) {
    return !result.outliers().isEmpty();
  }

  /** Of each faulty library in a run of healthy ones; with none, of every healthy library. */
  static List<OutlierResult> results(
      List<SavedLibrary> healthy, List<SavedLibrary> faulty, int size) {
    int runs = healthy.size() / size;
    List<OutlierResult> results = new ArrayList<>();
    for (int i = 0; i < (faulty.isEmpty() ? runs : faulty.size()); i++) {
      List<SavedLibrary> run =
          new ArrayList<>(healthy.subList(i % runs * size, (i % runs + 1) * size));
      if (!faulty.isEmpty()) {
        run.set(0, faulty.get(i));
      }
      Comparison.of(run, List.of(), RunAmplicons.of(run)).stream()
          .limit(faulty.isEmpty() ? size : 1)
          .forEach(results::add);
    }
    return results;
  }

  List<SavedLibrary> reports(Kind kind, int count) {
    long[] seeds = new SplittableRandom(seed + kind.ordinal()).longs(count).toArray();
    return IntStream.range(0, count)
        .parallel()
        .mapToObj(i -> report(kind, new SplittableRandom(seeds[i])))
        .toList();
  }

  private static SavedLibrary report(Kind kind, SplittableRandom random) {
    double copies = 1500 * Math.pow(3, random.nextDouble());
    double depth = 30 * Math.pow(3, random.nextDouble());
    double first = kind == Kind.WEAK_FIRST_CYCLE ? 0.3 : random.nextGaussian(0.65, 0.052);
    double later = Math.min(1, random.nextGaussian(0.94, 0.017));
    double spread = Math.max(0, random.nextGaussian(0.13, 0.02));
    int weak = kind == Kind.WEAK_TARGET ? random.nextInt(YIELDS.length) : -1;
    List<FamilySizes> targets = new ArrayList<>();
    for (int i = 0; i < YIELDS.length; i++) {
      targets.add(
          new Experiment(kind == Kind.ONE_MORE_CYCLE ? 4 : 3, 1.0 / 3, Grid.IMPERFECT.get(0))
              .copies(
                  Math.round(
                      copies
                          * YIELDS[i]
                          * Math.exp(random.nextGaussian(0, 0.1))
                          / (i == weak ? 8 : 1)))
              .depth(depth)
              .adapterPcr(first, later)
              .spread(spread)
              .late(LateUmis.EXTRA)
              .sizes(random.nextLong()));
    }
    try {
      return saved(Analysis.of(Experiment.library(targets), Corpus.SIMSEN, 1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Written and read back, as {@code summarize} would get it. */
  private static SavedLibrary saved(LibraryAssessment result) throws IOException {
    Path folder = Files.createTempDirectory("report");
    Prefix prefix = new Prefix(folder.resolve("library"));
    Path summary = prefix.file(VerdictTables.SUMMARY.suffix());
    Path targets = prefix.file(VerdictTables.TARGETS.suffix());
    try (OutputStream one = Files.newOutputStream(summary);
        OutputStream other = Files.newOutputStream(targets)) {
      VerdictTables.SUMMARY.write(new VerdictTables.Summary(result, "study"), one);
      VerdictTables.TARGETS.write(result, other);
    }
    SavedLibrary report = ReportReader.read(prefix);
    Files.delete(summary);
    Files.delete(targets);
    Files.delete(folder);
    return report;
  }
}
