package org.umibranch.input.fastq;

import java.io.IOException;
import org.umibranch.files.FileException;
import org.umibranch.input.reads.Read;
import org.umibranch.input.stream.ByteWindow;
import org.umibranch.input.stream.Input;

/** The records of one FASTQ file, numbered for messages. */
abstract class FastqRecords {
  private final Input input;
  private long number;

  FastqRecords(Input input) {
    this.input = input;
  }

  static FastqRecords of(Input input, boolean byHtsjdk) {
    return byHtsjdk ? new HtsjdkFastq(input) : new FastqScanner(input);
  }

  /** Fills in the next record; false at the end. */
  final boolean next(Read read) throws FileException {
    number++;
    try {
      return decode(read);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Names this file and the record last asked for. */
  final FileException failure(IOException cause) {
    return input.failure("record " + number, cause);
  }

  final Input input() {
    return input;
  }

  abstract boolean decode(Read read) throws IOException;

  /**
   * Takes the name and any SAM tags, as samtools fastq -T writes them, from a header without @.
   *
   * @param inName where the search for the end of the name may begin
   */
  static void setHeader(Read read, byte[] bytes, int start, int inName, int end) {
    read.data = bytes;
    read.nameStart = start;
    read.nameEnd = fieldEnd(bytes, inName, end);
    read.headerEnd = end;
    read.flags = Read.UNMAPPED;
    read.clearTags();
    int field = read.nameEnd + 1;
    while (field < end) {
      int fieldEnd = fieldEnd(bytes, field, end);
      if (fieldEnd - field >= 5
          && bytes[field + 2] == ':'
          && bytes[field + 3] == 'Z'
          && bytes[field + 4] == ':') {
        read.addTextTag(field, field + 5, fieldEnd);
      } else if (IlluminaIndexes.startsComment(bytes, field, fieldEnd, 'Y')) {
        read.flags |= Read.QC_FAIL;
      }
      field = fieldEnd + 1;
    }
  }

  /** The first space or tab, or else the end. */
  private static int fieldEnd(byte[] bytes, int from, int end) {
    int at = ByteWindow.indexOfBlank(bytes, from, end);
    while (at < end && bytes[at] != ' ' && bytes[at] != '\t') {
      at = ByteWindow.indexOfBlank(bytes, at + 1, end);
    }
    return at;
  }
}
