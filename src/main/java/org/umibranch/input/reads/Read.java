package org.umibranch.input.reads;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.umibranch.input.counts.AlignedStart;
import org.umibranch.input.stream.Damage;

/**
 * The parts of one record that counting needs, as ranges of a reader's buffer. A reader fills the
 * same object again for each record.
 */
public final class Read {
  public static final int PAIRED = 0x1;
  public static final int UNMAPPED = 0x4;
  public static final int REVERSE = 0x10;
  public static final int FIRST_OF_PAIR = 0x40;
  public static final int LAST_OF_PAIR = 0x80;
  public static final int SECONDARY = 0x100;
  public static final int QC_FAIL = 0x200;
  public static final int SUPPLEMENTARY = 0x800;

  private static final int LONGEST_HEADER_SHOWN = 400;

  /** Holds the name and the tags. */
  public byte[] data;

  public int nameStart;
  public int nameEnd;

  /** The end of a FASTQ record's comment, or else of the name. */
  public int headerEnd;

  public int flags = UNMAPPED;
  public int mapq;
  public int contig;

  /** The unclipped 5' end, counted from 1. */
  public int fivePrime;

  /** The bases clipped at the 5' end. */
  public int clipped;

  /** The first aligned position on the contig, counted from 1. */
  public int leftmost;

  public boolean polyG;

  /** Letters in the order sequenced. Only reads that are not mapped have them. */
  public byte[] bases;

  public int basesStart;
  public int basesEnd;

  /** The FASTQ records of the template, this one first. */
  public Read[] mates = {this};

  private final WantedTags wanted;
  private final int[] tagStarts;
  private final int[] tagEnds;
  private final long[] tagNumbers;
  private int tagsPresent;
  private int numbersPresent;

  /** Gathers every tag's name, up to the first call of {@link #describe}. */
  private List<String> tagNames = new ArrayList<>();

  public Read(WantedTags wanted) {
    this.wanted = wanted;
    tagStarts = new int[wanted.names().size()];
    tagEnds = new int[tagStarts.length];
    tagNumbers = new long[tagStarts.length];
  }

  public boolean is(int flag) {
    return (flags & flag) != 0;
  }

  /** The read must be mapped. */
  public long alignedStart() {
    long start = AlignedStart.of(contig, is(REVERSE), fivePrime);
    return polyG ? AlignedStart.asPolyG(start) : start;
  }

  public int length() {
    return basesEnd - basesStart;
  }

  public String name() {
    return new String(data, nameStart, nameEnd - nameStart, StandardCharsets.ISO_8859_1);
  }

  /** The name and any comment. */
  public String header() {
    return new String(data, nameStart, headerEnd - nameStart, StandardCharsets.ISO_8859_1);
  }

  public void clearTags() {
    tagsPresent = 0;
    numbersPresent = 0;
    if (tagNames != null) {
      tagNames.clear();
    }
  }

  /** Notes a tag by the index of its name in the data, and the range of its value. */
  public void addTextTag(int name, int start, int end) {
    int slot = wanted.slotOf(data[name], data[name + 1]);
    if (slot >= 0) {
      tagsPresent |= 1 << slot;
      tagStarts[slot] = start;
      tagEnds[slot] = end;
    }
    addOtherTag(name);
  }

  public boolean wantsTag(int name) {
    return wanted.slotOf(data[name], data[name + 1]) >= 0;
  }

  /** Adds the value of a wanted tag that holds a whole number. */
  public void setNumber(int name, long value) {
    int slot = wanted.slotOf(data[name], data[name + 1]);
    numbersPresent |= 1 << slot;
    tagNumbers[slot] = value;
  }

  public OptionalLong number(int slot) {
    return (numbersPresent & (1 << slot)) == 0
        ? OptionalLong.empty()
        : OptionalLong.of(tagNumbers[slot]);
  }

  public void addOtherTag(int name) {
    if (tagNames != null) {
      tagNames.add(new String(data, name, 2, StandardCharsets.ISO_8859_1));
    }
  }

  public boolean hasTag(int slot) {
    return (tagsPresent & (1 << slot)) != 0;
  }

  public int tagStart(int slot) {
    return tagStarts[slot];
  }

  public int tagEnd(int slot) {
    return tagEnds[slot];
  }

  /** The name and tags, for a message. Gives the tags only once. */
  public String describe() {
    List<String> tags = tagNames == null ? List.of() : tagNames.stream().sorted().toList();
    tagNames = null;
    return "is named "
        + Damage.quote(header(), LONGEST_HEADER_SHOWN)
        + (tags.isEmpty() ? " and has no tags" : " and has the tags " + String.join(", ", tags));
  }

  /** Copies a FASTQ record out of its reader's buffer, so that it outlives the next. */
  public void detach() {
    int shift = nameStart;
    data = Arrays.copyOfRange(data, shift, basesEnd);
    bases = data;
    nameStart -= shift;
    nameEnd -= shift;
    headerEnd -= shift;
    basesStart -= shift;
    basesEnd -= shift;
    for (int slot = 0; slot < tagStarts.length; slot++) {
      tagStarts[slot] -= shift;
      tagEnds[slot] -= shift;
    }
  }
}
