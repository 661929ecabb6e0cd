package org.umibranch.input.stream;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.umibranch.files.BulkStream;

/**
 * Inflates gzip members as a stream, and passes over zeros at the end, as tapes and archives leave
 * them. Commons Compress does it, because the JDK's stream may stop after one member on a pipe, and
 * takes a later member's damaged header for the end.
 */
final class GzipMembers extends BulkStream {
  private static final int BUFFER_BYTES = 1 << 16;

  private final ByteWindow raw;
  private final InputStream packed;
  private GzipCompressorInputStream member;
  private IOException failure;

  /** Reads {@code packed}, which is the rest of {@code raw} or ends with it. */
  GzipMembers(InputStream packed, ByteWindow raw) {
    this.packed = new BufferedInputStream(packed, BUFFER_BYTES);
    this.raw = raw;
  }

  @Override
  public int read(byte[] into, int at, int most) throws IOException {
    int count = 0;
    while (count == 0 && failure == null) {
      long before = member == null ? 0 : member.getBytesRead();
      try {
        if (member == null && !startMember()) {
          return -1;
        }
        count = Math.max(0, member.read(into, at, most));
        member = count == 0 ? null : member;
      } catch (IOException e) {
        failure = raw.failedWith(e) ? e : damage(e);
        // The bytes before a failure count too, so that its message can name the record.
        count = member == null ? 0 : (int) (member.getBytesRead() - before);
      }
    }
    if (count == 0) {
      throw failure;
    }
    return count;
  }

  /** False if nothing but zeros is left. */
  private boolean startMember() throws IOException {
    packed.mark(1);
    int next = packed.read();
    if (next > 0) {
      packed.reset();
      member = GzipCompressorInputStream.builder().setInputStream(packed).get();
      return true;
    }
    while (next == 0) {
      next = packed.read();
    }
    if (next > 0) {
      throw new IOException("data follow the zeros");
    }
    return false;
  }

  private static IOException damage(IOException cause) {
    return cause instanceof EOFException
        ? Damage.cutShort("its gzip data end early")
        : Damage.corrupt("its gzip data fail their checks");
  }
}
