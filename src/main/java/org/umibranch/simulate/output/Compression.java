package org.umibranch.simulate.output;

import htsjdk.samtools.util.BlockCompressedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Ways to compress a file in chunks that are packed apart and then joined. */
enum Compression {
  NONE,
  /** One gzip member, as from gzip or pigz, which no reader can inflate in parallel. */
  GZIP,
  BGZF;

  /** A fast level, since compressing takes most of a simulation's time. */
  private static final int GZIP_LEVEL = 2;

  byte[] pack(byte[] plain) throws IOException {
    return switch (this) {
      case NONE -> plain;
      case GZIP -> deflateBlocks(plain);
      case BGZF -> bgzfBlocks(plain);
    };
  }

  /** A sync flush ends on a whole byte and leaves the stream open, so chunks can be joined. */
  private static byte[] deflateBlocks(byte[] plain) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream(plain.length / 4);
    Deflater deflater = new Deflater(GZIP_LEVEL, true);
    try {
      DeflaterOutputStream blocks = new DeflaterOutputStream(packed, deflater, 1 << 16, true);
      blocks.write(plain);
      blocks.flush();
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }

  private static byte[] bgzfBlocks(byte[] plain) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream(plain.length / 4);
    BlockCompressedOutputStream blocks = new BlockCompressedOutputStream(packed, (Path) null);
    blocks.write(plain);
    blocks.close(false);
    return packed.toByteArray();
  }
}
