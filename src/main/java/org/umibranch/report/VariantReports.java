package org.umibranch.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.umibranch.files.FileException;
import org.umibranch.files.Prefix;
import org.umibranch.files.StagedFiles;
import org.umibranch.report.csv.VariantTable;
import org.umibranch.report.page.VariantsPage;
import org.umibranch.variants.LibraryVariants;
import org.umibranch.variants.Variant;
import org.umibranch.variants.counts.Change;
import org.umibranch.variants.counts.VcfText;

/** Writes all the files of {@code variants}, or none. */
public final class VariantReports {
  public static final String PAGE = ".variants.html";
  private static final String VCF = ".variants.vcf";

  private VariantReports() {}

  /** All that there may be, the page first. */
  public static List<Path> files(Path prefix) throws FileException {
    return Stream.of(PAGE, VariantTable.CHANGES.suffix(), VCF)
        .map(Prefix.of(prefix)::file)
        .toList();
  }

  public static void write(LibraryVariants result, String version, Path prefix)
      throws FileException {
    Prefix names = Prefix.of(prefix);
    Optional<VcfText> vcf = result.calls().vcf();
    try (StagedFiles staged = new StagedFiles()) {
      staged.write(names.file(PAGE), out -> new VariantsPage(result).write(version, out));
      staged.write(
          names.file(VariantTable.CHANGES.suffix()),
          out -> VariantTable.CHANGES.write(result, out));
      if (vcf.isPresent()) {
        staged.write(names.file(VCF), out -> writeVcf(result, vcf.get(), out));
      }
      staged.commit();
    }
    if (vcf.isEmpty()) {
      // That of an earlier run would pass for this one's.
      delete(names.file(VCF));
    }
  }

  public static void remove(Path prefix) throws FileException {
    for (Path file : files(prefix)) {
      delete(file);
    }
  }

  private static void delete(Path file) throws FileException {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new FileException(
          file.toString(),
          "is of an earlier run, and cannot be removed. Give -o another place.",
          e);
    }
  }

  private static void writeVcf(LibraryVariants result, VcfText vcf, OutputStream out)
      throws IOException {
    Map<Change, Variant> rows = new HashMap<>();
    result.rows().forEach(row -> rows.put(row.change().trimmed(), row));
    vcf.write(
        VariantTable.vcfFields(result.sample()),
        change -> Optional.ofNullable(rows.get(change.trimmed())),
        out);
  }
}
