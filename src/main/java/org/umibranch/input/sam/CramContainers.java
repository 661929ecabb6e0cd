package org.umibranch.input.sam;

import htsjdk.samtools.cram.io.ITF8;
import htsjdk.samtools.cram.io.LTF8;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import org.apache.commons.io.input.TeeInputStream;
import org.umibranch.input.stream.ByteWindow;
import org.umibranch.input.stream.Damage;
import org.umibranch.input.stream.SizeLimits;

/**
 * Passes a CRAM file on a container at a time, once it is known to be whole. htsjdk checks neither
 * a container's CRC nor that the file ends at its end marker, and allocates what a damaged length
 * claims before it checks the block.
 */
final class CramContainers extends InputStream {
  private static final int DEFINITION_BYTES = 26;

  /** The CRC-32 of any bytes followed by their own CRC-32. */
  private static final long CRC_OF_WHOLE = 0x2144df1cL;

  /** The end marker is a container without records that starts at "EOF". */
  private static final int END_MARKER_START = 0x454f46;

  private final ByteWindow window;
  private final int crcBytes;
  private ByteArrayInputStream checked;
  private boolean ended;

  CramContainers(ByteWindow window) throws IOException {
    this.window = window;
    byte[] definition = readExactly(DEFINITION_BYTES);
    crcBytes = definition[4] >= 3 ? Integer.BYTES : 0;
    checked = new ByteArrayInputStream(definition);
  }

  @Override
  public int read() throws IOException {
    return container().read();
  }

  @Override
  public int read(byte[] into, int at, int most) throws IOException {
    return most == 0 ? 0 : container().read(into, at, most);
  }

  private InputStream container() throws IOException {
    if (checked.available() > 0) {
      return checked;
    }
    if (ended) {
      if (window.has(1)) {
        throw new IOException(
            "there is more after its end marker. Join CRAM files with samtools cat.");
      }
      return checked;
    }
    if (!window.has(1)) {
      throw Damage.cutShort("its end marker is missing");
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int blocks = readHeader(new TeeInputStream(window, bytes));
    byte[] header = bytes.toByteArray();
    int length = ByteWindow.intAt(header, 0);
    check(length >= 0 && length <= SizeLimits.HEADER_BYTES && isWhole(header, 0, header.length));
    byte[] body = readExactly(length);
    checkBlocks(body, blocks);
    bytes.write(body);
    checked = new ByteArrayInputStream(bytes.toByteArray());
    return checked;
  }

  /** Reads past a container's header, by section 7 of the CRAM specification. */
  private int readHeader(InputStream in) throws IOException {
    in.readNBytes(Integer.BYTES);
    int contig = ITF8.readUnsignedITF8(in);
    int start = ITF8.readUnsignedITF8(in);
    ITF8.readUnsignedITF8(in);
    int records = ITF8.readUnsignedITF8(in);
    ended = contig == -1 && start == END_MARKER_START && records == 0;
    LTF8.readUnsignedLTF8(in);
    LTF8.readUnsignedLTF8(in);
    int blocks = ITF8.readUnsignedITF8(in);
    for (int landmarks = ITF8.readUnsignedITF8(in); landmarks > 0 && window.has(1); landmarks--) {
      ITF8.readUnsignedITF8(in);
    }
    in.readNBytes(crcBytes);
    if (!window.has(1)) {
      throw Damage.cutShort("it ends inside a container");
    }
    return blocks;
  }

  private void checkBlocks(byte[] bytes, int blocks) throws IOException {
    ByteBuffer body = ByteBuffer.wrap(bytes);
    for (int block = 0; block < blocks && body.hasRemaining(); block++) {
      int start = body.position();
      body.position(start + 2); // past the method and the content type
      ITF8.readUnsignedITF8(body);
      int stored = ITF8.readUnsignedITF8(body);
      ITF8.readUnsignedITF8(body);
      check(stored >= 0 && stored <= body.remaining() - crcBytes);
      body.position(body.position() + stored + crcBytes);
      check(isWhole(bytes, start, body.position()));
    }
  }

  private boolean isWhole(byte[] bytes, int from, int to) {
    CRC32 crc = new CRC32();
    crc.update(bytes, from, to - from);
    return crcBytes == 0 || crc.getValue() == CRC_OF_WHOLE;
  }

  private byte[] readExactly(int length) throws IOException {
    byte[] bytes = window.readNBytes(length);
    if (bytes.length < length) {
      throw Damage.cutShort("it ends inside a container");
    }
    return bytes;
  }

  private static void check(boolean holds) throws IOException {
    if (!holds) {
      throw Damage.corrupt("a container fails its checks");
    }
  }
}
