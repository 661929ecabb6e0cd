package org.umibranch.input.umi;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.umibranch.family.Umi;
import org.umibranch.input.ReadStructure;
import org.umibranch.input.ReadStructure.Segment;
import org.umibranch.input.counts.RecentStarts;
import org.umibranch.input.counts.UmiOrigin;
import org.umibranch.input.reads.Read;

/** Applies read structures to an unaligned template, to find its start and a UMI in its bases. */
public final class TemplateLayout implements UmiSource {
  static final TemplateLayout ALL_TEMPLATE = new TemplateLayout(List.of());

  private final List<ReadStructure> structures;
  private final Part[] umiParts;
  private final Part template;

  /** For each mate, the bases up to the end of its UMI and the start of its template. */
  private final int[] shortest;

  private record Part(int mate, int start, int end) {
    int from(Read read) {
      return read.mates[mate].basesStart + start;
    }

    int to(Read read) {
      return read.mates[mate].basesStart + Math.min(end, read.mates[mate].length());
    }
  }

  TemplateLayout(List<ReadStructure> structures) {
    this.structures = structures;
    shortest = new int[structures.size()];
    List<Part> umis = new ArrayList<>();
    Part first = null;
    for (int mate = 0; mate < structures.size(); mate++) {
      for (Segment segment : structures.get(mate).segments()) {
        Part part = new Part(mate, segment.start(), segment.end());
        if (segment.isUmi()) {
          umis.add(part);
          shortest[mate] = part.end == Segment.OPEN ? part.start + 1 : part.end;
        } else if (first == null && segment.kind() == 'T') {
          first = part;
          shortest[mate] = part.start;
        }
      }
    }
    umiParts = umis.toArray(Part[]::new);
    template = first != null ? first : new Part(0, 0, structures.isEmpty() ? Segment.OPEN : 0);
  }

  boolean hasUmi() {
    return umiParts.length > 0;
  }

  public boolean fits(Read read) {
    for (int mate = 0; mate < shortest.length; mate++) {
      if (read.mates[mate].length() < shortest[mate]) {
        return false;
      }
    }
    return true;
  }

  /** The read must fit. */
  public long startOf(Read read, RecentStarts recent) {
    return recent.of(read.mates[template.mate].bases, template.from(read), template.to(read));
  }

  @Override
  public Found find(Read read, Umi umi) {
    if (!fits(read)) {
      return Found.TOO_SHORT;
    }
    umi.clear();
    for (Part part : umiParts) {
      if (part.mate != umiParts[0].mate) {
        umi.startPart();
      }
      if (umi.append(read.mates[part.mate].bases, part.from(read), part.to(read)) < part.to(read)) {
        return Found.NOTHING;
      }
    }
    return Found.UMI;
  }

  @Override
  public String label() {
    return UmiOrigin.READ_BASES;
  }

  @Override
  public String toString() {
    return structures.stream().map(ReadStructure::toString).collect(Collectors.joining(" "));
  }
}
