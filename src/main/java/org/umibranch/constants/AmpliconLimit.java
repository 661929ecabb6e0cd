package org.umibranch.constants;

/** How read starts are gathered into amplicons, and told from artefacts. */
public enum AmpliconLimit implements Constant {
  NEAR(
      15,
      "An aligned start joins a peak within this many bases, as slippage and trimming move it."),
  FAR(100, "A trickle of reads joins a peak within this many bases."),
  TRICKLE(50, "A start is a trickle if the peak has this many times its reads."),
  SHORTEST_OVERLAP(
      14,
      "Unaligned starts must overlap by this many bases. Two more allow an edit, and so do each"
          + " further four."),
  STRAY_RATIO(100, "A peak is a stray if the typical one has over this many times its UMIs."),
  FEW_UMIS(10, "A peak with fewer UMIs is a stray too, if it has under half of the typical one's."),
  MANY_UMIS(50, "A peak with this many UMIs is no chance heap of fragments."),
  MANY_PEAKS(
      20, "With more peaks, of which the typical one has few UMIs, reads are grouped by position."),
  LONGEST_AMPLICON(
      20_000,
      "Peaks that share their UMIs are joined, and primers paired, within this many bases."),
  SHORTEST_AMPLICON(
      50,
      "An unaligned read that reaches an adapter or ends within this many bases is a primer"
          + " dimer."),
  NO_ACCIDENT(10, "An early end counts only if one read in this many is longer."),
  WIDEST_STAGGER(10, "An amplicon's reads start within this many bases."),
  WITHIN_STAGGER(0.8, "A peak with a smaller share of its UMIs there is flat, as sheared DNA is."),
  AT_ONE_START(0.2, "It is not flat if one start has this share."),
  FEWEST_FLAT(5, "This many flat peaks show sheared DNA."),
  LEVEL_QUANTILE(0.9, "This quantile of their heights is its level."),
  TIMES_THE_LEVEL(3, "An amplicon must be this many times as high."),
  LEAST_AT_AMPLICONS(0.2, "Sheared DNA is set aside if amplicons hold this share of the reads."),
  LEAST_ON_THEIR_CONTIGS(0.5, "They must also hold this share of those on their contigs."),
  GENOMIC_UMIS(0.2, "It is set aside anyway if this share of its UMIs are bases of its genome."),
  GENOMIC_TIMES_CHANCE(4, "That must be this many times what chance gives."),
  FEWEST_VARIANTS(8, "The fewest unaligned peaks that make one amplicon with a varied template."),
  FEWEST_CONSTANT(12, "The fewest constant bases among them."),
  SHORTEST_TAIL(5, "This many serve if they end the start and are no repeat,"),
  TAIL_TIMES_CHANCE(50, "and if this many times as many peaks have them as chance gives."),
  SPACER_BASES(18, "A constant start of fewer bases may be a panel's spacer."),
  UMIS_IN_A_PANEL(
      300,
      "Such a start joins only peaks of fewer UMIs than this. SiMSen-seq's spacer joins none."),
  MAIN_START(
      0.25,
      "A further peak is one of a target's starts if it has this share of the UMIs of the"
          + " largest."),
  CLIPPED_SHARE(0.1, "5' clips may be ignored if over this share of a file's reads have one."),
  LONG_CLIP(60, "Clips longer than this are ignored unless that would scatter the starts."),
  MUCH_SHARPER(
      3, "Shorter ones are, if that multiplies the pairs of reads with one start by this."),
  ROW_REACH(60, "A read may start this many bases before its row of `--targets`."),
  SHORT_AMPLICON(
      150,
      "Before a short row, which may mark a site, it may start this many less the row's length."),
  USUAL_PRIMER(
      25,
      "Reads are expected once or twice this far before their rows, or this far inside, if more"
          + " rows then have a peak."),
  SHORTEST_PRIMER(
      12, "A listed sequence needs this many fixed bases. Each further four allow an edit."),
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
