package org.umibranch.sheet;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.umibranch.options.LibraryOptions;

/**
 * One library of a plate.
 *
 * @param row its first row in the sheet; 0 if there is no sheet
 * @param lanes the files of each row, or all files as one if there is no sheet
 * @param options those of its row, and in a {@code Plate} the common ones too
 */
public record PlateLibrary(String sample, int row, List<List<Path>> lanes, LibraryOptions options) {

  public List<Path> files() {
    return lanes.stream().flatMap(List::stream).toList();
  }

  /** With those of the common options that its own do not contradict. */
  public PlateLibrary over(LibraryOptions common) {
    return new PlateLibrary(sample, row, lanes, options.over(common));
  }

  public boolean repeatsAFileName() {
    return files().stream().map(Path::getFileName).distinct().count() < files().size();
  }

  /** The size of its files. */
  public long bytes() {
    return files().stream().mapToLong(file -> file.toFile().length()).sum();
  }

  /** The start of its reports' names. */
  public String id() {
    return idOf(sample);
  }

  /** The name itself if it is safe in any path; else what is safe of it, and a hash of it all. */
  static String idOf(String sample) {
    String safe = sample.replaceAll("^[.-]|[^A-Za-z0-9._-]+", "_");
    if (safe.equals(sample)) {
      return sample;
    }
    try {
      byte[] hash =
          MessageDigest.getInstance("SHA-256").digest(sample.getBytes(StandardCharsets.UTF_8));
      return safe + "-" + HexFormat.of().formatHex(hash, 0, 3);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
