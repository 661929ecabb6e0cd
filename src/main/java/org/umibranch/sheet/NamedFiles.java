package org.umibranch.sheet;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.umibranch.input.FileStart;
import org.umibranch.input.fastq.FastqHead;

/**
 * Files that are one library by their sample's name, or as mates.
 *
 * @param plain whether the name is just as {@code qc} would give it, and so is not to be tidied
 */
record NamedFiles(String name, boolean plain, List<FileStart> starts) {
  List<Path> files() {
    return starts.stream().map(FileStart::file).toList();
  }

  /** That of the first file. */
  Optional<FastqHead> fastq() {
    return starts.get(0).fastq();
  }

  /** Whether its reads are as short as indexes, and start where one of the other's files does. */
  boolean areIndexesOf(NamedFiles other) {
    return fastq()
        .filter(FastqHead::indexLike)
        .filter(
            index ->
                other.starts.stream()
                    .flatMap(start -> start.fastq().stream())
                    .anyMatch(head -> head.firstName().equals(index.firstName())))
        .isPresent();
  }

  boolean haveOneFileName() {
    return files().stream().map(Path::getFileName).distinct().count() == 1;
  }

  String withoutLane() {
    return VendorNames.withoutLane(name, starts.get(0).file());
  }

  String tidyName() {
    return plain ? name : VendorNames.tidy(name);
  }

  /** Whether it could be a library of its own, though other names differ from it only by a lane. */
  boolean mayStandAlone() {
    return plain && !VendorNames.isNanoporeChunk(name, starts.get(0).file());
  }

  /** Under this one's name. */
  NamedFiles plus(NamedFiles other) {
    return new NamedFiles(
        name, plain || other.plain, Stream.concat(starts.stream(), other.starts.stream()).toList());
  }
}
