package org.umibranch.cli;

import java.util.Locale;
import org.umibranch.cli.GroupedHelp.Under;
import org.umibranch.fit.Verdict;
import org.umibranch.options.HelpGroup;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The option that turns a verdict into an exit code. */
final class VerdictGate {
  static final int FLAGGED = 3;

  @Under(HelpGroup.LIMITS)
  @Option(
      names = "--fail-on",
      paramLabel = "VERDICT",
      converter = NotPass.class,
      description =
          "fail, warn or inconclusive: exit 3 on that verdict or a worse one, after writing"
              + " everything. Default: never.")
  private Verdict threshold;

  int exitCode(Verdict verdict) {
    return threshold != null && verdict.atLeast(threshold) ? FLAGGED : 0;
  }

  static final class NotPass implements ITypeConverter<Verdict> {
    @Override
    public Verdict convert(String text) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "fail" -> Verdict.FAIL;
        case "warn" -> Verdict.WARN;
        case "inconclusive" -> Verdict.INCONCLUSIVE;
        default -> throw new TypeConversionException("give fail, warn or inconclusive");
      };
    }
  }
}
