package org.umibranch.options;

import static org.umibranch.options.LibraryOption.Stage.COUNTING;
import static org.umibranch.options.LibraryOption.Stage.COUNTING_AND_FIT;
import static org.umibranch.options.LibraryOption.Stage.FIT;
import static org.umibranch.options.LibraryOption.Stage.GROUPING;
import static org.umibranch.options.LibraryOption.Stage.PLATE;
import static org.umibranch.options.ValueType.COPIES;
import static org.umibranch.options.ValueType.FLAG;
import static org.umibranch.options.ValueType.FRACTION;
import static org.umibranch.options.ValueType.INTEGER;
import static org.umibranch.options.ValueType.LONG;
import static org.umibranch.options.ValueType.NUMBER;
import static org.umibranch.options.ValueType.PATH;
import static org.umibranch.options.ValueType.TEXT;
import static org.umibranch.options.ValueType.oneOf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.Validate;
import org.umibranch.family.UmiCorrection;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Observation;
import org.umibranch.input.GroupBy;
import org.umibranch.input.ReadSettings;
import org.umibranch.input.ReadStructure;
import org.umibranch.input.RecordReader;
import org.umibranch.model.Rates;
import org.umibranch.model.Template;
import org.umibranch.model.Umis;
import org.umibranch.options.LibraryOption.Stage;
import org.umibranch.step.Protocol;

/**
 * Every option of a library, in the order of the help. One statement here gives an option to {@code
 * qc} and {@code run}; with {@code column} the sample sheet and the pipelines take it too.
 */
public final class Options {
  private static final List<LibraryOption<?>> ALL = new ArrayList<>();
  private static final String A_PATH = "a path on one line";
  private static final String A_FLAG = "true or false";

  public static final LibraryOption<Protocol> PROTOCOL =
      option(
              COUNTING_AND_FIT,
              "protocol NAME",
              oneOf(Protocol.class),
              "simsen (3 cycles, transfer 1/3, 12M16S+T), simsen-structured (the same with"
                  + " 19M16S+T) or safeseqs (2 cycles, 14M+T). Other options override it.")
          .reads(
              (settings, known) ->
                  settings.protocolStructure(ReadStructure.parse(known.readStructure())))
          .fits((settings, known) -> known.transfer().ifPresent(settings::transfer))
          .column("simsen, simsen-structured or safeseqs")
          .under(HelpGroup.COMMON);
  public static final LibraryOption<Integer> CYCLES =
      option(
              FIT,
              "cycles T",
              INTEGER,
              "Cycles of barcoding PCR, 2 to 40. Default: from --protocol.")
          .checkedBy(FitSettings::builder)
          .column("a whole number from 2 to 40")
          .under(HelpGroup.COMMON);
  public static final LibraryOption<Double> TRANSFER =
      option(
              FIT,
              "transfer FRACTION",
              FRACTION,
              "Fraction of the barcoding reaction carried into adapter PCR, as 0.33 or 1/3."
                  + " Default: from --protocol, else 1.")
          .fits(FitSettings.Builder::transfer)
          .column("a fraction from 0.000001 to 1, written like 0.4 or 1/3")
          .under(HelpGroup.COMMON);
  public static final LibraryOption<Double> INPUT_COPIES =
      option(
              FIT,
              "input-copies N",
              COPIES,
              "Copies of each target put in. Narrows the rates and the molecules. Default:"
                  + " estimated.")
          .fits(FitSettings.Builder::inputCopies)
          .column("a whole number above 0")
          .under(HelpGroup.COMMON);
  public static final LibraryOption<Double> INPUT_NG =
      option(FIT, "input-ng NG", NUMBER, "The same as a mass of DNA.")
          .checkedBy(mass -> Validate.isTrue(mass > 0 && Double.isFinite(mass)))
          .column("a number above 0, written like 20 or 2.5")
          .under(HelpGroup.COMMON);
  public static final LibraryOption<Double> COPIES_PER_NG =
      option(
              FIT,
              "copies-per-ng N",
              NUMBER,
              "Copies of each target in one ng of the input. Default: 303, as in human DNA.")
          .under(HelpGroup.CHEMISTRY);
  public static final LibraryOption<Umis> UMIS =
      option(
              FIT,
              "umis KIND",
              oneOf(Umis.class),
              "one-primer: one barcoding primer has a UMI. both-primers: a family is a pair of"
                  + " UMIs. attached: UMIs came by ligation, reverse transcription or a probe, with"
                  + " no cycles. Default: one-primer.")
          .column("one-primer, both-primers or attached")
          .under(HelpGroup.CHEMISTRY);
  public static final LibraryOption<Template> TEMPLATE =
      option(
              FIT,
              "template STRANDS",
              oneOf(Template.class),
              "The input's strands: double, sense or antisense. The UMI primer copies the antisense"
                  + " one. Default: double.")
          .column("double, sense or antisense")
          .under(HelpGroup.CHEMISTRY);
  public static final LibraryOption<Rates> RATES =
      option(
              FIT,
              "rates R1,R2,R3,R4,R",
              ValueType.RATES,
              "Compare with these amplification rates instead of fitted ones.")
          .fits(FitSettings.Builder::rates);
  public static final LibraryOption<Rates> MIN_RATES =
      option(
              FIT,
              "min-rates R1,R2,R3,R4,R",
              ValueType.RATES,
              "Lowest healthy rates. Default: 0.3,0.3,0.3,0.3,0.5.")
          .fits(FitSettings.Builder::minRates);
  public static final LibraryOption<Integer> CONSENSUS_CUTOFF =
      option(
              FIT,
              "consensus-cutoff K",
              INTEGER,
              "The least reads of a family that you will use. Default: 3.")
          .fits(FitSettings.Builder::consensusCutoff)
          .under(HelpGroup.LIMITS);
  public static final LibraryOption<Integer> MIN_MUTANT_FAMILIES =
      option(
              FIT,
              "min-mutant-families N",
              INTEGER,
              "The mutant consensus families that your caller needs, for the calling limit."
                  + " Default: 5.")
          .fits(FitSettings.Builder::minMutantFamilies)
          .column("a whole number from 1 to 1000")
          .under(HelpGroup.LIMITS);
  public static final LibraryOption<Double> MIN_MOLECULES =
      option(FIT, "min-molecules N", NUMBER, "Warn of targets with fewer molecules. Default: off.")
          .fits(FitSettings.Builder::minMolecules)
          .under(HelpGroup.LIMITS);
  public static final LibraryOption<Double> MAX_OFF_TARGET =
      option(
              FIT,
              "max-off-target SHARE",
              FRACTION,
              "Warn if more of the usable reads lie outside the targets. Default: 0.25.")
          .fits(FitSettings.Builder::maxOffTarget)
          .under(HelpGroup.LIMITS);
  public static final LibraryOption<Boolean> CONTROL =
      option(
              FIT,
              "control",
              FLAG,
              "The library had no template. It is PASS if it is empty, or holds only dimers and"
                  + " stray reads.")
          .fits(FitSettings.Builder::control)
          .column(A_FLAG)
          .under(HelpGroup.COMMON);
  public static final LibraryOption<Long> MAX_CONTROL_FAMILIES =
      option(
              FIT,
              "max-control-families N",
              LONG,
              "Warn of a control with more consensus families at the targets. Default: 20.")
          .fits(FitSettings.Builder::maxControlFamilies)
          .under(HelpGroup.LIMITS);
  public static final LibraryOption<Observation> OBSERVATION =
      option(
              FIT,
              "observation KIND",
              oneOf(Observation.class),
              "reads: strands were amplified and sampled. direct: each read is one strand. Default:"
                  + " auto, which takes direct only if it fits clearly better.")
          .fits(FitSettings.Builder::observation);
  public static final LibraryOption<Integer> MIN_FAMILY_SIZE =
      option(
              FIT,
              "min-family-size K",
              INTEGER,
              "Leave smaller families out of the fit. Default: 1, or 2 for a consensus BAM without"
                  + " --singletons.")
          .fits(FitSettings.Builder::minFamilySize);
  public static final LibraryOption<Long> SEED =
      option(
              FIT,
              "seed N",
              LONG,
              "Seed of the simulated shares; no verdict depends on it. Default: 1.")
          .fits(FitSettings.Builder::seed);

  public static final LibraryOption<List<ReadStructure>> READ_STRUCTURE =
      option(
              COUNTING,
              "read-structure STRUCTURE",
              ValueType.READ_STRUCTURES,
              "Layout of unaligned reads in fgbio's notation, as 12M16S+T; one for each FASTQ of a"
                  + " pair, with commas between. Default: from --protocol, else the UMI is in the"
                  + " read name.")
          .reads(ReadSettings.Builder::readStructures)
          .column("fgbio's notation, as 12M16S+T, with a space between those of a pair")
          .under(HelpGroup.UMIS);
  public static final LibraryOption<List<String>> UMI_TAG =
      option(
              COUNTING,
              "umi-tag TAG",
              ValueType.TAGS,
              "Tag that holds the UMI, or tags to join, as CB+UB. Default: the first usual place"
                  + " that any record has, such as MI, RX or the read name.")
          .reads(ReadSettings.Builder::umiTags)
          .column("a tag such as RX, or tags joined like CB+UB")
          .under(HelpGroup.UMIS);
  public static final LibraryOption<String> UMI_SEPARATOR =
      option(
              COUNTING,
              "umi-separator TEXT",
              TEXT,
              "The UMI ends the read name, after this text. Default: _ or :.")
          .reads(ReadSettings.Builder::umiSeparator)
          .under(HelpGroup.UMIS);
  public static final LibraryOption<Pattern> UMI_REGEX =
      option(
              COUNTING,
              "umi-regex REGEX",
              ValueType.REGEX,
              "Finds the UMI in the whole header, comment included, as ':([ACGTN]+)/1$'. Its groups"
                  + " are joined.")
          .reads(ReadSettings.Builder::umiRegex)
          .under(HelpGroup.UMIS);
  public static final LibraryOption<UmiCorrection> UMI_CORRECTION =
      option(
              GROUPING,
              "umi-correction RULE",
              oneOf(UmiCorrection.class),
              "directional (UMI-tools' rule, one mismatch; the default) or none.")
          .reads(ReadSettings.Builder::umiCorrection)
          .under(HelpGroup.UMIS);
  public static final LibraryOption<GroupBy> GROUP_BY =
      option(
              GROUPING,
              "group-by WHAT",
              oneOf(GroupBy.class),
              "Which reads may share a family: amplicon (the default), position (contig, strand and"
                  + " unclipped 5' end), contig or none.")
          .reads(ReadSettings.Builder::groupBy);
  public static final LibraryOption<Path> TARGETS =
      option(
              GROUPING,
              "targets FILE",
              PATH,
              "The amplicons: for aligned reads a BED file, interval list or primer table; for"
                  + " unaligned ones a FASTA file, or a table of name and sequence, of how each"
                  + " starts. Default: found from the reads' starts.")
          .reads(ReadSettings.Builder::targets)
          .column(A_PATH)
          .under(HelpGroup.COMMON);
  public static final LibraryOption<Boolean> SHORT_AMPLICONS =
      option(
              GROUPING,
              "short-amplicons",
              FLAG,
              "Judge unaligned inserts of under 50 bases too. Default: they are primer dimers.")
          .reads(ReadSettings.Builder::shortAmplicons);
  public static final LibraryOption<Path> SINGLETONS =
      option(
              GROUPING,
              "singletons HIST",
              PATH,
              "UMIErrorCorrect's .hist file, which has a consensus BAM's one-read families.")
          .reads(ReadSettings.Builder::singletons)
          .column(A_PATH);
  public static final LibraryOption<Integer> MIN_MAPQ =
      option(
              COUNTING,
              "min-mapq N",
              INTEGER,
              "Least mapping quality. Default: 1. Secondary, supplementary, QC-fail, unmapped and"
                  + " read 2 records are left out too; marked duplicates count.")
          .reads(ReadSettings.Builder::minMapq);
  public static final LibraryOption<Path> REFERENCE =
      option(COUNTING, "reference FASTA", PATH, "The reference of a CRAM file.")
          .reads(ReadSettings.Builder::reference)
          .column(A_PATH);
  public static final LibraryOption<String> SAMPLE =
      option(
              COUNTING,
              "sample NAME",
              TEXT,
              "Names the library, and picks it from a file of several samples. Default: the read"
                  + " group's SM, else the file name.")
          .reads(ReadSettings.Builder::sample);
  public static final LibraryOption<Boolean> CHECK_POOLING =
      option(
              COUNTING,
              "check-pooling",
              FLAG,
              "Warn of several libraries in the input even with --sample, which otherwise names a"
                  + " pool.")
          .reads(ReadSettings.Builder::checkPooling);
  public static final LibraryOption<RecordReader> READER =
      option(
              COUNTING,
              "reader WHICH",
              oneOf(RecordReader.class),
              "What decodes BAM and FASTQ records: fast (the default) or htsjdk.")
          .reads(ReadSettings.Builder::reader);

  public static final LibraryOption<Boolean> POOLED =
      option(PLATE, "pooled", FLAG, "Its rows are different libraries, added up on purpose.")
          .column(A_FLAG);

  public static final LibraryOption<Path> CALLS =
      option(PLATE, "calls FILE", PATH, "Its counts of consensus families, for variants.")
          .column(A_PATH);
  public static final LibraryOption<Boolean> NORMAL =
      option(PLATE, "normal", FLAG, "It has no variants, so its calls show the errors.")
          .column(A_FLAG);

  private Options() {}

  public static List<LibraryOption<?>> all() {
    return List.copyOf(ALL);
  }

  /** All but those of these stages. */
  public static List<LibraryOption<?>> without(Stage... stages) {
    return ALL.stream().filter(option -> !List.of(stages).contains(option.stage())).toList();
  }

  private static <T> LibraryOption<T> option(
      Stage stage, String synopsis, ValueType<T> type, String help) {
    LibraryOption<T> option = new LibraryOption<>(stage, synopsis, type, help);
    ALL.add(option);
    return option;
  }
}
