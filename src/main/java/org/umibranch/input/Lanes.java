package org.umibranch.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.umibranch.checks.LibraryParts;
import org.umibranch.checks.Part;
import org.umibranch.family.Library;
import org.umibranch.files.FileException;
import org.umibranch.files.SameFile;
import org.umibranch.input.counts.AlignedStart;
import org.umibranch.input.counts.CountFileReader;
import org.umibranch.input.counts.Provenance;
import org.umibranch.input.counts.UmiCounts;
import org.umibranch.input.fastq.FastqHead;
import org.umibranch.input.fastq.FastqLane;
import org.umibranch.input.fastq.FastqPairing;
import org.umibranch.input.sam.AlignmentFile;
import org.umibranch.input.sam.ConsensusReads;
import org.umibranch.input.stream.Input;
import org.umibranch.input.stream.InputFormat;
import org.umibranch.input.stream.Libdeflate;
import org.umibranch.input.stream.Meter;
import org.umibranch.input.tables.TableFile;
import org.umibranch.input.umi.UmiSearch;
import org.umibranch.parallel.ParallelJobs;

/** Reads the inputs of one library, each by its format, and adds them up. */
final class Lanes {
  /** What the inputs held. */
  sealed interface Content {}

  record Counts(UmiCounts counts) implements Content {}

  record Consensus(ConsensusReads reads) implements Content {}

  record Histogram(Library library) implements Content {}

  private final ReadSettings settings;
  private final Meter meter;
  private final Input.Means means;
  private final int inputs;
  private final Path commonFolder;
  private final LibraryParts parts = new LibraryParts();
  private final Map<Path, Input> open = new HashMap<>();
  private Content content;

  private Lanes(List<Path> paths, ReadSettings settings, ParallelJobs workers) {
    this.settings = settings;
    meter = new Meter(paths, settings.progress()::update);
    means = new Input.Means(workers, meter, settings.checksums(), settings.gzipBuffers());
    inputs = paths.size();
    commonFolder = commonFolder(paths);
  }

  static Content read(List<Path> inputs, ReadSettings settings, ParallelJobs workers)
      throws FileException {
    List<Path> paths = ReadFolders.expand(inputs);
    checkBeforeReading(paths);
    Lanes lanes = new Lanes(paths, settings, workers);
    try {
      lanes.readAll(paths);
    } finally {
      lanes.open.values().forEach(Input::close);
      settings.progress().finish();
    }
    return lanes.content instanceof Counts all
        ? new Counts(lanes.withPooledLibraries(all.counts).sorted())
        : lanes.content;
  }

  private void readAll(List<Path> paths) throws FileException {
    // FASTQ waits until its mates are known: a file closed, and a pipe open.
    List<FastqHead> fastqs = new ArrayList<>();
    for (Path path : paths) {
      Optional<FastqHead> closed = inputs > 1 ? FastqHead.peek(path) : Optional.empty();
      if (closed.isPresent()) {
        fastqs.add(closed.get());
      } else if (opened(path).format() == InputFormat.FASTQ) {
        fastqs.add(FastqHead.of(path, open.get(path)));
      } else {
        try (Input input = open.remove(path)) {
          readWhole(input);
        }
      }
    }
    for (List<FastqHead> heads : FastqPairing.lanes(fastqs, settings.readStructures().size())) {
      List<Input> lane = new ArrayList<>();
      for (FastqHead head : heads) {
        lane.add(opened(head.file()));
      }
      add(FastqLane.count(lane, settings, meter), lane.get(0));
      heads.forEach(head -> open.remove(head.file()).close());
    }
  }

  private Input opened(Path path) throws FileException {
    if (!open.containsKey(path)) {
      open.put(path, Input.open(path, means));
      Libdeflate.takeNotice().ifPresent(settings.progress()::notice);
    }
    return open.get(path);
  }

  private void readWhole(Input input) throws FileException {
    if (input.format() == InputFormat.COUNTS) {
      UmiCounts counts = CountFileReader.read(input, settings.sample(), meter);
      checkOptions(counts.provenance(), input);
      add(counts, input);
    } else if (input.format() == InputFormat.TABLE) {
      TableFile table = TableFile.open(input);
      if (table.isHistogram()) {
        checkAlone(input);
        content =
            new Histogram(
                table.readHistogram(
                    settings.sample(),
                    settings.umiCorrection(),
                    settings.groupBy() == GroupBy.NONE || settings.groupBy() == GroupBy.POSITION));
      } else {
        add(table.readUmis(settings.sample(), settings.umiCorrection(), meter), input);
      }
    } else {
      AlignmentFile file = new AlignmentFile(input, settings, meter);
      if (file.holdsConsensus() || (file.isEmpty() && settings.singletons().isPresent())) {
        checkAlone(input);
        content = new Consensus(file.readConsensus());
      } else {
        add(file.count(), input);
      }
    }
  }

  private void add(UmiCounts counts, Input input) throws FileException {
    // Named families may have been dealt out to files whole, so sharing none says nothing.
    if (inputs > 1 && settings.checksPooling() && !counts.provenance().umis().namesFamilies()) {
      addAsOnePart(counts, Path.of(input.name()));
    }
    content =
        new Counts(content instanceof Counts sum ? sum.counts.plus(counts, input.name()) : counts);
  }

  private void addAsOnePart(UmiCounts file, Path path) {
    String place = commonFolder.relativize(path.toAbsolutePath().normalize()).toString();
    Part part = new Part(file.provenance().sample().own(), file.notes().library(), place);
    for (long key : file.tables().starts()) {
      long start = file.provenance().aligned() ? AlignedStart.inAnyFile(key, file.contigs()) : key;
      file.tables()
          .at(key)
          .forEach(
              (umi, reads) -> {
                if (parts.takes(start, umi)) {
                  parts.add(start, umi, part, reads);
                }
              });
    }
  }

  private UmiCounts withPooledLibraries(UmiCounts all) {
    return settings.checksPooling()
        ? all.withNotes(all.notes().withPooled(parts.pooled()))
        : all.asOneLibrary();
  }

  private void checkAlone(Input input) throws FileException {
    if (inputs > 1) {
      throw input.refusal(
          "holds finished families, which cannot be added to other inputs because a family may lie"
              + " in several. Give it alone, or give the reads.");
    }
  }

  private void checkOptions(Provenance counted, Input input) throws FileException {
    String clash = "";
    if (!UmiSearch.allows(settings, counted.aligned(), counted.umis())) {
      clash = "the UMI source '" + counted.umis() + "'";
    } else if (settings.minMapq().isPresent()
        && counted.minMapq().isPresent()
        && !settings.minMapq().equals(counted.minMapq())) {
      clash = "--min-mapq " + counted.minMapq().getAsInt();
    }
    if (!clash.isEmpty()) {
      throw input.refusal(
          "was counted with "
              + clash
              + ", which clashes with the options given now. Leave them out, or count it again.");
    }
  }

  private static void checkBeforeReading(List<Path> paths) throws FileException {
    if (paths.isEmpty()) {
      throw new IllegalArgumentException("no input");
    }
    Set<Object> seen = new HashSet<>();
    for (Path path : paths) {
      Input.checkReadable(path);
      if (!seen.add(SameFile.identity(path).orElse(path))) {
        throw new FileException(
            Input.nameOf(path), "is given twice, which would double its reads.");
      }
    }
  }

  private static Path commonFolder(List<Path> paths) {
    Path folder = paths.get(0).toAbsolutePath().normalize().getParent();
    for (Path path : paths) {
      while (folder.getParent() != null && !path.toAbsolutePath().normalize().startsWith(folder)) {
        folder = folder.getParent();
      }
    }
    return folder;
  }
}
