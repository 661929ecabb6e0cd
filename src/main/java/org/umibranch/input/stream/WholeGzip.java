package org.umibranch.input.stream;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.umibranch.files.BulkStream;

/**
 * Inflates a small gzip file in memory, a member at a time, with libdeflate, which cannot stream.
 * From a member that is damaged or does not fit, {@link GzipMembers} takes over, and so it alone
 * says what is wrong with a file.
 */
final class WholeGzip extends BulkStream {
  /** A file's last bytes give the size of its last member only. Others are mostly under this. */
  private static final int LEAST_ROOM = 16 << 20;

  private final ByteWindow raw;
  private final GzipBuffers buffers;
  private final ByteBuffer buffer;
  private ByteBuffer packed;
  private ByteBuffer inflated;
  private InputStream rest;
  private boolean closed;

  private WholeGzip(ByteWindow raw, GzipBuffers buffers, ByteBuffer buffer) {
    this.raw = raw;
    this.buffers = buffers;
    this.buffer = buffer;
  }

  /** Empty for a pipe, or if no buffer is to be had. Takes the file's bytes, none of them read. */
  static Optional<InputStream> of(Path file, ByteWindow raw, GzipBuffers buffers)
      throws IOException {
    if (buffers.isNone() || Input.isStandardInput(file) || !Files.isRegularFile(file)) {
      return Optional.empty();
    }
    long need;
    try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "r")) {
      if (bytes.length() < Integer.BYTES) {
        return Optional.empty();
      }
      bytes.seek(bytes.length() - Integer.BYTES);
      long lastMember = Integer.toUnsignedLong(Integer.reverseBytes(bytes.readInt()));
      need = bytes.length() + Math.max(LEAST_ROOM, lastMember);
    }
    return buffers.take(need).map(buffer -> new WholeGzip(raw, buffers, buffer));
  }

  @Override
  public synchronized int read(byte[] into, int at, int most) throws IOException {
    if (closed) {
      return -1;
    }
    if (packed == null) {
      load();
    }
    while (rest == null && !inflated.hasRemaining()) {
      inflateMember();
    }
    return rest == null ? copy(inflated, into, at, most) : rest.read(into, at, most);
  }

  /** Waits for a thread that reads ahead, since the buffer goes to another file. */
  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      buffers.giveBack(buffer);
    }
  }

  private void load() throws IOException {
    buffer.clear();
    while (buffer.hasRemaining() && raw.has(1)) {
      int count = Math.min(buffer.remaining(), raw.limit() - raw.position());
      buffer.put(raw.bytes(), raw.position(), count);
      raw.moveTo(raw.position() + count);
    }
    packed = buffer.slice(0, buffer.position());
    inflated = buffer.slice().limit(0);
  }

  private void inflateMember() {
    try (LibdeflateDecompressor libdeflate = new LibdeflateDecompressor()) {
      libdeflate.gzipDecompressEx(packed, inflated.clear());
      inflated.flip();
    } catch (LibdeflateException noWholeMember) {
      InputStream unread =
          new BulkStream() {
            @Override
            public int read(byte[] into, int at, int most) throws IOException {
              return packed.hasRemaining()
                  ? copy(packed, into, at, most)
                  : raw.read(into, at, most);
            }
          };
      rest = new GzipMembers(unread, raw);
    }
  }

  private static int copy(ByteBuffer from, byte[] into, int at, int most) {
    int count = Math.min(most, from.remaining());
    from.get(into, at, count);
    return count;
  }
}
