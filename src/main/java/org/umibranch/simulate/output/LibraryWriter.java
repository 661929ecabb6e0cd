package org.umibranch.simulate.output;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.umibranch.files.FileException;
import org.umibranch.files.StagedFiles;
import org.umibranch.simulate.Panel;
import org.umibranch.simulate.Well;
import org.umibranch.simulate.output.BatchWriter.Compression;
import org.umibranch.simulate.output.ReadLayout.UmiPlace;

/**
 * The files to write for one simulated library: all of them, or none.
 *
 * @param mates the FASTQ of read 2
 * @param bgzf whether a compressed FASTQ is BGZF rather than plain gzip
 */
public record LibraryWriter(
    Path library,
    Optional<Path> mates,
    Optional<Path> bed,
    Optional<Path> truth,
    Optional<VariantFiles> variants,
    boolean bgzf,
    ReadLayout layout) {

  private static final long MOST_READS = 2_000_000_000;

  public LibraryWriter {
    Format format = Format.of(library);
    refuse(
        mates.isPresent() && !(format.isFastq() && Format.of(mates.get()).isFastq()),
        "--r2 and -o must both name FASTQ files; for pairs in a BAM, give --paired");
    refuse(
        layout.paired() && format.isFastq() && mates.isEmpty(),
        "paired FASTQ needs a second file; give --r2");
    refuse(
        layout.umiPlace() == UmiPlace.TAG && format.isFastq(),
        "FASTQ has no tags; give --umi-in name or --umi-in read");
    refuse(
        layout.umiPlace() == UmiPlace.READ && format == Format.BAM,
        "an aligned read holds no UMI; give --umi-in tag or --umi-in name");
    refuse(
        layout.lane().of() > 1 && format == Format.HISTOGRAM,
        "a histogram describes a whole library; leave out --lane");
    Set<Path> seen = new HashSet<>();
    Stream.of(
            Optional.of(library),
            mates,
            bed,
            truth,
            variants.map(VariantFiles::calls),
            variants.flatMap(VariantFiles::truth))
        .flatMap(Optional::stream)
        .forEach(
            file ->
                refuse(
                    !seen.add(file.toAbsolutePath().normalize()),
                    file + " is named for two outputs"));
  }

  /** Fails if the panel is too large for the files. */
  public void checkFits(Panel panel) {
    variants.ifPresent(files -> panel.checkTakes(files.mutations()));
    refuse(
        Format.of(library) != Format.HISTOGRAM && panel.reads() > MOST_READS,
        "the library would have more than "
            + MOST_READS
            + " reads; lower the depth, or write .csv");
  }

  public void write(Panel panel, int threads) throws FileException {
    try (StagedFiles files = new StagedFiles()) {
      stage(Well.alone(panel), threads, files);
      files.commit();
    }
  }

  void stage(Well well, int threads, StagedFiles files) throws FileException {
    // The quick ones go first, so that a bad path is found before the long write.
    if (bed.isPresent()) {
      files.write(bed.get(), out -> Tables.writeBed(well.panel(), out));
    }
    if (truth.isPresent()) {
      files.write(truth.get(), out -> Tables.writeTruth(well.panel(), out));
    }
    if (variants.isPresent()) {
      variants.get().stage(well.panel(), layout.sample(), files);
    }
    if (mates.isPresent()) {
      StagedFiles.checkWritable(library);
      files.write(mates.get(), content(mates.get(), well, true, threads));
    }
    files.write(library, content(library, well, false, threads));
  }

  private StagedFiles.Content content(Path file, Well well, boolean second, int threads) {
    FastqOutput fastq = new FastqOutput(well, layout, second);
    return switch (Format.of(file)) {
      case BAM -> out -> new BamOutput(well, layout).write(out, threads);
      case FASTQ -> out -> fastq.write(out, Compression.NONE, threads);
      case FASTQ_GZ -> out -> fastq.write(out, bgzf ? Compression.BGZF : Compression.GZIP, threads);
      case HISTOGRAM -> out -> Tables.writeHistogram(well, out);
    };
  }

  private static void refuse(boolean wrong, String message) {
    if (wrong) {
      throw new IllegalArgumentException(message);
    }
  }
}
