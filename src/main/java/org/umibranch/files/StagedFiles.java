package org.umibranch.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes files under hidden names and renames them only when all are whole, so that a full disk or
 * a kill never leaves a half-written file under a final name.
 */
public final class StagedFiles implements AutoCloseable {
  /** Writes one file's bytes. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Map<Path, Path> stagedByDestination = new LinkedHashMap<>();

  /** Fails now, rather than after a long read, if the file could not be written. */
  public static void checkWritable(Path destination) throws FileException {
    Path existing = destination.toAbsolutePath().getParent();
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    if (Files.isDirectory(destination)) {
      throw unwritable(destination, "it is a folder", null);
    }
    if (Files.exists(destination) && !Files.isRegularFile(destination)) {
      throw unwritable(destination, "it is a device or a pipe, not a file", null);
    }
    if (existing == null || !Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw unwritable(destination, existing + " is not a writable folder", null);
    }
  }

  /** Refuses to write over one of the inputs. */
  public static void checkIsNoInput(Path destination, List<Path> inputs) throws FileException {
    if (Files.exists(destination)
        && inputs.stream().anyMatch(input -> SameFile.is(input, destination))) {
      throw new FileException(destination.toString(), "is also an input. Give -o another name.");
    }
  }

  /** Stages one file, creating its folder if need be. */
  public void write(Path destination, Content content) throws FileException {
    checkWritable(destination);
    // Process ids repeat across containers that share a folder, so the name is random.
    String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path staged = destination.toAbsolutePath().resolveSibling(".umibranch-" + tag + ".tmp");
    try {
      if (!Files.isDirectory(staged.getParent())) {
        Files.createDirectories(staged.getParent());
      }
      stagedByDestination.put(destination, staged);
      staged.toFile().deleteOnExit();
      try (OutputStream out =
          new BufferedOutputStream(
              Files.newOutputStream(staged, StandardOpenOption.CREATE_NEW), 1 << 16)) {
        content.writeTo(out);
      }
    } catch (FileException e) {
      throw e;
    } catch (IOException e) {
      throw unwritable(destination, describe(e), e);
    } catch (UncheckedIOException e) {
      throw unwritable(destination, describe(e.getCause()), e);
    }
  }

  /** Gives every staged file its final name, in the order written. */
  public void commit() throws FileException {
    for (Map.Entry<Path, Path> file : stagedByDestination.entrySet()) {
      try {
        Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        throw unwritable(file.getKey(), describe(e), e);
      }
    }
    stagedByDestination.clear();
  }

  /** Removes whatever was staged and not committed. */
  @Override
  public void close() {
    stagedByDestination.values().forEach(staged -> staged.toFile().delete());
    stagedByDestination.clear();
  }

  private static String describe(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException) {
      return e.getMessage() + " is in the way";
    }
    if (e instanceof FileSystemException system) {
      return system.getReason() == null ? "its folder cannot be created" : system.getReason();
    }
    return e.getMessage();
  }

  private static FileException unwritable(Path destination, String why, Throwable cause) {
    return new FileException(
        destination.toString(),
        "cannot be written (" + why + "). Give -o a writable place with free space.",
        cause);
  }
}
