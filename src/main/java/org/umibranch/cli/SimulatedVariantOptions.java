package org.umibranch.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.Validate;
import org.umibranch.cli.GroupedHelp.Under;
import org.umibranch.options.HelpGroup;
import org.umibranch.simulate.Mutations;
import org.umibranch.simulate.output.VariantFiles;
import picocli.CommandLine.Option;

/** The options that make {@code simulate} write counts of mutant families. */
@Under(HelpGroup.VARIANTS)
final class SimulatedVariantOptions {
  @Option(
      names = "--calls",
      paramLabel = "FILE",
      description =
          "Also write the consensus families with each base at each site, for 'variants'. The"
              + " next five options need it, and change no reads.")
  private Path calls;

  @Option(
      names = "--variants",
      paramLabel = "F",
      split = ",",
      converter = Converters.Fraction.class,
      description = "Give each amplicon a true variant at each of these allele fractions.")
  private List<Double> fractions = new ArrayList<>();

  @Option(
      names = "--mutant-copies",
      paramLabel = "N",
      split = ",",
      description = "The same for variants in exactly so many copies.")
  private List<Integer> mutantCopies = new ArrayList<>();

  @Option(
      names = "--strand-errors",
      paramLabel = "P",
      converter = Converters.Fraction.class,
      description =
          "Chance that a base of an input strand has a given substitution, which all its families"
              + " then show. Default: 0.")
  private double strandErrors;

  @Option(
      names = "--family-errors",
      paramLabel = "P",
      converter = Converters.Fraction.class,
      description = "The same for one consensus family alone. Default: 0.")
  private double familyErrors;

  @Option(
      names = "--variant-truth",
      paramLabel = "FILE",
      description = "Also write each true variant's copies, molecules and families as CSV.")
  private Path truth;

  Optional<VariantFiles> files() {
    Mutations mutations = new Mutations(fractions, mutantCopies, strandErrors, familyErrors);
    Validate.isTrue(
        calls != null
            || (truth == null && mutations.equals(new Mutations(List.of(), List.of(), 0, 0))),
        "variants and errors are written only as counts; give --calls");
    return Optional.ofNullable(calls)
        .map(file -> new VariantFiles(mutations, file, Optional.ofNullable(truth)));
  }
}
