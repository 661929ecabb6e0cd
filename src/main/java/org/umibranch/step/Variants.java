package org.umibranch.step;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.Validate;
import org.umibranch.files.FileException;
import org.umibranch.files.StagedFiles;
import org.umibranch.input.stream.Input;
import org.umibranch.report.VariantReports;
import org.umibranch.report.text.VariantSentences;
import org.umibranch.run.saved.SavedCounts;
import org.umibranch.variants.LibraryVariants;
import org.umibranch.variants.Variant;
import org.umibranch.variants.VariantJob;
import org.umibranch.variants.VariantJob.Source;

/** The job of {@code variants}: says what a library's counts of mutant families mean. */
public final class Variants {

  /**
   * What was found. The table has the figures.
   *
   * @param summary what stands out and what can be excluded, in sentences
   * @param cautions what could not be told, or must be read with care
   */
  public record Result(
      String sample,
      long changes,
      long aboveBackground,
      String headline,
      List<String> summary,
      List<String> cautions,
      Path page) {}

  private final Path calls;
  private final Path like;
  private List<Path> normals = List.of();
  private List<Path> normalReports = List.of();
  private Optional<Path> sites = Optional.empty();
  private Optional<String> sample = Optional.empty();
  private int threads = Runtime.getRuntime().availableProcessors();

  /**
   * Starts with no normals.
   *
   * @param calls UMIErrorCorrect's table of bases, or a VCF of counts
   * @param like the prefix that {@code qc} wrote the library's report to
   */
  public Variants(Path calls, Path like) {
    this.calls = calls;
    this.like = like;
  }

  /** The counts of libraries without variants. */
  public Variants normals(List<Path> files) {
    return normals(files, List.of());
  }

  /**
   * The same, as on a plate: each normal's report names it, and its counts must fit that report.
   *
   * @param reports the prefixes that {@code qc} wrote to, one for each file; or none
   */
  public Variants normals(List<Path> files, List<Path> reports) {
    Validate.isTrue(
        reports.isEmpty() || reports.size() == files.size(),
        "give --normal-like once for each --normal, or not at all");
    normals = List.copyOf(files);
    normalReports = List.copyOf(reports);
    return this;
  }

  /** A VCF of the only changes to test. */
  public Variants sites(Path vcf) {
    sites = Optional.of(vcf);
    return this;
  }

  /** The library's name in a file of several samples. Default: the report's. */
  public Variants sample(String name) {
    sample = Optional.of(name);
    return this;
  }

  /** Default: all cores. The files are the same on any number. */
  public Variants threads(int count) {
    threads = count;
    return this;
  }

  /**
   * Writes {@code PREFIX.variants.csv}, {@code .html} and for a VCF {@code .vcf}, or none.
   *
   * @throws FileException if a file cannot be read or written, or the counts do not fit the report
   */
  public Result into(Path prefix) throws FileException {
    List<Path> inputs =
        Stream.of(List.of(calls), normals, sites.stream().toList()).flatMap(List::stream).toList();
    for (Path input : inputs) {
      Input.checkReadable(input);
    }
    List<Path> outputs = VariantReports.files(prefix);
    StagedFiles.checkAreNoInputs(outputs, inputs);
    StagedFiles.checkWritable(outputs.get(0));
    LibraryVariants result =
        new VariantJob(new Source(calls, sample), like, checkedNormals(), sites, List.of())
            .run(threads);
    VariantReports.write(result, Version.current(), prefix);
    VariantSentences words = new VariantSentences(result);
    return new Result(
        result.sample(),
        result.rows().size(),
        result.rows().stream().filter(Variant::standsOut).count(),
        words.headline(),
        words.summary(),
        words.cautions(),
        outputs.get(0));
  }

  private List<Source> checkedNormals() throws FileException {
    List<Source> sources = new ArrayList<>();
    for (int i = 0; i < normals.size(); i++) {
      Source source = new Source(normals.get(i), Optional.empty());
      if (!normalReports.isEmpty()) {
        Path report = normalReports.get(i);
        new VariantJob(source, report, List.of(), Optional.empty(), List.of()).check();
        source =
            new Source(source.file(), Optional.of(SavedCounts.read(report).library().sample()));
      }
      sources.add(source);
    }
    return sources;
  }
}
