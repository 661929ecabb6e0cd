package org.umibranch.cli;

import org.umibranch.cli.GroupedHelp.Under;
import org.umibranch.input.ReadProgress;
import org.umibranch.input.ReadSettings;
import org.umibranch.options.HelpGroup;
import org.umibranch.options.LibraryOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Options that change how a command runs, never what it finds. */
@Under(HelpGroup.RUNNING)
final class RunOptions {
  private static final int MAX_THREADS = 1024;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(names = "--threads", paramLabel = "N", description = "Threads. Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--quiet", description = "Print only errors on standard error.")
  private boolean quiet;

  ReadProgress progress() {
    return quiet ? ReadProgress.SILENT : ProgressDisplay.on(command.commandLine().getErr());
  }

  /** How to read one library. */
  ReadSettings reading(LibraryOptions options) {
    return Usage.checked(command, options.reading().threads(threads()).progress(progress())::build);
  }

  int threads() {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new ParameterException(
          command.commandLine(), "--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    return threads;
  }

  boolean quiet() {
    return quiet;
  }
}
