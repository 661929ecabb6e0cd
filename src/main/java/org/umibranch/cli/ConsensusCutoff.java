package org.umibranch.cli;

import org.umibranch.fit.FitSettings;
import picocli.CommandLine.Option;

/** The option that says which families count towards molecules. */
final class ConsensusCutoff {
  @Option(
      names = "--consensus-cutoff",
      paramLabel = "K",
      description = "The least reads of a family that you will use. Default: 3.")
  private Integer reads;

  int reads() {
    return readsOr(FitSettings.DEFAULT_CONSENSUS_CUTOFF);
  }

  int readsOr(int usual) {
    return FitSettings.checkedConsensusCutoff(reads == null ? usual : reads);
  }
}
