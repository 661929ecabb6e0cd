package org.umibranch.report;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A sample's name as MultiQC will keep it. MultiQC takes names for file names and cuts them at a
 * list of endings, after which two libraries may share one row. No setting in a file turns that
 * off, so an invisible character breaks each such ending.
 */
final class MultiQcName {
  private static final String WORD_JOINER = "\u2060";

  /** How the words start that MultiQC's default settings cut at, wherever they follow a dot. */
  private static final String AFTER_DOT =
      "aligned|(aq|bq|cov|gc|id|indel|qa|qc|[beilmq])hist|bam|BEST|bincov|biotype|bowtie2|ccurve|"
          + "clean|cluster_|cnt|con(cord|pair|sensus|tam|tigs)|counts|covstats|cram|csv|cutadapt|"
          + "dat|dedup|error|extendedF|fa|filter_|flagstat|fq|fragment_|GC|gc_|geneBody|gvcf|gz|"
          + "hicup|highfreq|hisat2|html|in(fer|ner)_|ivar|jpe?g|junction|kraken2|labels|log|lowfreq|"
          + "mapp|markdup|merge|mkD|mosdepth|mpileup|out|pbmarkdup|ploidy_|png|pos\\.|primer_trim|"
          + "purple|qc|quant|read[_C]|relatedness|report|rpkm|sam|sc(affolds|ATAC|RNA)|selfSM|"
          + "snp[Ee]ff|sorted|spp|sra|stderr|time_|trim|tsv|txt|vc[f_]|vep|vgstats|wgs_";

  private static final String AFTER_UNDERSCORE =
      "bismark|counts|coverage_|duprate|fastqc|gopeaks|NanoStats|overall_|peaks\\.|qual|slamdunk|"
          + "star_aligned|SummaryStat|tophat|vep";

  /** These go only from the start or the end of a name. */
  private static final String AT_AN_END =
      "\\.(r|idxstats|ya?ml|json|summary|align|h5|stats|hist|phased|tar)|"
          + "_(val|trimmed|mqc|summary|matrix)|short_summary_|runs_|[.:_-]";

  private static final Pattern CUT =
      Pattern.compile(
          "(?=\\.("
              + AFTER_DOT
              + ")|_("
              + AFTER_UNDERSCORE
              + ")|Aligned|ccs|Log\\.final|ReadsPerGene|\\| stdin).");

  private static final Pattern TRIMMED =
      Pattern.compile("^(?=" + AT_AN_END + ")|(?<=" + AT_AN_END + ")$");

  private MultiQcName() {}

  /** Unchanged unless a known ending is in it, so that its row joins those of other tools. */
  static String of(String sample) {
    return TRIMMED
        .matcher(CUT.matcher(withLookAlikes(sample)).replaceAll("$0" + WORD_JOINER))
        .replaceAll(WORD_JOINER);
  }

  /** No two letters touch, so this holds also against endings that a later MultiQC adds. */
  static String uncuttable(String sample) {
    return withLookAlikes(sample)
        .codePoints()
        .mapToObj(Character::toString)
        .collect(Collectors.joining(WORD_JOINER, WORD_JOINER, WORD_JOINER));
  }

  // MultiQC pastes names into its page unescaped, and drops all before a slash as a folder.
  static String withLookAlikes(String sample) {
    return sample.replace('<', '‹').replace('>', '›').replace('"', '″').replace('/', '∕');
  }
}
