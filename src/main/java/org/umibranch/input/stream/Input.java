package org.umibranch.input.stream;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.io.IOUtils;
import org.umibranch.files.Checksums;
import org.umibranch.files.FileException;
import org.umibranch.parallel.ParallelJobs;

/** An open file or pipe. It is read once, front to back, so pipes behave as files do. */
public final class Input implements AutoCloseable {
  private final Path path;
  private final List<Closeable> resources = new ArrayList<>();
  private ByteWindow content;
  private InputFormat format;

  private Input(Path path) {
    this.path = path;
  }

  /** What the inputs of one library are read with. */
  public record Means(
      ParallelJobs workers, Meter meter, Checksums checksums, GzipBuffers buffers) {}

  /** Opens a file, or standard input for {@code -}, and tells its format. */
  public static Input open(Path path, Means means) throws FileException {
    checkReadable(path);
    Input input = new Input(path);
    try {
      input.start(means);
      return input;
    } catch (IOException e) {
      input.close();
      throw input.failure("", e);
    }
  }

  /** Opens a file for a look at its start. */
  public static Input open(Path path) throws FileException {
    return open(path, Checksums.NONE);
  }

  /** Opens a small file that goes with the inputs. */
  public static Input open(Path path, Checksums checksums) throws FileException {
    try (ParallelJobs none = new ParallelJobs(1)) {
      Meter silent = new Meter(List.of(), (records, shareRead) -> {});
      return open(path, new Means(none, silent, checksums, GzipBuffers.NONE));
    }
  }

  public static void checkReadable(Path path) throws FileException {
    if (isStandardInput(path)) {
      return;
    }
    if (!Files.exists(path)) {
      throw new FileException(path.toString(), "no such file. Check the path.");
    }
    if (Files.isDirectory(path)) {
      throw new FileException(path.toString(), "is a folder. Name the files in it.");
    }
    if (!Files.isReadable(path)) {
      throw new FileException(path.toString(), "permission denied. Make it readable.");
    }
  }

  public static boolean isStandardInput(Path path) {
    return path.toString().equals("-");
  }

  /** The name to use in messages. */
  public static String nameOf(Path path) {
    return isStandardInput(path) ? "standard input" : path.toString();
  }

  public String name() {
    return nameOf(path);
  }

  /** The name without its folder. */
  public String fileName() {
    return isStandardInput(path) ? "stdin" : path.getFileName().toString();
  }

  public InputFormat format() {
    return format;
  }

  /** The decompressed bytes. */
  public ByteWindow content() {
    return content;
  }

  public FileException refusal(String problem) {
    return new FileException(name(), problem);
  }

  /** Adds the file and a place, such as "record 7", to a failure that has neither. */
  public FileException failure(String place, IOException cause) {
    return cause instanceof FileException named
        ? named
        : new FileException(
            name(), (place.isEmpty() ? "" : place + ": ") + cause.getMessage(), cause);
  }

  /** Has the resource closed when this input is. */
  public <T extends Closeable> T own(T resource) {
    resources.add(resource);
    return resource;
  }

  @Override
  public void close() {
    resources.forEach(IOUtils::closeQuietly);
    resources.clear();
    content = null;
  }

  private void start(Means means) throws IOException {
    // A file channel would seek, which a pipe refuses.
    InputStream source =
        isStandardInput(path) ? System.in : own(new FileInputStream(path.toFile()));
    ByteWindow raw =
        new ByteWindow(Chunk.from(means.meter.counting(means.checksums.watching(path, source))));
    boolean gzipped = raw.startsWith(0x1f, 0x8b);
    content = gzipped ? new ByteWindow(inflating(raw, means)) : raw;
    format = InputFormat.of(content);
    if (format == InputFormat.EMPTY && mayBeFastq(gzipped)) {
      format = InputFormat.FASTQ;
    } else if (format == InputFormat.EMPTY) {
      throw new IOException("is empty, without even a header. Check the step that made it.");
    }
    // bcl2fastq2 writes no end marker. Its files must still end with a whole block and record.
    if (format != InputFormat.FASTQ) {
      content.requireEndMarker();
    }
  }

  private Chunk.Source inflating(ByteWindow raw, Means means) throws IOException {
    boolean blocked = BgzfChunks.blockLength(raw) > 0;
    Optional<InputStream> whole =
        blocked ? Optional.empty() : WholeGzip.of(path, raw, means.buffers);
    GzipChunks plain =
        own(
            new GzipChunks(
                whole.orElseGet(() -> new GzipMembers(raw, raw)), means.workers.threads()));
    return blocked ? new BgzfChunks(raw, means.workers, plain) : plain;
  }

  /** Only FASTQ has no header, and nothing but the name tells an empty one from a failed job. */
  private boolean mayBeFastq(boolean gzipped) {
    String name = fileName().toLowerCase(Locale.ROOT);
    return gzipped ? !name.endsWith(".bam") : name.endsWith(".fastq") || name.endsWith(".fq");
  }
}
