package org.umibranch.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Takes the checksums of files and pipes from the bytes that their readers get. */
public final class Checksums {
  /** Takes none, and costs nothing. */
  public static final Checksums NONE = new Checksums();

  private final Map<Path, Checksum> taken = new ConcurrentHashMap<>();

  /** Empty unless the file was read to its end. */
  public Optional<Checksum> of(Path file) {
    return Optional.ofNullable(taken.get(file));
  }

  /** The stream to read in place of the file's own. Closing it leaves that open. */
  public InputStream watching(Path file, InputStream source) {
    return this == NONE ? source : new Watched(file, source);
  }

  private final class Watched extends BulkStream {
    private final Path file;
    private final InputStream source;
    private final Checksum.Sum sum = new Checksum.Sum();
    private boolean ended;

    Watched(Path file, InputStream source) {
      this.file = file;
      this.source = source;
    }

    @Override
    public int read(byte[] into, int at, int most) throws IOException {
      int count = ended ? -1 : source.read(into, at, most);
      if (count >= 0) {
        sum.add(into, at, count);
      } else if (!ended) {
        ended = true;
        taken.put(file, sum.finish());
      }
      return count;
    }
  }
}
