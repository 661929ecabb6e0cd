package org.umibranch.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.umibranch.family.Library;
import org.umibranch.files.FileException;
import org.umibranch.input.stream.Input;
import org.umibranch.input.stream.Workers;
import org.umibranch.input.tables.BedFile;

/** Reads one library from reads, count files or a table. Formats are told by content. */
public final class LibraryReader {
  private LibraryReader() {}

  /** The path {@code -} is standard input. */
  public static Library read(List<Path> inputs, ReadSettings settings) throws FileException {
    Optional<BedFile> bed =
        settings.targets().isPresent()
            ? Optional.of(BedFile.read(settings.targets().get()))
            : Optional.empty();
    if (settings.singletons().isPresent()) {
      Input.checkReadable(settings.singletons().get());
    }
    try (Workers workers = new Workers(settings.threads())) {
      Lanes.Content content = Lanes.read(inputs, settings, workers);
      String file = Input.nameOf(inputs.get(0));
      if (content instanceof Lanes.Consensus consensus) {
        return new ConsensusLibrary(consensus.reads()).build(settings, bed, file);
      }
      if (settings.singletons().isPresent()) {
        throw new FileException(
            file, "holds no UMIErrorCorrect consensus reads. Leave out --singletons.");
      }
      if (content instanceof Lanes.Counts counts) {
        return new CountedLibrary(counts.counts(), settings).build(bed, file, workers);
      }
      if (bed.isPresent()) {
        throw new FileException(
            file, "is a histogram, which has no positions. Leave out --targets.");
      }
      return ((Lanes.Histogram) content).library();
    }
  }
}
