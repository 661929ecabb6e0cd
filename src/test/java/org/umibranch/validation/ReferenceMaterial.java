package org.umibranch.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.io.file.PathUtils;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Interval;
import org.umibranch.input.ReadSettings;
import org.umibranch.step.Qc;
import org.umibranch.text.Figures;
import org.umibranch.variants.LibraryVariants;
import org.umibranch.variants.Variant;
import org.umibranch.variants.VariantJob;
import org.umibranch.variants.VariantJob.Source;

/** A library of genomic DNA with five variants at 1%, or none, against the other wild-type ones. */
record ReferenceMaterial(String name, Assessment library, LibraryVariants found) {
  private static final double NOMINAL = 0.01;
  private static final List<String> WILD = List.of("WT-5ng-1-10x", "WT-5ng-2-10x");
  private static final List<String> MUTANT = List.of("VAF-1-5ng-1-10x", "VAF-1-5ng-2-10x");
  private static final Set<String> VARIANTS =
      Set.of(
          "chr17:7673802 C>T",
          "chr17:7674220 C>T",
          "chr17:7674240 G>del",
          "chr3:179234297 A>G",
          "chr4:54733155 A>T");

  static List<ReferenceMaterial> all(Path data) throws IOException {
    Path folder = data.resolve("corpus/reference-material");
    Path out = Files.createTempDirectory("reference");
    List<ReferenceMaterial> all = new ArrayList<>();
    List<String> names = new ArrayList<>(MUTANT);
    names.addAll(WILD);
    try {
      for (String name : names) {
        Assessment library =
            Qc.run(
                    List.of(folder.resolve(name + "_consensus_reads.bam")),
                    ReadSettings.builder().singletons(folder.resolve(name + ".hist")).build(),
                    // The names say 5 ng, but the libraries' own metadata say 20.
                    FitSettings.builder(3).transfer(1.0 / 3).inputCopies(20 * 303).build(),
                    out.resolve(name))
                .whole();
        List<Source> normals =
            WILD.stream()
                .filter(other -> !other.equals(name))
                .map(other -> calls(folder, other))
                .toList();
        VariantJob job =
            new VariantJob(
                calls(folder, name), out.resolve(name), normals, Optional.empty(), List.of());
        all.add(new ReferenceMaterial(name, library, job.run(1)));
      }
    } finally {
      PathUtils.deleteDirectory(out);
    }
    return all;
  }

  private static Source calls(Path folder, String name) {
    return new Source(folder.resolve(name + ".cons.gz"), Optional.empty());
  }

  private boolean isTrue(Variant row) {
    return MUTANT.contains(name) && VARIANTS.contains(row.change().toString());
  }

  long variantsCalled() {
    return found.rows().stream().filter(row -> isTrue(row) && row.standsOut()).count();
  }

  long variantsHeld() {
    return found.rows().stream()
        .filter(row -> isTrue(row) && VariantStudy.holds(row.fraction(), NOMINAL))
        .count();
  }

  long otherCalls() {
    return found.rows().stream().filter(row -> !isTrue(row) && row.standsOut()).count();
  }

  double width() {
    Interval molecules = library.molecules().count();
    return molecules.high() / molecules.low();
  }

  static Table table(Path data) throws IOException {
    Table table =
        new Table(
            "Library",
            "Changes tested",
            "Variants that stand out",
            "Their intervals that hold 1%",
            "Other calls",
            "Width of `molecules`",
            "Calling limit");
    for (ReferenceMaterial one : all(data)) {
      boolean mutant = MUTANT.contains(one.name);
      table.row(
          List.of(
              one.name,
              Figures.count(one.found.tests()),
              mutant ? one.variantsCalled() + " of " + VARIANTS.size() : "",
              mutant ? one.variantsHeld() : "",
              one.otherCalls(),
              Table.fixed(one.width(), 2),
              Figures.smallPercent(one.library.molecules().callingLimit())));
    }
    return table;
  }
}
