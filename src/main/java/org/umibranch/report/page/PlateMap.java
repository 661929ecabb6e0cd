package org.umibranch.report.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.umibranch.decide.DecidedRun;
import org.umibranch.decide.Decision;
import org.umibranch.decide.LibraryDecision;
import org.umibranch.text.Figures;

/**
 * The decisions as the wells of a plate of 96 or of 384.
 *
 * @param note says what the map leaves out; may be empty
 */
record PlateMap(boolean large, List<Integer> columns, List<Row> rows, String note) {
  private static final Pattern WELL = Pattern.compile("([A-P])[ :_-]?0*([1-9]|1[0-9]|2[0-4])");
  private static final int ROWS = 8;
  private static final int COLUMNS = 12;
  private static final int MOST_NAMED = 4;

  record Row(String letter, List<Well> wells) {}

  /** Every part is empty where no library lies. */
  record Well(String style, String mark, String tip, String link) {}

  private record Place(int row, int column) {}

  /** Empty unless some library has a well such as A1 or H12. */
  static Optional<PlateMap> of(DecidedRun run, Function<LibraryDecision, String> link) {
    Map<Place, List<LibraryDecision>> placed = new HashMap<>();
    List<String> elsewhere = new ArrayList<>();
    for (LibraryDecision library : run.decisions()) {
      Matcher well =
          WELL.matcher(
              run.run().notes().ownColumns().well(library.sample()).toUpperCase(Locale.ROOT));
      if (well.matches()) {
        placed
            .computeIfAbsent(
                new Place(well.group(1).charAt(0) - 'A', Integer.parseInt(well.group(2))),
                key -> new ArrayList<>())
            .add(library);
      } else {
        elsewhere.add(library.name());
      }
    }
    if (placed.isEmpty()) {
      return Optional.empty();
    }
    boolean large =
        placed.keySet().stream().anyMatch(place -> place.row >= ROWS || place.column > COLUMNS);
    List<Integer> columns =
        IntStream.rangeClosed(1, large ? 2 * COLUMNS : COLUMNS).boxed().toList();
    List<Row> rows = new ArrayList<>();
    for (int row = 0; row < (large ? 2 * ROWS : ROWS); row++) {
      List<Well> wells = new ArrayList<>();
      for (int column : columns) {
        wells.add(well(placed.getOrDefault(new Place(row, column), List.of()), link));
      }
      rows.add(new Row(Character.toString('A' + row), wells));
    }
    String note =
        (elsewhere.isEmpty() ? "" : "In no well: " + Figures.names(elsewhere, MOST_NAMED) + ". ")
            + (placed.values().stream().anyMatch(some -> some.size() > 1)
                ? "A well of several libraries shows the gravest decision."
                : "");
    return Optional.of(new PlateMap(large, columns, rows, note.strip()));
  }

  /** Takes the gravest first. */
  private static Well well(
      List<LibraryDecision> libraries, Function<LibraryDecision, String> link) {
    if (libraries.isEmpty()) {
      return new Well("", "", "", "");
    }
    LibraryDecision gravest = libraries.get(0);
    return new Well(
        gravest.decision().code(),
        mark(gravest.decision()),
        libraries.stream()
            .map(one -> one.name() + ": " + one.decision().words())
            .collect(Collectors.joining("\n")),
        link.apply(gravest));
  }

  /** So that colour is not the only cue. */
  static String mark(Decision decision) {
    return decision == Decision.KEEP ? "✓" : decision.name().substring(0, 1);
  }
}
