package org.umibranch.simulate.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.umibranch.files.FileException;
import org.umibranch.files.StagedFiles;
import org.umibranch.simulate.Well;

/**
 * The files to write for a simulated plate: all of them, or none.
 *
 * @param pattern those of one library; each library's have its number put before their names
 * @param foreign the list of the reads that got into other libraries
 */
public record PlateFiles(LibraryWriter pattern, Optional<Path> foreign) {
  /** Returns each library's file of reads. */
  public List<Path> write(List<Well> wells, int threads) throws FileException {
    int digits = Integer.toString(wells.size()).length();
    List<LibraryWriter> libraries =
        IntStream.range(0, wells.size())
            .mapToObj(place -> numbered(place, digits, wells.get(place)))
            .toList();
    try (StagedFiles files = new StagedFiles()) {
      if (foreign.isPresent()) {
        List<String> samples = libraries.stream().map(one -> one.layout().sample()).toList();
        files.write(foreign.get(), out -> Tables.writeForeign(wells, samples, out));
      }
      for (int place = 0; place < wells.size(); place++) {
        libraries.get(place).stage(wells.get(place), threads, files);
      }
      files.commit();
    }
    return libraries.stream().map(LibraryWriter::library).toList();
  }

  private LibraryWriter numbered(int place, int digits, Well well) {
    String number = Integer.toString(place + 1);
    String start = "0".repeat(digits - number.length()) + number + "_";
    return new LibraryWriter(
        renamed(start, pattern.library()),
        pattern.mates().map(file -> renamed(start, file)),
        pattern.bed().filter(file -> place == 0),
        pattern.truth().filter(file -> well.hasTemplate()).map(file -> renamed(start, file)),
        pattern
            .variants()
            .filter(files -> well.hasTemplate())
            .map(
                files ->
                    new VariantFiles(
                        files.mutations(),
                        renamed(start, files.calls()),
                        files.truth().map(file -> renamed(start, file)))),
        pattern.bgzf(),
        pattern.layout().withSample(start + pattern.layout().sample()));
  }

  private static Path renamed(String start, Path file) {
    return file.resolveSibling(start + file.getFileName());
  }
}
