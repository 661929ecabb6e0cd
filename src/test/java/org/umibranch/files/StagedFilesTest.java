package org.umibranch.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagedFilesTest {
  @TempDir private Path folder;

  @Test
  void noFileHasItsFinalNameBeforeTheCommit() throws IOException {
    Path file = folder.resolve("new/a.csv");
    try (StagedFiles staged = new StagedFiles()) {
      staged.write(file, out -> out.write('x'));
      assertFalse(Files.exists(file));
      staged.commit();
    }
    assertEquals("x", Files.readString(file));
  }

  @Test
  void aFullDiskOnTheSecondFileLeavesOnlyWhatWasThereBefore() throws IOException {
    Path first = Files.writeString(folder.resolve("a.csv"), "old");
    try (StagedFiles staged = new StagedFiles()) {
      staged.write(first, out -> out.write('x'));
      StagedFiles.Content failing =
          out -> {
            out.write('y');
            throw new IOException("No space left on device");
          };
      FileException failure =
          assertThrows(FileException.class, () -> staged.write(folder.resolve("b.csv"), failing));
      assertTrue(failure.getMessage().contains("b.csv: cannot be written (No space left"));
    }
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(first), files.toList());
    }
    assertEquals("old", Files.readString(first));
  }

  @Test
  void aFolderOrAPathThroughAFileIsRefusedUpFront() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));

    assertThrows(FileException.class, () -> StagedFiles.checkWritable(folder));
    assertThrows(FileException.class, () -> StagedFiles.checkWritable(file.resolve("a/b.csv")));
  }
}
