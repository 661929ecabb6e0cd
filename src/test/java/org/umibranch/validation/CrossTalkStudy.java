package org.umibranch.validation;

import static org.umibranch.validation.Table.fixed;
import static org.umibranch.validation.Table.percent;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.FamilyUmis;
import org.umibranch.family.UmiTable;
import org.umibranch.run.crosstalk.CrossTalk;
import org.umibranch.run.crosstalk.Leak.Kind;
import org.umibranch.simulate.LateUmis;
import org.umibranch.simulate.Panel;
import org.umibranch.simulate.Plate;
import org.umibranch.simulate.Scenario;
import org.umibranch.simulate.TargetSimulator;
import org.umibranch.simulate.UmiPattern;
import org.umibranch.simulate.Well;
import org.umibranch.text.Figures;
import org.umibranch.validation.PlateTrial.Score;
import org.umibranch.validation.PlateTrial.Scores;

/** How often the search for cross-talk is right, on simulated SiMSen-seq plates of one amplicon. */
record CrossTalkStudy(long seed) {
  private static final int PLATE = 96;
  private static final int COPIES = 1500;

  /** The least rate is looked for in steps of this factor. */
  private static final double STEP = Math.pow(2, 0.25);

  /** How the UMIs of a clean plate are made. */
  enum Design {
    EVEN("12 random bases"),
    UNEVEN("12 bases, 25% to 60% G by the batch and by the molecule"),
    SHORT("8 such bases"),
    ARTEFACTS("12 random bases, and 40 large artefacts in every other library"),
    LISTED("a fixed list of 20,000");

    private final String label;

    Design(String label) {
      this.label = label;
    }
  }

  /** The libraries that took a leak, and the least rates that their reports state. */
  record Outcome(Scores scores, double statedRate, double statedShare) {}

  void run(Page page) throws IOException {
    double scale = Double.parseDouble(System.getProperty("scale", "1"));
    Table clean = new Table("UMIs", "plates", "with any pair", "libraries with \"cannot tell\"");
    for (Design design : Design.values()) {
      List<List<CrossTalk>> plates = cleanPlates(design, (int) Math.ceil(100 * scale), PLATE);
      clean.row(
          List.of(
              design.label,
              plates.size(),
              plates.stream().filter(CrossTalkStudy::anyPair).count(),
              percent(plates.stream().flatMap(List::stream).toList(), one -> !one.tested())));
    }
    page.publish("clean plates", clean);
    page.publish("least rates", leastRates());
    page.publish("foreign families", listing());
    String realData = System.getenv("UMIBRANCH_REAL_DATA");
    if (realData == null) {
      System.out.println("real mixtures: skipped; set UMIBRANCH_REAL_DATA");
    } else {
      page.publish(
          "real mixtures",
          RealMixtures.read(Path.of(realData, "corpus", "runs.csv"), seed).table());
    }
  }

  static boolean anyPair(List<CrossTalk> plate) {
    return plate.stream()
        .anyMatch(library -> !library.leaks().isEmpty() || !library.sameLibrary().isEmpty());
  }

  private Table leastRates() {
    Table table =
        new Table("reads per strand", "index cross-talk", "`least_read_rate`", "carry-over");
    for (int depth : new int[] {25, 100, 400, 1000}) {
      Outcome clean = leaks(Kind.INDEX, 0, depth, 12, 10);
      table.row(
          List.of(
              Figures.count(depth),
              Figures.smallPercent(least(Kind.INDEX, clean.statedRate(), depth)),
              Figures.smallPercent(clean.statedRate()),
              Figures.smallPercent(least(Kind.CARRY_OVER, clean.statedShare(), depth))));
    }
    return table;
  }

  private double least(Kind kind, double guess, int depth) {
    double chance = guess;
    boolean found = isFound(kind, chance, depth);
    double step = found ? 1 / STEP : STEP;
    while (isFound(kind, chance * step, depth) == found) {
      chance *= step;
    }
    return found ? chance : chance * step;
  }

  private boolean isFound(Kind kind, double chance, int depth) {
    return leaks(kind, chance, depth, 12, PLATE / 2).scores().found() >= 0.9;
  }

  private Table listing() {
    Table table = listingTable();
    int pairs = PLATE / 2;
    addRow(
        table,
        "index, 0.3% at 400 reads per strand",
        leaks(Kind.INDEX, 0.003, 400, 12, pairs).scores());
    addRow(table, "the same with 8-base UMIs", leaks(Kind.INDEX, 0.003, 400, 8, pairs).scores());
    addRow(table, "index, 0.05% at 400", leaks(Kind.INDEX, 0.0005, 400, 12, pairs).scores());
    addRow(table, "index, 1% at 25", leaks(Kind.INDEX, 0.01, 25, 12, pairs).scores());
    addRow(table, "carry-over, 2% at 25", leaks(Kind.CARRY_OVER, 0.02, 25, 12, pairs).scores());
    addRow(table, "carry-over, 2% at 400", leaks(Kind.CARRY_OVER, 0.02, 400, 12, pairs).scores());
    return table;
  }

  static Table listingTable() {
    return new Table(
        "leak",
        "pairs",
        "found, with the right kind",
        "foreign families",
        "listed that are foreign",
        "foreign that are listed",
        "`foreign_families` over the truth");
  }

  static void addRow(Table table, String label, Scores scores) {
    table.row(
        List.of(
            label,
            scores.all().size(),
            percent(scores.found()),
            Figures.count(scores.foreign()),
            percent(scores.precision()),
            percent(scores.recall()),
            fixed(scores.estimateOverTruth(), 2)));
  }

  /** A plate on which every other library leaks into the next. */
  Outcome leaks(Kind kind, double chance, int depth, int umiLength, int pairs) {
    List<Plate.Leak> leaks =
        IntStream.range(0, pairs)
            .mapToObj(
                pair -> new Plate.Leak(2 * pair, 2 * pair + 1, kind == Kind.CARRY_OVER, chance))
            .toList();
    List<Well> wells =
        Plate.of(
            scenario(COPIES, depth),
            new Panel.Design(1, 0, UmiPattern.ofLength(umiLength), 0),
            new Plate.Layout(2 * pairs, 0, leaks),
            seed + depth,
            OptionalInt.empty());
    List<FamilyUmis> libraries = wells.stream().map(CrossTalkStudy::familiesOf).toList();
    List<CrossTalk> results = PlateTrial.search(libraries);
    List<Score> scores = new ArrayList<>();
    for (Plate.Leak leak : leaks) {
      int place = leak.library();
      scores.add(
          Score.of(
              results.get(place),
              leak.source(),
              kind,
              libraries.get(place),
              foreignUmis(wells.get(place))));
    }
    return new Outcome(
        new Scores(scores),
        results.stream().mapToDouble(CrossTalk::leastRate).average().orElseThrow(),
        results.stream().mapToDouble(CrossTalk::leastCarriedShare).average().orElseThrow());
  }

  private static FamilyUmis familiesOf(Well well) {
    UmiTable table = new UmiTable();
    for (Long2LongMap.Entry umi :
        well.readsByUmi(well.panel().targets().get(0)).long2LongEntrySet()) {
      table.add(PlateTrial.umi(well.panel().umi().spell(umi.getLongKey())), umi.getLongValue());
    }
    return PlateTrial.corrected(table);
  }

  /** Those of which most reads came from the source. */
  private static Set<String> foreignUmis(Well well) {
    Long2LongMap own = well.ownReadsByUmi(well.panel().targets().get(0));
    Set<String> foreign = new HashSet<>();
    for (Long2LongMap.Entry umi : well.inflows().get(0).readsByUmi(0).long2LongEntrySet()) {
      if (umi.getLongValue() > own.get(umi.getLongKey())) {
        foreign.add(well.panel().umi().spell(umi.getLongKey()));
      }
    }
    return foreign;
  }

  private static Scenario scenario(long copies, double depth) {
    return Scenario.builder(3, copies)
        .transfer(1.0 / 3)
        .rates(Grid.IMPERFECT.get(0))
        .depth(depth)
        .spread(0.13)
        .lateUmis(LateUmis.RELABELLED)
        .build();
  }

  /** Input and depth vary tenfold. Plates share their family sizes, but not their UMIs. */
  List<List<CrossTalk>> cleanPlates(Design design, int count, int libraries) {
    SplittableRandom random = new SplittableRandom(seed + design.ordinal());
    List<FamilySizes> sizes = new ArrayList<>();
    while (sizes.size() < libraries) {
      long copies = Math.round(COPIES / 10.0 * Math.pow(10, random.nextDouble()));
      sizes.add(
          TargetSimulator.simulate(scenario(copies, 20 * Math.pow(10, random.nextDouble())), random)
              .sizes());
    }
    return Stream.generate(random::split).limit(count).toList().parallelStream()
        .map(own -> PlateTrial.search(cleanPlate(design, sizes, own)))
        .toList();
  }

  private static List<FamilyUmis> cleanPlate(
      Design design, List<FamilySizes> plate, SplittableRandom random) {
    List<String> list =
        Stream.generate(() -> bases(12, 0.25, random))
            .limit(design == Design.LISTED ? 20_000 : 40)
            .toList();
    List<FamilyUmis> libraries = new ArrayList<>();
    for (FamilySizes sizes : plate) {
      double batch = 0.25 + 0.05 * (libraries.size() % 4);
      UmiTable table = new UmiTable();
      for (int row = 0; row < sizes.rows(); row++) {
        for (long family = 0; family < sizes.countAt(row); family++) {
          table.add(PlateTrial.umi(draw(design, batch, list, random)), sizes.sizeAt(row));
        }
      }
      if (design == Design.ARTEFACTS && libraries.size() % 2 == 0) {
        list.forEach(umi -> table.add(PlateTrial.umi(umi), random.nextInt(500, 5000)));
      }
      libraries.add(PlateTrial.corrected(table));
    }
    return libraries;
  }

  private static String draw(
      Design design, double batch, List<String> list, SplittableRandom random) {
    return switch (design) {
      case EVEN, ARTEFACTS -> bases(12, 0.25, random);
      case UNEVEN -> bases(12, batch + 0.2 * random.nextDouble(), random);
      case SHORT -> bases(8, batch + 0.2 * random.nextDouble(), random);
      case LISTED -> list.get(random.nextInt(list.size()));
    };
  }

  private static String bases(int length, double shareOfG, SplittableRandom random) {
    char[] bases = new char[length];
    for (int at = 0; at < length; at++) {
      bases[at] = random.nextDouble() < shareOfG ? 'G' : "ACT".charAt(random.nextInt(3));
    }
    return new String(bases);
  }
}
