package org.umibranch.validation;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.umibranch.family.FamilyUmis;
import org.umibranch.family.Target;
import org.umibranch.family.Umi;
import org.umibranch.family.UmiCorrection;
import org.umibranch.family.UmiTable;
import org.umibranch.input.LibraryReader;
import org.umibranch.input.ReadSettings;
import org.umibranch.model.Binomials;
import org.umibranch.simulate.LateUmis;
import org.umibranch.simulate.Panel;
import org.umibranch.simulate.Scenario;
import org.umibranch.simulate.UmiPattern;

/** The reads of one amplicon by their uncorrected UMIs, which can be mixed and cut up. */
record RawReads(UmiTable table) {
  private static final double UMI_ERRORS = 0.001;

  static RawReads none() {
    return new RawReads(new UmiTable());
  }

  static RawReads simulated(long copies, double depth, int umiLength, SplittableRandom random) {
    Scenario scenario =
        Scenario.builder(3, copies)
            .transfer(1.0 / 3)
            .rates(Grid.IMPERFECT.get(0))
            .depth(depth)
            .spread(0.13)
            .lateUmis(LateUmis.RELABELLED)
            .build();
    Panel.Design design = new Panel.Design(1, 0, UmiPattern.ofLength(umiLength), UMI_ERRORS);
    Panel panel = new Panel(scenario, design, random.nextLong(), OptionalInt.empty());
    UmiTable table = new UmiTable();
    for (Long2LongMap.Entry umi : panel.readsByUmi(panel.targets().get(0)).long2LongEntrySet()) {
      table.add(PlateTrial.umi(panel.umi().spell(umi.getLongKey())), umi.getLongValue());
    }
    return new RawReads(table);
  }

  /** The main amplicon of a published library. */
  static RawReads real(Path file) {
    ReadSettings raw = ReadSettings.builder().umiCorrection(UmiCorrection.NONE).build();
    List<Target> targets;
    try {
      targets = LibraryReader.read(List.of(file), raw).onTargets();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    FamilyUmis umis =
        targets.stream()
            .map(Target::umis)
            .max(Comparator.comparingInt(FamilyUmis::size))
            .orElseThrow();
    UmiTable table = new UmiTable();
    Umi umi = new Umi();
    for (int family = 0; family < umis.size(); family++) {
      table.add(umis.umiAt(family, umi), umis.readsAt(family));
    }
    return new RawReads(table);
  }

  long reads() {
    return table.reads();
  }

  FamilyUmis families() {
    return PlateTrial.corrected(table);
  }

  RawReads plus(RawReads other) {
    return new RawReads(UmiTable.sum(List.of(table, other.table)));
  }

  /** A sample of so many reads for each one, in which a read may be drawn more than once. */
  RawReads drawn(double rate, SplittableRandom random) {
    // Many tries with a small chance each make a Poisson law.
    int tries = 1000;
    UmiTable drawn = new UmiTable();
    table.forEachInOrder(
        (umi, reads) -> add(drawn, umi, Binomials.sample(random, tries * reads, rate / tries)));
    return new RawReads(drawn);
  }

  /** Deals the reads out to files whose sizes differ up to a hundredfold. */
  List<RawReads> cut(int files, SplittableRandom random) {
    double[] weights = random.doubles(files).map(place -> Math.pow(100, place)).toArray();
    double all = DoubleStream.of(weights).sum();
    List<RawReads> pieces = Stream.generate(RawReads::none).limit(files).toList();
    table.forEachInOrder(
        (umi, reads) -> {
          long left = reads;
          double rest = all;
          for (int file = 0; file < files && left > 0; file++) {
            long taken =
                file == files - 1
                    ? left
                    : Binomials.sample(random, left, Math.min(1, weights[file] / rest));
            add(pieces.get(file).table, umi, taken);
            left -= taken;
            rest -= weights[file];
          }
        });
    return pieces;
  }

  private static void add(UmiTable table, Umi umi, long reads) {
    if (reads > 0) {
      table.add(umi, reads);
    }
  }
}
