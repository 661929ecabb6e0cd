package org.umibranch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The README repeats figures from the tables that the study and the benchmark write. */
class ReadmeFiguresTest {
  private static final Pattern NUMBER = Pattern.compile("\\d[\\d,.]*");

  @Test
  void eachFigureIsThatOfItsTable() throws IOException {
    List<String> stated =
        Table.after(Path.of("README.md"), "## Figures").rows().stream()
            .map(row -> row.get(1))
            .toList();

    assertEquals(Stream.of(real(), simulated(), speeds()).flatMap(List::stream).toList(), stated);
  }

  private static List<String> real() throws IOException {
    Table corpus = study("corpus");
    Table merged = corpus.where("merged");
    Table replicates = study("replicates");
    Table variants = study("reference-material").where("VAF");
    Table healthy = corpus.where("as `simsen` | 60", "half of the reads");
    return List.of(
        healthy.sum("PASS") == 120 ? "All PASS, also with half of their reads" : "Not all PASS",
        format("%.0f are WARN or FAIL", merged.sum("WARN") + merged.sum("FAIL")),
        format("umibranch's range holds all %.0f", study("marked-sets").where("holds").sum("Sets")),
        format(
            "%.1f%%, against %.1f%% if families are taken as independent",
            replicates.where("at those rates").sum("Replicates"),
            replicates.where("independent").sum("Replicates")),
        format(
            "%.0f of 10 stand out, with %.0f other calls",
            variants.sum("Variants"), study("reference-material").sum("Other calls")));
  }

  private static List<String> simulated() throws IOException {
    Table healthy = study("healthy").where("| spread");
    Table faults = study("faults");
    return List.of(
        format(
            "%.1f%% FAIL, %.1f%% WARN and %.0f%% INCONCLUSIVE",
            healthy.percent("FAIL"), healthy.percent("WARN"), healthy.percent("INCONCLUSIVE")),
        format(
            "%.0f%% are flagged on average, and %.0f%% of the hardest",
            meanOfRow(faults.where("all five").rows().get(0)),
            faults.rows().stream().mapToDouble(ReadmeFiguresTest::meanOfRow).min().orElseThrow()),
        format("%.0f show cross-talk", study("clean plates").sum("with any pair")));
  }

  private static List<String> speeds() throws IOException {
    return List.of(
        speed("bam", "samtools view -c"),
        speed("fastq-plate", "seqkit stats"),
        speed("plate", "samtools view -c"));
  }

  /** A section's first row is its peer, and the second is umibranch. */
  private static String speed(String section, String peer) throws IOException {
    Table all = Table.after(Path.of("docs/evidence/performance.md"), "## Figures");
    int first = all.rows().indexOf(all.where("| `" + section + "` |").rows().get(0));
    double ratio = number(all.rows().get(first + 1).get(all.column("ratio")));
    return format("%.1f times as long as `%s`", ratio, peer);
  }

  private static Table study(String name) throws IOException {
    return Table.after(Path.of("docs/evidence/validation.md"), "<!-- study: " + name + " -->");
  }

  private static double meanOfRow(List<String> row) {
    return row.stream().skip(1).mapToDouble(ReadmeFiguresTest::number).average().orElseThrow();
  }

  private static double number(String cell) {
    return Double.parseDouble(
        NUMBER.matcher(cell).results().findFirst().orElseThrow().group().replace(",", ""));
  }

  private static String format(String text, Object... figures) {
    return String.format(Locale.ROOT, text, figures);
  }

  private record Table(List<String> headings, List<List<String>> rows) {
    /** The first table after that line. */
    static Table after(Path page, String line) throws IOException {
      List<List<String>> cells =
          Files.readAllLines(page).stream()
              .dropWhile(text -> !text.equals(line))
              .dropWhile(text -> !text.startsWith("|"))
              .takeWhile(text -> text.startsWith("|"))
              .map(text -> Stream.of(text.substring(1).split("\\|")).map(String::strip).toList())
              .toList();
      return new Table(cells.get(0), cells.subList(2, cells.size()));
    }

    /** The rows that hold any of these words, with bars between their cells. */
    Table where(String... words) {
      return new Table(
          headings,
          rows.stream()
              .filter(row -> Stream.of(words).anyMatch(("| " + String.join(" | ", row))::contains))
              .toList());
    }

    int column(String start) {
      return headings.indexOf(
          headings.stream().filter(heading -> heading.startsWith(start)).findFirst().orElseThrow());
    }

    double sum(String heading) {
      return rows.stream().mapToDouble(row -> number(row.get(column(heading)))).sum();
    }

    /** Over all rows. Each row's percentage is rounded, so it is first turned back into a count. */
    double percent(String heading) {
      long count =
          rows.stream()
              .mapToLong(
                  row ->
                      Math.round(
                          number(row.get(column("n"))) * number(row.get(column(heading))) / 100))
              .sum();
      return 100.0 * count / sum("n");
    }
  }
}
