package org.umibranch.input;

import htsjdk.samtools.util.BlockCompressedOutputStream;
import htsjdk.samtools.util.RuntimeIOException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.umibranch.files.FileException;
import org.umibranch.input.counts.CountFileWriter;
import org.umibranch.input.counts.UmiCounts;
import org.umibranch.input.stream.Input;
import org.umibranch.parallel.ParallelJobs;

/**
 * Uncorrected UMI counts by read start, which {@link LibraryReader} takes in place of the reads.
 */
public final class CountFile {
  private static final int FASTEST_COMPRESSION = 1;

  private final UmiCounts counts;
  private final ReadSettings settings;

  private CountFile(UmiCounts counts, ReadSettings settings) {
    this.counts = counts;
    this.settings = settings;
  }

  /** Counts the inputs. Settings for grouping and correction apply when the file is read back. */
  public static CountFile count(List<Path> inputs, ReadSettings settings) throws FileException {
    try (ParallelJobs workers = settings.workers()) {
      if (Lanes.read(inputs, settings, workers) instanceof Lanes.Counts read) {
        return new CountFile(read.counts(), settings);
      }
    }
    throw new FileException(
        Input.nameOf(inputs.get(0)), "holds finished families, not reads. Give it to qc as it is.");
  }

  public long records() {
    return counts.records();
  }

  /** The records that passed the filters and had a usable UMI. */
  public long reads() {
    return counts.tables().reads();
  }

  /** Such as "tag RX". */
  public String umiSource() {
    return counts.provenance().umis().toString();
  }

  /** Leaves the stream open. */
  public void writeTo(OutputStream out, boolean compress) throws IOException {
    OutputStream shielded = CloseShieldOutputStream.wrap(out);
    try (ParallelJobs workers = settings.workers();
        OutputStream text =
            compress
                ? new BlockCompressedOutputStream(shielded, (Path) null, FASTEST_COMPRESSION)
                : shielded) {
      CountFileWriter.write(counts, text, workers);
    } catch (RuntimeIOException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
  }
}
