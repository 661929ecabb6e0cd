package org.umibranch.input.sam;

import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMReadGroupRecord;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.umibranch.family.Fate;
import org.umibranch.files.FileException;
import org.umibranch.input.counts.SampleName;
import org.umibranch.input.reads.Read;
import org.umibranch.input.reads.WantedTags;
import org.umibranch.input.stream.Input;

/** Keeps one record for each template of the sample: its primary read 1. Duplicates are kept. */
final class RecordFilter {
  private static final int PAIR_FLAGS = Read.PAIRED | Read.FIRST_OF_PAIR | Read.LAST_OF_PAIR;

  private final SampleName sample;

  /** The sample's read groups; empty if the file holds no other sample. */
  private final byte[][] readGroups;

  RecordFilter(Input input, SAMFileHeader header, Optional<String> chosen) throws FileException {
    Set<String> samples =
        header.getReadGroups().stream()
            .map(SAMReadGroupRecord::getSample)
            .filter(name -> name != null && !name.isBlank())
            .collect(Collectors.toSet());
    sample = SampleName.of(input, samples, chosen);
    readGroups =
        header.getReadGroups().stream()
            .filter(group -> samples.size() > 1 && Objects.equals(group.getSample(), sample.text()))
            .map(group -> group.getId().getBytes(StandardCharsets.UTF_8))
            .toArray(byte[][]::new);
  }

  SampleName sample() {
    return sample;
  }

  /** Why the record is left out, or null if it is kept. */
  Fate reject(Read read) {
    if (readGroups.length > 0 && !isOfTheSample(read)) {
      return Fate.OTHER_SAMPLE;
    } else if (read.is(Read.SECONDARY)) {
      return Fate.SECONDARY;
    } else if (read.is(Read.SUPPLEMENTARY)) {
      return Fate.SUPPLEMENTARY;
    } else if ((read.flags & PAIR_FLAGS) == (Read.PAIRED | Read.LAST_OF_PAIR)) {
      return Fate.SECOND_OF_PAIR;
    }
    return read.is(Read.QC_FAIL) ? Fate.QC_FAIL : null;
  }

  private boolean isOfTheSample(Read read) {
    int slot = WantedTags.READ_GROUP;
    for (byte[] id : readGroups) {
      if (read.hasTag(slot)
          && Arrays.equals(read.data, read.tagStart(slot), read.tagEnd(slot), id, 0, id.length)) {
        return true;
      }
    }
    return false;
  }
}
