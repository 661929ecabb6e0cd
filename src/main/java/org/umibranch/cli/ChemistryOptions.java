package org.umibranch.cli;

import java.util.List;
import java.util.Optional;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Template;
import org.umibranch.model.Umis;
import org.umibranch.options.LibraryOptions;
import org.umibranch.options.Options;
import org.umibranch.step.Protocol;

/** The options that say how strands get their UMIs, for the commands that read no library. */
final class ChemistryOptions extends LibraryOptionsMixin {
  private LibraryOptions defaults = LibraryOptions.NONE;

  ChemistryOptions() {
    super(List.of(Options.UMIS, Options.TEMPLATE));
  }

  /** Takes whatever the options leave out from another library. */
  void defaultTo(Barcoding other) {
    defaults =
        LibraryOptions.NONE
            .with(Options.UMIS.of(other.umis()))
            .with(Options.TEMPLATE.of(other.template()));
  }

  Umis umis() {
    return values().over(defaults).umis();
  }

  Template template() {
    return values().over(defaults).template();
  }

  int cycles(Optional<Integer> stated, Optional<Protocol> protocol) {
    return LibraryOptions.cycles(umis(), stated, protocol);
  }

  Barcoding barcoding(int cycles) {
    return Barcoding.of(umis(), template(), cycles);
  }
}
