package org.umibranch.sheet;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.umibranch.files.FileException;
import org.umibranch.input.ReadFolders;
import org.umibranch.options.LibraryOptions;

/**
 * One library of a plate.
 *
 * @param row its first row in the sheet; 0 if there is no sheet
 * @param lanes the files of each row, or all files as one if there is no sheet
 * @param options those of its row, and in a {@code Plate} the common ones too
 * @param apart the libraries that it is if its reads show that its files are not lanes; empty
 *     unless only their likeness to lanes has joined several names
 */
public record PlateLibrary(
    String sample,
    int row,
    List<List<Path>> lanes,
    LibraryOptions options,
    List<PlateLibrary> apart) {

  /** Of files that no sheet lists. */
  static PlateLibrary of(String sample, List<Path> files, List<PlateLibrary> apart) {
    return new PlateLibrary(sample, 0, List.of(files), LibraryOptions.NONE, apart);
  }

  public List<Path> files() {
    return lanes.stream().flatMap(List::stream).toList();
  }

  /** With those of the common options that its own do not contradict. */
  public PlateLibrary over(LibraryOptions common) {
    return new PlateLibrary(
        sample,
        row,
        lanes,
        options.over(common),
        apart.stream().map(one -> one.over(common)).toList());
  }

  public PlateLibrary named(String name) {
    return new PlateLibrary(name, row, lanes, options, apart);
  }

  /** Whether only reading it will tell its name. */
  public boolean isUnnamedPipe() {
    return row == 0 && files().size() == 1 && !Files.isRegularFile(files().get(0));
  }

  /** The same with each folder of a sheet's rows replaced by its files. */
  public PlateLibrary withFoldersListed() throws FileException {
    List<List<Path>> listed = new ArrayList<>();
    for (List<Path> lane : lanes) {
      listed.add(ReadFolders.expand(lane));
    }
    return new PlateLibrary(sample, row, listed, options, apart);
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
