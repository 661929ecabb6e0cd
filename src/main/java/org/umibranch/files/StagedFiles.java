package org.umibranch.files;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/**
 * Writes files under hidden names and renames them only when all are whole, so that a full disk or
 * a kill never leaves a half-written file under a final name. An interrupt lets a renaming end, so
 * that a set of files is whole, and removes the hidden ones.
 */
public final class StagedFiles implements AutoCloseable {
  /** Writes one file's bytes. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** The hidden files of all threads. Its lock is held while one is made or renamed. */
  private static final Set<Path> HIDDEN = new HashSet<>();

  private static final String HIDDEN_START = ".umibranch-";
  private static final String HIDDEN_END = ".tmp";

  private static boolean exiting;

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(StagedFiles::removeAllHidden));
    } catch (IllegalStateException alreadyExiting) {
      exiting = true;
    }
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
    checkAreNoInputs(List.of(destination), inputs);
  }

  /** The same for many files, in a time that does not grow with their product. */
  public static void checkAreNoInputs(List<Path> destinations, List<Path> inputs)
      throws FileException {
    Set<Object> taken = new HashSet<>();
    inputs.forEach(input -> SameFile.identity(input).ifPresent(taken::add));
    for (Path destination : destinations) {
      if (SameFile.identity(destination).filter(taken::contains).isPresent()) {
        throw new FileException(destination.toString(), "is also an input. Give -o another name.");
      }
    }
  }

  /** Removes the hidden files that a killed process left. No other job may be writing there. */
  public static void removeAbandoned(Path folder) {
    File[] files =
        folder
            .toFile()
            .listFiles((in, name) -> name.startsWith(HIDDEN_START) && name.endsWith(HIDDEN_END));
    if (files != null) {
      Stream.of(files).forEach(File::delete);
    }
  }

  /** Stages one file, creating its folder if need be. */
  public void write(Path destination, Content content) throws FileException {
    checkWritable(destination);
    // Process ids repeat across containers that share a folder, so the name is random.
    String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path staged = destination.toAbsolutePath().resolveSibling(HIDDEN_START + tag + HIDDEN_END);
    try {
      if (!Files.isDirectory(staged.getParent())) {
        Files.createDirectories(staged.getParent());
      }
      stagedByDestination.put(destination, staged);
      try (OutputStream out = new BufferedOutputStream(create(staged, destination), 1 << 16)) {
        content.writeTo(out);
      }
    } catch (FileException e) {
      throw e;
    } catch (IOException e) {
      throw unwritable(destination, describe(e), e);
    } catch (RuntimeException e) {
      // Libraries wrap a full disk's failure in unchecked kinds of their own.
      if (e.getCause() instanceof IOException cause) {
        throw unwritable(destination, describe(cause), e);
      }
      throw e;
    }
  }

  /** Gives every staged file its final name, in the order written. */
  public void commit() throws FileException {
    synchronized (HIDDEN) {
      for (Map.Entry<Path, Path> file : stagedByDestination.entrySet()) {
        refuseIfExiting(file.getKey());
        try {
          Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
          throw unwritable(file.getKey(), describe(e), e);
        }
        HIDDEN.remove(file.getValue());
      }
    }
    stagedByDestination.clear();
  }

  /** Removes whatever was staged and not committed. */
  @Override
  public void close() {
    synchronized (HIDDEN) {
      for (Path staged : stagedByDestination.values()) {
        staged.toFile().delete();
        HIDDEN.remove(staged);
      }
    }
    stagedByDestination.clear();
  }

  private static OutputStream create(Path staged, Path destination) throws IOException {
    synchronized (HIDDEN) {
      refuseIfExiting(destination);
      HIDDEN.add(staged);
      return Files.newOutputStream(staged, StandardOpenOption.CREATE_NEW);
    }
  }

  private static void removeAllHidden() {
    synchronized (HIDDEN) {
      exiting = true;
      HIDDEN.forEach(staged -> staged.toFile().delete());
    }
  }

  // Other threads run on while Java exits.
  private static void refuseIfExiting(Path destination) throws FileException {
    if (exiting) {
      throw new FileException(destination.toString(), "was not written, as the job was stopped.");
    }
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
