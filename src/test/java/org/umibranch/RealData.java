package org.umibranch;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the public data sets, which are not part of the project. */
public final class RealData {
  private RealData() {}

  /** Skips the test if UMIBRANCH_REAL_DATA is unset, and fails it if the file is missing. */
  public static Path file(String name) {
    String folder = System.getenv("UMIBRANCH_REAL_DATA");
    assumeTrue(folder != null, "skipped: set UMIBRANCH_REAL_DATA to the folder of real data");
    Path file = Path.of(folder, name);
    assertTrue(Files.isRegularFile(file), "UMIBRANCH_REAL_DATA is set, but lacks " + file);
    return file;
  }
}
