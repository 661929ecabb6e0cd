package org.umibranch.input.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.Fate;
import org.umibranch.family.Library;
import org.umibranch.family.Library.Setting;
import org.umibranch.family.ReadingSigns;
import org.umibranch.family.Target;
import org.umibranch.family.TargetStart;
import org.umibranch.family.UmiCorrection;
import org.umibranch.files.FileException;
import org.umibranch.input.counts.FateCounts;
import org.umibranch.input.counts.SampleName;
import org.umibranch.input.stream.Input;
import org.umibranch.input.stream.SizeLimits;
import org.umibranch.text.NaturalOrder;

/** Reads a table of family sizes and their counts. Its records are the reads it stands for. */
final class HistogramTable {
  private static final String[] SIZE_HEADINGS = {"familysize", "size", "setsize", "bin"};
  private static final String[] COUNT_HEADINGS = {
    "count", "counts", "families", "sscount", "allsets"
  };

  private static final String[] TARGET_HEADINGS = {"target", "amplicon", "assay"};
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(total|sum)s?:?");

  private static final String ONE_AMPLICON =
      "The histogram names no targets, so it is taken for one amplicon. If it is of a panel, each"
          + " amplicon has fewer molecules and a worse calling limit than stated: give the reads,"
          + " or add a column named target.";

  private final Columns columns;
  private final Map<String, SortedMap<String, Map<Long, Long>>> bySampleAndTarget = new HashMap<>();
  private double readsSoFar;
  private long rowsSoFar;

  /** Negative where the table lacks the column. */
  private record Columns(int size, int count, int target, int sample, int width, boolean named) {}

  private HistogramTable(Columns columns) {
    this.columns = columns;
  }

  static boolean isHeader(Row row) {
    return row.columnOf(SIZE_HEADINGS) >= 0 && row.columnOf(COUNT_HEADINGS) >= 0;
  }

  static HistogramTable withHeader(Row header) {
    return new HistogramTable(
        new Columns(
            header.columnOf(SIZE_HEADINGS),
            header.columnOf(COUNT_HEADINGS),
            header.columnOf(TARGET_HEADINGS),
            header.columnOf("sample"),
            header.cells().size(),
            true));
  }

  /** That of UMI-tools dedup --output-stats, which counts the UMIs before and after correction. */
  static boolean isUmiToolsHeader(Row row) {
    return row.columnOf("counts") >= 0
        && row.columnOf("instancespre") >= 0
        && row.columnOf("instancespost") >= 0;
  }

  static HistogramTable ofUmiTools(Row header, UmiCorrection correction) {
    int families =
        header.columnOf(correction == UmiCorrection.NONE ? "instancespre" : "instancespost");
    return new HistogramTable(
        new Columns(
            header.columnOf("counts"),
            families,
            header.columnOf(TARGET_HEADINGS),
            header.columnOf("sample"),
            header.cells().size(),
            true));
  }

  static HistogramTable bare() {
    return new HistogramTable(new Columns(0, 1, -1, -1, 2, false));
  }

  Library read(Input input, Row first, TextTable rest, Optional<String> chosenSample, boolean asOne)
      throws FileException {
    addAll(first, rest);
    if (!columns.named && isListOfFamilies()) {
      throw input.refusal(
          "looks like a list of families with their sizes, not a histogram. Count the families of"
              + " each size, and name the columns family_size and count.");
    }
    List<String> samples = samples();
    String sample = SampleName.of(input, samples, chosenSample).text();
    List<Target> targets = List.of();
    FateCounts fates = new FateCounts();
    for (Map.Entry<String, SortedMap<String, Map<Long, Long>>> one : bySampleAndTarget.entrySet()) {
      List<Target> own = targetsOf(one.getValue(), asOne);
      boolean chosen = samples.size() < 2 || one.getKey().equals(sample);
      targets = chosen ? own : targets;
      own.forEach(
          target -> fates.add(chosen ? Fate.COUNTED : Fate.OTHER_SAMPLE, target.sizes().reads()));
    }
    boolean named =
        targets.stream().anyMatch(target -> !target.name().equalsIgnoreCase(Target.ALL));
    return new Library(
        sample,
        targets,
        fates.toFates(),
        1,
        List.of(new Setting("Format", "family-size histogram")),
        ReadingSigns.ofFinishedFamilies(
            named, false, named || asOne ? List.of() : List.of(ONE_AMPLICON)));
  }

  List<String> samples(TextTable rows) throws FileException {
    addAll(rows.next(), rows);
    return samples();
  }

  private List<String> samples() {
    return columns.sample < 0 ? List.of() : List.copyOf(bySampleAndTarget.keySet());
  }

  private void addAll(Row first, TextTable rest) throws FileException {
    for (Row row = first; row != null; row = rest.next()) {
      if (!row.isComment()) {
        add(withoutRowName(row));
      }
    }
  }

  /** R's write.table starts each row with its name, in quotes, and gives that column no heading. */
  private Row withoutRowName(Row row) {
    boolean hasName =
        columns.named
            && row.startsQuoted()
            && row.cells().size() == columns.width + 1
            && row.cell(0).equals(Long.toString(rowsSoFar + 1));
    rowsSoFar++;
    return hasName ? row.withCells(row.cells().subList(1, row.cells().size())) : row;
  }

  private boolean isListOfFamilies() {
    return bySampleAndTarget.values().stream()
        .anyMatch(targets -> FamilyList.resembles(new TreeMap<>(targets.get(Target.ALL))));
  }

  private void add(Row row) throws FileException {
    if (row.cells().size() > columns.width) {
      throw row.refusal(
          "has more cells than the table has columns. Leave out row names, and write numbers with"
              + " no thousands separator.");
    }
    long count = row.number(columns.count, "the count", 0, SizeLimits.READS);
    if (!columns.named && count > 0 && row.cell(columns.size).equals("0")) {
      throw row.refusal(
          "the family size is 0. If this is a list of families, count the families of each size.");
    }
    long size =
        row.number(columns.size, "the family size", count == 0 ? 0 : 1, SizeLimits.FAMILY_SIZE);
    readsSoFar += (double) size * count;
    if (readsSoFar > SizeLimits.READS) {
      throw row.refusal("the table stands for more than the limit of 10^15 reads.");
    }
    String sample = columns.sample < 0 ? "" : row.requiredText(columns.sample, "the sample");
    String target =
        columns.target < 0 ? Target.ALL : row.requiredText(columns.target, "the target");
    if (TOTAL.matcher(target).matches()) {
      throw row.refusal("'" + target + "' looks like a row of sums, not a target. Remove it.");
    }
    SortedMap<String, Map<Long, Long>> targets =
        bySampleAndTarget.computeIfAbsent(sample, name -> new TreeMap<>(NaturalOrder::compare));
    if (targets.computeIfAbsent(target, name -> new HashMap<>()).put(size, count) != null) {
      throw row.refusal(
          "family size "
              + size
              + " is listed twice. Give each size once, or tell the rows apart in a target"
              + " column.");
    }
    if (targets.size() > SizeLimits.TARGETS + 1) {
      throw row.refusal("there are more targets than the limit of " + SizeLimits.TARGETS + ".");
    }
  }

  /**
   * Our own tables hold the whole library as {@code all}, also after a target was taken out of
   * them. Other rows of such a name are a target's, unless they add up exactly.
   */
  private static boolean isSumOfOthers(String name, SortedMap<String, Map<Long, Long>> rows) {
    if (rows.size() == 1 || !name.equalsIgnoreCase(Target.ALL)) {
      return false;
    }
    Map<Long, Long> beyond = new HashMap<>(rows.get(name));
    rows.forEach(
        (other, counts) -> {
          if (!other.equals(name) && !other.equals(Target.ALL)) {
            counts.forEach((size, count) -> beyond.merge(size, -count, Long::sum));
          }
        });
    return beyond.values().stream()
        .allMatch(left -> left == 0 || (left > 0 && name.equals(Target.ALL)));
  }

  private static List<Target> targetsOf(SortedMap<String, Map<Long, Long>> rows, boolean asOne) {
    List<Target> targets = new ArrayList<>();
    FamilySizes.Builder pooled = FamilySizes.builder();
    rows.forEach(
        (name, counts) -> {
          if (!isSumOfOthers(name, rows)) {
            FamilySizes.Builder sizes = FamilySizes.builder();
            counts.forEach((size, count) -> sizes.add(Math.max(1, size), count));
            pooled.addAll(sizes.build());
            String own = rows.size() == 1 ? name : Target.nameOfOne(name);
            // A report names the targets that it found from the reads by their starts.
            targets.add(
                new Target(own, true, sizes.build(), Double.NaN)
                    .with(TargetStart.parse(name).stream().toList(), false, Optional.empty()));
          }
        });
    return asOne
        ? List.of(new Target(Target.UNSPLIT, true, pooled.build(), Double.NaN))
        : List.copyOf(targets);
  }
}
