package org.umibranch.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.umibranch.files.FileException;
import org.umibranch.step.Variants;
import org.umibranch.text.Plain;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "variants",
    description = {
      "Says what counts of mutant families mean: the fraction, the molecules, and whether they"
          + " stand out from errors.",
      "For research use."
    },
    footer = {
      "",
      "Example:",
      "  umibranch variants tumour.cons --like out/tumour --normal healthy.cons -o out/tumour"
    })
final class VariantsCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "CALLS",
      description =
          "Counts of consensus families: UMIErrorCorrect's table of bases, or a VCF with AD, DP4,"
              + " or DP and AF. Either may be compressed.")
  private Path calls;

  @Option(
      names = "--like",
      required = true,
      paramLabel = "PREFIX",
      description = "The library's report from qc.")
  private Path like;

  @Option(
      names = "--normal",
      paramLabel = "CALLS",
      description =
          "A library without variants, with counts at every site. May be repeated. Without one,"
              + " nothing is tested.")
  private List<Path> normals = new ArrayList<>();

  @Option(
      names = "--normal-like",
      paramLabel = "PREFIX",
      description =
          "The report of each --normal, in their order. It names the normal, whose counts must fit"
              + " it.")
  private List<Path> normalReports = new ArrayList<>();

  @Option(
      names = "--sites",
      paramLabel = "VCF",
      description = "The only changes to test. Each gets a row, also with no mutant family.")
  private Path sites;

  @Option(
      names = "--sample",
      paramLabel = "NAME",
      description = "The library's sample, if CALLS has several. Default: the report's.")
  private String sample;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "PREFIX",
      description =
          "Writes PREFIX.variants.csv, PREFIX.variants.html, and for a VCF PREFIX.variants.vcf.")
  private Path prefix;

  @Mixin private RunOptions run;

  @Override
  public Integer call() throws FileException {
    Variants job =
        Usage.checked(command, () -> new Variants(calls, like).normals(normals, normalReports))
            .threads(run.threads());
    Optional.ofNullable(sites).ifPresent(job::sites);
    Optional.ofNullable(sample).ifPresent(job::sample);
    Variants.Result result = job.into(prefix);
    if (!run.quiet()) {
      PrintWriter err = command.commandLine().getErr();
      err.println(Plain.line(result.sample() + ": " + result.headline()));
      result.summary().forEach(sentence -> err.println("  " + Plain.line(sentence)));
      result.cautions().forEach(sentence -> err.println("  Note: " + Plain.line(sentence)));
      err.println("  Report: " + Plain.line(result.page().toString()));
    }
    return 0;
  }
}
