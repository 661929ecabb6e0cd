package org.umibranch.input.stream;

import htsjdk.samtools.util.BlockGunzipper;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.umibranch.parallel.ParallelJobs;

/**
 * Inflates BGZF blocks in parallel with htsjdk's inflater (libdeflate, or the JDK's where that will
 * not load). Checks each block's CRC and looks for the end marker, which htsjdk's own stream does
 * not. Plain gzip members may follow the blocks.
 */
final class BgzfChunks implements Chunk.Source {
  private static final int MAX_BLOCK_BYTES = 1 << 16;
  private static final int FIXED_HEADER_BYTES = 12;
  private static final int FOOTER_BYTES = 8;
  private static final int BLOCKS_PER_BATCH = Chunk.CAPACITY / MAX_BLOCK_BYTES;

  private final ByteWindow raw;
  private final Chunk.Source plainMembers;
  private final ParallelJobs.Line<Batch> ahead;
  private final Deque<Batch> spare = new ArrayDeque<>();
  private Batch inUse;
  private long offset;
  private boolean lastBlockWasEmpty;
  private boolean allQueued;

  BgzfChunks(ByteWindow raw, ParallelJobs workers, Chunk.Source plainMembers) {
    this.plainMembers = plainMembers;
    this.raw = raw;
    ahead = workers.newLine();
  }

  /** The length of the BGZF block that comes next, or 0 if none does. */
  static int blockLength(ByteWindow raw) throws IOException {
    if (!raw.startsWith(0x1f, 0x8b, 8, 4)
        || !raw.has(FIXED_HEADER_BYTES)
        || !raw.has(headerLength(raw.bytes(), raw.position()))) {
      return 0;
    }
    byte[] bytes = raw.bytes();
    int end = raw.position() + headerLength(bytes, raw.position());
    int field = raw.position() + FIXED_HEADER_BYTES;
    while (field + 6 <= end) {
      int fieldLength = ByteWindow.unsignedShortAt(bytes, field + 2);
      if (bytes[field] == 'B' && bytes[field + 1] == 'C' && fieldLength == 2) {
        return ByteWindow.unsignedShortAt(bytes, field + 4) + 1;
      }
      field += 4 + fieldLength;
    }
    return 0;
  }

  private static int headerLength(byte[] bytes, int block) {
    return FIXED_HEADER_BYTES + ByteWindow.unsignedShortAt(bytes, block + 10);
  }

  @Override
  public Chunk next() {
    if (allQueued && ahead.size() == 0) {
      return plainMembers.next();
    }
    // The first batch tells the format; reading ahead waits until the file's turn has come.
    boolean first = inUse == null;
    if (!first) {
      spare.push(inUse);
    }
    while (!allQueued && (first ? ahead.size() == 0 : !ahead.isFull())) {
      Batch batch = spare.isEmpty() ? new Batch() : spare.pop();
      load(batch);
      ahead.add(batch::inflate);
    }
    inUse = ahead.take();
    return inUse;
  }

  private void load(Batch batch) {
    batch.blocks = 0;
    batch.offset = offset;
    try {
      while (batch.blocks < BLOCKS_PER_BATCH && !allQueued) {
        allQueued = !loadBlock(batch);
      }
      batch.last = allQueued && !raw.has(1);
    } catch (IOException e) {
      batch.fail(e);
      allQueued = true;
    }
  }

  private boolean loadBlock(Batch batch) throws IOException {
    int length = blockLength(raw);
    if (length == 0) {
      if (lastBlockWasEmpty || raw.startsWith(0)) {
        // What reads plain members also knows whether zeros are padding.
        batch.lacksEndMarker = !lastBlockWasEmpty;
        return false;
      }
      if (raw.has(1) && !raw.has(FIXED_HEADER_BYTES + 6)) {
        throw Damage.cutShort("it ends inside a compressed block");
      }
      if (raw.has(1) && !raw.startsWith(0x1f, 0x8b, 8)) {
        throw damaged(offset);
      }
      batch.lacksEndMarker = true;
      return false;
    }
    if (!raw.has(length)) {
      throw Damage.cutShort("it ends inside a compressed block");
    }
    if (length < headerLength(raw.bytes(), raw.position()) + FOOTER_BYTES) {
      throw damaged(offset);
    }
    int start = batch.starts[batch.blocks];
    raw.readNBytes(batch.compressed, start, length);
    batch.starts[++batch.blocks] = start + length;
    lastBlockWasEmpty = ByteWindow.intAt(batch.compressed, start + length - 4) == 0;
    offset += length;
    return true;
  }

  private static IOException damaged(long offset) {
    return Damage.corrupt("the compressed block at byte " + offset + " fails its checks");
  }

  private static final class Batch extends Chunk {
    private final byte[] compressed = new byte[Chunk.CAPACITY];
    private final int[] starts = new int[BLOCKS_PER_BATCH + 1];
    private final Inflater inflater =
        Libdeflate.loads()
            ? BlockGunzipper.getDefaultInflaterFactory().makeInflater(true)
            : new Inflater(true);
    private final CRC32 crc = new CRC32();
    private int blocks;
    private long offset;

    Batch inflate() {
      end = START;
      for (int block = 0; block < blocks; block++) {
        if (!inflateBlock(starts[block], starts[block + 1] - FOOTER_BYTES)) {
          fail(damaged(offset + starts[block]));
          break;
        }
      }
      return this;
    }

    private boolean inflateBlock(int start, int footer) {
      int size = ByteWindow.intAt(compressed, footer + 4);
      int data = start + headerLength(compressed, start);
      inflater.reset();
      inflater.setInput(compressed, data, footer - data);
      try {
        if (size < 0 || size > MAX_BLOCK_BYTES || inflater.inflate(bytes, end, size) != size) {
          return false;
        }
      } catch (DataFormatException e) {
        return false;
      }
      crc.reset();
      crc.update(bytes, end, size);
      if ((int) crc.getValue() != ByteWindow.intAt(compressed, footer)) {
        return false;
      }
      end += size;
      return true;
    }
  }
}
