package org.umibranch.fit;

import java.util.Locale;
import org.umibranch.model.Umis;

/** Why a verdict is not PASS. */
public enum Reason {
  TOO_MANY_LARGE_CLUSTERS(
      "More UMIs sit on several strands than the protocol allows.",
      "More barcoding cycles than stated, barcoding that was not stopped in time, or a larger"
          + " transfer into adapter PCR.",
      "Check --cycles and --transfer against what was done, and run again if they were wrong."
          + " Consensus reads stay valid, but each input molecule has left more families than"
          + " planned, so do not count families as molecules."),
  TOO_FEW_LARGE_CLUSTERS(
      "Fewer UMIs sit on several strands than the protocol predicts.",
      "Fewer barcoding cycles than stated, weak or inhibited barcoding PCR, loss of material"
          + " before adapter PCR, or UMIs that were ligated rather than added by PCR.",
      "Check --cycles and --transfer against what was done, and run again if they were wrong."
          + " Consensus reads stay valid, but fewer input molecules may have been tagged than"
          + " planned; redo the library only if those are too few for your assay."),
  UNEXPLAINED_FAMILY_SIZES(
      "No protocol reproduces the family sizes.",
      "Several amplicons or samples counted as one, very uneven adapter PCR, reads that were"
          + " filtered or capped by family, or many reads that leaked in from another library.",
      "Check the grouping, the upstream steps, and the run's page for cross-talk. If none explains"
          + " it, consensus reads stay valid, but the molecules behind them cannot be counted."),
  TRANSFER_NOT_STATED(
      "The clusters are too small for a full transfer, but fit a partial one.",
      "Only part of the barcoding reaction went into adapter PCR, or the barcoding PCR was weak.",
      "Run again with --transfer set to the fraction that was really carried over."),
  BOTH_PRIMERS_NOT_STATED(
      "Each UMI has two parts and sits on one strand only.",
      "UMIs on both barcoding primers, which give every strand a pair of its own; or else UMIs that"
          + " were ligated, or very weak barcoding PCR.",
      "Run again with --umis both-primers, or with the --umis that is right."),
  SOME_TARGETS_FLAGGED(
      "Targets with a minority of the families have a WARN or a FAIL of their own.",
      "A poor primer pair, neighbouring amplicons counted as one, or an off-target product taken"
          + " for an amplicon.",
      "See the target table and treat calls there with care; if a flagged region is no amplicon of"
          + " yours, give --targets."),
  JACKPOT_FAMILIES(
      "Many families are far larger than any cluster can explain.",
      "Contamination with product of an earlier PCR, or a few UMI sequences that are favoured.",
      "Check for carry-over between libraries, and count each such family as one molecule."),
  UMI_SPACE_FILLING(
      "Different molecules often share a UMI, or have UMIs that correction merges.",
      "UMIs too short or too uneven for this much input.",
      "Check that the whole UMI was read. If so, use longer UMIs or less input, and read the"
          + " molecule counts as too low."),
  FEW_READS_IN_CLUSTERS(
      "Under a quarter of the reads belong to UMIs from the barcoding PCR.",
      "Barcoding primers still active in adapter PCR, many UMI errors, or more barcoding cycles"
          + " than stated.",
      "Check --cycles, and the step that stops the barcoding PCR and dilutes its primers."),
  SMALL_FAMILIES_FILTERED(
      "The smallest families are missing.",
      "An upstream step kept only families of some minimum size.",
      "Run on unfiltered reads, or state the filter with --min-family-size."),
  YIELD_TOO_LOW(
      "There are fewer clusters than the input gives at the lowest healthy rates.",
      "Any stated input is the first suspect: a wrong number or unit, or DNA that does not amplify."
          + " Then fewer cycles than stated, or inhibited barcoding PCR.",
      "Check --input-ng or --input-copies first, then --cycles and the DNA's quality."),
  YIELD_TOO_HIGH(
      "There are more clusters than the stated input gives with perfect PCR.",
      "The stated input is the first suspect: a wrong number or unit. Then more cycles or a larger"
          + " transfer than stated, a target with extra copies, or contamination.",
      "Check --input-ng or --input-copies first, then --cycles and --transfer."),
  TOO_FEW_MOLECULES(
      "A target has fewer molecules than --min-molecules asks for.",
      "Little or damaged input DNA, a weak amplicon, or too few reads.",
      "Use more input DNA, unless the report says that more reads would help."),
  MANY_RECORDS_UNUSABLE(
      "A large share of the templates could not be counted.",
      "A wrong UMI source or read structure, poor base quality, or reads that do not map.",
      "See the record fates for the filter that took them."),
  CONSTANT_UMI(
      "What was read as the UMI is the same in very many reads.",
      "Primer or index bases taken for the UMI, a UMI on the other mate, or a library of only a"
          + " molecule or two.",
      "Look at a few reads, and run again with the option that reaches their UMI."),
  SHIFTED_UMIS(
      "Each UMI also occurs moved by a few bases, which splits its family.",
      "Staggered primers, or any varying number of bases before the UMI.",
      "Move the UMI into the read name by the constant bases beside it, as umi_tools extract does"
          + " with a regular expression, and run again with --read-structure +T."),
  READS_COUNTED_TWICE(
      "Families of odd sizes are missing, as when every read is there twice.",
      "Mates taken for lanes or aligned as single reads, or one lane given under two names.",
      "Give each lane once, and only read 1 of mates that are not recognised."),
  FAMILY_NUMBERS_CLASH(
      "The files use the same numbers for different families.",
      "Lanes that a grouping tool numbered apart.",
      "Group all lanes in one run, or give the reads with their UMIs."),
  TARGETS_SHARE_UMIS(
      "Two regions have far more UMIs in common than chance allows.",
      "One amplicon that aligns in two places, or that --targets lists as two rows or only in"
          + " part.",
      "Give --targets one row for each whole amplicon, or use --group-by none for a single"
          + " amplicon."),
  LIBRARIES_POOLED(
      "The input holds several libraries.",
      "Files of different samples that have one name, a top-up of another sample, or reads that"
          + " were not demultiplexed.",
      "Name each library in a sample sheet, whose reads_1 may be its folder; or run each alone. If"
          + " they were pooled on purpose, give --sample without --check-pooling, or set pooled in"
          + " the sample sheet."),
  MANY_READS_OFF_TARGET(
      "A large share of the usable reads lies outside every target.",
      "Targets that do not fit the reads, primer dimers, or unspecific products.",
      "See the off-target regions in the target table."),
  NO_READS(
      "There are no reads at any target.",
      "A failed library or amplicon, a wrong index in the sample sheet, or wrong targets.",
      "Check the demultiplexing and --targets; if they are right, redo the library."),
  NO_USABLE_READS(
      "There are reads, but none could be counted.",
      "Unreadable UMIs, a wrong read structure, or reads that do not map.",
      "See the record fates for the filter that took them."),
  SINGLE_READ_FAMILIES(
      "Nearly every family has one read.",
      "Duplicates removed or consensus called upstream, or extremely shallow sequencing.",
      "Run on the reads as they were before duplicate removal or consensus calling."),
  TOO_SHALLOW(
      "There are too few reads per strand.",
      "Too little sequencing for this much input, or reads that were downsampled or deduplicated.",
      "Sequence the same library deeper, unless the report says that more reads would not help."),
  SHARES_UNCERTAIN(
      "The cluster shares look off, but the data are too few to be sure.",
      "Chance in a small library, or a real fault of the barcoding PCR.",
      "Compare with the other libraries of the run; to be sure, use more input DNA."),
  TOO_FEW_FAMILIES(
      "There are too few families, or too few clusters among them, to judge.",
      "Little input DNA, a weak amplicon, or very few reads.",
      "Use more input DNA, unless the report says that more reads would help."),
  NO_PEAK(
      "The family sizes have no peak that marks the reads of one strand.",
      "UMI primers that stayed active through the whole PCR, too few reads to lift the peak above"
          + " the late UMIs, or small families filtered away.",
      "If the protocol removes the UMI primer, sequence the same library deeper. Consensus reads"
          + " stay valid, but families cannot be counted as molecules."),
  LOW_MAPPING_QUALITY(
      "An amplicon lost most of its reads to --min-mapq.",
      "A pseudogene or a repeat, so that the reads fit several places.",
      "Run again with --min-mapq 0, or on the FASTQ files; the library need not be made again."),
  CONTROL_NOT_EMPTY(
      "A control without template holds consensus families at the targets.",
      "DNA or PCR product in a reagent, a splash from another well, or reads of another library"
          + " under its index.",
      "See on the run's page whose UMIs it holds. Until the source is known, distrust rare variants"
          + " in the libraries made beside it."),
  UMI_CUT_SHORT(
      "Only the start of each UMI was read.",
      "Primers with a structured UMI, read with the layout of another protocol.",
      "Run again with --protocol simsen-structured, and no --read-structure; the library need not"
          + " be made again.");

  private final String meaning;
  private final String causes;
  private final String advice;

  Reason(String meaning, String causes, String advice) {
    this.meaning = meaning;
    this.causes = causes;
    this.advice = advice;
  }

  /** The name in the {@code reasons} column. */
  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String meaning() {
    return meaning;
  }

  /** The likely causes, at the bench or upstream. */
  public String causes() {
    return causes;
  }

  /** The same without any step that this chemistry lacks. */
  public String causes(Umis umis) {
    return AttachedWording.of(this, umis).map(AttachedWording::causes).orElse(causes);
  }

  /** The same of the meaning. */
  public String meaning(Umis umis) {
    return AttachedWording.of(this, umis).map(AttachedWording::meaning).orElse(meaning);
  }

  /** The same of the advice. */
  public String advice(Umis umis) {
    return AttachedWording.of(this, umis).map(AttachedWording::advice).orElse(advice);
  }

  /** What to do next. */
  public String advice() {
    return advice;
  }
}
