package org.umibranch.input.fastq;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.umibranch.files.FileException;
import org.umibranch.input.stream.Input;
import org.umibranch.input.stream.InputFormat;

/**
 * What the first records of a FASTQ file show.
 *
 * @param firstName of its first record, without the mate's number; empty if there is none
 * @param mate as that record states it: 1 for read 1, and so on; 0 if it does not
 * @param index as that record states it; empty if it does not
 * @param indexLike whether its first reads are all as short as an index or a UMI
 */
public record FastqHead(Path file, String firstName, int mate, String index, boolean indexLike) {
  private static final Pattern HEADER =
      Pattern.compile("\\s*+@(\\S*+)(?:[ \t]([1-4]):[YN]:(?:\\d++:(\\S*+))?)?");
  private static final int LONGEST_INDEX = 32;

  /** Empty for a pipe or another format. Reading a damaged file whole will say what is wrong. */
  public static Optional<FastqHead> peek(Path file) {
    if (Input.isStandardInput(file) || !Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (Input input = Input.open(file)) {
      return input.format() == InputFormat.FASTQ ? Optional.of(of(file, input)) : Optional.empty();
    } catch (FileException damaged) {
      return Optional.empty();
    }
  }

  public static FastqHead of(Path file, Input input) throws FileException {
    String head;
    try {
      head = new String(input.content().head(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw input.failure("record 1", e);
    }
    Matcher header = HEADER.matcher(head);
    boolean hasRecord = header.lookingAt();
    MateName name = MateName.of(hasRecord ? header.group(1) : "");
    return new FastqHead(
        file,
        name.template(),
        hasRecord && header.group(2) != null ? Integer.parseInt(header.group(2)) : name.mate(),
        hasRecord && header.group(3) != null ? header.group(3) : "",
        isIndexLike(head));
  }

  private static boolean isIndexLike(String head) {
    List<String> lines = head.strip().lines().toList();
    return IntStream.range(0, lines.size())
        .allMatch(at -> at % 4 != 1 || lines.get(at).length() <= LONGEST_INDEX);
  }
}
