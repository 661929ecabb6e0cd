package org.umibranch.simulate.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.umibranch.files.FileException;
import org.umibranch.files.StagedFiles;
import org.umibranch.simulate.Amplicon;
import org.umibranch.simulate.Mutations;
import org.umibranch.simulate.Panel;

/**
 * The files that hold a simulated library's mutant families.
 *
 * @param calls a table of bases, in UMIErrorCorrect's layout
 * @param truth the true variants
 */
public record VariantFiles(Mutations mutations, Path calls, Optional<Path> truth) {
  void stage(Panel panel, String sample, StagedFiles files) throws FileException {
    files.write(calls, out -> writeCalls(panel, sample, out));
    if (truth.isPresent()) {
      files.write(truth.get(), out -> writeTruth(panel, out));
    }
  }

  private void writeCalls(Panel panel, String sample, OutputStream out) throws IOException {
    Tables.row(
        out,
        "\t",
        "Sample Name\tContig\tPosition\tName\tReference\tA\tC\tG\tT\tI\tD\tN\tCoverage",
        "Consensus group size");
    for (Panel.Target target : panel.targets()) {
      Amplicon amplicon = target.amplicon();
      Mutations.Counts counts = panel.counts(target, mutations);
      for (int offset = 0; offset < Amplicon.LENGTH && counts.families() > 0; offset++) {
        int[] bases = counts.bases().get(offset);
        Tables.row(
            out,
            "\t",
            sample,
            amplicon.contig(),
            amplicon.start() + offset + 1,
            amplicon.name(),
            amplicon.bases().charAt(offset),
            bases[0],
            bases[1],
            bases[2],
            bases[3],
            "0\t0\t0",
            counts.families(),
            panel.cutoff());
      }
    }
  }

  private void writeTruth(Panel panel, OutputStream out) throws IOException {
    Tables.row(
        out,
        ",",
        "target,contig,position,ref,alt,fraction,mutant_copies,mutant_molecules,mutant_families");
    for (Panel.Target target : panel.targets()) {
      Amplicon amplicon = target.amplicon();
      for (Mutations.Variant variant : panel.counts(target, mutations).variants()) {
        Tables.row(
            out,
            ",",
            amplicon.name(),
            amplicon.contig(),
            amplicon.start() + variant.offset() + 1,
            amplicon.bases().charAt(variant.offset()),
            variant.alt(),
            Tables.number(variant.fraction()),
            variant.copies(),
            variant.molecules(),
            variant.families());
      }
    }
  }
}
