package org.umibranch.input;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.umibranch.family.UmiCorrection;
import org.umibranch.files.FileException;
import org.umibranch.input.counts.SampleName;
import org.umibranch.input.fastq.FastqPairing;
import org.umibranch.input.sam.HeaderSamples;
import org.umibranch.input.stream.Input;
import org.umibranch.input.stream.InputFormat;
import org.umibranch.input.stream.Lines;
import org.umibranch.input.tables.TableFile;

/**
 * What the start of a file tells of its library. A damaged file tells nothing here, and reading it
 * whole will say what is wrong.
 */
public final class SampleNames {
  private static final String IN_COUNT_FILE = "#sample\t";

  private SampleNames() {}

  /** The samples that a file says it holds, or else the one that its name gives. */
  public static List<String> of(Path file) {
    List<String> stated = Files.isRegularFile(file) ? stated(file) : List.of();
    return stated.isEmpty()
        ? List.of(SampleName.ofFile(String.valueOf(file.getFileName())))
        : stated;
  }

  /** Whether these are the FASTQ files of one lane. */
  public static boolean areMates(List<Path> files) {
    if (!files.stream().allMatch(Files::isRegularFile)) {
      return false;
    }
    List<Input> inputs = new ArrayList<>();
    try {
      for (Path file : files) {
        inputs.add(Input.open(file));
      }
      return inputs.stream().allMatch(input -> input.format() == InputFormat.FASTQ)
          && FastqPairing.lanes(inputs, 0).size() == 1;
    } catch (FileException damaged) {
      return false;
    } finally {
      inputs.forEach(Input::close);
    }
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

  private static List<String> stated(Path file) {
    try (Input input = Input.open(file)) {
      return switch (input.format()) {
        case BAM, SAM, CRAM -> HeaderSamples.of(input);
        case COUNTS -> ofCountFile(new Lines(input.content()));
        case TABLE -> ofTable(TableFile.open(input));
        case FASTQ, EMPTY -> List.of();
      };
    } catch (IOException | RuntimeException damaged) {
      // htsjdk meets a malformed header with any unchecked kind.
      return List.of();
    }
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

  private static List<String> ofTable(TableFile table) throws FileException {
    return table.isHistogram()
        ? List.of(table.readHistogram(Optional.empty(), UmiCorrection.DIRECTIONAL, true).sample())
        : List.of();
  }
}
