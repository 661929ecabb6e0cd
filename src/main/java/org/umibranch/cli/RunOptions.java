package org.umibranch.cli;

import java.util.Optional;
import org.umibranch.input.ReadProgress;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Options that change how a command runs, never what it finds. */
final class RunOptions {
  private static final int MAX_THREADS = 1024;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(names = "--threads", paramLabel = "N", description = "Threads. Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--quiet", description = "Print only errors on standard error.")
  private boolean quiet;

  private Optional<ReadProgress> listener = Optional.empty();

  /** For one library of a plate, which has its share of the threads and shows nothing itself. */
  static RunOptions ofLibrary(int threads, ReadProgress listener) {
    RunOptions options = new RunOptions();
    options.threads = threads;
    options.quiet = true;
    options.listener = Optional.of(listener);
    return options;
  }

  /** For settings that are only checked. */
  static RunOptions silent() {
    return ofLibrary(1, ReadProgress.SILENT);
  }

  ReadProgress progress() {
    return listener.orElseGet(
        () -> quiet ? ReadProgress.SILENT : ProgressDisplay.on(command.commandLine().getErr()));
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
