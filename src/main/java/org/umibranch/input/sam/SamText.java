package org.umibranch.input.sam;

import htsjdk.samtools.DefaultSAMRecordFactory;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMLineParser;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.ValidationStringency;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.umibranch.input.stream.ByteWindow;
import org.umibranch.input.stream.Damage;
import org.umibranch.input.stream.Lines;
import org.umibranch.input.stream.SizeLimits;

/** Feeds SAM text to htsjdk's parsers a line at a time, so that the limit on lines holds. */
final class SamText {
  private SamText() {}

  static Alignments open(ByteWindow window) throws IOException {
    Lines lines = new Lines(window);
    StringBuilder text = new StringBuilder();
    while (window.startsWith('@') && lines.next()) {
      text.append(SamHeaders.decode(Arrays.copyOfRange(lines.bytes(), lines.start(), lines.end())));
      if (text.append('\n').length() > SizeLimits.HEADER_BYTES) {
        throw SamHeaders.tooLarge();
      }
    }
    SAMFileHeader header = SamHeaders.parse(text.toString());
    // Strict parsing refuses records that aligners do write, such as unmapped ones with a MAPQ.
    SAMLineParser parser =
        new SAMLineParser(
            new DefaultSAMRecordFactory(), ValidationStringency.SILENT, header, null, null);
    return new HtsjdkAlignments(header, () -> next(lines, parser));
  }

  private static SAMRecord next(Lines lines, SAMLineParser parser) throws IOException {
    while (lines.next()) {
      if (lines.end() > lines.start()) {
        SAMRecord record = parser.parseLine(lines.text(StandardCharsets.ISO_8859_1));
        int qualities = record.getBaseQualities().length;
        if (qualities > 0 && qualities != record.getReadLength()) {
          throw Damage.corrupt("the record's bases and qualities differ in length");
        }
        return record;
      }
    }
    return null;
  }
}
