package org.umibranch.input.sam;

import it.unimi.dsi.fastutil.longs.Long2LongAVLTreeMap;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.Fate;
import org.umibranch.family.Fates;
import org.umibranch.family.Umi;
import org.umibranch.family.UmiTable;
import org.umibranch.input.counts.AlignedStart;
import org.umibranch.input.counts.Contigs;
import org.umibranch.input.counts.FateCounts;
import org.umibranch.input.counts.SampleName;
import org.umibranch.input.reads.Read;
import org.umibranch.input.stream.Damage;
import org.umibranch.input.stream.SizeLimits;
import org.umibranch.input.umi.UmiText;

/** The families in a UMIErrorCorrect consensus file, where each record's name gives one's size. */
public final class ConsensusReads {
  // A family that aligns in pieces has a record for each, lettered from a.
  private static final Pattern NAME =
      Pattern.compile(
          "(?:Consensus|Singleton)_read_(\\d+)(?:_\\d+)*+_([A-Z]+(?:[-+_][A-Z]+){0,7})(?:_([a-z]))?_Count=(\\d{1,18})");

  private final SampleName sample;
  private final String format;
  private final Contigs contigs;
  private final SortedMap<String, RegionFamilies> regions = new TreeMap<>();
  private final FateCounts fates = new FateCounts();
  private final Umi umi = new Umi();
  private boolean stranded;
  private boolean twoParts;

  /** The families of one of UMIErrorCorrect's numbered regions. */
  public static final class RegionFamilies {
    private final FamilySizes.Builder sizes = FamilySizes.builder();
    private final UmiTable umis = new UmiTable();
    private final Long2LongAVLTreeMap familiesByStart = new Long2LongAVLTreeMap();
    private final Long2LongAVLTreeMap familiesByLeftEnd = new Long2LongAVLTreeMap();

    public FamilySizes sizes() {
      return sizes.build();
    }

    public UmiTable umis() {
      return umis;
    }

    /** The commonest start: the 5' end if the strands can be trusted, else the left end. */
    public long start(boolean stranded) {
      return Collections.max(
              (stranded ? familiesByStart : familiesByLeftEnd).long2LongEntrySet(),
              Comparator.comparingLong(Long2LongMap.Entry::getLongValue))
          .getLongKey();
    }
  }

  ConsensusReads(SampleName sample, String format, Contigs contigs) {
    this.sample = sample;
    this.format = format;
    this.contigs = contigs;
  }

  static boolean isConsensusName(String name) {
    return NAME.matcher(name).matches();
  }

  public SampleName sample() {
    return sample;
  }

  public String format() {
    return format;
  }

  public Contigs contigs() {
    return contigs;
  }

  /** By region number. */
  public SortedMap<String, RegionFamilies> regions() {
    return Collections.unmodifiableSortedMap(regions);
  }

  /**
   * UMIErrorCorrect writes each consensus as forward, and only one-read families with their strand.
   * So strands mean something only if the records were aligned again.
   */
  public boolean isStranded() {
    return stranded;
  }

  public boolean hasTwoPartUmis() {
    return twoParts;
  }

  public Fates skipped() {
    return fates.toFates();
  }

  /** Takes a record and the reason to leave it out, or null. */
  void add(Read read, Fate rejected) throws IOException {
    Matcher name = NAME.matcher(read.name());
    if (!name.matches()) {
      throw new IOException(
          Damage.quote(read.name())
              + " is not named like the consensus reads before it. Give reads or consensus reads,"
              + " not a mix.");
    }
    long size = Long.parseLong(name.group(4));
    if (size < 1 || size > SizeLimits.FAMILY_SIZE) {
      throw new IOException("a family's size must be from 1 to " + SizeLimits.FAMILY_SIZE);
    }
    if (rejected != null || read.is(Read.UNMAPPED)) {
      fates.add(rejected != null ? rejected : Fate.UNMAPPED, 1);
    } else if (name.group(3) != null && !name.group(3).equals("a")) {
      fates.add(Fate.REPEATED_FAMILY, 1);
    } else {
      RegionFamilies region =
          regions.computeIfAbsent(name.group(1), number -> new RegionFamilies());
      region.sizes.add(size, 1);
      region.familiesByStart.addTo(read.alignedStart(), 1);
      long leftEnd =
          read.is(Read.REVERSE)
              ? AlignedStart.of(read.contig, false, read.leftmost)
              : read.alignedStart();
      region.familiesByLeftEnd.addTo(read.polyG ? AlignedStart.asPolyG(leftEnd) : leftEnd, 1);
      stranded |= size > 1 && read.is(Read.REVERSE);
      umi.clear();
      UmiText.append(read.data, read.nameStart + name.start(2), read.nameStart + name.end(2), umi);
      twoParts |= umi.hasParts();
      // A family with an N counts, but its UMI is not known.
      if (umi.length() > 0 && umi.length() <= Umi.MAX_BASES && !umi.hasUncalledBase()) {
        region.umis.add(umi, size);
      }
    }
  }
}
