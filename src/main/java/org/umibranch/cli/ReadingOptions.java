package org.umibranch.cli;

import htsjdk.samtools.util.Log;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.umibranch.family.UmiCorrection;
import org.umibranch.input.GroupBy;
import org.umibranch.input.ReadSettings;
import org.umibranch.input.ReadStructure;
import org.umibranch.input.RecordReader;
import org.umibranch.step.Protocol;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say how to read a library, shared by {@code qc} and {@code count}. */
final class ReadingOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--protocol",
      paramLabel = "NAME",
      description =
          "simsen (3 cycles, transfer 1/3, 12M16S+T), simsen-structured (the same with 19M16S+T)"
              + " or safeseqs (2 cycles, 14M+T). Other options override it.")
  private Protocol protocol;

  @Option(
      names = "--umi-tag",
      paramLabel = "TAG",
      split = "[+,]",
      splitSynopsisLabel = "+",
      description =
          "Tag that holds the UMI, or tags to join, as CB+UB. Default: the first usual place that"
              + " any record has, such as MI, RX or the read name.")
  private List<String> umiTags = new ArrayList<>();

  @Option(
      names = "--umi-separator",
      paramLabel = "TEXT",
      description = "The UMI ends the read name, after this text. Default: _ or :.")
  private String umiSeparator;

  @Option(
      names = "--umi-regex",
      paramLabel = "REGEX",
      description =
          "Finds the UMI in the whole header, comment included, as ':([ACGTN]+)/1$'. Its groups are"
              + " joined.")
  private String umiRegex;

  @Option(
      names = "--read-structure",
      paramLabel = "STRUCTURE",
      split = "[ ,]+",
      splitSynopsisLabel = ",",
      description =
          "Layout of unaligned reads in fgbio's notation, as 12M16S+T; one for each FASTQ of a"
              + " pair. Default: from --protocol, else the UMI is in the read name.")
  private List<String> readStructures = new ArrayList<>();

  @Option(
      names = "--umi-correction",
      paramLabel = "RULE",
      description = "directional (UMI-tools' rule, one mismatch; the default) or none.")
  private UmiCorrection umiCorrection = UmiCorrection.DIRECTIONAL;

  @Option(
      names = "--group-by",
      paramLabel = "WHAT",
      description =
          "Which reads may share a family: amplicon (the default), position (contig, strand and"
              + " unclipped 5' end), contig or none.")
  private GroupBy groupBy = GroupBy.AMPLICON;

  @Option(
      names = "--targets",
      paramLabel = "BED",
      description =
          "The amplicons or their primers, as BED, interval list or primer table. Default: found"
              + " from the reads' starts.")
  private Path targets;

  @Option(
      names = "--short-amplicons",
      description =
          "Judge unaligned inserts of under 50 bases too. Default: they are primer dimers.")
  private boolean shortAmplicons;

  @Option(
      names = "--singletons",
      paramLabel = "HIST",
      description = "UMIErrorCorrect's .hist file, which has a consensus BAM's one-read families.")
  private Path singletons;

  @Option(
      names = "--min-mapq",
      paramLabel = "N",
      description =
          "Least mapping quality. Default: 1. Secondary, supplementary, QC-fail, unmapped and"
              + " read 2 records are left out too; marked duplicates count.")
  private Integer minMapq;

  @Option(
      names = "--reference",
      paramLabel = "FASTA",
      description = "The reference of a CRAM file.")
  private Path reference;

  @Option(
      names = "--sample",
      paramLabel = "NAME",
      description =
          "Names the library, and picks it from a file of several samples. Default: the read"
              + " group's SM, else the file name.")
  private String sample;

  @Option(
      names = "--check-pooling",
      description =
          "Warn of several libraries in the input even with --sample, which otherwise names a"
              + " pool.")
  private boolean checkPooling;

  @Option(
      names = "--reader",
      paramLabel = "WHICH",
      description = "What decodes BAM and FASTQ records: fast (the default) or htsjdk.")
  private RecordReader reader = RecordReader.FAST;

  Optional<Protocol> protocol() {
    return Optional.ofNullable(protocol);
  }

  /** Whether an option is set that takes effect only when counts become families. */
  boolean shapesFamilies() {
    return umiCorrection != UmiCorrection.DIRECTIONAL
        || groupBy != GroupBy.AMPLICON
        || targets != null
        || shortAmplicons
        || singletons != null;
  }

  ReadSettings settings(RunOptions run) {
    // htsjdk logs to the process's standard error; whatever matters reaches us as an exception.
    Log.setGlobalLogLevel(Log.LogLevel.ERROR);
    ReadSettings.Builder settings =
        ReadSettings.builder()
            .umiTags(umiTags)
            .umiCorrection(umiCorrection)
            .groupBy(groupBy)
            .shortAmplicons(shortAmplicons)
            .checkPooling(checkPooling)
            .reader(reader)
            .threads(run.threads());
    protocol()
        .map(Protocol::readStructure)
        .map(ReadStructure::parse)
        .ifPresent(settings::protocolStructure);
    Optional.ofNullable(umiSeparator).ifPresent(settings::umiSeparator);
    Optional.ofNullable(targets).ifPresent(settings::targets);
    Optional.ofNullable(singletons).ifPresent(settings::singletons);
    Optional.ofNullable(minMapq).ifPresent(settings::minMapq);
    Optional.ofNullable(reference).ifPresent(settings::reference);
    Optional.ofNullable(sample).ifPresent(settings::sample);
    settings.progress(run.progress());
    try {
      Optional.ofNullable(umiRegex).map(Pattern::compile).ifPresent(settings::umiRegex);
      return settings
          .readStructures(readStructures.stream().map(ReadStructure::parse).toList())
          .build();
    } catch (PatternSyntaxException e) {
      throw new ParameterException(
          command.commandLine(),
          "--umi-regex '" + umiRegex + "' is no regular expression: " + e.getDescription(),
          e);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }
}
