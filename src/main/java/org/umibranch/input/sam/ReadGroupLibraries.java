package org.umibranch.input.sam;

import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMReadGroupRecord;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.umibranch.input.reads.Read;
import org.umibranch.input.reads.StatedLibraries;
import org.umibranch.input.reads.WantedTags;

/** Takes a record's library from its read group's {@code LB}. */
final class ReadGroupLibraries implements StatedLibraries {
  private final Map<String, String> byGroup = new HashMap<>();

  ReadGroupLibraries(SAMFileHeader header) {
    for (SAMReadGroupRecord group : header.getReadGroups()) {
      byGroup.put(group.getId(), group.getLibrary() == null ? "" : "library " + group.getLibrary());
    }
  }

  @Override
  public Optional<String> common() {
    Set<String> libraries = Set.copyOf(byGroup.values());
    return libraries.size() > 1 ? Optional.empty() : Optional.of(String.join("", libraries));
  }

  @Override
  public String of(Read read) {
    int slot = WantedTags.READ_GROUP;
    if (!read.hasTag(slot)) {
      return "";
    }
    byte[] id = Arrays.copyOfRange(read.data, read.tagStart(slot), read.tagEnd(slot));
    return byGroup.getOrDefault(SamHeaders.decode(id), "");
  }
}
