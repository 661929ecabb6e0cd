package org.umibranch.variants.counts;

import htsjdk.samtools.util.Log;
import htsjdk.tribble.TribbleException;
import htsjdk.tribble.readers.LineIteratorImpl;
import htsjdk.tribble.readers.SynchronousLineReader;
import htsjdk.variant.variantcontext.VariantContext;
import htsjdk.variant.vcf.VCFCodec;
import htsjdk.variant.vcf.VCFHeader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.umibranch.files.FileException;
import org.umibranch.input.stream.Input;
import org.umibranch.input.stream.Lines;

/** A VCF's records as htsjdk decodes them. Its complaints get the file's name and the line. */
final class VcfRecords {
  private static final int LONGEST_COMPLAINT = 200;

  /**
   * Takes one record, and may throw an IllegalArgumentException that says what is wrong with it.
   */
  @FunctionalInterface
  interface Visitor {
    void visit(VariantContext record, String line);
  }

  private final Input input;
  private final Lines lines;
  private final VCFCodec codec = new VCFCodec();

  /** Reads the header. */
  VcfRecords(Input input) throws FileException {
    // htsjdk would report each line of the header that it repairs.
    Log.setGlobalLogLevel(Log.LogLevel.ERROR);
    this.input = input;
    lines = new Lines(input.content());
    StringBuilder header = new StringBuilder();
    String line = "##";
    try {
      while ((line.startsWith("##") || line.isBlank()) && lines.next()) {
        line = lines.text(StandardCharsets.UTF_8);
        header.append(line.isBlank() ? "" : line + "\n");
      }
      codec.readActualHeader(
          new LineIteratorImpl(new SynchronousLineReader(new StringReader(header.toString()))));
    } catch (IOException e) {
      throw input.failure("line " + (lines.number() + 1), e);
    } catch (TribbleException | IllegalArgumentException | IllegalStateException e) {
      throw complaint("the header", e);
    }
  }

  VCFCodec codec() {
    return codec;
  }

  VCFHeader header() {
    return codec.getHeader();
  }

  void forEach(Visitor visitor) throws FileException {
    try {
      while (lines.next()) {
        String line = lines.text(StandardCharsets.UTF_8);
        if (!line.isBlank() && !line.startsWith("#")) {
          visitor.visit(codec.decode(line), line);
        }
      }
    } catch (IOException e) {
      throw input.failure("line " + (lines.number() + 1), e);
    } catch (TribbleException | IllegalArgumentException | IllegalStateException e) {
      throw complaint("line " + lines.number(), e);
    }
  }

  /** One for each other allele, in their order, whether or not it spells out bases. */
  static List<Change> changes(VariantContext record) {
    List<Change> changes = new ArrayList<>();
    String ref = record.getReference().getDisplayString();
    record
        .getAlternateAlleles()
        .forEach(
            alt ->
                changes.add(
                    new Change(
                        record.getContig(), record.getStart(), ref, alt.getDisplayString())));
    return changes;
  }

  static boolean spellsBases(Change change) {
    return StringUtils.containsOnly(change.ref() + change.alt(), "ACGT")
        && change.slot().isPresent();
  }

  private FileException complaint(String place, RuntimeException cause) {
    String said =
        String.valueOf(cause.getMessage())
            .replaceFirst(
                "^(The provided VCF file is malformed at approximately line number|Line) \\d+: ",
                "")
            .replaceFirst("\\.\\s*$", "");
    return new FileException(
        input.name(),
        place
            + ": "
            + StringUtils.abbreviate(said, LONGEST_COMPLAINT)
            + ". Correct it, or write the VCF again.",
        cause);
  }
}
