package org.umibranch.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.file.PathUtils;
import org.umibranch.family.Library;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.FitSettings;
import org.umibranch.simulate.Mutations;
import org.umibranch.step.Qc;
import org.umibranch.variants.Variant;
import org.umibranch.variants.VariantJob;
import org.umibranch.variants.VariantJob.Source;
import org.umibranch.variants.counts.Change;

/** A library's saved report, against which {@code variants} reads counts at its main amplicon. */
final class VariantBench implements AutoCloseable {
  /** The families with each base at each site, from position 1. */
  record Bases(String reference, List<int[]> counts) {}

  private static final String CONTIG = "made_up";

  private final Path folder = Files.createTempDirectory("variants");
  private final Path report = folder.resolve("report");
  private final Assessment amplicon;

  VariantBench(Library library, FitSettings claim) throws IOException {
    amplicon = Corpus.amplicon(Qc.run(library, claim, 1, report));
  }

  Assessment amplicon() {
    return amplicon;
  }

  static Change change(int position, char ref, char alt) {
    return new Change(CONTIG, position, String.valueOf(ref), String.valueOf(alt));
  }

  /** Tests every site if no change is listed. */
  List<Variant> rows(Bases own, List<Bases> normals, List<Change> listed) throws IOException {
    List<Source> files = new ArrayList<>();
    for (Bases normal : normals) {
      files.add(write("normal" + files.size(), normal));
    }
    Optional<Path> sites = listed.isEmpty() ? Optional.empty() : Optional.of(write(listed));
    return new VariantJob(write("own", own), report, files, sites, List.of()).run(1).rows();
  }

  private Source write(String name, Bases bases) throws IOException {
    List<String> lines =
        new ArrayList<>(
            List.of("Contig;Position;Name;Reference;A;C;G;T;I;D;Coverage;Consensus group size"));
    for (int[] counts : bases.counts()) {
      StringBuilder line = new StringBuilder(CONTIG + ";" + lines.size() + ";" + amplicon.target());
      line.append(';').append(bases.reference().charAt(lines.size() - 1));
      int families = 0;
      for (int base = 0; base < Mutations.BASES.length(); base++) {
        line.append(';').append(counts[base]);
        families += counts[base];
      }
      lines.add(line + ";0;0;" + families + ";" + FitSettings.DEFAULT_CONSENSUS_CUTOFF);
    }
    return new Source(Files.write(folder.resolve(name), lines), Optional.empty());
  }

  private Path write(List<Change> listed) throws IOException {
    List<String> lines =
        new ArrayList<>(
            List.of("##fileformat=VCFv4.2", "#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO"));
    for (Change one : listed) {
      lines.add(
          CONTIG + "\t" + one.position() + "\t.\t" + one.ref() + "\t" + one.alt() + "\t.\t.\t.");
    }
    return Files.write(folder.resolve("sites.vcf"), lines);
  }

  @Override
  public void close() throws IOException {
    PathUtils.deleteDirectory(folder);
  }
}
