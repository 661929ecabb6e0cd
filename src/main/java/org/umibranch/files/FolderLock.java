package org.umibranch.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.IOUtils;

/**
 * Keeps a second job out of a folder. The system drops the lock when its process ends, however that
 * happens, so a file that a kill leaves behind holds up no one.
 */
public final class FolderLock implements AutoCloseable {
  private static final String NAME = ".umibranch.lock";

  /** The system's locks are a process's, and closing any channel to the file would drop them. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> HELD.forEach(file -> file.toFile().delete())));
  }

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Creates the folder if need be. Refuses at once if another job has it. */
  public static synchronized FolderLock on(Path folder) throws FileException {
    Optional<FolderLock> lock;
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Path file = folder.toRealPath().resolve(NAME);
      lock = HELD.contains(file) ? Optional.empty() : take(file);
    } catch (IOException e) {
      throw new FileException(folder.toString(), "cannot be written. Give -o a writable place.", e);
    }
    return lock.orElseThrow(
        () ->
            new FileException(
                folder.toString(),
                "another run is writing to this folder. Wait until it ends, or give -o another."));
  }

  @Override
  public void close() {
    file.toFile().delete();
    IOUtils.closeQuietly(channel);
    HELD.remove(file);
  }

  private static Optional<FolderLock> take(Path file) throws IOException {
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    Optional<Object> opened = SameFile.identity(file);
    // The last holder may have removed the file between its opening here and its locking.
    if (!locks(channel) || opened.isEmpty() || !opened.equals(SameFile.identity(file))) {
      channel.close();
      return Optional.empty();
    }
    HELD.add(file);
    return Optional.of(new FolderLock(file, channel));
  }

  private static boolean locks(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException noLocksHere) {
      // Some cluster file systems have none, and must not keep every run out.
      return true;
    }
  }
}
