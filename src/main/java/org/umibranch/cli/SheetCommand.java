package org.umibranch.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.umibranch.files.FileException;
import org.umibranch.sheet.PipelineSheet;
import org.umibranch.sheet.SampleSheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "sheet",
    description = "Checks a sample sheet for a pipeline, and prints its libraries as JSON.",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:the sheet is sound",
      "1:it has faults, which the JSON and standard error both list",
      "2:wrong usage"
    })
final class SheetCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "SHEET", description = "The sample sheet.")
  private Path file;

  @Option(
      names = "--staged-from",
      paramLabel = "PATH",
      description =
          "SHEET is a copy of this one, as in a container. Paths start from there, and the caller"
              + " looks for the files.")
  private Path stagedFrom;

  @Override
  public Integer call() throws IOException {
    SampleSheet sheet = PipelineSheet.read(file, Optional.ofNullable(stagedFrom));
    PrintWriter out = command.commandLine().getOut();
    PipelineSheet.write(sheet, out);
    if (out.checkError()) {
      throw new FileException("standard output", "cannot be written. Is the disk full?");
    }
    sheet.messages().forEach(message -> Messages.say(command.commandLine().getErr(), message));
    return sheet.messages().isEmpty() ? 0 : Main.BAD_FILE;
  }
}
