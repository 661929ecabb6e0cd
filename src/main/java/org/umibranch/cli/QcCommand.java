package org.umibranch.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.umibranch.files.FileException;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.options.LibraryOption.Stage;
import org.umibranch.options.LibraryOptions;
import org.umibranch.options.Options;
import org.umibranch.report.TerminalSummary;
import org.umibranch.step.Qc;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "qc",
    customSynopsis = "umibranch qc INPUT... (--cycles T | --protocol NAME) -o PREFIX [OPTIONS]",
    description = {
      "Says whether one library's barcoding PCR worked: PASS, WARN, FAIL or INCONCLUSIVE.",
      "Counts the input molecules behind its reads, and gives a calling limit.",
      "Writes PREFIX.html, PREFIX.*_mqc.json for MultiQC, PREFIX.umis.tsv.gz for summarize, and",
      "PREFIX.{summary,targets,family_sizes,cluster_sizes,rates,records,saturation,cutoffs}.csv"
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:the job ran, whatever the verdict",
      "1:an input is unreadable or damaged, or an output cannot be written",
      "2:wrong usage",
      "3:see --fail-on"
    })
final class QcCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description =
          "The files of one library: BAM, SAM, CRAM, FASTQ, count files or a table of family"
              + " sizes; - is standard input.")
  private List<Path> inputs;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "PREFIX",
      description = "Start of the reports' names, such as out/sample.")
  private Path prefix;

  @Mixin
  private LibraryOptionsMixin library = new LibraryOptionsMixin(Options.without(Stage.PLATE));

  @Mixin private VerdictGate gate;
  @Mixin private RunOptions run;

  @Override
  public Integer call() throws FileException {
    LibraryOptions options = library.values();
    FitSettings settings = Usage.checked(command, options::fitting);
    LibraryAssessment result = Qc.run(inputs, run.reading(options), settings, prefix);
    if (!run.quiet()) {
      PrintWriter err = command.commandLine().getErr();
      TerminalSummary.lines(result).forEach(err::println);
      err.println("  Report: " + prefix + ".html");
    }
    return gate.exitCode(result.whole().verdict());
  }
}
