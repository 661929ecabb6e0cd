package org.umibranch.run.saved;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umibranch.family.FamilyUmis;
import org.umibranch.family.Umi;
import org.umibranch.files.FileException;
import org.umibranch.files.Prefix;
import org.umibranch.files.TextCells;
import org.umibranch.input.stream.ByteWindow;
import org.umibranch.input.stream.Input;
import org.umibranch.input.stream.Lines;

/**
 * A library's {@link UmiFile}, of which the first line has been read.
 *
 * @param smallestSize of a family whose UMI is known
 */
public record SavedUmis(Path file, long rows, int smallestSize) {
  private static final Pattern VERSION =
      Pattern.compile(UmiFile.MARK + " format_version=(\\d{1,9})(.*)");
  private static final Pattern TOTALS =
      Pattern.compile(
          " families=(\\d{1,18}) reads=(\\d{1,18}) rows=(\\d{1,18}) smallest_size=([12])( .*)?");

  /** Empty if the report has no such file, as those of earlier releases have not. */
  public static Optional<SavedUmis> beside(SavedLibrary library) throws FileException {
    Path file = new Prefix(library.prefix()).file(UmiFile.SUFFIX);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    Matcher version;
    try (Rows rows = new Rows(file)) {
      version = VERSION.matcher(rows.nextLine() ? rows.line() : "");
    } catch (IOException e) {
      throw unreadable(file, e);
    }
    if (version.matches() && Integer.parseInt(version.group(1)) > UmiFile.FORMAT_VERSION) {
      throw SavedCsv.tooNew(file, Integer.parseInt(version.group(1)), UmiFile.FORMAT_VERSION);
    }
    Matcher totals = TOTALS.matcher(version.matches() ? version.group(2) : "");
    if (!totals.matches()) {
      throw refusal(file, "does not start with the line '" + UmiFile.MARK + " ...' that qc writes");
    }
    if (Long.parseLong(totals.group(1)) != library.families()
        || Long.parseLong(totals.group(2)) != library.reads()) {
      throw refusal(file, "disagrees with the summary beside it, so they are from different runs");
    }
    return Optional.of(
        new SavedUmis(file, Long.parseLong(totals.group(3)), Integer.parseInt(totals.group(4))));
  }

  /** Every target that has families, with those of the wanted ones and none of the others. */
  public Map<String, FamilyUmis> load(Predicate<String> wanted) throws FileException {
    Map<String, FamilyUmis> targets = new LinkedHashMap<>();
    try (Rows in = new Rows(file)) {
      // The first line was checked on opening.
      in.nextLine();
      if (!in.nextLine() || !in.line().startsWith(UmiFile.COLUMNS)) {
        throw refusal(file, "has no header 'target, umi, reads' in its second line");
      }
      for (boolean more = in.nextLine(); more; ) {
        byte[] cell = in.firstCell();
        String name =
            TextCells.unguard(new String(cell, 0, cell.length - 1, StandardCharsets.UTF_8));
        if (targets.containsKey(name)) {
          throw refusal(
              file, "line " + in.lines.number() + " is apart from the other rows of its target");
        }
        FamilyUmis.Builder families = new FamilyUmis.Builder();
        for (boolean keep = wanted.test(name); more && in.startsWith(cell); more = in.nextLine()) {
          if (keep) {
            in.addFamily(cell.length, families);
          }
        }
        targets.put(name, families.build());
      }
      if (in.lines.number() - 2 != rows) {
        throw refusal(
            file, "has " + (in.lines.number() - 2) + " rows, but its first line counts " + rows);
      }
    } catch (IOException e) {
      throw unreadable(file, e);
    }
    return targets;
  }

  private static FileException unreadable(Path file, IOException cause) {
    // Damage has a cause, and is given the cure that suits this file.
    return cause instanceof FileException refusal && cause.getCause() == null
        ? refusal
        : refusal(file, "is cut short or damaged, or is not a gzip file");
  }

  private static FileException refusal(Path file, String problem) {
    return new FileException(
        file.toString(),
        problem + ". Run qc again, or delete this file to leave its library's cross-talk unknown.");
  }

  /** The lines as bytes, since a run can have hundreds of millions. */
  private static final class Rows implements AutoCloseable {
    private final Path file;
    private final Input input;
    private final Lines lines;
    private final Umi umi = new Umi();

    Rows(Path file) throws IOException {
      this.file = file;
      input = Input.open(file);
      lines = new Lines(input.content());
    }

    boolean nextLine() throws IOException {
      boolean more = lines.next();
      if (more && lines.isUnended()) {
        throw refusal(file, "line " + lines.number() + " has no end");
      }
      return more;
    }

    String line() {
      return lines.text(StandardCharsets.UTF_8).strip();
    }

    /** With its tab. */
    byte[] firstCell() throws FileException {
      int tab = ByteWindow.indexOf(lines.bytes(), lines.start(), lines.end(), '\t');
      if (tab < 0) {
        throw badRow();
      }
      return Arrays.copyOfRange(lines.bytes(), lines.start(), tab + 1);
    }

    boolean startsWith(byte[] cell) {
      int end = lines.start() + cell.length;
      return end <= lines.end()
          && Arrays.equals(lines.bytes(), lines.start(), end, cell, 0, cell.length);
    }

    void addFamily(int skipped, FamilyUmis.Builder families) throws FileException {
      byte[] text = lines.bytes();
      int end = lines.end();
      umi.clear();
      int tab = umi.append(text, lines.start() + skipped, end);
      long reads = 0;
      int at = tab + 1;
      for (; at < end && text[at] >= '0' && text[at] <= '9' && reads <= Integer.MAX_VALUE; at++) {
        reads = 10 * reads + text[at] - '0';
      }
      boolean isUmi = umi.length() > 0 && umi.length() <= Umi.MAX_BASES && !umi.hasUncalledBase();
      if (!isUmi || text[tab] != '\t' || reads == 0 || !Character.isWhitespace(text[at])) {
        throw badRow();
      }
      families.add(umi, reads);
    }

    private FileException badRow() {
      return refusal(
          file, "line " + lines.number() + " is not a target, a UMI and a number of reads");
    }

    @Override
    public void close() {
      input.close();
    }
  }
}
