package org.umibranch.input.sam;

import htsjdk.samtools.SAMReadGroupRecord;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.umibranch.input.stream.Input;

/** The samples that the read groups of a BAM, SAM or CRAM file name. */
public final class HeaderSamples {
  private HeaderSamples() {}

  public static List<String> of(Input input) throws IOException {
    Alignments records =
        switch (input.format()) {
          case SAM -> SamText.open(input.content());
          case CRAM -> CramFile.open(input, Optional.empty());
          default -> new BamScanner(input.content());
        };
    return records.header().getReadGroups().stream()
        .map(SAMReadGroupRecord::getSample)
        .filter(name -> name != null && !name.isBlank())
        .distinct()
        .toList();
  }
}
