package org.umibranch.variants.counts;

import htsjdk.samtools.util.RuntimeIOException;
import htsjdk.variant.variantcontext.VariantContext;
import htsjdk.variant.variantcontext.VariantContextBuilder;
import htsjdk.variant.variantcontext.writer.Options;
import htsjdk.variant.variantcontext.writer.VariantContextWriter;
import htsjdk.variant.variantcontext.writer.VariantContextWriterBuilder;
import htsjdk.variant.vcf.VCFCodec;
import htsjdk.variant.vcf.VCFHeader;
import htsjdk.variant.vcf.VCFHeaderLine;
import htsjdk.variant.vcf.VCFHeaderLineCount;
import htsjdk.variant.vcf.VCFHeaderLineType;
import htsjdk.variant.vcf.VCFInfoHeaderLine;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.io.output.CloseShieldOutputStream;

/** A VCF that was read, kept as lines so that one from a pipe can be written again too. */
public record VcfText(VCFCodec codec, List<String> lines) {
  private static final String MISSING = ".";

  /**
   * An INFO field with a value for each other allele.
   *
   * @param value empty if it is not known
   */
  public record Field<R>(String id, boolean whole, String meaning, Function<R, String> value) {}

  /** Writes every record, with the fields in place of any that have their names. */
  public <R> void write(List<Field<R>> fields, Function<Change, Optional<R>> rows, OutputStream out)
      throws IOException {
    List<String> ids = fields.stream().map(Field::id).toList();
    try (VariantContextWriter writer =
        new VariantContextWriterBuilder()
            .clearOptions()
            .setOption(Options.ALLOW_MISSING_FIELDS_IN_HEADER)
            .setOption(Options.WRITE_FULL_FORMAT_FIELD)
            .setOutputVCFStream(CloseShieldOutputStream.wrap(out))
            .build()) {
      writer.writeHeader(header(fields, ids));
      for (String line : lines) {
        VariantContext record = codec.decode(line);
        List<Optional<R>> found = VcfRecords.changes(record).stream().map(rows).toList();
        VariantContextBuilder annotated = new VariantContextBuilder(record).rmAttributes(ids);
        for (Field<R> field : fields) {
          List<String> values =
              found.stream()
                  .map(
                      row -> row.map(field.value()).filter(cell -> !cell.isEmpty()).orElse(MISSING))
                  .toList();
          if (!values.stream().allMatch(MISSING::equals)) {
            annotated.attribute(field.id(), values);
          }
        }
        writer.add(annotated.make());
      }
    } catch (RuntimeIOException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
  }

  private <R> VCFHeader header(List<Field<R>> fields, List<String> ids) {
    VCFHeader read = codec.getHeader();
    Set<VCFHeaderLine> kept = new LinkedHashSet<>(read.getMetaDataInInputOrder());
    kept.removeIf(line -> line instanceof VCFInfoHeaderLine info && ids.contains(info.getID()));
    for (Field<R> field : fields) {
      VCFHeaderLineType type = field.whole() ? VCFHeaderLineType.Integer : VCFHeaderLineType.Float;
      kept.add(new VCFInfoHeaderLine(field.id(), VCFHeaderLineCount.A, type, field.meaning()));
    }
    return new VCFHeader(kept, read.getGenotypeSamples());
  }
}
