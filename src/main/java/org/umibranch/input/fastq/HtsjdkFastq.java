package org.umibranch.input.fastq;

import htsjdk.samtools.SAMException;
import htsjdk.samtools.fastq.FastqReader;
import htsjdk.samtools.fastq.FastqRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import org.umibranch.input.reads.Read;
import org.umibranch.input.stream.Damage;
import org.umibranch.input.stream.Input;
import org.umibranch.input.stream.Lines;

/** Takes records from htsjdk's FASTQ reader, which refuses empty reads and blank lines. */
final class HtsjdkFastq extends FastqRecords {
  private FastqReader reader;

  HtsjdkFastq(Input input) {
    super(input);
  }

  @Override
  boolean decode(Read read) throws IOException {
    FastqRecord record;
    try {
      if (reader == null) {
        reader = new FastqReader(limitedLines(new Lines(input().content())));
      }
      if (!reader.hasNext()) {
        return false;
      }
      record = reader.next();
    } catch (SAMException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw new IOException(
          "htsjdk refuses this or the next record ("
              + Damage.quote(e.getMessage().replaceFirst(" in fastq $", ""))
              + "). If the file is whole, leave out --reader htsjdk.",
          e);
    }
    String header = record.getReadName();
    byte[] bytes = (header + record.getReadString()).getBytes(StandardCharsets.ISO_8859_1);
    setHeader(read, bytes, 0, 0, header.length());
    read.bases = bytes;
    read.basesStart = header.length();
    read.basesEnd = bytes.length;
    return true;
  }

  private static BufferedReader limitedLines(Lines lines) {
    return new BufferedReader(Reader.nullReader(), 1) {
      @Override
      public String readLine() throws IOException {
        return lines.next() ? lines.text(StandardCharsets.ISO_8859_1) : null;
      }
    };
  }
}
