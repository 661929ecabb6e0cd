package org.umibranch.sheet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.umibranch.options.LibraryOption;
import org.umibranch.options.LibraryOptions;
import org.umibranch.options.Options;
import org.umibranch.options.ValueType.Form;

/** Reads a sample sheet, and finds all of its faults at once. Each row is a lane of a library. */
public final class SampleSheet {
  /**
   * What the sheet's reader asks of it, beyond the rules of its columns.
   *
   * @param name the sheet's path in messages, from whose folder the paths in it start
   * @param filesAtHand whether the files that it names can be looked for on this machine
   * @param pathProblem what is wrong with a path, as "has ...", if anything
   * @param checkRow throws an IllegalArgumentException if a row's options, taken together, make no
   *     library
   */
  public record Demands(
      Path name,
      boolean filesAtHand,
      Function<Path, Optional<String>> pathProblem,
      Consumer<LibraryOptions> checkRow) {}

  /** A cell that names a file. */
  record NamedFile(int row, String sample, SheetColumn column, String cell, Path path) {}

  /** Row 0 is the sheet as a whole. */
  record Problem(int row, String text) {}

  private record LaneFile(String sample, Path file) {}

  private static final String OPEN_QUOTE = "has a quote that does not close at the end of its cell";

  private static final Pattern OWN_HEADING =
      Pattern.compile("(?i)#.*|(note|comment|remark|description|well)s?");

  private final Demands demands;
  private final List<Problem> problems = new ArrayList<>();
  private final List<NamedFile> namedFiles = new ArrayList<>();
  private final Map<String, PlateLibrary> librariesById = new LinkedHashMap<>();
  private final Map<LaneFile, Integer> rowsByFile = new HashMap<>();

  private SampleSheet(Demands demands) {
    this.demands = demands;
  }

  public static SampleSheet read(Path file, Demands demands) {
    SampleSheet sheet = new SampleSheet(demands);
    try {
      sheet.readRows(SheetText.read(file));
    } catch (IOException e) {
      sheet.problems.add(new Problem(0, e.getMessage()));
    }
    return sheet;
  }

  /** Whether a file's header has the column of reads, which no input of {@code qc} has. */
  public static boolean hasHeader(Path file) {
    try {
      return SheetText.mayBeOne(file) && SheetText.read(file).has(SheetColumn.READS.get(0));
    } catch (IOException noText) {
      return false;
    }
  }

  /** In the order of their first rows. They are whole only if there is no problem. */
  public List<PlateLibrary> libraries() {
    return List.copyOf(librariesById.values());
  }

  /** One line for each fault, with the sheet's name and the row. */
  public List<String> messages() {
    return problems().stream().map(this::message).toList();
  }

  String message(Problem problem) {
    return demands.name()
        + (problem.row > 0 ? ", row " + problem.row : "")
        + ": "
        + problem.text
        + ".";
  }

  List<Problem> problems() {
    return problems.stream().sorted(Comparator.comparingInt(Problem::row)).toList();
  }

  List<NamedFile> namedFiles() {
    return List.copyOf(namedFiles);
  }

  private void readRows(SheetText text) {
    if (text.isIlluminas()) {
      problems.add(
          new Problem(
              0,
              "is Illumina's sheet for demultiplexing, which names no files. Give the folder of"
                  + " FASTQ files that was made with it, or a sheet with the columns sample and"
                  + " reads_1"));
      return;
    }
    Map<Integer, List<String>> rows = new LinkedHashMap<>();
    for (int line = text.header(); line < text.lines().size(); line++) {
      Optional<List<String>> cells = text.cells(line);
      if (cells.isEmpty()) {
        problems.add(new Problem(line + 1, OPEN_QUOTE));
      } else if (line > text.header() && !cells.get().stream().allMatch(String::isEmpty)) {
        rows.put(line + 1, cells.get());
      }
    }
    if (rows.isEmpty() && problems.isEmpty()) {
      problems.add(new Problem(0, "has no samples. It needs a header, and a row for each lane"));
      return;
    }
    List<String> headings = text.headings();
    List<Optional<SheetColumn>> columns = headings.stream().map(SheetColumn::headed).toList();
    List<String> ofHeader = headerProblems(headings, columns);
    report(text.header() + 1, ofHeader);
    if (ofHeader.isEmpty()) {
      rows.forEach(
          (row, cells) -> report(row, addRow(row, headings, cells, text.separator() != ',')));
    }
  }

  private static List<String> headerProblems(
      List<String> headings, List<Optional<SheetColumn>> columns) {
    List<String> found = new ArrayList<>();
    String all = SheetColumn.ALL.stream().map(String::valueOf).collect(Collectors.joining(", "));
    for (int at = 0; at < headings.size(); at++) {
      if (columns.get(at).isEmpty() && !headings.get(at).isEmpty() && !isOwnColumn(headings, at)) {
        found.add(
            "'"
                + headings.get(at)
                + "' is not a column; the columns are "
                + all
                + ". Start the heading of a column of your own with #");
      }
    }
    for (SheetColumn column : SheetColumn.ALL) {
      List<String> own =
          headings.stream().filter(column::isHeaded).map(SheetColumn::letters).toList();
      if (own.stream().distinct().count() < own.size()) {
        found.add("the column " + column + " is there twice");
      } else if (own.isEmpty() && SheetColumn.REQUIRED.contains(column)) {
        found.add("the column " + column + " is missing");
      }
    }
    return found;
  }

  /** Only plainly marked columns are passed over, since any other may be a misspelt option. */
  static boolean isOwnColumn(List<String> headings, int at) {
    return at < headings.size() && OWN_HEADING.matcher(headings.get(at)).matches();
  }

  private List<String> addRow(
      int row, List<String> headings, List<String> values, boolean decimalComma) {
    Map<SheetColumn, String> cells = new HashMap<>();
    List<String> found = new ArrayList<>();
    boolean stray = false;
    for (int at = 0; at < values.size(); at++) {
      String value = values.get(at);
      Optional<SheetColumn> column =
          SheetColumn.headed(at < headings.size() ? headings.get(at) : "");
      if (column.isPresent()) {
        String cell = column.get().plain(value, decimalComma);
        if (!cell.isEmpty() && cells.put(column.get(), cell) != null) {
          found.add("has two cells that stand for " + column.get() + "; keep one");
        }
      } else if (!isOwnColumn(headings, at)) {
        // R and pandas number the rows in a first column that has no heading.
        stray |= !value.isEmpty() && at > 0;
      }
    }
    for (SheetColumn column : SheetColumn.ALL) {
      cellProblem(row, cells, column).ifPresent(found::add);
    }
    Optional<LibraryOptions> options = optionsOf(cells);
    options.flatMap(this::optionProblem).ifPresent(found::add);
    if (stray) {
      found.add("has a cell under no column; put quotes around text that holds the separator");
    }
    return found.isEmpty() ? addLane(row, cells, options.orElseThrow()) : found;
  }

  /** Empty if the cell of an option is faulty. */
  private static Optional<LibraryOptions> optionsOf(Map<SheetColumn, String> cells) {
    LibraryOptions options = LibraryOptions.NONE;
    for (Map.Entry<SheetColumn, String> cell : cells.entrySet()) {
      Optional<LibraryOption<?>> option = cell.getKey().option();
      if (option.isPresent()) {
        if (cell.getKey().problem(cell.getValue()).isPresent()) {
          return Optional.empty();
        }
        options = options.with(option.get(), cell.getValue());
      }
    }
    return Optional.of(options);
  }

  private Optional<String> optionProblem(LibraryOptions options) {
    if (options.has(Options.INPUT_COPIES) && options.has(Options.INPUT_NG)) {
      return Optional.of("has both input_copies and input_ng; keep one");
    }
    if (options.is(Options.NORMAL) && !options.has(Options.CALLS)) {
      return Optional.of("is a normal, and so needs calls");
    }
    try {
      demands.checkRow().accept(options);
      return Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.of(e.getMessage().replaceFirst("\\.$", ""));
    }
  }

  /** Also makes a file's cell a path from the working folder. */
  private Optional<String> cellProblem(
      int row, Map<SheetColumn, String> cells, SheetColumn column) {
    String cell = cells.get(column);
    if (cell == null) {
      return Optional.of(column + " is empty")
          .filter(text -> SheetColumn.REQUIRED.contains(column));
    }
    if (column.form() != Form.PATH || column.problem(cell).isPresent()) {
      return column.problem(cell);
    }
    String start = column + " '" + cell + "' ";
    Path path;
    try {
      path = demands.name().toAbsolutePath().resolveSibling(cell).normalize();
    } catch (InvalidPathException e) {
      cells.remove(column);
      return Optional.of(start + "is no path that this system can open");
    }
    cells.put(column, path.toString());
    Optional<String> problem = demands.pathProblem().apply(path);
    if (problem.isEmpty()) {
      namedFiles.add(
          new NamedFile(row, cells.getOrDefault(SheetColumn.SAMPLE, ""), column, cell, path));
      boolean folder = SheetColumn.READS.contains(column) && Files.isDirectory(path);
      if (demands.filesAtHand() && !folder && !Files.isRegularFile(path)) {
        problem = Optional.of("is not a file; paths start from the sheet's folder");
      }
    }
    return problem.map(start::concat);
  }

  private List<String> addLane(int row, Map<SheetColumn, String> cells, LibraryOptions options) {
    String sample = cells.get(SheetColumn.SAMPLE);
    // Some file systems ignore letter case, so such names would share their reports.
    PlateLibrary library =
        librariesById.computeIfAbsent(
            PlateLibrary.idOf(sample).toLowerCase(Locale.ROOT),
            id -> new PlateLibrary(sample, row, new ArrayList<>(), options, List.of()));
    if (!sample.equals(library.sample())) {
      return List.of(
          "sample '"
              + sample
              + "' differs from '"
              + library.sample()
              + "' of row "
              + library.row()
              + " only in letter case. Spell the lanes of one library alike, and name two libraries"
              + " apart");
    }
    List<String> found = new ArrayList<>();
    for (SheetColumn column : SheetColumn.ALL) {
      Optional<LibraryOption<?>> option = column.option();
      if (!column.agree(option.flatMap(options::text), option.flatMap(library.options()::text))) {
        found.add(column + " differs from row " + library.row() + "; a sample's lanes must agree");
      }
    }
    List<Path> lane =
        SheetColumn.READS.stream()
            .filter(cells::containsKey)
            .map(cells::get)
            .map(Path::of)
            .toList();
    for (Path file : lane) {
      Integer earlier = rowsByFile.putIfAbsent(new LaneFile(sample, real(file)), row);
      if (earlier != null) {
        found.add("repeats a file of row " + earlier + ", whose reads would count twice");
      }
    }
    library.lanes().add(lane);
    return found;
  }

  private static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException notAtHand) {
      return file;
    }
  }

  private void report(int row, List<String> found) {
    found.forEach(text -> problems.add(new Problem(row, text)));
  }
}
