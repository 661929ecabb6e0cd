package org.umibranch.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.umibranch.family.Library;
import org.umibranch.files.FileException;
import org.umibranch.input.stream.Input;
import org.umibranch.input.tables.TargetFile;
import org.umibranch.parallel.ParallelJobs;

/** Reads one library from reads, count files or a table. Formats are told by content. */
public final class LibraryReader {
  private LibraryReader() {}

  /** The path {@code -} is standard input. */
  public static Library read(List<Path> inputs, ReadSettings settings) throws FileException {
    Optional<TargetFile> list =
        settings.targets().isPresent()
            ? Optional.of(TargetFile.read(settings.targets().get(), settings.checksums()))
            : Optional.empty();
    if (settings.singletons().isPresent()) {
      Input.checkReadable(settings.singletons().get());
    }
    try (ParallelJobs workers = settings.workers()) {
      Lanes.Content content = Lanes.read(inputs, settings, workers);
      String file = Input.nameOf(inputs.get(0));
      if (content instanceof Lanes.Consensus consensus) {
        return new ConsensusLibrary(consensus.reads()).build(settings, list, file);
      }
      if (settings.singletons().isPresent()) {
        throw new FileException(
            file, "holds no UMIErrorCorrect consensus reads. Leave out --singletons.");
      }
      if (content instanceof Lanes.Counts counts) {
        return new CountedLibrary(counts.counts(), settings).build(list, file, workers);
      }
      if (list.isPresent()) {
        throw new FileException(
            file, "is a histogram, which has no reads to sort. Leave out --targets.");
      }
      return ((Lanes.Histogram) content).library();
    }
  }
}
