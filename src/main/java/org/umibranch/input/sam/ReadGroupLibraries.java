package org.umibranch.input.sam;

import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMReadGroupRecord;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.umibranch.checks.Part;
import org.umibranch.input.reads.Read;
import org.umibranch.input.reads.StatedLibraries;
import org.umibranch.input.reads.WantedTags;

/** Takes each read group for a part, whose library is its {@code LB}. */
final class ReadGroupLibraries implements StatedLibraries {
  private final Map<String, Part> byGroup = new HashMap<>();

  ReadGroupLibraries(SAMFileHeader header) {
    for (SAMReadGroupRecord group : header.getReadGroups()) {
      String library = group.getLibrary() == null ? "" : "library " + group.getLibrary();
      byGroup.put(group.getId(), new Part("", library, "read group " + group.getId()));
    }
  }

  @Override
  public Optional<String> common() {
    List<String> libraries = byGroup.values().stream().map(Part::library).distinct().toList();
    return libraries.size() > 1 ? Optional.empty() : Optional.of(String.join("", libraries));
  }

  @Override
  public boolean isOnePart() {
    return byGroup.size() < 2;
  }

  @Override
  public Part of(Read read) {
    int slot = WantedTags.READ_GROUP;
    if (!read.hasTag(slot)) {
      return Part.UNNAMED;
    }
    byte[] id = Arrays.copyOfRange(read.data, read.tagStart(slot), read.tagEnd(slot));
    return byGroup.getOrDefault(SamHeaders.decode(id), Part.UNNAMED);
  }
}
