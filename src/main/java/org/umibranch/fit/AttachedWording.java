package org.umibranch.fit;

import java.util.Map;
import java.util.Optional;
import org.umibranch.model.Umis;

/** What a reason says where UMIs are attached, and there are no barcoding cycles to check. */
record AttachedWording(String meaning, String causes, String advice) {
  private static final Map<Reason, AttachedWording> BY_REASON =
      Map.of(
          Reason.UNEXPLAINED_FAMILY_SIZES,
          new AttachedWording(
              "The family sizes are not those of one amplification.",
              "Several amplicons or samples of unequal depth counted as one, UMIs that clash, or"
                  + " reads that were filtered or capped by family.",
              "Check the grouping and the upstream steps, and give --targets if there are several"
                  + " amplicons. Consensus reads stay valid."),
          Reason.FEW_READS_IN_CLUSTERS,
          new AttachedWording(
              "Under a quarter of the reads belong to the main peak of the family sizes.",
              "UMI oligonucleotides that were still there during PCR, or many UMI errors.",
              "Check the clean-up after the UMIs were attached, and rely on the low end of the"
                  + " molecules."),
          Reason.YIELD_TOO_LOW,
          new AttachedWording(
              "There are fewer UMIs than the input gives at the lowest healthy rates.",
              "The stated input is the first suspect: a wrong number or unit, or damaged strands."
                  + " Then few strands that took a UMI.",
              "Check the input first. If your assay tags under 30% of the strands, lower"
                  + " --min-rates."),
          Reason.YIELD_TOO_HIGH,
          new AttachedWording(
              "There are more UMIs than the stated input has strands.",
              "The stated input is the first suspect: a wrong number or unit. Then contamination.",
              "Check the input first, then --template."));

  static Optional<AttachedWording> of(Reason reason, Umis umis) {
    return Optional.ofNullable(umis == Umis.ATTACHED ? BY_REASON.get(reason) : null);
  }
}
