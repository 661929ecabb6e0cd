package org.umibranch.files;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;

/**
 * What a file held, as it lies on the disk.
 *
 * @param size in bytes
 * @param sha256 as {@code sha256sum} prints it
 */
public record Checksum(long size, String sha256) {
  /** Reads a file for no other purpose. Empty for a pipe, or if it cannot be read. */
  public static Optional<Checksum> of(Path file) {
    if (file.toString().equals("-") || !Files.isRegularFile(file)) {
      return Optional.empty();
    }
    Sum sum = new Sum();
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = new FileInputStream(file.toFile())) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        sum.add(buffer, 0, count);
      }
      return Optional.of(sum.finish());
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /** A checksum in the making. */
  public static final class Sum {
    private final MessageDigest digest;
    private long size;

    public Sum() {
      try {
        digest = MessageDigest.getInstance("SHA-256");
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException("every Java has SHA-256", e);
      }
    }

    public void add(byte[] bytes, int from, int count) {
      digest.update(bytes, from, count);
      size += count;
    }

    public Checksum finish() {
      return new Checksum(size, HexFormat.of().formatHex(digest.digest()));
    }
  }
}
