package org.umibranch.variants.counts;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.umibranch.files.FileException;
import org.umibranch.input.stream.Damage;
import org.umibranch.input.stream.Input;
import org.umibranch.input.stream.Lines;

/**
 * UMIErrorCorrect's table of bases: a row for each position and each of ten cutoffs. Nine rows in
 * ten are not wanted, so cells are read where they lie in the buffer.
 */
@SuppressWarnings("EnumOrdinal") // The order never leaves the arrays.
final class BaseTable {
  private static final String SEPARATORS = "\t;,";
  private static final int MOST_DIGITS = 9;

  /** The columns that are read. The first six are the alleles. */
  private enum Column {
    A("A"),
    C("C"),
    G("G"),
    T("T"),
    I("I"),
    D("D"),
    CONTIG("Contig"),
    POSITION("Position"),
    REFERENCE("Reference"),
    COVERAGE("Coverage"),
    CUTOFF("Consensus group size"),
    SAMPLE("Sample Name"),
    NAME("Name");

    private final String heading;

    Column(String heading) {
      this.heading = heading;
    }
  }

  private static final List<Column> COLUMNS = List.of(Column.values());

  private final Input input;
  private final int cutoff;
  private final Lines lines;
  private final int[] places = new int[COLUMNS.size()];
  private final Map<String, SiteCounts> samples = new LinkedHashMap<>();
  private final BitSet otherCutoffs = new BitSet();
  private byte separator;
  private long rows;
  private long unknownBases;

  /** Where each cell of the line starts, up to the one after the last that is read. */
  private int[] starts;

  /** Most rows repeat the text of the one before, and share its strings. */
  private final byte[][] lastCells = new byte[COLUMNS.size()][];

  private final String[] lastTexts = new String[COLUMNS.size()];

  BaseTable(Input input, int cutoff) {
    this.input = input;
    this.cutoff = cutoff;
    lines = new Lines(input.content());
  }

  CountsFile read() throws FileException {
    try {
      String header = readHeader();
      while (lines.next()) {
        if (split() && isWanted(header)) {
          addRow();
        }
      }
    } catch (IOException e) {
      throw input.failure("line " + (lines.number() + 1), e);
    }
    if (rows == 0 && !otherCutoffs.isEmpty()) {
      throw input.refusal(
          "has no rows at the report's consensus cutoff of "
              + cutoff
              + ", only at "
              + otherCutoffs.stream()
                  .limit(20)
                  .mapToObj(Integer::toString)
                  .collect(Collectors.joining(", "))
              + ". Run qc with one of those as --consensus-cutoff; 0 stands for raw reads.");
    }
    List<SampleCounts> read = new ArrayList<>();
    samples.forEach((name, sites) -> read.add(new SampleCounts(name, sites, Optional.empty())));
    return new CountsFile(
        input.name(),
        read.isEmpty() ? List.of(new SampleCounts("", new SiteCounts(), Optional.empty())) : read,
        true,
        CountsFile.passedOver(input, unknownBases, "position", "whose reference base is not known"),
        Optional.empty());
  }

  private String readHeader() throws IOException {
    String header = "";
    while (header.isBlank() && lines.next()) {
      header = lines.text(StandardCharsets.UTF_8);
    }
    if (header.indexOf('\r') >= 0) {
      throw input.refusal(
          "has the line ends of an old Mac. Save it with those of Unix or Windows.");
    }
    int found = StringUtils.indexOfAny(header, SEPARATORS);
    char mark = found < 0 ? '\t' : header.charAt(found);
    separator = (byte) mark;
    List<String> headings =
        Arrays.stream(header.split(Character.toString(mark), -1)).map(BaseTable::plain).toList();
    for (Column column : COLUMNS) {
      places[column.ordinal()] = headings.indexOf(plain(column.heading));
    }
    List<String> missing =
        COLUMNS.subList(0, Column.SAMPLE.ordinal()).stream()
            .filter(column -> places[column.ordinal()] < 0)
            .map(column -> column.heading)
            .toList();
    if (!missing.isEmpty()) {
      throw input.refusal(
          "is neither a VCF nor UMIErrorCorrect's table of bases (.cons or _cons.tsv): its first"
              + " line, with tabs, commas or semicolons, lacks the columns "
              + String.join(", ", missing)
              + ".");
    }
    starts = new int[Arrays.stream(places).max().orElseThrow() + 2];
    return header;
  }

  private static String plain(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
  }

  /** Finds the cells; false for a line that has nothing in them. */
  private boolean split() throws FileException {
    byte[] bytes = lines.bytes();
    int end = lines.end();
    int cells = 1;
    boolean quoted = false;
    boolean filled = false;
    starts[0] = lines.start();
    for (int at = lines.start(); at < end && cells < starts.length; at++) {
      if (bytes[at] == separator && !quoted) {
        starts[cells++] = at + 1;
      } else {
        quoted ^= bytes[at] == '"' && separator != '\t';
        filled |= bytes[at] != ' ';
      }
    }
    if (cells < starts.length) {
      starts[cells++] = end + 1;
    }
    if (filled && cells < starts.length) {
      throw refusal("has too few cells. The file is cut short or was edited; write it again.");
    }
    return filled;
  }

  /** Tables that were joined repeat their header. */
  private boolean isWanted(String header) throws FileException {
    if (digits(Column.CUTOFF) < 0 && lines.text(StandardCharsets.UTF_8).equals(header)) {
      return false;
    }
    int own = number(Column.CUTOFF);
    if (own != cutoff) {
      otherCutoffs.set(Math.min(own, 1 << 20));
    }
    return own == cutoff;
  }

  private void addRow() throws FileException {
    if (++rows > CountsFile.MOST_SITES) {
      throw input.refusal(CountsFile.TOO_MANY_SITES);
    }
    String base = text(Column.REFERENCE);
    if (base.length() != 1 || text(Column.CONTIG).isEmpty()) {
      throw refusal("needs a contig and one reference base.");
    }
    Optional<Allele> ref = Allele.ofBase(base.charAt(0));
    if (ref.isEmpty()) {
      unknownBases++;
      return;
    }
    SiteCounts sites = samples.computeIfAbsent(text(Column.SAMPLE), name -> new SiteCounts());
    int site = sites.site(text(Column.CONTIG), number(Column.POSITION), ref, text(Column.NAME));
    int coverage = number(Column.COVERAGE);
    for (Allele allele : Allele.ALL) {
      Column column = COLUMNS.get(allele.ordinal());
      int count = number(column);
      // Version 2 leaves insertions out of the coverage.
      if (count > coverage && allele != Allele.INS) {
        throw refusal("has more families under " + column.heading + " than its Coverage.");
      }
      if (allele != ref.get()) {
        // Regions that overlap each have a row.
        sites.set(
            site,
            allele,
            sites.count(site, allele).plus(new Count(coverage, Math.min(count, coverage))));
      }
    }
  }

  private int number(Column column) throws FileException {
    int value = digits(column);
    if (value < 0 && !text(column).matches("\\d{1," + MOST_DIGITS + "}")) {
      throw refusal(
          "has "
              + Damage.quote(text(column))
              + " under "
              + column.heading
              + ". Write a whole number of up to nine digits.");
    }
    return value < 0 ? Integer.parseInt(text(column)) : value;
  }

  /** Negative unless the cell is digits alone. */
  private int digits(Column column) {
    int from = starts[places[column.ordinal()]];
    int to = starts[places[column.ordinal()] + 1] - 1;
    int value = to > from && to - from <= MOST_DIGITS ? 0 : -1;
    byte[] bytes = lines.bytes();
    for (int at = from; at < to && value >= 0; at++) {
      value = bytes[at] >= '0' && bytes[at] <= '9' ? 10 * value + bytes[at] - '0' : -1;
    }
    return value;
  }

  /** Empty if the table has no such column. */
  private String text(Column column) {
    int place = places[column.ordinal()];
    if (place < 0) {
      return "";
    }
    byte[] last = lastCells[column.ordinal()];
    int from = starts[place];
    int to = starts[place + 1] - 1;
    if (last == null || !Arrays.equals(last, 0, last.length, lines.bytes(), from, to)) {
      lastCells[column.ordinal()] = Arrays.copyOfRange(lines.bytes(), from, to);
      String text = new String(lines.bytes(), from, to - from, StandardCharsets.UTF_8).strip();
      boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
      lastTexts[column.ordinal()] =
          quoted ? text.substring(1, text.length() - 1).replace("\"\"", "\"") : text;
    }
    return lastTexts[column.ordinal()];
  }

  private FileException refusal(String problem) {
    return input.refusal("line " + lines.number() + " " + problem);
  }
}
