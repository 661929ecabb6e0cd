package org.umibranch.validation;

import static org.umibranch.validation.Table.percent;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umibranch.checks.LibraryParts;
import org.umibranch.checks.Part;
import org.umibranch.family.FamilyUmis;
import org.umibranch.family.Umi;
import org.umibranch.run.crosstalk.CrossTalk;
import org.umibranch.text.Figures;

/** How often libraries that were mixed, added up or taken apart are known for what they are. */
record MixUpStudy(long seed) {
  static final List<Double> RATES = List.of(0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 0.5, 1.0, 1.5, 2.0);

  /** A file with fewer reads cannot show whose they are. */
  static final int FEWEST_READS = 100;

  /** What the two wells of a leak are. */
  enum Wells {
    LIBRARIES("a library into another", false, false, true),
    INTO_AN_EMPTY_WELL("a library into an empty well", false, false, false),
    INTO_A_CONTROL("a library into an empty control", false, true, false),
    INTO_A_DIRTY_CONTROL("a library into a control with template", false, true, true),
    OUT_OF_A_CONTROL("a control with template into a library", true, false, true),
    CONTROLS("such a control into another", true, true, true);

    private final String label;
    private final List<Boolean> controls;
    final boolean hasOwn;

    Wells(String label, boolean from, boolean into, boolean hasOwn) {
      this.label = label;
      controls = List.of(from, into);
      this.hasOwn = hasOwn;
    }
  }

  /**
   * One pair at every rate.
   *
   * @param missed the rates at which neither the pair nor one library was reported
   * @param echoes those at which the pair was also reported the wrong way round
   * @param fall the most by which the foreign share fell from one rate to a higher
   */
  record Ladder(List<Double> missed, List<Double> echoes, double fall) {}

  /**
   * One library, cut into files.
   *
   * @param pieces the files with enough reads, but for the largest
   * @param named those of them that, under names of their own, were said to be one with it
   * @param crossTalk whether any cross-talk was reported between those files
   */
  record Cut(boolean pooled, long pieces, long named, boolean crossTalk, boolean strangerFlagged) {}

  /** A plate in which nothing is mixed up. */
  record Clean(boolean pooled, boolean sameLibrary) {}

  /** Gives libraries of different sequencing runs, as many as are asked for. */
  interface Libraries {
    List<RawReads> of(int count, SplittableRandom random);
  }

  static Libraries simulated(int umiLength) {
    return (count, random) ->
        Stream.generate(
                () ->
                    RawReads.simulated(
                        random.nextInt(500, 3000),
                        15 * Math.pow(6, random.nextDouble()),
                        umiLength,
                        random))
            .limit(count)
            .toList();
  }

  /** Runs were inferred from leaks, so only libraries of one amplicon are known to be of two. */
  static Libraries real(Path runs) throws IOException {
    RealMixtures corpus = RealMixtures.read(runs, 0);
    return (count, random) -> {
      List<RealMixtures.Sample> chosen = new ArrayList<>();
      List<RealMixtures.Sample> left = corpus.samples();
      while (chosen.size() < count) {
        RealMixtures.Sample next = Grid.any(left, random);
        chosen.add(next);
        left = left.stream().filter(corpus.ofOtherRuns(next)::contains).toList();
      }
      return chosen.stream().map(sample -> RawReads.real(sample.file())).toList();
    };
  }

  void run(Page page, Sampler sampler) throws IOException {
    Table leaks =
        new Table(
            "libraries",
            "leak",
            "pairs",
            "rates missed",
            "rates with an echo",
            "largest fall of the share");
    Table cuts =
        new Table(
            "libraries",
            "trials",
            "falsely `libraries_pooled`",
            "files named as one",
            "with cross-talk between them",
            "stranger flagged");
    int pairs = sampler.scaled(30);
    int trials = sampler.scaled(200);
    ExchangeStudy exchange = new ExchangeStudy(this);
    Table exchanges = ExchangeStudy.table();
    addRows(leaks, "simulated", simulated(12), pairs);
    for (int size : List.of(2, 3, 6)) {
      exchange.addRow(exchanges, "simulated", simulated(12), size, sampler.scaled(60 / size));
    }
    addRow(cuts, "simulated", simulated(12), trials);
    addRow(cuts, "the same with 8-base UMIs", simulated(8), trials);
    String realData = System.getenv("UMIBRANCH_REAL_DATA");
    if (realData == null) {
      System.out.println(
          "mix-ups: not published; set UMIBRANCH_REAL_DATA\n" + leaks + exchanges + cuts);
    } else {
      Libraries real = real(Path.of(realData, "corpus", "runs.csv"));
      addRows(leaks, "real", real, sampler.scaled(8));
      addRow(cuts, "real", real, sampler.scaled(30));
      exchange.addRow(exchanges, "real", real, 2, sampler.scaled(8));
      page.publish("leaks of any rate", leaks);
      page.publish("leaks both ways", exchanges);
      page.publish("libraries in pieces", cuts);
    }
    List<Clean> plates = cleanPlates(sampler.scaled(500));
    Table clean = new Table("plates", "with `libraries_pooled`", "with `same_library_as`");
    clean.row(
        List.of(
            plates.size(),
            plates.stream().filter(Clean::pooled).count(),
            plates.stream().filter(Clean::sameLibrary).count()));
    page.publish("plates of lanes", clean);
  }

  private void addRows(Table table, String label, Libraries libraries, int pairs) {
    for (Wells wells : Wells.values()) {
      List<Ladder> ladders = ladders(libraries, wells, pairs);
      table.row(
          List.of(
              label,
              wells.label,
              ladders.size(),
              ladders.stream().flatMap(one -> one.missed.stream()).count(),
              ladders.stream().flatMap(one -> one.echoes.stream()).count(),
              Figures.percent(ladders.stream().mapToDouble(Ladder::fall).max().orElseThrow())));
    }
  }

  private void addRow(Table table, String label, Libraries libraries, int trials) {
    List<Cut> cuts = cuts(libraries, trials);
    table.row(
        List.of(
            label,
            cuts.size(),
            cuts.stream().filter(Cut::pooled).count(),
            percent(
                (double) cuts.stream().mapToLong(Cut::named).sum()
                    / cuts.stream().mapToLong(Cut::pieces).sum()),
            cuts.stream().filter(Cut::crossTalk).count(),
            percent(cuts, Cut::strangerFlagged)));
  }

  List<Ladder> ladders(Libraries libraries, Wells wells, int count) {
    return trials(count, wells.ordinal(), random -> ladder(libraries.of(2, random), wells, random));
  }

  /** Each leak holds the reads of the one before. */
  private static Ladder ladder(List<RawReads> libraries, Wells wells, SplittableRandom random) {
    RawReads source = libraries.get(0);
    RawReads mixed = wells.hasOwn ? libraries.get(1) : RawReads.none();
    FamilyUmis given = source.families();
    List<Double> missed = new ArrayList<>();
    List<Double> echoes = new ArrayList<>();
    double last = 0;
    double highest = 0;
    double fall = 0;
    for (double rate : RATES) {
      mixed = mixed.plus(source.drawn(rate - last, random));
      last = rate;
      FamilyUmis families = mixed.families();
      List<CrossTalk> found = PlateTrial.search(List.of(given, families), wells.controls);
      boolean same = found.get(1).sameLibrary().contains(0);
      if (!same && found.get(1).leaks().stream().noneMatch(leak -> leak.source() == 0)) {
        missed.add(rate);
      }
      if (!same && !found.get(0).leaks().isEmpty()) {
        echoes.add(rate);
      }
      long consensus =
          IntStream.range(0, families.size())
              .filter(at -> families.readsAt(at) >= PlateTrial.CUTOFF)
              .count();
      double share = same ? 1 : found.get(1).foreignFamilies() / consensus;
      if (!Double.isNaN(share)) {
        fall = Math.max(fall, highest - share);
        highest = Math.max(highest, share);
      }
    }
    return new Ladder(missed, echoes, fall);
  }

  List<Cut> cuts(Libraries libraries, int count) {
    return trials(count, 10, random -> cut(libraries.of(2, random), random));
  }

  private static Cut cut(List<RawReads> libraries, SplittableRandom random) {
    RawReads library = libraries.get(0);
    List<RawReads> files = library.cut(random.nextInt(2, 51), random);
    List<CrossTalk> found = PlateTrial.search(files.stream().map(RawReads::families).toList());
    List<Integer> readable =
        IntStream.range(0, files.size())
            .filter(file -> files.get(file).reads() >= FEWEST_READS)
            .boxed()
            .sorted(
                (first, second) ->
                    Long.compare(files.get(second).reads(), files.get(first).reads()))
            .toList();
    // The stranger has from a tenth to a half of all reads, most often near a tenth.
    double share = 0.1 * Math.pow(5, Math.pow(random.nextDouble(), 3));
    double rate = share / (1 - share) * library.reads() / libraries.get(1).reads();
    List<RawReads> strangers =
        libraries.get(1).drawn(rate, random).cut(random.nextInt(1, 11), random);
    return new Cut(
        isPooled(files),
        readable.size() - 1,
        readable.stream().filter(found.get(readable.get(0)).sameLibrary()::contains).count(),
        readable.stream().anyMatch(file -> !found.get(file).leaks().isEmpty()),
        isPooled(Stream.concat(files.stream(), strangers.stream()).toList()));
  }

  /**
   * Plates of 12 libraries in up to 8 lanes, with 6 to 12 bases of UMI and 0.5 to 50 reads per
   * strand. Each well, and two empty ones, also holds 0.02% of every library's reads.
   */
  List<Clean> cleanPlates(int count) {
    return trials(
        count,
        11,
        random -> {
          int umiLength = Grid.any(List.of(6, 7, 8, 10, 12), random);
          List<RawReads> own =
              Stream.generate(
                      () ->
                          RawReads.simulated(
                              random.nextInt(100, 2000),
                              0.5 * Math.pow(100, random.nextDouble()),
                              umiLength,
                              random))
                  .limit(12)
                  .toList();
          RawReads pool = own.stream().reduce(RawReads::plus).orElseThrow();
          List<RawReads> wells =
              Stream.concat(own.stream(), Stream.of(RawReads.none(), RawReads.none()))
                  .map(well -> well.plus(pool.drawn(0.0002, random)))
                  .toList();
          return new Clean(
              wells.stream().anyMatch(well -> isPooled(well.cut(random.nextInt(2, 9), random))),
              PlateTrial.search(wells.stream().map(RawReads::families).toList()).stream()
                  .anyMatch(well -> !well.sameLibrary().isEmpty()));
        });
  }

  /** All files have one name, so that only their UMIs tell. */
  private static boolean isPooled(List<RawReads> files) {
    LibraryParts parts = new LibraryParts();
    for (int file = 0; file < files.size(); file++) {
      Part part = new Part("sample", "", "file " + file);
      files
          .get(file)
          .table()
          .forEach(
              (Umi umi, long reads) -> {
                if (parts.takes(0, umi)) {
                  parts.add(0, umi, part, reads);
                }
              });
    }
    return !parts.pooled().isEmpty();
  }

  <T> List<T> trials(int count, int part, Function<SplittableRandom, T> trial) {
    SplittableRandom random = new SplittableRandom(seed + part);
    return Stream.generate(random::split).limit(count).toList().parallelStream()
        .map(trial)
        .toList();
  }
}
