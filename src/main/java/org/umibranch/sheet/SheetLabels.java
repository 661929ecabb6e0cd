package org.umibranch.sheet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.umibranch.files.FileException;
import org.umibranch.text.OwnColumns;

/** Reads a sheet's own columns, which go with the decisions. It checks no other. */
public final class SheetLabels {
  private SheetLabels() {}

  /** Where a sample's lanes differ, their cells are joined by semicolons. */
  public static OwnColumns read(Path sheet) throws FileException {
    SheetText text;
    try {
      text = SheetText.read(sheet);
    } catch (IOException e) {
      throw new FileException(sheet.toString(), e.getMessage() + ".", e);
    }
    List<String> headings = text.headings();
    int sample =
        IntStream.range(0, headings.size())
            .filter(at -> SheetColumn.SAMPLE.isHeaded(headings.get(at)))
            .findFirst()
            .orElseThrow(
                () ->
                    new FileException(
                        sheet.toString(), "has no column sample. Give a sample sheet."));
    Map<String, List<List<String>>> lanes = new HashMap<>();
    for (int line = text.header() + 1; line < text.lines().size(); line++) {
      List<String> cells = text.cells(line).orElse(List.of());
      lanes.computeIfAbsent(cell(cells, sample), name -> new ArrayList<>()).add(cells);
    }
    List<Integer> own =
        IntStream.range(0, headings.size())
            .filter(at -> SampleSheet.isOwnColumn(headings, at))
            .boxed()
            .toList();
    Map<String, List<String>> bySample = new HashMap<>();
    lanes.forEach(
        (name, rows) -> bySample.put(name, own.stream().map(at -> joined(rows, at)).toList()));
    return new OwnColumns(own.stream().map(headings::get).toList(), bySample);
  }

  private static String joined(List<List<String>> rows, int column) {
    return rows.stream()
        .map(cells -> cell(cells, column))
        .filter(cell -> !cell.isEmpty())
        .distinct()
        .collect(Collectors.joining(";"));
  }

  private static String cell(List<String> cells, int column) {
    return column < cells.size() ? cells.get(column) : "";
  }
}
