package org.umibranch.simulate.output;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.umibranch.simulate.Amplicon;
import org.umibranch.simulate.UmiPattern;
import org.umibranch.simulate.output.ReadLayout.UmiPlace;
import org.umibranch.simulate.output.ReadUrn.Read;

/** Gives one batch of reads names, bases and qualities that compress like an Illumina run's. */
final class Sequencer {
  /** SiMSen-seq's, repeated or cut to the length needed. */
  private static final String SPACER = "ATGGGAAAGAGTGTCC";

  private static final byte BEST_QUALITY = 37;
  private static final byte[] LOWER_QUALITIES = {25, 25, 25, 11};
  private static final double LOWER_QUALITY_HAZARD = hazard(0.07);

  private static final long PLACES_ON_FLOW_CELL = 1L << 36;

  private final ReadLayout layout;
  private final UmiPattern pattern;
  private final SplittableRandom random;
  private final double errorHazard;
  private final String spacer;

  Sequencer(ReadLayout layout, UmiPattern pattern, SplittableRandom random) {
    this.layout = layout;
    this.pattern = pattern;
    this.random = random;
    errorHazard = hazard(layout.baseErrors());
    int length = layout.spacerLength();
    spacer = SPACER.repeat(length / SPACER.length() + 1).substring(0, length);
  }

  /** For ASCII text, Latin-1 gives the same bytes as a plain copy. */
  static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  String name(Read read) {
    // Each step is one to one, so no two serials share a place.
    long place = (read.serial() * 0x9E3779B97F4A7C15L) & (PLACES_ON_FLOW_CELL - 1);
    place = ((place ^ (place >>> 18)) * 0xBF58476D1CE4E5B9L) & (PLACES_ON_FLOW_CELL - 1);
    long tile = 1101 + (place >>> 30);
    long x = 1000 + ((place >>> 15) & 0x7FFF);
    long y = 1000 + (place & 0x7FFF);
    String name = "SIM0001:1:UMIBRANCH:" + layout.lane().number() + ":" + tile + ":" + x + ":" + y;
    return layout.umiPlace() == UmiPlace.NAME ? name + ":" + umi(read) : name;
  }

  String umi(Read read) {
    return pattern.spell(read.umi());
  }

  /** The template as it lies on the forward strand, as BAM holds it. */
  byte[] alignedBases(Read read, boolean second) {
    int from = read.amplicon().offset(second, layout.readLength());
    return misread(read.amplicon().bases().substring(from, from + layout.readLength()));
  }

  /** The template in the order read, as FASTQ holds it. */
  byte[] sequencedBases(Read read, boolean second) {
    Amplicon amplicon = read.amplicon();
    String strand = amplicon.isReverse(second) ? amplicon.reverseBases() : amplicon.bases();
    return misread(strand.substring(0, layout.readLength()));
  }

  byte[] spacer() {
    return misread(spacer);
  }

  /** Phred scores in three bins, plus the offset that the format wants. */
  byte[] qualities(int length, int offset) {
    byte[] qualities = new byte[length];
    Arrays.fill(qualities, (byte) (offset + BEST_QUALITY));
    for (int i = gap(LOWER_QUALITY_HAZARD); i < length; i += 1 + gap(LOWER_QUALITY_HAZARD)) {
      qualities[i] = (byte) (offset + LOWER_QUALITIES[random.nextInt(LOWER_QUALITIES.length)]);
    }
    return qualities;
  }

  private byte[] misread(String truth) {
    byte[] bases = ascii(truth);
    if (layout.baseErrors() > 0) {
      for (int i = gap(errorHazard); i < bases.length; i += 1 + gap(errorHazard)) {
        bases[i] = (byte) "ACGT".charAt(("ACGT".indexOf(bases[i]) + random.nextInt(1, 4)) % 4);
      }
    }
    return bases;
  }

  private static double hazard(double chancePerBase) {
    return -StrictMath.log1p(-chancePerBase);
  }

  /** The bases passed before the next rare event: one draw for each event, not for each base. */
  private int gap(double hazard) {
    return (int) Math.min(Short.MAX_VALUE, random.nextExponential() / hazard);
  }
}
