package org.umibranch.validation;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.umibranch.decide.Decision;
import org.umibranch.options.LibraryOptions;
import org.umibranch.options.Options;
import org.umibranch.simulate.LateUmis;
import org.umibranch.simulate.Panel;
import org.umibranch.simulate.Plate.Layout;
import org.umibranch.simulate.Plate.Leak;
import org.umibranch.simulate.Scenario;
import org.umibranch.simulate.UmiPattern;
import org.umibranch.simulate.Well;
import org.umibranch.step.Summarize.Decided;
import org.umibranch.step.plate.Plate;
import org.umibranch.step.plate.PlateRun;

/**
 * A plate of three amplicons with one fault of each kind, written as tables of UMIs and a sheet.
 */
final class FaultyPlate {
  private static final int TARGETS = 3;
  private static final int HEALTHY = 8;

  /**
   * The healthy libraries reach about a third of it, and one with a seventh of their DNA cannot.
   */
  private static final double LIMIT = 0.012;

  /** What was done to a library, and the decision that is right for it. */
  enum Kind {
    HEALTHY("healthy", Decision.KEEP),
    CLEAN_CONTROL("a clean control", Decision.KEEP),
    UNREADABLE("a damaged file", Decision.CHECK),
    MISREAD("constant bases taken for the UMI", Decision.CHECK),
    POOLED("two libraries under one name", Decision.CHECK),
    TWICE("one library under two names", Decision.CHECK),
    MORE_CYCLES("seven cycles and a full transfer, not as stated", Decision.CHECK),
    WRONG_INPUT("an input stated four times too high or too low", Decision.CHECK),
    DIRTY_CONTROL("a control with template", Decision.CHECK),
    LOST_AMPLICON("a lost amplicon", Decision.REMAKE),
    NEXT_TO_NO_DNA("too little DNA for a verdict", Decision.REMAKE),
    LITTLE_DNA("too little DNA for the calling limit", Decision.REMAKE),
    CARRY_OVER("either side of a carry-over of 3%", Decision.REMAKE),
    SHALLOW("2 to 6 reads per strand", Decision.SEQUENCE_MORE),
    WRONG_INDEX("3% of another's reads", Decision.FILTER);

    final String label;
    final Decision right;

    Kind(String label, Decision right) {
      this.label = label;
      this.right = right;
    }
  }

  record Outcome(Kind kind, Decided decided) {
    boolean isRight() {
      return decided.decision() == kind.right;
    }
  }

  private final Path folder;
  private final SplittableRandom random;
  private final LateUmis late;
  private final Panel.Design design =
      new Panel.Design(TARGETS, 0.2, UmiPattern.ofLength(12), 0.001);
  private final long copies;
  private final Map<String, Kind> kinds = new LinkedHashMap<>();
  private final List<String> sheet =
      new ArrayList<>(List.of("sample,reads_1,input_copies,control"));

  private FaultyPlate(Path folder, SplittableRandom random) {
    this.folder = folder;
    this.random = random;
    late = Grid.any(List.of(LateUmis.NONE, LateUmis.RELABELLED), random);
    copies = random.nextLong(2_500, 3_500);
  }

  static List<Outcome> run(Path folder, SplittableRandom random) {
    try {
      return new FaultyPlate(Files.createDirectories(folder), random).fill().decide();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private FaultyPlate fill() throws IOException {
    for (int library = 1; library < HEALTHY; library++) {
      add(Kind.HEALTHY, copies, table(well(copies, same -> same)));
    }
    add(Kind.CLEAN_CONTROL, 0, table(well(1, same -> same)));
    add(Kind.UNREADABLE, copies, table(well(copies, same -> same)) + "chr1:1\tACGT");
    add(
        Kind.MISREAD,
        copies,
        table(well(copies, same -> same)).replaceAll("\t[ACGT]{12}\t", "\tACGTACGTACGT\t"));
    add(Kind.POOLED, copies, table(well(copies, same -> same)), table(well(copies, same -> same)));
    String twice = table(well(copies, same -> same));
    add(Kind.TWICE, copies, twice);
    add(Kind.TWICE, copies, twice);
    add(
        Kind.MORE_CYCLES,
        copies / 10,
        table(Well.alone(panel(scenario(7, copies / 10).transfer(1)))));
    add(Kind.WRONG_INPUT, 4 * copies, table(well(copies, same -> same)));
    add(Kind.WRONG_INPUT, copies / 4, table(well(copies, same -> same)));
    add(Kind.DIRTY_CONTROL, 0, table(well(100, same -> same)));
    add(Kind.LOST_AMPLICON, copies, table(well(copies, same -> same), TARGETS - 1));
    add(Kind.NEXT_TO_NO_DNA, 60, table(well(60, same -> same)));
    add(Kind.LITTLE_DNA, 400, table(well(400, same -> same)));
    add(Kind.SHALLOW, copies, table(well(copies, some -> some.depth(random.nextDouble(2, 6)))));
    addPair(true, Kind.CARRY_OVER, Kind.CARRY_OVER);
    addPair(false, Kind.HEALTHY, Kind.WRONG_INDEX);
    return this;
  }

  private void addPair(boolean carryOver, Kind source, Kind library) throws IOException {
    List<Well> wells =
        org.umibranch.simulate.Plate.of(
            scenario(3, copies).depth(60).build(),
            design,
            new Layout(2, 0, List.of(new Leak(0, 1, carryOver, 0.03))),
            random.nextLong(),
            OptionalInt.empty());
    add(source, copies, table(wells.get(0)));
    add(library, copies, table(wells.get(1)));
  }

  /** Pipetting moves the true input by about 15%, as it does between real replicates. */
  private Scenario.Builder scenario(int cycles, long stated) {
    return Scenario.builder(cycles, Math.round(stated * Math.exp(0.15 * random.nextGaussian())))
        .transfer(1.0 / 3)
        .rates(Grid.IMPERFECT.get(0))
        .depth(random.nextDouble(20, 60))
        .spread(0.1)
        .lateUmis(late);
  }

  private Panel panel(Scenario.Builder scenario) {
    return new Panel(scenario.build(), design, random.nextLong(), OptionalInt.empty());
  }

  private Well well(long stated, UnaryOperator<Scenario.Builder> fault) {
    return Well.alone(panel(fault.apply(scenario(3, stated))));
  }

  private static String table(Well well) {
    return table(well, TARGETS);
  }

  private static String table(Well well, int targets) {
    StringBuilder rows = new StringBuilder();
    for (Panel.Target target : well.panel().targets().subList(0, targets)) {
      String start = target.amplicon().contig() + ":" + target.amplicon().start() + "\t";
      for (Long2LongMap.Entry umi : well.readsByUmi(target).long2LongEntrySet()) {
        rows.append(start).append(well.panel().umi().spell(umi.getLongKey()));
        rows.append('\t').append(umi.getLongValue()).append('\n');
      }
    }
    return rows.toString();
  }

  /** A library with no copies is a control. */
  private void add(Kind kind, long stated, String... lanes) throws IOException {
    String sample = "s" + kinds.size();
    kinds.put(sample, kind);
    for (String lane : lanes) {
      String file = "lane" + sheet.size() + ".txt";
      Files.writeString(folder.resolve(file), lane);
      sheet.add(sample + "," + file + (stated == 0 ? ",,true" : "," + stated + ","));
    }
  }

  private List<Outcome> decide() throws IOException, InterruptedException {
    Path file = Files.write(folder.resolve("samples.csv"), sheet);
    Plate plate = Plate.of(List.of(file), LibraryOptions.NONE.with(Options.PROTOCOL, "simsen"));
    return new PlateRun(plate)
            .maxCallingLimit(OptionalDouble.of(LIMIT))
            .into(folder.resolve("results"))
            .summary()
            .decisions()
            .stream()
            .map(decided -> new Outcome(kinds.get(decided.sample()), decided))
            .toList();
  }
}
