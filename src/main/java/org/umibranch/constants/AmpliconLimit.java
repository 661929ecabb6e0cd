package org.umibranch.constants;

/** How read starts are gathered into amplicons, and told from artefacts. */
public enum AmpliconLimit implements Constant {
  NEAR(
      15,
      "An aligned start joins a peak within this many bases, as slippage and trimming move it,"),
  FAR(100, "or within this many,"),
  TRICKLE(50, "if the peak has this many times its reads."),
  SHORTEST_OVERLAP(
      14,
      "Unaligned starts must overlap by this many bases. Two more allow an edit, and so do each"
          + " further four."),
  STRAY_RATIO(100, "A peak is a stray if the typical one has over this many times its UMIs,"),
  FEW_UMIS(10, "or if it has fewer than this, and under half of the typical one's."),
  MANY_UMIS(50, "A peak with this many UMIs is no chance heap of fragments."),
  MANY_PEAKS(
      20, "With more peaks, of which the typical one has few UMIs, reads are grouped by position."),
  LONGEST_AMPLICON(
      20_000,
      "Peaks that share their UMIs are joined, and primers paired, within this many bases."),
  SHORTEST_AMPLICON(
      50,
      "An unaligned read that reaches an adapter or ends within this many bases is a primer"
          + " dimer,"),
  NO_ACCIDENT(10, "though an early end counts only if one read in this many is longer."),
  WIDEST_STAGGER(10, "A peak is sheared DNA if no stretch of this many bases"),
  WITHIN_STAGGER(0.8, "has this share of its UMIs,"),
  AT_ONE_START(0.2, "and no single start has this share."),
  FEWEST_FLAT(5, "Beside this many such flat peaks,"),
  TIMES_THE_LEVEL(3, "an amplicon must be this many times as high"),
  LEVEL_QUANTILE(0.9, "as this quantile of them."),
  LEAST_AT_AMPLICONS(
      0.2, "Sheared DNA is set aside only if amplicons hold this share of the reads,"),
  LEAST_ON_THEIR_CONTIGS(0.5, "and this share of those on their contigs;"),
  GENOMIC_UMIS(0.2, "or if this share of its UMIs are only bases of its genome,"),
  GENOMIC_TIMES_CHANCE(4, "this many times as often as by chance."),
  FEWEST_VARIANTS(8, "This many unaligned peaks are one amplicon whose template varies,"),
  FEWEST_CONSTANT(12, "if this many of their bases are constant."),
  SPACER_BASES(18, "A constant start of fewer bases may be a panel's spacer,"),
  UMIS_IN_A_PANEL(
      300, "and joins only peaks of fewer UMIs than this. SiMSen-seq's spacer joins none."),
  CLIPPED_SHARE(0.1, "5' clips are ignored if over this share of a file's reads have one"),
  LONG_CLIP(60, "of over this many bases, unless that would scatter the starts."),
  MUCH_SHARPER(
      3, "So are shorter clips, if that multiplies the pairs of reads with one start by this."),
  ROW_REACH(60, "A read may start this many bases before its row of `--targets`,"),
  SHORT_AMPLICON(
      150, "or this many less the row's length, since a short row may mark just a site."),
  USUAL_PRIMER(
      25,
      "Reads are expected once or twice this far before their rows, or this far inside, if more"
          + " rows then have a peak."),
  LONGEST_PRIMER(45, "Rows of up to this many bases may be primers.");

  private final double value;
  private final String meaning;

  AmpliconLimit(double value, String meaning) {
    this.value = value;
    this.meaning = meaning;
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public String meaning() {
    return meaning;
  }
}
