package org.umibranch.input;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.umibranch.files.FileException;
import org.umibranch.input.counts.SampleName;
import org.umibranch.input.fastq.FastqHead;
import org.umibranch.input.sam.AlignmentFile;
import org.umibranch.input.stream.Input;
import org.umibranch.input.stream.InputFormat;
import org.umibranch.input.stream.Lines;
import org.umibranch.input.tables.TableFile;

/**
 * What the start of a file tells of its library. A pipe or a damaged file tells nothing here, and
 * reading it whole will say what is wrong.
 *
 * @param stated the samples that it says it holds
 */
public record FileStart(Path file, List<String> stated, Optional<FastqHead> fastq) {
  private static final String IN_COUNT_FILE = "#sample\t";

  public static FileStart of(Path file) {
    FileStart unknown = new FileStart(file, List.of(), Optional.empty());
    if (!Files.isRegularFile(file)) {
      return unknown;
    }
    try (Input input = Input.open(file)) {
      return input.format() == InputFormat.FASTQ
          ? new FileStart(file, List.of(), Optional.of(FastqHead.of(file, input)))
          : new FileStart(file, stated(input), Optional.empty());
    } catch (IOException | RuntimeException damaged) {
      // htsjdk meets a malformed header with any unchecked kind.
      return unknown;
    }
  }

  /** The stated samples, or else the one that the file's name gives. */
  public List<String> samples() {
    return stated.isEmpty() ? List.of(name()) : stated;
  }

  /** The file's name without its endings. */
  public String name() {
    return SampleName.ofFile(String.valueOf(file.getFileName()));
  }

  /** Whether the file is text, or a workbook, that holds no table of families or UMIs. */
  public static boolean isOtherText(Path file) {
    try (Input input = Input.open(file)) {
      if (input.format() == InputFormat.TABLE) {
        TableFile.open(input);
      }
      return false;
    } catch (FileException unknown) {
      return file.toString().matches("(?is).*\\.(csv|tsv|txt|xlsx?|ods)");
    }
  }

  private static List<String> stated(Input input) throws IOException {
    return switch (input.format()) {
      case BAM, SAM, CRAM -> AlignmentFile.samplesOf(input);
      case COUNTS -> ofCountFile(new Lines(input.content()));
      case TABLE -> TableFile.open(input).samples();
      case FASTQ, EMPTY -> List.of();
    };
  }

  private static List<String> ofCountFile(Lines lines) throws IOException {
    while (lines.next() && lines.bytes()[lines.start()] == '#') {
      String line = lines.text(StandardCharsets.UTF_8);
      if (line.startsWith(IN_COUNT_FILE)) {
        return List.of(line.substring(IN_COUNT_FILE.length()));
      }
    }
    return List.of();
  }
}
