package org.umibranch.run.saved;

import htsjdk.samtools.util.BlockCompressedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.FamilyUmis;
import org.umibranch.family.Library;
import org.umibranch.family.Target;
import org.umibranch.family.Umi;
import org.umibranch.files.TextCells;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.text.Digits;

/**
 * Writes the UMI and reads of each on-target family, in the format of docs/reference/outputs.md.
 */
public final class UmiFile {
  public static final String SUFFIX = ".umis.tsv.gz";
  static final String MARK = "#umibranch-umis";
  static final int FORMAT_VERSION = 1;
  static final String COLUMNS = "target\tumi\treads";

  /** Random UMIs hardly shrink at the slower levels. */
  private static final int COMPRESSION_LEVEL = 1;

  private static final int BUFFER_BYTES = 1 << 16;
  private static final int LONGEST_UMI_AND_READS = Umi.MAX_BASES + 12;

  private UmiFile() {}

  private static String cell(String target) {
    return TextCells.guard(target.replace('\t', ' ').replace('\n', ' ').replace('\r', ' '));
  }

  public static byte[] pack(LibraryAssessment result) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new BlockCompressedOutputStream(file, (Path) null, COMPRESSION_LEVEL)) {
      out.write(header(result.library(), result.whole().sizes()).getBytes(StandardCharsets.UTF_8));
      for (Target target : result.library().onTargets()) {
        writeRows(cell(target.name()).getBytes(StandardCharsets.UTF_8), target.umis(), out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  private static String header(Library library, FamilySizes summed) {
    long oneRead = 0;
    long oneReadRows = 0;
    long rows = 0;
    for (Target target : library.onTargets()) {
      oneRead += target.sizes().countOf(1);
      oneReadRows +=
          IntStream.range(0, target.umis().size())
              .filter(family -> target.umis().readsAt(family) == 1)
              .count();
      rows += target.umis().size();
    }
    // UMIErrorCorrect counts its one-read families, but does not give their UMIs.
    int smallest = 2 * oneReadRows < oneRead ? 2 : library.smallestKnownSize();
    List<String> fields =
        List.of(
            MARK,
            "format_version=" + FORMAT_VERSION,
            "families=" + summed.families(),
            "reads=" + summed.reads(),
            "rows=" + rows,
            "smallest_size=" + smallest);
    return String.join(" ", fields) + "\n" + COLUMNS + "\n";
  }

  private static void writeRows(byte[] target, FamilyUmis families, OutputStream out)
      throws IOException {
    int longestRow = target.length + 1 + LONGEST_UMI_AND_READS;
    int room = (int) Math.min(BUFFER_BYTES, (long) longestRow * families.size());
    byte[] text = new byte[room + longestRow];
    Umi umi = new Umi();
    int end = 0;
    for (int family = 0; family < families.size(); family++) {
      end = addRow(target, families.umiAt(family, umi), families.readsAt(family), text, end);
      if (end > room) {
        out.write(text, 0, end);
        end = 0;
      }
    }
    out.write(text, 0, end);
  }

  private static int addRow(byte[] target, Umi umi, int reads, byte[] text, int from) {
    System.arraycopy(target, 0, text, from, target.length);
    text[from + target.length] = '\t';
    int tab = umi.writeTo(text, from + target.length + 1);
    text[tab] = '\t';
    int end = Digits.write(reads, text, tab + 1);
    text[end] = '\n';
    return end + 1;
  }
}
