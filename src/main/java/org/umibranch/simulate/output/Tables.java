package org.umibranch.simulate.output;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.umibranch.family.FamilySizes;
import org.umibranch.files.TextCells;
import org.umibranch.simulate.Amplicon;
import org.umibranch.simulate.Inflow;
import org.umibranch.simulate.Panel;
import org.umibranch.simulate.Plate;
import org.umibranch.simulate.Well;

/** The tables of a simulated library. */
final class Tables {
  private Tables() {}

  /** Reads per UMI as sequenced: what the BAM or FASTQ gives with no UMI correction. */
  static void writeHistogram(Well well, OutputStream out) throws IOException {
    row(out, ",", "target", "family_size", "count");
    for (Panel.Target target : well.panel().targets()) {
      FamilySizes.Builder builder = FamilySizes.builder();
      well.readsByUmi(target).values().forEach((long reads) -> builder.add(reads, 1));
      FamilySizes sizes = builder.build();
      for (int i = 0; i < sizes.rows(); i++) {
        row(out, ",", target.amplicon().name(), sizes.sizeAt(i), sizes.countAt(i));
      }
    }
  }

  static void writeTruth(Panel panel, OutputStream out) throws IOException {
    row(out, ",", "target", "depth", "m", "clusters", "transferred", "molecules");
    for (Panel.Target target : panel.targets()) {
      String depth = number(target.depth());
      long[] clusters = target.truth().clusters();
      long[] transferred = target.truth().transferred();
      String molecules = panel.molecules(target).map(String::valueOf).orElse("");
      for (int m = 1; m <= clusters.length; m++) {
        row(
            out,
            ",",
            target.amplicon().name(),
            depth,
            m,
            clusters[m - 1],
            transferred[m - 1],
            molecules);
      }
    }
  }

  /** Takes the samples' names, which are a user's text. */
  static void writeForeign(List<Well> wells, List<String> samples, OutputStream out)
      throws IOException {
    List<String> cells =
        samples.stream().map(name -> CSVFormat.DEFAULT.format(TextCells.guard(name))).toList();
    row(out, ",", "library", "target", "umi", "reads", "source", "kind");
    for (Well well : wells) {
      List<Panel.Target> targets = well.panel().targets();
      for (Inflow inflow : well.inflows()) {
        Plate.Leak leak = inflow.leak();
        for (int target = 0; target < targets.size(); target++) {
          for (Long2LongMap.Entry family : inflow.readsByUmi(target).long2LongEntrySet()) {
            row(
                out,
                ",",
                cells.get(leak.library()),
                targets.get(target).amplicon().name(),
                well.panel().umi().spell(family.getLongKey()),
                family.getLongValue(),
                cells.get(leak.source()),
                leak.carryOver() ? "carry_over" : "index");
          }
        }
      }
    }
  }

  static void writeBed(Panel panel, OutputStream out) throws IOException {
    for (Panel.Target target : panel.targets()) {
      Amplicon amplicon = target.amplicon();
      int end = amplicon.start() + Amplicon.LENGTH;
      String strand = amplicon.reverse() ? "-" : "+";
      row(out, "\t", amplicon.contig(), amplicon.start(), end, amplicon.name(), 0, strand);
    }
  }

  static String number(double value) {
    return Double.isNaN(value)
        ? ""
        : new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString();
  }

  static void row(OutputStream out, String separator, Object... cells) throws IOException {
    String line =
        Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(separator, "", "\n"));
    out.write(line.getBytes(StandardCharsets.UTF_8));
  }
}
