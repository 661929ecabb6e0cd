package org.umibranch.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.umibranch.files.FileException;
import org.umibranch.input.CountFile;
import org.umibranch.options.LibraryOption.Stage;
import org.umibranch.options.LibraryOptions;
import org.umibranch.options.Options;
import org.umibranch.step.Count;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "count",
    header = "Counts UMIs per read start, for qc to take later.",
    description = {
      "Writes uncorrected counts, so lanes can be counted on different machines: qc on their count"
          + " files gives the reports of qc on all their reads. --umi-correction, --group-by,"
          + " --targets, --short-amplicons and --singletons are accepted here, but take effect only"
          + " in qc."
    })
final class CountCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "BAM, SAM, CRAM, FASTQ or count files of one library; - is standard input.")
  private List<Path> inputs;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The count file to write; compressed if the name ends in .gz.")
  private Path output;

  @Mixin
  private LibraryOptionsMixin library =
      new LibraryOptionsMixin(Options.without(Stage.FIT, Stage.PLATE));

  @Mixin private RunOptions run;

  @Override
  public Integer call() throws FileException {
    LibraryOptions options = library.values();
    CountFile counts = Count.run(inputs, run.reading(options), output);
    if (!run.quiet()) {
      PrintWriter err = command.commandLine().getErr();
      err.printf(
          Locale.ROOT,
          "Counted %,d of %,d records (UMI source: %s) into %s\n",
          counts.reads(),
          counts.records(),
          counts.umiSource(),
          output);
      if (options.stated().stream().anyMatch(one -> one.option().stage() == Stage.GROUPING)) {
        err.println("Options for grouping and correction are not stored: give them to qc.");
      }
    }
    return 0;
  }
}
