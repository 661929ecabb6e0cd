package org.umibranch.constants;

/** Where a sign of misread input becomes a finding, or changes how the input is read. */
public enum ReadingLimit implements Constant {
  MOST_UNUSABLE(
      0.25, "The most templates that may have an unusable fate (`many_records_unusable`)."),
  MOST_CONSTANT(0.3, "The most reads that may start where the UMI is constant (`constant_umi`)."),
  CONSTANT_SHARE(0.8, "A UMI is constant if one sequence has this share of a start's reads."),
  BASES_PER_ERROR(6, "A constant sequence may have one error in this many bases."),
  CONSTANT_READS(100, "The start needs this many reads, since fewer may be one family."),
  CONSTANT_VARIANTS(
      4, "Up to this many sequences may be constant together; *k* need *k*³ times the reads."),
  MANY_FAMILIES(100, "Beside this many other families it is one huge family instead."),
  FEWEST_SMALLER(3, "Beside this many unrelated families it is a few molecules."),
  LEAST_IN_SMALLER(0.01, "Those need this share of the reads."),
  FAMILY_READS(3, "Such other families have at least this many reads."),
  CONSTANT_STARTS(
      0.8, "Grouped by position, this share of the reads must lie at starts with one UMI."),
  FEW_MOLECULES(20, "Up to this many large families with nearly all reads are a few molecules."),
  NEARLY_ALL_READS(
      0.75,
      "Nearly all reads are this share. If more are constant, none is taken to have a real UMI."),
  MOST_SHIFTED(
      0.3, "The most of the 200 largest UMIs that may also occur shifted (`shifted_umis`)."),
  LONGEST_SHIFT(4, "The longest shift that is tried."),
  SHIFTED_READS(
      0.2, "A shifted UMI counts if it has this share of the reads; misread ones stay far below."),
  CONSTANT_BASE(0.8, "A base is constant if this share of those UMIs have it."),
  FEW_RANDOM_BASES(
      8, "A UMI with no more random bases may be a part of one (`umi_space_filling`)."),
  FEW_BESIDE_CONSTANT_END(10, "The same if it starts or ends with constant bases."),
  MISREAD_CLASHES(
      0.15, "Such UMIs, or listed ones, are a finding if over this share of the molecules clash."),
  LISTED_TIMES_RANDOM(
      4,
      "UMIs come from a list if their stretches recur this many times as often as their bases"
          + " explain."),
  NEAR_PAIRS_MISSED(
      10, "They also do if none lie within two mismatches where this many pairs should."),
  ERROR_RATIO(20, "A near UMI with this many times fewer reads is an error, and does not count."),
  DOUBLED_ERRORS(
      5, "The standard errors by which odd sizes must be lacking (`reads_counted_twice`)."),
  SHARED_READS(
      0.5,
      "Regions share UMIs if, beyond chance, this share of the smaller one's reads have the"
          + " larger's."),
  FEWEST_COMMON(
      10, "They need this many UMIs in common; eight times as many in a library of over 200,000."),
  RANDOM_SPLIT(
      0.8, "Families must show in both at least this part as often as a random split would give."),
  MOST_UNEQUAL(
      10,
      "That is reported if the larger has at most this many times the reads"
          + " (`targets_share_umis`)."),
  MOST_IN_SHARED(0.25, "If such regions hold over this share of the reads, nothing is judged."),
  MOST_MIXING(
      0.25,
      "Parts are different libraries if a family's reads mix at most this part as often as in one"
          + " (`libraries_pooled`)."),
  LEAST_PART(0.03, "The other libraries need this share of all reads; fewer may be stray reads."),
  FAMILIES_IN_BOTH(
      20,
      "This many families must be expected in both, unless the files differ in name and library,"),
  FAMILIES_FOR_A_CHOICE(
      2, "and this many more for each doubling of the ways to sort the parts in two."),
  SPLIT_BASES(
      3, "Files that this many first or last UMI bases tell apart are one library, split by UMI."),
  AGREEMENT_BETWEEN(
      0.4, "Files are refused if they agree on which family number has which UMI less than this."),
  AGREEMENT_WITHIN(0.7, "The same within one file, where two grouping runs give about a half."),
  CHI2_PER_NUMBER(
      2,
      "Without UMIs, the most χ² for the split of each number's reads (`family_numbers_clash`)."),
  FEWEST_NUMBERS(50, "That test needs this many numbers in common."),
  LOST_IF_LISTED(20, "The fewest reads that a listed amplicon must lose (`low_mapping_quality`)."),
  LOST_IF_FOUND(100, "The same without `--targets`."),
  LOST_OF_A_TARGET(0.25, "They must then also be this share of a target's mean reads."),
  TURNED_SHARE(
      0.5, "UMIs have two senses if this share of the largest at a start also occur turned."),
  TURNED_TIMES_CHANCE(5, "That must be this many times what chance gives."),
  TURNED_DEVIATIONS(5, "It must also exceed chance by this many standard deviations."),
  EVEN_SPLITS(
      0.58,
      "Swapped halves also need this share of the splits within a standard error; chance gives"
          + " 0.68."),
  OTHER_MOLECULE(
      3, "A UMI this many mismatches from its family's root counts as a clash, and not an error."),
  LEAST_CORRELATION(
      0.4,
      "Two bare columns are no histogram if the log counts of neighbouring rows correlate less."),
  SINGLETONS_DISAGREEMENT(
      0.05, "The most by which the totals of `--singletons` may differ from the BAM's.");

  private final double value;
  private final String meaning;

  ReadingLimit(double value, String meaning) {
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
