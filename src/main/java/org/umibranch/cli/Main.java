package org.umibranch.cli;

import htsjdk.samtools.util.Log;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.umibranch.sheet.SheetException;
import org.umibranch.step.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point: picks the command, and turns each failure into one line and an exit code. */
@Command(
    name = "umibranch",
    description = "Counts UMIs and checks the barcoding PCR against a branching-process model.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    usageHelpWidth = 100,
    abbreviateSynopsis = true,
    versionProvider = Main.VersionLine.class)
public final class Main {
  static final int BAD_FILE = 1;
  static final int WRONG_USAGE = 2;

  private static final List<String> COMMANDS =
      List.of("run", "qc", "count", "variants", "plan", "model", "simulate", "summarize", "sheet");

  private Main() {}

  public static void main(String[] args) {
    System.exit(run(args, utf8(FileDescriptor.out), utf8(FileDescriptor.err)));
  }

  /** Runs one command line and returns its exit code. */
  static int run(String[] args, PrintWriter out, PrintWriter err) {
    // htsjdk logs to the process's standard error; whatever matters reaches us as an exception.
    Log.setGlobalLogLevel(Log.LogLevel.ERROR);
    try {
      return commandLine(args)
          .setOut(out)
          .setErr(err)
          .setParameterExceptionHandler((e, ignored) -> wrongUsage(e, err))
          .setExecutionExceptionHandler((e, command, parsed) -> failure(e, err))
          .execute(args);
    } catch (OutOfMemoryError e) {
      return failure(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Builds only the command that the arguments name, since reflection over all of them is slow. */
  static CommandLine commandLine(String... args) {
    CommandLine root = new CommandLine(new Main());
    String first = args.length == 0 ? "" : args[0];
    if (COMMANDS.contains(first)) {
      root.addSubcommand(command(first));
    } else if (!first.equals("--version")) {
      COMMANDS.forEach(name -> root.addSubcommand(command(name)));
    }
    for (CommandLine command : root.getSubcommands().values()) {
      command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, new GroupedHelp());
    }
    // A sample or file may start with @, which picocli would read as a file of arguments.
    return root.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
  }

  private static Object command(String name) {
    return switch (name) {
      case "run" -> new RunCommand();
      case "qc" -> new QcCommand();
      case "count" -> new CountCommand();
      case "variants" -> new VariantsCommand();
      case "plan" -> new PlanCommand();
      case "model" -> new ModelCommand();
      case "simulate" -> new SimulateCommand();
      case "summarize" -> new SummarizeCommand();
      case "sheet" -> new SheetCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static int wrongUsage(ParameterException e, PrintWriter err) {
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    Messages.say(err, e.getMessage().replaceFirst("\\.$", "") + ". See '" + command + " --help'.");
    return WRONG_USAGE;
  }

  private static int failure(Throwable failure, PrintWriter err) {
    if (failure instanceof SheetException) {
      failure.getMessage().lines().forEach(fault -> Messages.say(err, fault));
    } else {
      Messages.sayFailure(err, "", failure);
    }
    return BAD_FILE;
  }

  // Not through System.out, which would hide a full disk from checkError.
  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(
        new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
  }

  static final class VersionLine implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"umibranch " + Version.current()};
    }
  }
}
